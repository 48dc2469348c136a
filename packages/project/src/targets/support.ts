// Since when each feature is there. The engines' versions were compared with MDN's browser-compat-data 8.1.9.
// `safari` is the later of the versions for macOS and iOS.
import type {Feature} from '@coppice/syntax/text';

export type Browser = 'chrome' | 'firefox' | 'safari';

/** A browser that is not listed does not have the feature. */
export interface Support extends Partial<Record<Browser, number>> {
  /** The year of its edition of ECMAScript. */
  edition?: number;
  /** The versions that brought it in: `['14.18', '16']` for one that 15 never got. */
  node: readonly string[];
  /** The first TypeScript that reads or declares it. */
  typescript?: string;
  /** The part of TypeScript's `lib` that declares it, after the edition: `array` in `es2022.array`. */
  libs?: readonly string[];
}

const ES2015: Support = {edition: 2015, node: ['6'], chrome: 51, firefox: 54, safari: 10};

export const SUPPORT: Record<Feature, Support> = {
  'es2015-syntax': ES2015,
  'iteration': {...ES2015, libs: ['iterable']},
  'exponentiation': {edition: 2016, node: ['7'], chrome: 52, firefox: 52, safari: 10.3},
  'async-functions': {edition: 2017, node: ['7.6'], chrome: 55, firefox: 52, safari: 11},
  'object-spread': {edition: 2018, node: ['8.3'], chrome: 60, firefox: 55, safari: 11.3, typescript: '3.2'},
  'optional-chaining': {edition: 2020, node: ['14'], chrome: 80, firefox: 74, safari: 13.4, typescript: '3.7'},
  'nullish-coalescing': {edition: 2020, node: ['14'], chrome: 80, firefox: 72, safari: 13.4, typescript: '3.7'},
  'export-namespace': {edition: 2020, node: ['13.2'], chrome: 72, firefox: 80, safari: 14.5, typescript: '3.8'},
  'numeric-separators': {edition: 2021, node: ['12.5'], chrome: 75, firefox: 70, safari: 13, typescript: '2.7'},
  'es2015-builtins': {...ES2015, node: ['4'], libs: ['core']},
  'array-entries': {...ES2015, node: ['4'], libs: ['iterable']},
  'includes': {...ES2015, edition: 2016, libs: ['array.include']},
  'object-entries': {edition: 2017, node: ['7'], chrome: 54, firefox: 47, safari: 10.3, libs: ['object']},
  'flat': {edition: 2019, node: ['11'], chrome: 69, firefox: 62, safari: 12, typescript: '3.4', libs: ['array']},
  'from-entries': {
    edition: 2019,
    node: ['12'],
    chrome: 73,
    firefox: 63,
    safari: 12.2,
    typescript: '3.5',
    libs: ['object'],
  },
  'global-this': {edition: 2020, node: ['12'], chrome: 71, firefox: 65, safari: 12.2, typescript: '3.4'},
  'replace-all': {
    edition: 2021,
    node: ['15'],
    chrome: 85,
    firefox: 77,
    safari: 13.4,
    typescript: '4.3',
    libs: ['string'],
  },
  'at': {
    edition: 2022,
    node: ['16.6'],
    chrome: 92,
    firefox: 90,
    safari: 15.4,
    typescript: '4.6',
    libs: ['array', 'string'],
  },
  'has-own': {
    edition: 2022,
    node: ['16.9'],
    chrome: 93,
    firefox: 92,
    safari: 15.4,
    typescript: '4.7',
    libs: ['object'],
  },
  'import-meta': {node: ['10.4'], chrome: 64, firefox: 62, safari: 12, typescript: '2.9'},
  'import-attributes': {node: ['18.20', '20.10'], chrome: 123, firefox: 138, safari: 17.2, typescript: '5.3'},
  'node-modules': {node: ['0']},
  'buffer-from': {node: ['4.5', '5.10']},
  'global-url': {node: ['10']},
  'fs-promises': {node: ['14']},
  'node-prefix': {node: ['14.18', '16']},
  'import-meta-dirname': {node: ['20.11', '21.2']},
  'utility-types': {node: ['0'], typescript: '2.8'},
};

/** What a bundle for browsers cannot count on. A bundler supplies a stand-in for `path`, but not for `node:path`. */
export const NODE_ONLY: readonly Feature[] = ['node-modules', 'fs-promises', 'node-prefix', 'import-meta-dirname'];

/** One setting that says what a file has to make do with. */
export interface Limit {
  reason: string;
  lacks(feature: Feature): boolean;
}

/** 2020 for `es2020` and 2015 for `es6`. */
export function editionOf(name: string): number | undefined {
  const number = Number(/^es(\d+)$/.exec(name)?.[1]);

  if (name === 'esnext' || name === 'latest') return Infinity;

  return number ? (number > 2000 ? number : number > 5 ? 2009 + number : 2009) : undefined;
}
