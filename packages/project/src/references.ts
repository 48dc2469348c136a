// The one import finder for JavaScript and TypeScript. It parses nothing, and loads no parser.
import type {StyleLanguage} from '@coppice/processors/parts';
import {mayHoldJsx} from '@coppice/syntax/text';
import {FORMS, LOOSE_FORMS, readComment, type Form} from './files/forms.ts';
import {requireAliases} from './files/made-require.ts';
import {Scanner} from './scanner.ts';

export {Scanner};

export type ReferenceKind =
  | 'import'
  | 'export'
  | 'dynamic-import'
  | 'import-resolve'
  | 'require'
  | 'require-resolve'
  /** `new URL('./a', import.meta.url)`. The kinds after this one come only with `all`. */
  | 'url'
  /** `join(__dirname, 'a', 'b')`, `__dirname + '/a'` or `/// <reference path>`. */
  | 'path'
  /** `jest.mock('./a')`, `proxyquire('./a')` and the like. */
  | 'mock'
  /** The folder at the start of a computed specifier, as in `require('./rules/' + name)`. */
  | 'prefix'
  /** Any other computed specifier. It has no text of its own, and `specifier` is what is known of its start. */
  | 'computed'
  /** One pattern of `import.meta.glob`. */
  | 'glob'
  /** The folder of `require.context`. */
  | 'context'
  /** A style sheet that another loads: `@import`, `@use`, `@forward`, `composes`, `@value`. */
  | 'style'
  /** A URL that loads with its page or style sheet: `src`, `url()`, an image, Angular's `templateUrl`. */
  | 'asset'
  /** A URL that a reader follows. It may be a route. */
  | 'link';

export interface Reference {
  kind: ReferenceKind;
  /** The string's value. The parts of a `path` are joined with slashes. */
  specifier: string;
  /** The text between the quotes. */
  start: number;
  end: number;
  /** `import type`, `export type`, or an import in a JSDoc comment: nothing is loaded when the program runs. */
  isType: boolean;
  /** What it is written in, if not in JavaScript. */
  language?: StyleLanguage | 'markup';
  /** For a `prefix` or a `context`: the pattern that a file's path from that folder must match, as `./a/b.js`. */
  filter?: {source: string; flags: string};
  /** A `context` that leaves out subfolders. */
  isShallow?: boolean;
  /** A `glob` after a `!`, which takes files away from the others of its call. */
  isNegated?: boolean;
  /** For a `glob`: the patterns of its call, as they are written. */
  list?: string;
}

export interface CollectOptions {
  /** Also the looser mentions of a file, which a rename should follow but which need not resolve. */
  all?: boolean;
  /** Also the style sheets, and the URLs in them and in markup, that a compiler imports. */
  imported?: boolean;
}

const WORDS = [...FORMS.keys()].join('|');
const ALL_WORDS = [...new Set([...FORMS.keys(), ...LOOSE_FORMS.keys()])].join('|');

/** The other files that a script names, in order. It never fails: text that does not parse gives what it can. */
export const referencesInScript = (text: string, filename: string, options?: CollectOptions): Reference[] =>
  scanScript(text, filename, options).references;

/** `hasLoose` tells whether any of the references comes only with `all`. */
export function scanScript(
  text: string,
  filename: string,
  {all = false}: CollectOptions = {},
): {references: Reference[]; hasLoose: boolean} {
  const references: Reference[] = [];
  let plain = 0;
  const limit = all ? text.length : Math.max(...['import', 'require', 'from'].map((word) => text.lastIndexOf(word)));
  const aliases = all ? requireAliases(text) : undefined;

  function tryForms(forms: readonly Form[] | undefined, start: number, before: number): boolean {
    for (const {pattern, read} of forms ?? []) {
      pattern.lastIndex = start;

      const match = pattern.exec(text);
      const found = match && read(match, text.slice(Math.max(0, before - 12), before));

      if (!found) continue;

      references.push(...found);

      return true;
    }

    return false;
  }

  function word(start: number, written: string): void {
    const name = aliases?.get(written) ?? written;
    const before = scanner.previousEnd(start);
    const isMember = text[before - 1] === '.' && text[before - 2] !== '.';

    if (isMember && name !== 'URL' && name !== 'createRequire' && !text.endsWith('module.', before)) return;

    const count = references.length;

    if (tryForms(FORMS.get(name), start, before)) plain += name === written ? references.length - count : 0;
    else if (all) tryForms(LOOSE_FORMS.get(name), start, before);
  }

  function comment(start: number, end: number): void {
    if (text.startsWith('/**', start) || text.startsWith('///', start))
      references.push(...readComment(text.slice(start, end), start));
  }

  const words = aliases?.size ? [ALL_WORDS, ...aliases.keys()].join('|') : ALL_WORDS;
  const visitor = all ? {words, word, comment} : {words: WORDS, word};
  const scanner = new Scanner(text, visitor, mayHoldJsx(filename));

  if (limit >= 0) scanner.scan(limit);

  return {references: references.sort((a, b) => a.start - b.start), hasLoose: references.length > plain};
}
