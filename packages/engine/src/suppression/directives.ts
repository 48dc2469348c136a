// Reads the comments that switch rules off: ours, ESLint's, oxlint's and Biome's.
import {sourceOf, type Comment, type File, type Position} from '@coppice/syntax';
import {locate} from '../locate.ts';
import {rulesSetOff} from './eslint-settings.ts';

/** oxlint has ESLint's names and forms, and lets a comment of one close a range of the other. */
export type Linter = 'putout' | 'eslint' | 'biome';

export type DirectiveForm = 'disable-line' | 'disable-next-line' | 'disable-file' | 'disable' | 'enable';

/** One rule name of one comment, or a comment that names none. */
export interface Directive {
  linter: Linter;
  form: DirectiveForm;
  /** As written, but for Biome without `lint/`. */
  name: string | undefined;
  position: Position;
  end: Position;
  /** The lines that one of the two line forms covers. */
  lines: readonly number[];
}

type Instruction = Pick<Directive, 'linter' | 'form' | 'name'>;

export const MENTION = /putout-|eslint|oxlint-|biome-ignore/;
const DISABLE =
  /^[\s*]*(putout|eslint|oxlint)-(disable-next-line|disable-line|disable-file|disable|enable)(?:\s+([^]*))?$/;
const SETTINGS = /^\s*eslint\s([^]*)$/;
const REASON = /(?:^|\s)--+(?:\s[^]*)?$/;
const BIOME_IGNORE = /^[\s*]*biome-ignore(-all|-start|-end)?[ \t]+([^:\r\n]*)/gm;
const BIOME_CATEGORY = /(?<!\S)lint(?:[/(]([\w/]+)|(?!\S))/g;
const BIOME_FORMS: Record<string, DirectiveForm> = {'-all': 'disable-file', '-start': 'disable', '-end': 'enable'};

function readDisable({type, value}: Comment): Instruction[] | undefined {
  const [, tool, form, rest = ''] = DISABLE.exec(value) ?? [];

  if (!tool || !form) return undefined;

  const linter = tool === 'putout' ? tool : 'eslint';
  const names = rest.replace(REASON, '').match(/[^\s,*'"]+/g);

  if (linter === 'eslint' && form === 'disable-file') return [];

  // ESLint takes a range only from a block comment. One that names a rule still shows what its author wants.
  if (tool === 'eslint' && form === 'disable' && type === 'CommentLine' && !names) return [];

  return (names ?? [undefined]).map((name) => ({linter, form: form as DirectiveForm, name}));
}

function readSettings({type, value}: Comment): Instruction[] | undefined {
  const settings = type === 'CommentBlock' ? SETTINGS.exec(value)?.[1] : undefined;

  if (settings === undefined) return undefined;

  return rulesSetOff(settings.replace(REASON, '')).map((name) => ({linter: 'eslint', form: 'disable-file', name}));
}

function readBiome({value}: Comment): Instruction[] {
  return [...value.matchAll(BIOME_IGNORE)].flatMap(([, suffix = '', categories]) =>
    [...categories!.matchAll(BIOME_CATEGORY)].map(([, name]): Instruction => ({
      linter: 'biome',
      form: BIOME_FORMS[suffix] ?? 'disable-next-line',
      name,
    })),
  );
}

/** Biome's comment reaches over blank lines and other comments. */
function lineOfNextCode(file: File, comment: Comment): number[] {
  const source = sourceOf(file);
  const trivia = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

  if (!source || comment.end === undefined) return [];

  trivia.lastIndex = comment.end;
  trivia.test(source.text);

  return [source.lines.positionAt(trivia.lastIndex).line];
}

function readOuterDirectives(file: File): Directive[] {
  const position = {line: 1, column: 0};

  return (sourceOf(file)?.options.outerComments ?? [])
    .map((value): Comment => ({type: 'CommentBlock', value}))
    .flatMap((comment) => readDisable(comment) ?? readSettings(comment) ?? [])
    .filter(({form}) => !form.endsWith('line'))
    .map((instruction) => ({...instruction, position, end: position, lines: []}));
}

export const readDirectives = (file: File): Directive[] => [...readOuterDirectives(file), ...readOwnDirectives(file)];

function readOwnDirectives(file: File): Directive[] {
  return (file.comments ?? []).flatMap((comment) => {
    if (!MENTION.test(comment.value)) return [];

    const {position, end = position} = locate(file, comment);

    return (readDisable(comment) ?? readSettings(comment) ?? readBiome(comment)).map((instruction): Directive => {
      const {linter, form} = instruction;
      const lines = form === 'disable-line' ? [position.line] : [];

      if (form === 'disable-next-line')
        lines.push(end.line + 1, ...(linter === 'biome' ? lineOfNextCode(file, comment) : []));

      return {...instruction, position, end, lines};
    });
  });
}
