import {catalogue, didYouMean, isBundledWithPutout, type Settings} from '@coppice/config';
import {
  type Directive,
  isAboutRule,
  type Place,
  type RuleUse,
  suppressionsOf,
  type TextOptions,
  type TextResult,
} from '@coppice/engine';
import {type File, sourceOf} from '@coppice/syntax';

/** Laid over the task's own options. With `text`, the engine only takes another look. */
export type EngineOptions = Pick<TextOptions, 'fix' | 'prefilter' | 'onTree'> & {text?: string};

const UNUSED_RULE = 'unused-suppression';

/** Undefined where this run cannot tell: another one, with more rules, may need the comment. */
function complaintAbout(
  directive: Directive,
  uses: readonly RuleUse[],
  {only, presets, unsafe, untrusted}: Settings,
): string | undefined {
  const {name, form} = directive;
  const isWholeRun = !only && !untrusted && presets.length > 0;
  const isRunning = (rule: string): boolean => uses.some((use) => use.name === rule);

  if (name === undefined) return isWholeRun ? `This 'putout-${form}' suppresses nothing. Remove it` : undefined;

  const builtIn = catalogue.filter((entry) => isAboutRule(directive, entry.name));
  const idle = builtIn.filter((entry) => !isRunning(entry.name));

  // Only redlint runs those.
  if (builtIn.some(({subject}) => subject === 'tree')) return undefined;

  if (isWholeRun ? !unsafe && idle.some(({safety, modern}) => safety === 'unsafe' || modern) : idle.length > 0)
    return undefined;
  if (uses.some((use) => isAboutRule(directive, use.name)))
    return `'${name}' finds nothing here to suppress. Remove it from the comment`;
  if (!isWholeRun) return undefined;
  if (builtIn.length > 0 || isBundledWithPutout(name))
    return `'${name}' is not on, so there is nothing to suppress. Remove it from the comment`;

  const advice =
    didYouMean(
      name,
      [...uses, ...catalogue].map((rule) => rule.name),
    ) || ` A reason goes after ' -- '.`;

  return `There is no rule '${name}' to suppress.${advice}`;
}

function reportUnused(directives: readonly Directive[], uses: readonly RuleUse[], settings: Settings): Place[] {
  return directives.flatMap((directive) => {
    const message = complaintAbout(directive, uses, settings);
    const why = 'A comment that outlives its finding hides the next one.';

    return message
      ? {rule: UNUSED_RULE, message, position: directive.position, end: directive.end, fixable: false, why}
      : [];
  });
}

/** Lints a text, and also reports its `putout-disable` comments that suppress nothing. */
export function lintWithComments(
  run: (uses: RuleUse[], options: EngineOptions) => TextResult,
  uses: RuleUse[],
  revealed: RuleUse[],
  settings: Settings,
): TextResult {
  let last: File | undefined;
  const options: EngineOptions = {prefilter: false, onTree: (file) => void (last = file)};
  const result = run(uses, options);

  if (!last || result.places.some(({failure}) => failure)) return result;

  // Documentation shows such comments for their own sake.
  if (sourceOf(last)?.options.isFragment || suppressionsOf(last).unused.length === 0) return result;

  // A comment may be there for an unsafe rule, which this run leaves out.
  if (revealed.some((use, index) => use !== uses[index])) run(revealed, {...options, fix: false, text: result.code});

  return {...result, places: [...result.places, ...reportUnused(suppressionsOf(last).unused, uses, settings)]};
}
