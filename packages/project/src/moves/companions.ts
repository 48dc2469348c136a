// The files that are found by the name of another: declarations, source maps, snapshots, mocks and platform variants.
import {childPath, extensionOf, folderOf, nameOf, pathFrom, withExtension} from '@coppice/paths';
import {isDeclarationFile, isSourceFile, memo} from '@coppice/syntax/text';
import type {Resolver} from '../resolver.ts';
import type {Rename} from './renames.ts';

/** Where a file of this name has a companion, from its folder. */
type Companion = (name: string) => string | undefined;

const declarationOf = (name: string): string | undefined =>
  /\.[cm]?jsx?$/.test(name) ? name.replace(/\.([cm]?)jsx?$/, '.d.$1ts') : undefined;

const COMPANIONS: readonly Companion[] = [
  declarationOf,
  (name) => (isSourceFile(name) ? undefined : `${name}.d.ts`),
  (name) => (isSourceFile(name) ? undefined : withExtension(name, `.d${extensionOf(name)}.ts`)),
  (name) => `${name}.flow`,
  (name) => `${name}.map`,
  (name) => `__mocks__/${name}`,
  // Jest and Vitest; Node's own runner; Playwright; AVA.
  (name) => `__snapshots__/${name}.snap`,
  (name) => `__screenshots__/${name}`,
  (name) => `${name}.snapshot`,
  (name) => `${name}-snapshots`,
  (name) => `${name}.snap`,
  (name) => `snapshots/${name}.snap`,
  (name) => `snapshots/${name}.md`,
];

/** These hold nothing but companions. */
export const COMPANION_FOLDERS: ReadonlySet<string> = new Set([
  '__mocks__',
  '__snapshots__',
  '__screenshots__',
  'snapshots',
]);

const USUAL_PLATFORMS = ['.ios', '.android', '.native'];
const DENSITY = /@\d(?:\.\d+)?x$/;

const stemOf = (name: string): string => name.replace(/(?<=.)[.@].*/s, '');

export class Companions {
  readonly #resolver: Resolver;
  readonly #byStem = new Map<string, Map<string, string[]>>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** The renames that have to come with that of a file. */
  along(rename: Rename): Rename[] {
    const files = [rename, ...this.#variantsAlong(rename)];

    // A declaration file has a map too, and a mock has declarations.
    for (const file of files)
      files.push(...this.#dependentsAlong(file).filter(({from}) => files.every((known) => known.from !== from)));

    return files.slice(1);
  }

  /** The file whose name gives this one its own. */
  ownerOf(path: string): string | undefined {
    const parent = folderOf(path);
    const folder = COMPANION_FOLDERS.has(nameOf(parent)) ? folderOf(parent) : parent;

    return this.#namesakes(folder, nameOf(path)).find((from) =>
      this.#dependentsAlong({from, to: from}).some((companion) => companion.from === path),
    );
  }

  #namesakes(folder: string, name: string): string[] {
    const index = memo(this.#byStem, folder, () => {
      const byStem = new Map<string, string[]>();

      for (const other of this.#resolver.host.list(folder))
        memo(byStem, stemOf(other), () => []).push(childPath(folder, other));

      return byStem;
    });

    return index.get(stemOf(name)) ?? [];
  }

  #dependentsAlong({from, to}: Rename): Rename[] {
    const {host} = this.#resolver;

    if (host.kindOf(from) !== 'file' || !extensionOf(from)) return [];

    return COMPANIONS.flatMap((companionOf) => {
      const [old, current] = [companionOf(nameOf(from)), companionOf(nameOf(to))];
      const path = old && pathFrom(folderOf(from), old);

      return path && current && host.kindOf(path) ? {from: path, to: pathFrom(folderOf(to), current)} : [];
    });
  }

  /** `a.ios.js` beside `a.android.js` or `a.js`, and `a@2x.png` beside `a.png`. One import stands for them all. */
  #variantsAlong({from, to}: Rename): Rename[] {
    const others = this.#namesakes(folderOf(from), nameOf(from)).filter((path) => path !== from);

    if (others.length === 0 || isDeclarationFile(from)) return [];

    const platforms = [...USUAL_PLATFORMS, ...this.#resolver.platformsOf(from)].filter(Boolean);

    function split(path: string): {stem: string; variant: string} {
      const name = withExtension(nameOf(path), '');
      const variant = platforms.find((platform) => name.endsWith(platform)) ?? DENSITY.exec(name)?.[0] ?? '';

      return {stem: name.slice(0, name.length - variant.length), variant};
    }

    const own = split(from);
    const isAlike = (path: string): boolean =>
      isSourceFile(from) ? isSourceFile(path) : extensionOf(path) === extensionOf(from);

    const declarations = others.filter((path) => own.variant && nameOf(path) === `${own.stem}.d.ts`);
    const variants = others.filter((path) => isAlike(path) && split(path).stem === own.stem);

    return [...declarations, ...variants].flatMap((path) => {
      const variant = declarations.includes(path) ? '.d' : split(path).variant;

      // Two plain files of one stem, as `a.js` and `a.ts`, are two modules.
      if (!variant && !own.variant) return [];

      return {from: path, to: childPath(folderOf(to), split(to).stem + variant + extensionOf(path))};
    });
  }
}
