// What the manifests say about a file: which Node runs it, and which versions of the packages it loads.
import {lt, minVersion, validRange} from 'semver';
import type {RecipePackage, RecipeProject} from '../define.ts';

/** By a package, a module of Node's or a global: why code elsewhere would notice a change to it. */
export type Hazards = ReadonlyMap<string, string>;

export interface Setting {
  nodeRange: string;
  /** The version of `@types/node`, if it is declared. */
  nodeTypes: string | undefined;
  /** Before 28, Jest lacks newer globals, and does not find every module of Node's by each of its names. */
  hasOldJest: boolean;
  /** Why the code may also run outside Node. */
  elsewhere: string | undefined;
  hazards: Hazards;
  /** The range of each package that the file loads. */
  ranges: ReadonlyMap<string, string>;
}

export const CODE = '**/*.{js,mjs,cjs,jsx,ts,tsx,mts,cts,vue,svelte,astro}';

const OTHER_RUNTIMES = ['karma', 'wrangler', '@cloudflare/workers-types', '@web/test-runner', '@vitest/browser'];
const BROWSER_FIELDS = ['unpkg', 'jsdelivr', 'react-native', 'browserify'];

/** Each sees what passes through Node's `http`, which `fetch` does not use, up to the version given. */
const INTERCEPTORS: Readonly<Record<string, string | undefined>> = {
  'nock': '14.0.0',
  'msw': '2.0.0',
  'fetch-mock': undefined,
  'fetch-mock-jest': undefined,
  'jest-fetch-mock': undefined,
  'vitest-fetch-mock': undefined,
  'mitm': undefined,
  'global-agent': undefined,
  '@pollyjs/adapter-node-http': undefined,
};

export const isWithin = (outer: string, inner: string): boolean => outer === '.' || `${inner}/`.startsWith(`${outer}/`);

/** The packages around a file, the nearest first. */
export function packagesAround(project: RecipeProject, all: readonly RecipePackage[], file: string): RecipePackage[] {
  const own = project.packageOf(file);
  const outer = all.filter(({folder}) => folder !== own?.folder && isWithin(folder, file));

  return [...(own ? [own] : []), ...outer.sort((a, b) => b.file.length - a.file.length)];
}

export const declarerOf = (around: readonly RecipePackage[], name: string): RecipePackage | undefined =>
  around.find((owner) => owner.rangeOf(name) !== undefined);

/** Where the range names no version, as `catalog:` and `latest` do, the installed one counts. */
export function rangeIn(owner: RecipePackage, name: string): string | undefined {
  const range = owner.rangeOf(name)!;

  if (/^(?:catalog:.*|latest|\*|)$/.test(range)) return owner.installedVersionOf(name);

  return validRange(range) ? range : undefined;
}

function versionIn(around: readonly RecipePackage[], name: string): string | undefined {
  const owner = declarerOf(around, name);
  const range = owner && (owner.installedVersionOf(name) ?? rangeIn(owner, name));

  return owner && ((range && validRange(range) && minVersion(range)?.version) || '0.0.0');
}

/** A published package runs on its users' Node, of which the workspace's own `engines` says nothing. */
export function nodeRangeOf({manifest, nodeRange}: RecipePackage): string | undefined {
  const isPublished = manifest.name !== undefined && manifest.version !== undefined && !manifest.private;
  const hasOwn = (manifest.engines as {node?: unknown} | null | undefined)?.node === nodeRange;

  return /\d/.test(nodeRange ?? '') && (hasOwn || !isPublished) ? nodeRange : undefined;
}

const hasCondition = (value: unknown, names: RegExp): boolean =>
  typeof value === 'object' &&
  value !== null &&
  Object.entries(value).some(([key, inner]) => names.test(key) || hasCondition(inner, names));

function otherRuntimeOf(around: readonly RecipePackage[]): string | undefined {
  const {manifest} = around[0]!;
  const tool = OTHER_RUNTIMES.find((name) => declarerOf(around, name));
  const field = BROWSER_FIELDS.find((name) => name in manifest);

  if (tool) return `the project uses ${tool}, so this may run outside Node`;

  if (field) return `package.json has "${field}", so this may run outside Node`;

  return hasCondition(manifest.exports, /^(?:browser|worker|workerd|edge-light|react-native)$/)
    ? '"exports" in package.json names other runtimes than Node'
    : undefined;
}

/** The hazards that the tools of these packages bring. */
export function hazardsOfTools(owners: readonly RecipePackage[]): [subject: string, cause: string][] {
  const has = (name: string, before?: string): boolean =>
    owners.some((owner) => {
      const version = versionIn([owner], name);

      return version !== undefined && (before === undefined || lt(version, before));
    });

  const interceptor = Object.keys(INTERCEPTORS).find((name) => has(name, INTERCEPTORS[name]));
  const fakeDisk = ['mock-fs', 'memfs'].find((name) => has(name));
  const hazards: [string, string][] = [];

  if (interceptor) hazards.push(['fetch', `'${interceptor}' may not see the requests of Node's 'fetch'`]);

  if (fakeDisk) hazards.push(['fs', `'${fakeDisk}' may not imitate the newer functions of 'fs'`]);

  if (has('jest-environment-jsdom')) hazards.push(['fetch', `Jest's jsdom environment has no 'fetch'`]);

  if (has('jest', '28.0.0'))
    for (const name of ['fetch', 'AbortController', 'queueMicrotask'])
      hazards.push([name, `Jest before version 28 may hide the global '${name}'`]);

  return hazards;
}

export function toolsAround(around: readonly RecipePackage[]): Pick<Setting, 'nodeTypes' | 'hasOldJest' | 'elsewhere'> {
  const jest = versionIn(around, 'jest');

  return {
    nodeTypes: versionIn(around, '@types/node'),
    hasOldJest: jest !== undefined && lt(jest, '28.0.0'),
    elsewhere: otherRuntimeOf(around),
  };
}
