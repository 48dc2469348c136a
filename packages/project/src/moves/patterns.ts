// What a rename does to `import.meta.glob`, `require.context` and computed specifiers, besides moving their folder.
import {extensionOf, folderOf, isRelative, pathWithin, relativePath, withExtension} from '@coppice/paths';
import type {Edit} from '@coppice/syntax/text';
import {foldersNamedBy, matcherOf, startOfPattern} from '../files/globs.ts';
import type {Reference} from '../references.ts';
import type {Resolver} from '../resolver.ts';
import type {Rename} from './renames.ts';
import type {Change} from './respell.ts';

export const isPattern = ({kind}: Reference): boolean => kind === 'glob' || kind === 'context' || kind === 'prefix';

const EXTENSIONS = /\.(?:(\w+)|\{([\w,]+)\})$/;

/** Gives the name under which the pattern offers a file, or undefined if it does not take the file. */
export function namerOf(resolver: Resolver, reference: Reference, from: string): (path: string) => string | undefined {
  const folders = foldersNamedBy(resolver, {...reference, specifier: startOfPattern(reference)}, from);
  const fits = matcherOf(reference);

  return (path) => folders.map((folder) => pathWithin(folder, path)).find((name) => name && fits(name));
}

export class Patterns {
  readonly #change: Change;
  readonly #files: readonly string[];
  readonly #moved: readonly Rename[];

  constructor(change: Change, files: readonly string[]) {
    this.#change = change;
    this.#files = files;
    this.#moved = files.map((from) => ({from, to: change.renames.after(from)})).filter(({from, to}) => from !== to);
  }

  #namers(reference: Reference, specifier: string, from: string): ReturnType<typeof namerOf>[] {
    const {renames, before, after} = this.#change;

    return [namerOf(before, reference, from), namerOf(after, {...reference, specifier}, renames.after(from))];
  }

  /** `specifier`, with the extensions that its files take, if it then fits the same files as before. */
  withNewExtensions(reference: Reference, specifier: string, from: string): string {
    const [ending, one, several] = (reference.kind === 'glob' && EXTENSIONS.exec(specifier)) || [];
    const retyped = ending ? this.#moved.filter((file) => extensionOf(file.from) !== extensionOf(file.to)) : [];

    if (retyped.length === 0) return specifier;

    const {renames, before} = this.#change;
    const oldName = namerOf(before, reference, from);
    const listed = (one ?? several!).split(',');
    const taken = new Set(this.#files.filter(oldName).map((path) => extensionOf(renames.after(path)).slice(1)));
    const added = [...taken].filter((extension) => !listed.includes(extension));
    const all = [...listed.filter((extension) => several ?? taken.has(extension)), ...added];

    if (added.length === 0) return specifier;

    const wider = `${specifier.slice(0, -ending!.length)}.${all.length > 1 ? `{${all.join(',')}}` : all[0]}`;
    const [, newName] = this.#namers(reference, wider, from);

    return this.#files.every((path) => !oldName(path) === !newName!(renames.after(path))) ? wider : specifier;
  }

  /** A file that the pattern loses or gains, or that it now offers under another name. */
  changedBy(reference: Reference, specifier: string, from: string): Rename | undefined {
    const [oldName, newName] = this.#namers(reference, specifier, from);

    // A computed specifier that leaves out the extension does not mind another, unless no loader adds that one.
    const isLoose = reference.kind === 'prefix' && reference.filter?.source.includes('/index');
    const keyOf = (name: string | undefined): string | undefined =>
      name && isLoose && /\.[jt]sx?$/.test(name) ? withExtension(name, '') : name;

    return this.#moved.find((file) => keyOf(oldName!(file.from)) !== keyOf(newName!(file.to)));
  }

  /** The keys of a glob's result start with its folder, and code takes them apart: `pages['./pages/a.js']`. */
  followKeys(reference: Reference, specifier: string, from: string, text: string): Edit[] {
    const {renames, before, after} = this.#change;
    const old = keyStartOf(before, reference, from);
    const current = keyStartOf(after, {...reference, specifier}, renames.after(from));

    if (!old || !current || old === current || !/\w/.test(old)) return [];

    const inRegExp = (start: string): string => start.replaceAll(/[$()*+./?[\]^{|}]/g, '\\$&');

    const replace = (written: string, replacement: string, isAfter: RegExp): Edit[] =>
      [...text.matchAll(new RegExp(isAfter.source + inRegExp(written.replaceAll('\\', '\\\\')), 'g'))].map(
        ({index}) => ({
          start: index,
          end: index + written.length,
          text: replacement,
        }),
      );

    // A key may also be put together from an outer folder: `name.replace('~/', '/src/')`.
    const outer = outerStartsOf(old, current).flatMap(([written, replacement]) =>
      replace(written, replacement, /(?<=['"`])/).filter(({end}) => /^(?:['"`]|\$\{)/.test(text.slice(end, end + 2))),
    );

    return [
      ...replace(old, current, /(?<=['"`])/),
      ...replace(inRegExp(old), inRegExp(current), /(?<=[^\\]\/\^?)/),
      ...outer,
    ];
  }
}

/** From `/src/img/` to `/app/img/`, `/src/` has become `/app/`. */
function outerStartsOf(old: string, current: string): [old: string, current: string][] {
  const [last] = /[^/]+\/$/.exec(old) ?? [];

  if (!last || !old.startsWith('/') || !current.endsWith(`/${last}`)) return [];

  const pair: [string, string] = [old.slice(0, -last.length), current.slice(0, -last.length)];

  return pair[0] === '/' ? [] : [pair, ...outerStartsOf(...pair)];
}

/** Vite spells the keys of a relative glob as the glob does, and all others from the root. */
function keyStartOf(resolver: Resolver, reference: Reference, from: string): string | undefined {
  const start = startOfPattern(reference);

  if (reference.kind !== 'glob' || reference.isNegated) return undefined;

  if (isRelative(start)) return start;

  const [folder] = foldersNamedBy(resolver, {specifier: start}, from);

  return folder && `/${relativePath(resolver.packages.scopeOf(from)?.folder ?? folderOf(from), folder)}/`;
}
