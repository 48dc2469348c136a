// Which tool finds a file by its place, among the tools whose settings are not read.
import {relativePath} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import type {Package} from '../packages.ts';
import {globsByPlace, LOADED_BY, type PlacesTable} from '../placed-files.ts';
import type {Resolver} from '../resolver.ts';

/** What tools read by its place, besides code. */
const READ_BY: PlacesTable = [
  ['prisma @prisma/client', ['prisma/{*.prisma,schema/**,migrations/**}']],
  ['patch-package', ['patches/*.patch']],
  ['husky', ['.husky/*']],
  ['@changesets/cli', ['.changeset/*']],
  ['vitepress vuepress @11ty/eleventy contentlayer contentlayer2 velite', ['*/**/*.{md,mdx}']],
  ['.github', ['.github/**']],
];

export class Places {
  readonly #resolver: Resolver;
  readonly #matchers = new Map<Package, {sign: string; fits: (name: string) => boolean}[]>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** The dependency or the file that shows the tool. `home` is the folder that the package will be in. */
  signOf(path: string, owner = this.#resolver.packages.scopeOf(path), home = owner?.folder): string | undefined {
    if (!owner || home === undefined) return undefined;

    const matchers = memo(this.#matchers, owner, () =>
      globsByPlace(this.#resolver.host, owner, [...LOADED_BY, ...READ_BY]).map(({sign, globs}) => ({
        sign,
        fits: picomatch([...globs]),
      })),
    );

    return matchers.find(({fits}) => fits(relativePath(home, path)))?.sign;
  }
}
