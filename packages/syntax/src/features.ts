// What a fix may bring into a file that not every engine or compiler has. The project model says which a file lacks.

/** A compiler can lower `syntax`. It leaves a `builtin` as it is, and so it does what the `host` has to understand. */
export type FeatureKind = 'syntax' | 'builtin' | 'host' | 'types';

export const FEATURES = {
  'es2015-syntax': {kind: 'syntax', title: 'ES2015 syntax'},
  'iteration': {kind: 'syntax', title: 'iteration (ES2015)'},
  'exponentiation': {kind: 'syntax', title: '`**` (ES2016)'},
  'async-functions': {kind: 'syntax', title: 'async functions (ES2017)'},
  'object-spread': {kind: 'syntax', title: 'object spread (ES2018)'},
  'optional-chaining': {kind: 'syntax', title: '`?.` (ES2020)'},
  'nullish-coalescing': {kind: 'syntax', title: '`??` (ES2020)'},
  'export-namespace': {kind: 'syntax', title: '`export * as` (ES2020)'},
  'numeric-separators': {kind: 'syntax', title: 'numeric separators (ES2021)'},
  'es2015-builtins': {kind: 'builtin', title: 'the built-ins of ES2015'},
  'array-entries': {kind: 'builtin', title: '`entries` of arrays (ES2015)'},
  'includes': {kind: 'builtin', title: '`includes` (ES2016)'},
  'object-entries': {kind: 'builtin', title: '`Object.entries` and `Object.values` (ES2017)'},
  'flat': {kind: 'builtin', title: '`flat` and `flatMap` (ES2019)'},
  'from-entries': {kind: 'builtin', title: '`Object.fromEntries` (ES2019)'},
  'global-this': {kind: 'builtin', title: '`globalThis` (ES2020)'},
  'replace-all': {kind: 'builtin', title: '`replaceAll` (ES2021)'},
  'at': {kind: 'builtin', title: '`at` (ES2022)'},
  'has-own': {kind: 'builtin', title: '`Object.hasOwn` (ES2022)'},
  'import-meta': {kind: 'host', title: '`import.meta`'},
  'import-attributes': {kind: 'host', title: 'import attributes'},
  'node-modules': {kind: 'host', title: `Node's own modules`},
  'buffer-from': {kind: 'host', title: '`Buffer.from` and `Buffer.alloc`'},
  'global-url': {kind: 'host', title: 'the global `URL`'},
  'fs-promises': {kind: 'host', title: '`fs/promises`'},
  'node-prefix': {kind: 'host', title: 'the `node:` prefix'},
  'import-meta-dirname': {kind: 'host', title: '`import.meta.dirname`'},
  'utility-types': {kind: 'types', title: '`Partial`, `Readonly` and `Required`'},
} as const satisfies Record<string, {kind: FeatureKind; title: string}>;

export type Feature = keyof typeof FEATURES;

/** Features that a file's target lacks, or may lack, and the setting that says so. */
export interface Lack {
  features: readonly Feature[];
  reason: string;
}

/** Why one of these features may not be written, if that is so. */
export const reasonAgainst = (features: readonly Feature[], lacks: readonly Lack[] = []): string | undefined =>
  lacks.find((lack) => features.some((feature) => lack.features.includes(feature)))?.reason;

/** The features in words. A plugin may name one that this version does not know. */
export const titlesOf = (features: readonly Feature[]): string =>
  features.map((feature) => FEATURES[feature]?.title ?? feature).join(' and ');
