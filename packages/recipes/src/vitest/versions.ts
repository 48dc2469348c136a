// Which versions of Jest the project has, and which of Vitest and Vite it can have.
import {coerce, gte, intersects, minVersion, validRange} from 'semver';
import type {RecipePackage, RecipeProject} from '../define.ts';
import {stringsOf, tableOf} from './config/values.ts';

/** Installed, or else the oldest that the range allows. */
function versionOf(packages: readonly RecipePackage[], dependency: string): string | undefined {
  const owner = packages.find((each) => each.rangeOf(dependency) !== undefined);
  const range = owner?.rangeOf(dependency);

  return owner?.installedVersionOf(dependency) ?? (range && validRange(range) ? minVersion(range)?.version : undefined);
}

export const majorOf = (packages: readonly RecipePackage[], dependency: string): number | undefined =>
  coerce(versionOf(packages, dependency))?.major;

/** The oldest Node that the tests are meant to run on. A pinned major version stands for its latest release. */
function oldestNode(project: RecipeProject, packages: readonly RecipePackage[]): string | undefined {
  const pins = [project.read('.nvmrc'), project.read('.node-version'), tableOf(packages[0]?.manifest.volta).node];
  const pinned = stringsOf(pins).flatMap((pin) => coerce(pin.trim().replace(/^v?(\d+)$/, '$1.99')) ?? []);
  const allowed = packages.flatMap(({nodeRange}) => (nodeRange && minVersion(nodeRange)) || []);

  return [...pinned, ...allowed].sort((a, b) => a.compare(b))[0]?.version;
}

export interface Versions {
  jest: number;
  vitest: number;
  vitestRange: string;
  /** The Vite that Vitest will use. */
  vite: number;
  /** Undefined if the project has its own. */
  viteRange: string | undefined;
  /** The project's own Vite, if Vitest can read its settings. */
  sharesVite: boolean;
  /** The jsdom that Jest came with, since another one behaves otherwise. */
  jsdomRange: string;
  /** Set if it is older than any that Vitest runs on. */
  tooOldNode: string | undefined;
}

export function chooseVersions(project: RecipeProject): Versions {
  const packages = project.packages();
  const node = oldestNode(project, packages);
  const has = (version: string): boolean => node === undefined || gte(node, version);
  const ownVite = majorOf(packages, 'vite');
  const declared = packages.map((each) => each.rangeOf('vitest')).find(Boolean);

  // Version 4 needs Node 20 and Vite 6. Version 3 takes Node 18, and Vite 5 to 7.
  const vitest = majorOf(packages, 'vitest') ?? (has('20.0.0') && (ownVite ?? 6) >= 6 ? 4 : 3);
  const jest = majorOf(packages, 'jest') ?? 29;
  const vite = has('20.19.0') ? 7 : 6;

  return {
    jest,
    jsdomRange: jest >= 30 ? '^26.1.0' : '^20.0.3',
    vitest,
    vitestRange: declared ?? (vitest === 4 ? '^4.1.0' : '^3.2.4'),
    vite: ownVite ?? vite,
    viteRange: packages.some((each) => each.rangeOf('vite')) ? undefined : vite === 7 ? '^7.1.0' : '^6.4.0',
    sharesVite: ownVite !== undefined && ownVite >= 5,
    tooOldNode: has('18.0.0') ? undefined : node,
  };
}

/** The nearest later range of `@types/node` that Vite and Vitest take as a peer. Undefined if they take this one. */
export function laterNodeTypes(range: string, {vite, vitest}: Versions): string | undefined {
  const peers = [
    vite >= 7 ? '^20.19.0 || >=22.12.0' : '^18.0.0 || ^20.0.0 || >=22.0.0',
    vitest >= 4 ? '^20.0.0 || ^22.0.0 || >=24.0.0' : '^18.0.0 || ^20.0.0 || >=22.0.0',
  ];
  const isTaken = (each: string): boolean => peers.every((peer) => intersects(each, peer));

  if (!validRange(range) || isTaken(range)) return undefined;

  return ['^18.0.0', '^20.19.0', '^22.12.0', '^24.0.0'].find(
    (each) => isTaken(each) && gte(minVersion(each)!, minVersion(range)!),
  );
}
