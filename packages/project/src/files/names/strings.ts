// The strings of a script that may name a file, a folder, a package or a command. It takes no parse.
import {escapeRegExp} from '../forms.ts';

const SLOT = String.raw`\$\{[^{}\n]{0,120}\}`;
const START = String.raw`[\w@.~#/*!$<{]`;
const REST = String.raw`[\w@.~#/*!$<>{}()[\],:=?|+-]`;

/** The closing quote is left, since what looks like a string may be the gap between two. */
const WORD = new RegExp(
  String.raw`(['"])(${START}${REST}{1,160})(?=\1)|\x60((?:${SLOT}|(?!\$\{)${REST}){1,160})(?=\x60)`,
  'g',
);
const SLOTS = new RegExp(SLOT, 'g');
const ANY_STRING = /'[^'\n]{1,400}'|"[^"\n]{1,400}"|`[^`]{1,2000}`/g;
const NAME = new RegExp(`^(?=.*[a-z])${START}${REST}+$`, 'i');
const JOINED = /\b(?:join|resolve)\(((?:[^()]|\([^()]{0,80}\)){1,300})\)/g;
const SERVED = /(?:\.static|\bserveStatic|\bserve|\bsirv)\(\s*(['"`])([\w-]+)\/?\1/g;
const RUNS_COMMANDS = /child_process|\bexeca\b|\bshelljs\b|\btinyexec\b|\bzx\b|-spawn\b|\bBun\.|['"]bun['"]/;
const LOOK_BACK = 32;

/** There a string is imported, compared, left out or a type, and so hands no name to anything. */
const INERT =
  /(?:\bfrom|\bimport|\bcase|\bmodule|[=!]=|[^|]\||\b(?:import|require|(?:jest|vi)\.(?:mock|doMock|unmock))\(|\btest:\s*[\w.]+\(|\b(?:exclude|ignored?):\s*(?:[\w.]+\()?)\s*$/;

const ATTRIBUTE = /\s[\w-]+=$/;

const isPathLike = (text: string): boolean => /[./]/.test(text);

/** `join(root, 'jobs', name, 'run.js')` gives the parts after `root`. */
function joined(list: string): string | undefined {
  const parts = list.split(',').flatMap((part) => part.trim() || []);
  const texts = parts.map((part) => /^(['"`])(.+)\1$/.exec(part)?.[2]!.replaceAll(SLOTS, '*'));
  const first = texts.findIndex((text) => text !== undefined);

  if (parts.length < 2 || first < 0) return undefined;

  const path = texts
    .slice(first)
    .map((text) => text ?? '*')
    .join('/');

  return isPathLike(path) ? path : `./${path}`;
}

/** With options, a listing may give whole paths. */
const LISTED = /\breaddir(?:Sync)?\(\s*([\w$]+)\s*\)/g;

/**
 * Without each constant that is only handed to `readdir`. That gives bare names, so to load one of the files the code
 * has to name the folder again.
 */
function withoutListedFolders(code: string): string {
  let rest = code;

  for (const [, name] of code.includes('readdir') ? code.matchAll(LISTED) : []) {
    const word = String.raw`(?<![\w$])${escapeRegExp(name!)}(?![\w$])`;

    if (code.match(new RegExp(word, 'g'))!.length === 2)
      rest = rest.replace(
        new RegExp(String.raw`^[ \t]*const ${word} = (?:[\w.]+\((?:[^()\n]|\(\))*\)|'[^'\n]*'|"[^"\n]*");?\r?$`, 'm'),
        '',
      );
  }

  return rest;
}

/** `script` has no comments. A part that is computed stands as `*`. */
export function stringsOf(script: string): string[] {
  const code = withoutListedFolders(script);
  const found = new Set<string>();

  for (const {2: plain, 3: template, index} of code.matchAll(WORD)) {
    const text = plain ?? template!.replaceAll(SLOTS, '*');

    if (found.has(text)) continue;

    const before = code.slice(Math.max(0, index - LOOK_BACK), index);
    const isLoaded = template?.includes('${') && /\b(?:import|require)\($/.test(before);

    if ((isLoaded || !INERT.test(before)) && (isPathLike(text) || !ATTRIBUTE.test(before))) found.add(text);
  }

  for (const [, list] of code.matchAll(JOINED)) found.add(joined(list!) ?? '');

  // Elsewhere a bare word is seldom a folder.
  for (const [, , folder] of code.matchAll(SERVED)) found.add(`./${folder}`);

  if (RUNS_COMMANDS.test(code))
    for (const [text] of code.matchAll(ANY_STRING))
      if (/\s/.test(text)) for (const word of text.replaceAll(SLOTS, '*').split(/[\s'"`;&]+/)) found.add(word);

  return [...found].filter((text) => NAME.test(text));
}

/** The modules that a `@jsxImportSource` comment makes the compiler import. */
export function jsxRuntimesOf(script: string): string[] {
  const source = /@jsxImportSource\s+([^\s*]+)/.exec(script)?.[1];

  return source ? [`${source}/jsx-runtime`, `${source}/jsx-dev-runtime`] : [];
}
