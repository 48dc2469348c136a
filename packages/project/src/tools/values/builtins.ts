// The functions of Node and of the language that settings are made with.
import {isAbsolute} from 'node:path/win32';
import {folderOf, isRelative, pathFrom, pathsFor} from '@coppice/paths';
import {countedFrom, isExactList, mapOptions, mapTexts, setMember, spreadInto, spreadItems} from './operations.ts';
import type {Frame} from './scope.ts';
import {
  either,
  emptyTable,
  NOTHING,
  optionsOf,
  plainText,
  regExpOf,
  type Imported,
  type Single,
  type Text,
  type Unreadable,
  type Value,
} from './value.ts';

export interface Call {
  args: readonly Value[];
  /** A loose list was spread into the arguments. */
  isLoose?: boolean;
  frame: Frame;
  reason: Unreadable;
}

/** The module under which global names are held. */
export const GLOBALS = 'globalThis';

const PATH_MODULE = /^(?:path(?:\/posix)?|pathe|upath)$/;

/** These only look at their arguments. */
const ONLY_READS = /^(?:console|JSON|Math|Boolean|String|Number|Error|Set|Map|Array|process|fs|util\.inspect)\b/;

function joinPaths(start: string, parts: readonly Text[], step: (path: string, part: string) => string): Text {
  return parts.reduce(
    (path, part) => ({
      kind: 'text',
      text: step(path.text, part.text),
      literals: [...path.literals, ...countedFrom(path.text, part)],
    }),
    plainText(start),
  );
}

function resolveUrl([path, base]: Text[], reason: Unreadable): Value {
  if (!base || !isAbsolute(base.text) || /^\w+:/.test(path!.text)) return reason;

  const folder = base.text.endsWith('/') ? pathFrom(base.text) : folderOf(base.text);
  const slash = /(?:^|\/)\.{0,2}$/.test(path!.text) ? '/' : '';

  return {kind: 'text', text: pathFrom(folder, path!.text) + slash, literals: countedFrom(folder, path!)};
}

const withTexts =
  (combine: (texts: Text[], call: Call) => Value) =>
  (call: Call): Value =>
    call.args.length === 0 ? call.reason : mapTexts(call.args, call.reason, (texts) => combine(texts, call));

const first = ({args}: Call): Value => args[0] ?? NOTHING;

const resolveModule = withTexts(([name], {frame}) =>
  isRelative(name!.text) ? joinPaths(folderOf(frame.source.file), [name!], pathFrom) : name!,
);

const listFields =
  (item: (key: Text, value: Value) => Value) =>
  (call: Call): Value =>
    mapOptions(first(call), (table) => {
      if (table.kind !== 'table' || table.isGiven) return call.reason;

      const items = [...table.fields.values()].map(({key, value}) => item(key, value));

      return {kind: 'list', items: table.rest ? [...items, table.rest] : items, isLoose: true};
    });

function fromEntries(call: Call): Value {
  const table = emptyTable();

  for (const item of spreadItems(first(call), call.reason)) {
    for (const entry of optionsOf(item)) {
      const [key, value] = entry.kind === 'list' ? entry.items : [];
      const isSure = entry === item && isExactList(first(call));

      if (key && value)
        setMember(table, key, value, isSure || (key.kind === 'text' && !table.fields.has(key.text)), call.reason);
      else table.rest = call.reason;
    }
  }

  return table;
}

function assign({args: [target = NOTHING, ...sources], frame, reason}: Call): Value {
  for (const table of optionsOf(target))
    for (const source of sources)
      if (table.kind === 'table') spreadInto(table, source, frame.isCertain && table === target, reason);

  return target;
}

/** Nuxt's `createResolver(import.meta.url).resolve('./a')`. */
function createResolver([file]: Text[], {reason}: Call): Value {
  const call = (args: readonly Value[]): Value =>
    mapTexts(args, reason, (parts) => joinPaths(folderOf(file!.text), parts, pathFrom));

  const resolver = {...emptyTable(), rest: reason};

  resolver.fields.set('resolve', {key: plainText('resolve'), value: {kind: 'function', call, reason}});

  return resolver;
}

