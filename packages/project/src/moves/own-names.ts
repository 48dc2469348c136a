// A package's files, named as its users name them: `'pkg/lib/a'`. Code generators and tests keep such names in strings.
import type {Edit} from '@coppice/syntax/text';
import {splitPackageName} from '../packages.ts';
import {folderOf} from '@coppice/paths';
import {respell, type Change} from './respell.ts';

const QUOTED_SUBPATH = /(?<=['"`])(?:@[\w.~-]+\/)?[\w.~-]+\/[\w./@~-]+(?=\\?['"`])/g;
const SUBPATH_IN_REGEXP = /(?<=[^\\]\/)@?[\w-]+(?:\\[./][\w-]+)+(?=\/)/g;

/** The manifests, by package name. */
export type OpenPackages = ReadonlyMap<string, string>;

/** The packages whose subpaths are their file names. With `exports`, the public names stay as they are. */
export function openPackages(manifests: readonly string[], {before}: Change): OpenPackages {
  return new Map(
    manifests.flatMap((path): [string, string][] => {
      const {name, exports} = before.packages.at(folderOf(path))?.manifest ?? {};

      return typeof name === 'string' && !exports ? [[name, path]] : [];
    }),
  );
}

export function respellOwnName(specifier: string, from: string, packages: OpenPackages, change: Change): string {
  const {name, subpath} = splitPackageName(specifier);
  const manifest = packages.get(name);
  const target = manifest && change.before.resolve(subpath, manifest, 'require').path;

  if (!target) return specifier;

  // A published copy of the package may be installed too, for a benchmark.
  const found = change.before.resolve(specifier, from, 'require');

  if (found.kind !== 'missing' && found.path !== target) return specifier;

  const moved = respell({kind: 'require', specifier: subpath, start: 0, end: 0, isType: false}, manifest, change);

  return moved.startsWith('./') ? name + moved.slice(1) : specifier;
}

export function followOwnNames(text: string, from: string, packages: OpenPackages, change: Change): Edit[] {
  return [...text.matchAll(QUOTED_SUBPATH), ...text.matchAll(SUBPATH_IN_REGEXP)].flatMap(({0: written, index}) => {
    const specifier = written.replaceAll('\\', '');
    const moved = respellOwnName(specifier, from, packages, change);
    const spelled = written === specifier ? moved : moved.replaceAll(/[$()*+./?[\]^{|}]/g, '\\$&');

    return moved === specifier ? [] : [{start: index, end: index + written.length, text: spelled}];
  });
}
