import {callBuiltin, callMethod, GLOBALS, type Call} from './builtins.ts';
import {expose, mapOptions, memberOf, setMember, spreadInto} from './operations.ts';
import {either, givenTable, NOTHING, optionsOf, type Single, type Table, type Unreadable, type Value} from './value.ts';

export interface CallSite extends Call {
  /** What the function is called where it is used. */
  name: string;
  /** Nothing takes the result, so the call is there for what it changes. */
  isStatement: boolean;
  /** The reason to give for what it may change. */
  change: Unreadable;
}

function runCallbacks({args, reason}: CallSite): void {
  for (const callback of args.flatMap(optionsOf)) if (callback.kind === 'function') callback.call([reason, reason]);
}

function callUnknown(site: CallSite): Value {
  runCallbacks(site);

  for (const argument of site.args) expose(argument, site.change);

  return site.reason;
}

export function callValue(callee: Value, site: CallSite): Value {
  const {args, reason, isStatement} = site;

  return mapOptions(callee, (value) => {
    if (value.kind === 'function') return value.call(site.isLoose ? args.map(() => either([...args, NOTHING])) : args);

    if (value.kind === 'primitive') return NOTHING;

    if (value.kind !== 'imported') return callUnknown(site);

    const result = value.call ? undefined : callBuiltin(value, site);

    if (result) return result;

    // Nuxt provides `defineNuxtConfig` without an import.
    if (isStatement || (value.module === GLOBALS && !site.name.startsWith('define'))) return callUnknown(site);

    // As in `withPlugin(options)(settings)`, a function that a package has made wraps what it is given.
    return {...value, call: {name: value.call ? 'wrap' : site.name, args}, reason};
  });
}

/** The methods of webpack-chain, and of the lists in the settings that a hook is handed. */
function callOnGiven(table: Table, site: CallSite, replace: (value: Value) => void): Value {
  const {name, args, change} = site;
  const [first = NOTHING, second = NOTHING] = args;

  if (name === 'set') setMember(table, first, second, false, change);
  else if (name === 'merge' && first.kind === 'table') spreadInto(table, first, false, change);
  else if (/^(?:push|unshift|add|prepend)$/.test(name) || name === 'merge') replace({kind: 'list', items: [...args]});
  else if (name === 'concat') return {kind: 'list', items: [...args]};
  else if (name === 'when')
    for (const branch of args.flatMap(optionsOf)) {
      if (branch.kind === 'function') branch.call([table]);
    }
  else return givenTable();

  return table;
}

/** `replace` adds a possible value to the place that holds the owner. */
export function callMember(owner: Value, key: Value, site: CallSite, replace: (value: Value) => void): Value {
  return mapOptions(owner, (value: Single) => {
    if (value.kind === 'table' && value.isGiven) return callOnGiven(value, site, replace);

    // `plugins().concat(…)`: what a package gave is taken for a list of itself.
    const list: Single =
      value.kind === 'imported' && value.call && site.name === 'concat' ? {kind: 'list', items: [value]} : value;
    const result = callMethod(list, site.name, site);

    if (result) return result;

    if (value.kind === 'list') expose(value, site.change);

    return callValue(memberOf(value, key, site.reason), site);
  });
}
