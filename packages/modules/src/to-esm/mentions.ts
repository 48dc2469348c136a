// Paths that stand in plain text: in a command, a configuration, or a string that reaches `require` later.
import {folderOf, isRelative, nameOf, pathFrom, relativeSpecifier} from '@coppice/paths';
import {collectReferences} from '@coppice/project';
import {applyEdits, isSourceFile, memo} from '@coppice/syntax/text';
import type {Codebase} from './codebase.ts';

interface Mention {
  start: number;
  text: string;
  target: string;
  /** The folder that the text counts from; undefined if it starts with a package's name. */
  base?: string;
}

const PATH = /(?<![\w@./\\-])[\w@.][\w@./-]*\.js(?![\w/-]|\.\w)|(?<=['"`])(?:\.\.?|@?[\w.-]+)\/[\w@./-]*\w(?=['"`])/g;
const HOLDS_PATHS = /(?:\.(?:json5?|jsonc|ya?ml|toml|sh|html?|opts|mk)|^(?:Dockerfile|Procfile|Makefile|\.\w+rc))$/;
const IS_GENERATED = /lock\.|shrinkwrap|\.filesystem\./;

export const mayHoldPaths = (path: string): boolean =>
  HOLDS_PATHS.test(nameOf(path)) && !IS_GENERATED.test(nameOf(path));

export class Mentions {
  readonly #codebase: Codebase;
  readonly #namesakes = new Map<string, string[]>();
  readonly #packageNames: string[];

  constructor(codebase: Codebase) {
    this.#codebase = codebase;
    this.#packageNames = codebase.packages.flatMap(({manifest: {name}}) =>
      typeof name === 'string' ? `${name}/` : [],
    );

    for (const path of codebase.sources) memo(this.#namesakes, nameOf(path), () => []).push(path);
  }

  /** A path that is the key of an object, as that of a stub is, counts from one of `bases` if there are any. */
  in(text: string, from: string, bases: readonly string[] = []): Mention[] {
    const {resolver, files} = this.#codebase;
    const scope = resolver.packages.scopeOf(from);
    const folders = [folderOf(from), ...(scope ? [scope.folder] : [])];

    const isSettings = /^(?:package\.json$|\.\w+rc\b)/.test(nameOf(from));
    let specifiers: Set<number> | undefined;

    // What a script imports counts from the script, and never from its package.
    const isSpecifier = (start: number): boolean =>
      isSourceFile(from) &&
      (specifiers ??= new Set(collectReferences(text, from).map((reference) => reference.start))).has(start);

    return [...text.matchAll(PATH)].flatMap(({0: path, index: start}): Mention[] => {
      const name = this.#packageNames.find((prefix) => path.startsWith(prefix));
      const owner = name && this.#codebase.packages.find(({manifest}) => `${manifest.name}/` === name);
      const inPackage =
        owner &&
        resolver.resolve(`./${path.slice(name.length)}`, pathFrom(owner.folder, 'package.json'), 'require').path;

      if (inPackage) return [{start, text: path, target: inPackage}];

      // A bare `index.js` could be any folder's. So could another name that several files have, except in settings.
      if (
        !isRelative(path) &&
        (!path.endsWith('.js') ||
          (!path.includes('/') && (path === 'index.js' || (this.#namesakes.get(path)?.length !== 1 && !isSettings))))
      )
        return [];

      const isKey = bases.length > 0 && /^['"]\s*:/.test(text.slice(start + path.length, start + path.length + 8));

      for (const base of isKey ? bases : isSpecifier(start) ? folders.slice(0, 1) : folders) {
        const target = resolver.resolve(`./${path}`, pathFrom(base, '_'), 'require').path;

        if (target !== undefined && files.has(target)) return [{start, text: path, target, base}];
      }

      return [];
    });
  }

  /** With `isLoose`, also the paths that leave out the extension, which only a loader of modules accepts. */
  update(
    text: string,
    from: string,
    renamed: ReadonlyMap<string, string>,
    isLoose: boolean,
    bases?: readonly string[],
  ): string {
    return applyEdits(
      text,
      this.in(text, from, bases).flatMap(({start, text: path, target, base}) => {
        const to = renamed.get(target);
        const end = start + path.length;

        // A key of `exports` is a public name, and so is a path through it.
        const isKey = from.endsWith('.json') && /^"\s*:/.test(text.slice(end, end + 8));
        const isMapped = base === undefined && this.#codebase.project.packages.scopeOf(target)?.manifest.exports;

        if (to === undefined || isKey || isMapped) return [];

        if (path.endsWith(nameOf(target))) return {start: end - nameOf(target).length, end, text: nameOf(to)};

        if (base === undefined)
          return {
            start: end,
            end,
            text: nameOf(target) === 'index.js' && !path.endsWith('/index') ? '/index.cjs' : '.cjs',
          };

        return isLoose ? {start, end, text: relativeSpecifier(base, to)} : [];
      }),
    );
  }
}
