// The packages that can be replaced, by version and by export.
import {subset, validRange} from 'semver';
import {BUFFER, ofLanguage, ofModule, QUEUE_MICROTASK} from './builtins.ts';
import {fetches} from './judges/fetch.ts';
import {makesFolder, removes} from './judges/folders.ts';
import type {Judge} from './judges/judge.ts';
import {abortController, saferBuffer, sameCall, sameValue, untyped} from './judges/shims.ts';
import {uuidV4} from './judges/uuid.ts';

/** By the `name` of a use. */
export type Exports = Readonly<Record<string, Judge>>;

/** By a range of the package's versions. A later major version is not known, and stays. */
type Versions = Readonly<Record<string, Exports>>;

const each = (names: string[], judge: Judge): Exports => Object.fromEntries(names.map((name) => [name, judge]));

const only = (versions: string, judge: Judge): Versions => ({[versions]: {'': judge}});

const es2015 = (title: string): ReturnType<typeof ofLanguage> => ofLanguage(title, '>=4.0.0', 'es2015-builtins');

const hasOwn = untyped(sameCall(ofLanguage('Object.hasOwn', '>=16.9.0', 'has-own'), 2));
const rimrafSync = removes('sync', 'new');

export const CATALOG: Readonly<Record<string, Versions>> = {
  'uuid': {
    '2 - 3': each(['', 'v4', '/v4'], uuidV4),
    '2 - 14': {v4: uuidV4},
  },
  'mkdirp': {
    '0.5': {...each(['', 'mkdirp', 'mkdirP'], makesFolder('callback')), sync: makesFolder('sync')},
    '1 - 3': {
      ...each(['', 'mkdirp'], makesFolder('promise')),
      ...each(['sync', 'mkdirpSync', 'mkdirp.sync'], makesFolder('sync')),
    },
  },
  'mkdirp-classic': {'0.5': {'': makesFolder('callback'), 'sync': makesFolder('sync')}},
  'make-dir': {
    '1 - 4': {'': makesFolder('promise'), 'sync': makesFolder('sync')},
    '5': {makeDirectory: makesFolder('promise'), makeDirectorySync: makesFolder('sync')},
  },
  'rimraf': {
    '2 - 3': {'': removes('callback', 'old'), 'sync': removes('sync', 'old')},
    '4 - 6': {
      ...each(['', 'rimraf'], removes('promise', 'new')),
      ...each(['sync', 'rimrafSync', 'rimraf.sync'], rimrafSync),
    },
  },
  'node-fetch': {'2': {'': fetches('any')}, '3': {'': fetches('unknown')}},
  'abort-controller': {'3': each(['', 'AbortController'], untyped(abortController))},
  'node-abort-controller': {'3': {AbortController: untyped(abortController)}},
  'safe-buffer': {'^5.1.0': {Buffer: untyped(sameValue(BUFFER))}},
  'safer-buffer': {'2': {Buffer: untyped(saferBuffer)}},
  'buffer-from': only('1', untyped(sameCall(BUFFER, undefined, 'Buffer.from'))),
  'queue-microtask': only('1', sameCall(QUEUE_MICROTASK, 1)),
  'object-assign': only('4', sameValue(es2015('Object.assign'))),
  'object.assign': only('4', untyped(sameCall(es2015('Object.assign')))),
  'object-keys': only('1', untyped(sameCall(es2015('Object.keys'), 1))),
  'object-is': only('1', sameCall(es2015('Object.is'), 2)),
  'object.entries': only('1', untyped(sameCall(ofLanguage('Object.entries', '>=7.0.0', 'object-entries'), 1))),
  'object.values': only('1', untyped(sameCall(ofLanguage('Object.values', '>=7.0.0', 'object-entries'), 1))),
  'object.fromentries': only('2', untyped(sameCall(ofLanguage('Object.fromEntries', '>=12.0.0', 'from-entries'), 1))),
  'object.hasown': only('1', hasOwn),
  'has': only('1', hasOwn),
  'hasown': only('1 - 2', hasOwn),
  'setprototypeof': only('1', sameValue(es2015('Object.setPrototypeOf'))),
  'isarray': only('<=2', sameValue(es2015('Array.isArray'))),
  'is-nan': only('1', sameCall(es2015('Number.isNaN'), 1)),
  'number-is-nan': only('1', sameValue(es2015('Number.isNaN'))),
  'path-is-absolute': only('1 - 2', sameCall(ofModule('path.isAbsolute', '>=0.12.0'), 1)),
  'os-homedir': only('1 - 2', sameValue(ofModule('os.homedir', '>=4.0.0'))),
  'inherits': only('2', sameValue(ofModule('util.inherits', '>=0.10.0'))),
  'util-deprecate': only('1', sameValue(ofModule('util.deprecate', '>=0.10.0'))),
};

/** Packages that look as if a built-in could replace them, and how they differ from it. */
export const LOOKALIKES: Readonly<Record<string, string>> = {
  'xtend': `'Object.assign' also copies keys that are symbols`,
  'utils-merge': `'Object.assign' does not copy inherited keys`,
  'array-flatten': `'flat' drops holes, and takes only real arrays`,
  'is-promise': `'util.types.isPromise' refuses other objects with a 'then'`,
  'p-is-promise': `'util.types.isPromise' refuses other libraries' promises`,
};

/** What the summary says once a package was replaced: the differences that no look at the code can rule out. */
export const DIFFERENCES: Readonly<Record<string, string>> = {
  'rimraf': `Unlike 'rimraf', 'fs.rm' does not try again when Windows holds a file ('maxRetries' does), and does not refuse the root folder.`,
  'node-fetch': `Node's 'fetch' sends other default headers, refuses some ports and URLs with a password, gives up after five silent minutes, and fails with a TypeError that has a 'cause'.`,
};

/** Undefined if the range allows versions whose interfaces differ, or are not known. */
export const exportsOf = (dependency: string, range: string): Exports | undefined =>
  Object.entries(CATALOG[dependency]!).find(([versions]) => validRange(range) && subset(range, versions))?.[1];
