// What Node has, and since when.

export interface Builtin {
  /** As it is written: `fs.rm`, `Object.assign`. */
  title: string;
  /** Undefined for a global. */
  module?: string;
  /** The versions of Node that have it, as a range. */
  node: string;
  /** The first `@types/node` that declares it. Undefined for a part of the language. */
  types?: string;
  /** Its name in a file's `lacks`, which knows the compiler's `lib`. */
  feature?: string;
}

export const ofLanguage = (title: string, node: string, feature: string): Builtin => ({title, node, feature});

export const ofModule = (title: string, node: string, types = '8.0.0'): Builtin => ({
  title,
  module: title.split('.', 1)[0]!,
  node,
  types,
});

export const RANDOM_UUID = ofModule('crypto.randomUUID', '^14.17.0 || >=15.6.0', '14.17.0');
export const RM = ofModule('fs.rm', '>=14.14.0', '14.14.0');
export const MKDIR = ofModule('fs.mkdir', '>=10.12.0', '10.12.0');

/** Before these versions, `fs.promises` prints a warning. */
export const MKDIR_PROMISE = ofModule('fs.promises.mkdir', '^10.17.0 || >=11.14.0', '10.17.0');

export const BUFFER: Builtin = {title: 'Buffer', node: '^4.5.0 || >=5.10.0', types: '8.0.0'};
export const FETCH: Builtin = {title: 'fetch', node: '>=18.0.0', types: '18.19.0'};
export const ABORT_CONTROLLER: Builtin = {title: 'AbortController', node: '>=15.4.0', types: '16.0.0'};
export const QUEUE_MICROTASK: Builtin = {title: 'queueMicrotask', node: '>=12.0.0', types: '12.0.0'};