const BUILTINS = new Map<string, (call: Call) => Value>(
  Object.entries({
    'path.resolve': (call) =>
      mapTexts(call.args, call.reason, (parts) => joinPaths(call.frame.reading.cwd, parts, pathFrom)),
    'path.join': withTexts((parts) => joinPaths('', parts, (path, part) => pathsFor(path || part).join(path, part))),
    'path.dirname': withTexts(([path]) => ({...path!, text: folderOf(path!.text)})),
    'path.normalize': first,
    'url.fileURLToPath': first,
    'url.pathToFileURL': first,
    'vite.normalizePath': first,
    'fs.realpathSync': first,
    'url.URL': withTexts((texts, {reason}) => resolveUrl(texts, reason)),
    'URL': withTexts((texts, {reason}) => resolveUrl(texts, reason)),
    'RegExp': withTexts(([source, flags], {reason}) => regExpOf(source!, flags?.text, reason)),
    'process.cwd': ({frame}) => plainText(frame.reading.cwd),
    'module.createRequire': ({reason}) => ({kind: 'imported', module: GLOBALS, members: ['require'], reason}),
    'require': withTexts(
      ([name], {frame, reason}) => frame.reading.load(name!.text, frame.source.file, reason).exports,
    ),
    'require.resolve': (call) => resolveModule({...call, args: call.args.slice(0, 1)}),
    '@nuxt/kit.createResolver': withTexts(createResolver),
    'nuxt/kit.createResolver': withTexts(createResolver),
    'Object.assign': assign,
    'Object.freeze': first,
    'Object.keys': listFields((key) => key),
    'Object.values': listFields((_, value) => value),
    'Object.entries': listFields((key, value) => ({kind: 'list', items: [key, value]})),
    'Object.fromEntries': fromEntries,
    'Promise.resolve': first,
  } satisfies Record<string, (call: Call) => Value>),
);

/** Undefined unless the function is one of those that are understood, or known to change nothing. */
export function callBuiltin({module, members}: Imported, call: Call): Value | undefined {
  const owner = module.replace(/^node:/, '').replace(PATH_MODULE, 'path');
  const name = [owner, ...members].filter((part) => !/^(?:globalThis|default|posix)$/.test(part)).join('.');

  if (owner === 'path' && call.isLoose) return call.reason;

  return BUILTINS.get(name)?.(call) ?? (ONLY_READS.test(name) || owner === 'path' ? call.reason : undefined);
}

const invoke = (callback: Value, args: readonly Value[], reason: Unreadable): Value =>
  mapOptions(callback, (option) => (option.kind === 'function' ? option.call(args) : reason));

/** A method of a string or a list. Undefined for one that may change it in another way. */
export function callMethod(owner: Single, name: string, call: Call): Value | undefined {
  const {args, frame, reason} = call;
  const [callback = NOTHING] = args;

  if (owner.kind === 'text') {
    // On Windows, paths get their backslashes replaced.
    const isSlashes = name.startsWith('replace') && callback.kind === 'regexp' && callback.pattern.source === '\\\\';

    return isSlashes || name === 'toString' ? owner : reason;
  }

  if (owner.kind !== 'list') return undefined;

  const mapped = (): Value[] => owner.items.map((item) => invoke(callback, [item, reason], reason));
  const flat = (values: readonly Value[]): Value[] =>
    values.flatMap(optionsOf).flatMap((value) => (value.kind === 'list' ? value.items : [value]));

  switch (name) {
    case 'push':
    case 'unshift':
      owner.items[name](...args);
      owner.isLoose ||= call.isLoose || !frame.isCertain;

      return reason;
    case 'concat':
      return {
        kind: 'list',
        items: [...owner.items, ...flat(args)],
        isLoose:
          call.isLoose ||
          [owner, ...args].some((part) => part.kind === 'either' || (part.kind === 'list' && part.isLoose)),
      };
    // What it may drop is kept, as both branches of a condition are.
    case 'filter':
    case 'slice':
    case 'flat':
      return {kind: 'list', items: name === 'flat' ? flat(owner.items) : [...owner.items], isLoose: true};
    case 'sort':
    case 'reverse':
      return Object.assign(owner, {isLoose: true});
    case 'find':
      return either(owner.items);
    case 'map':
    case 'forEach':
      return {kind: 'list', items: mapped(), isLoose: owner.isLoose};
    case 'flatMap':
      return {kind: 'list', items: flat(mapped()), isLoose: true};
    case 'reduce':
      return owner.items.reduce((sum, item) => {
        const next = invoke(callback, [sum, item, reason], reason);

        return owner.isLoose ? either([next, sum]) : next;
      }, args[1] ?? reason);
    default:
      return /^(?:join|includes|indexOf|some|every|findIndex)$/.test(name) ? reason : undefined;
  }
}
