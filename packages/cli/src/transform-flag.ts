import type {NamedTransform} from '@coppice/config';
import {invalidOption} from '@coppice/service';
import type {Flags} from './flags.ts';

// An arrow inside a string belongs to the pattern, and so does the one in `a-->b`.
const STRING_OR_ARROW = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`|-->|->/g;

function findArrow(text: string): number {
  const arrows = [...text.matchAll(STRING_OR_ARROW)].filter(([token]) => token === '->').map(({index}) => index);

  // A lone quote, as in JSX text, can pair up with one on the other side and hide the arrow.
  return arrows.find((at) => /\s/.test(text[at - 1] ?? '')) ?? arrows[0] ?? text.indexOf('->');
}

/** Reads `--transform 'from -> to'`. As in Putout, the rule is `[transform]` and its message is the argument. */
function parseTransform(text: string): NamedTransform {
  const at = findArrow(text);
  const from = text.slice(0, Math.max(at, 0)).trim();

  if (!from)
    throw invalidOption(
      `--transform needs 'FROM -> TO', such as '__a.push(__b) -> append(__a, __b)', but got '${text}'.`,
    );

  return {name: '[transform]', from, to: text.slice(at + 2).trim(), message: text};
}

const PATTERN_RULE = '[pattern]';

/** The rules that `--transform`, `--pattern` and `--rewrite` add. */
export function transformsOf({transform = [], pattern, rewrite}: Flags, cwd: string): NamedTransform[] {
  if (rewrite !== undefined && pattern === undefined)
    throw invalidOption(`--rewrite needs a --pattern, as in --pattern '$A.push($B)' --rewrite 'append($A, $B)'.`);

  return [
    ...transform.map(parseTransform),
    ...(pattern === undefined ? [] : [{name: PATTERN_RULE, pattern, rewrite, folder: cwd}]),
  ];
}

/** A codemod is not to be mixed with other fixes, so with `--pattern` only the rules that flags name run. */
export function onlyRules(
  {pattern, transform, plugins, rulesdir}: Flags,
  named: string[] | undefined,
): string[] | undefined {
  if (pattern === undefined || (!named && (plugins ?? rulesdir))) return named;

  return [...(named ?? []), PATTERN_RULE, ...(transform ? ['[transform]'] : [])];
}
