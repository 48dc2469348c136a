// What a module's results may depend on, read from its text without parsing or running it.
import {referencesInScript, Scanner} from '@coppice/project/references';

export interface Inputs {
  loads: {specifier: string; mode: 'import' | 'require'}[];
  /** It may read the disk, the environment, the clock or the network, or load a module that its text does not name. */
  hasUnseen: boolean;
  /** It can learn the working folder or its own. */
  usesPlace: boolean;
  usesLocale: boolean;
}

const LOADS = new Set(['import', 'export', 'dynamic-import', 'require']);

/** The globals through which code sees the world. */
const GLOBALS = [
  'process|global|globalThis|eval|Date|Temporal|performance|navigator|crypto|WebAssembly',
  'fetch|WebSocket|EventSource|BroadcastChannel|localStorage|sessionStorage',
].join('|');

/** The same among the members of `Math`, `node:util` and Coppice, whose API loads the `plugins` that it is given. */
const MEMBERS = 'random|parseArgs|styleText|debuglog|openProject|plugins';
const PLACE = '__dirname|__filename';
const LOCALE = String.raw`Intl|localeCompare|toLocale\w+`;
const WORDS = [GLOBALS, MEMBERS, PLACE, LOCALE, 'require|import|module|Function|constructor'].join('|');

const oneOf = (words: string): RegExp => new RegExp(`^(?:${words})$`);
const [IS_MEMBER, IS_PLACE, IS_LOCALE] = [oneOf(MEMBERS), oneOf(PLACE), oneOf(LOCALE)];

const LITERAL_CALL = String.raw`\s*\(\s*(?:'[^'\\]*'|"[^"\\]*")\s*[,)]`;

/** What may follow these words in code that has no unseen input. */
const HARMLESS: Readonly<Record<string, RegExp>> = {
  require: new RegExp(`^${LITERAL_CALL}`),
  import: new RegExp(String.raw`^(?:${LITERAL_CALL}|(?!\s*[(.]))`),
  module: /^\.exports\b/,
  // A visitor's method or a type, and not the call that compiles a string.
  Function: /^(?!\s*\()|^\s*\([^'"`()]*\)\s*[{:]/,
};

const OWN_PLACE = /^\.meta\.(?:url|dirname|filename)\b/;
const COMPILING_CONSTRUCTOR = /^(?:\.constructor\b|\s*\(\s*['"`])/;
const LOOKAHEAD = 300;

/** It errs towards `hasUnseen`: a variable of the module's own that is called `process` counts too. */
export function inputsOf(text: string, file: string): Inputs {
  const loads = referencesInScript(text, file)
    .filter(({kind, isType}) => LOADS.has(kind) && !isType)
    .map(({kind, specifier}) => ({specifier, mode: kind === 'require' ? kind : ('import' as const)}));
  const inputs: Inputs = {loads, hasUnseen: false, usesPlace: false, usesLocale: false};

  function isUnseen(name: string, before: string, after: string): boolean {
    if (IS_MEMBER.test(name)) return true;

    if (name === 'constructor') return COMPILING_CONSTRUCTOR.test(after);

    const isProperty = /(?<!\.)\.$/.test(before) || (/[{,]$/.test(before) && /^\s*:/.test(after));
    const isProbe = /\btypeof$/.test(before) && (name === 'module' || name === 'require');

    return !isProperty && !isProbe && !HARMLESS[name]?.test(after);
  }

  function word(start: number, name: string): void {
    const previous = scanner.previousEnd(start);
    const after = text.slice(start + name.length, start + LOOKAHEAD);

    if (IS_LOCALE.test(name)) inputs.usesLocale = true;
    else if (IS_PLACE.test(name) || (name === 'import' && OWN_PLACE.test(after))) inputs.usesPlace = true;
    else inputs.hasUnseen ||= isUnseen(name, text.slice(Math.max(0, previous - 'typeof '.length), previous), after);
  }

  const scanner = new Scanner(text, {words: WORDS, word}, false);

  scanner.scan(text.length);

  return inputs;
}
