// Which `require` calls of a file can become imports, which run before everything else in it.
import {dottedName, isCall, isFunction, isMember, keyOf} from '@coppice/analysis';
import {BUILTINS, EffectSet, FILES, OUTPUT, WORLD, type LoadEffects} from '@coppice/analysis/loading';
import type {Node} from '@coppice/syntax';
import {namesOfBuiltin} from './builtin-names.ts';
import type {Codebase} from './codebase.ts';
import type {Load, Module} from './module.ts';

// Loading these prints a warning, or fails in some versions and builds of Node.
const DELICATE_BUILTIN = /^node:(?:_|domain|inspector|punycode|repl|sea|sqlite|sys|trace_events|wasi)/;

const CATCHES_ALL = /^\.(?:on|once)\(\s*['"]uncaughtException/;

const CHANGES_WORLD = /\bprocess\s*[,)]|\bprocess\.(?:env|argv|chdir)\b|\bglobal(?:This)?\b|\b(?:write|mkdir|rm)\w*\(/;

export interface Hoisting {
  /** In the order of their imports. */
  hoisted: Load[];
  /** The others, each with the reason why it stays a call. */
  staying: Map<Load, string>;
}

interface Context {
  loadEffects: LoadEffects;
  isTest: boolean;
  /** Jest loads the file, so a `require` that stays keeps its target CommonJS. */
  isUnderJest: boolean;
  isDependency(path: string): boolean;
  isFullyKnown(path: string): boolean;
  /** Its import would close a cycle that cannot load, or miss that a test reloads the module. */
  mustStayLazy(load: Load): boolean;
  /** Why no import gives what this `require` gives, if none does. */
  whyNotImportable(load: Load): string | undefined;
  /** The state that some file of the project changes from outside. */
  isPatched(key: string): boolean;
  /** A JSON file that parses, and that no code of the project could be writing. */
  isFixedData(path: string): boolean;
  /** May a member that is taken from this module get another value? */
  isVolatile(load: Load): boolean;
}

function reasonByTiming({timing, isOptional, specifier}: Load): string | undefined {
  if (specifier === undefined) return 'its name is computed';

  if (timing === 'top') return undefined;

  return isOptional ? 'it may fail' : timing === 'lazy' ? 'it is lazy' : 'it is conditional';
}

/** A file of the project that Node can load, and all of whose loads are known. */
export function isFullyKnown(codebase: Codebase, path: string): boolean {
  if (!codebase.files.has(path) || path.endsWith('.json'))
    return codebase.files.has(path) && codebase.isFixedData(path);

  const module = codebase.modules.get(path);
  const forPage = ['window', 'document', 'navigator', 'self'].flatMap((name) => module?.unit.globals(name) ?? []);
  const computed = module?.loads.filter(({key}) => key === undefined) ?? [];

  return module !== undefined && ![...forPage, ...computed].some(({node}) => module.unit.mayRunBy(node));
}

/** `assert.throws(() => require('./broken'))` */
const expectsFailure = (node: Node): boolean =>
  isCall(node) &&
  /(?:^expect|throws\w*|rejects)$/i.test(keyOf(node.callee) ?? dottedName(node.callee)) &&
  node.arguments.some(isFunction);

/** Nothing can tell when such a module is loaded: neither it nor those that it brings in do anything. */
function mayLoadAnyTime(module: Module, load: Load, loaded: ReadonlySet<string>, context: Context): boolean {
  const {loadEffects, isDependency, isPatched, isFixedData, isTest} = context;
  const key = load.key!;
  const ancestors = module.unit.ancestorsOf(load.node);
  const isBranch = ancestors.some(({type}) => /^(?:If|Conditional|Logical|Switch)/.test(type));

  if (load.isOptional || context.mustStayLazy(load) || ancestors.some(expectsFailure)) return false;

  if (loaded.has(key)) return true;

  // A branch may be there for the versions of Node that lack the module.
  if (key.startsWith('node:')) return !DELICATE_BUILTIN.test(key) && (!isBranch || namesOfBuiltin(key).size > 0);

  if (load.resolution.kind !== 'file' || key === module.path) return false;

  if (key.endsWith('.json') && !isDependency(key)) return isFixedData(key);

  // A dependency may be installed only for the runs that need it, and may be slow to load. A test needs all of its own.
  const isAvailable = (other: string): boolean =>
    other.startsWith('node:')
      ? !DELICATE_BUILTIN.test(other)
      : context.isFullyKnown(other) || (isTest && !isBranch && isDependency(other));

  const known = new Set([...loaded, module.path]);

  if (![...loadEffects.closureOf(key, known, false)].every(isAvailable)) return false;

  const {reads, changes} = loadEffects.ofLoading(key, known);
  const isWorldFixed = isTest && !CHANGES_WORLD.test(module.unit.text);

  return (
    changes.size === 0 &&
    [...reads].every((item) => (item === WORLD || item === FILES ? isWorldFixed : item !== OUTPUT && !isPatched(item)))
  );
}

export function planHoisting(module: Module, context: Context): Hoisting {
  const {loadEffects, whyNotImportable} = context;
  const {unit} = module;
  const hoisted: Load[] = [];
  const staying = new Map<Load, string>();
  // What an import would have to jump over.
  const passed = new EffectSet();
  const last = module.loads.findLast(({timing}) => timing === 'top');
  // Such a handler is there to catch a failure to load, too.
  const guardedFrom =
    unit
      .globals('process')
      .find(({node}) => CATCHES_ALL.test(unit.text.slice(node.end!, node.end! + 40)) && !unit.isDeferred(node))?.node
      .start ?? Infinity;
  let scanned = 0;

  const loadedSoFar = (withDependencies = true): Set<string> => {
    const loaded = new Set<string>();

    for (const {key} of hoisted)
      for (const item of loadEffects.closureOf(key!, loaded, withDependencies)) loaded.add(item);

    return loaded;
  };

  // The usual opening of a file, which needs no look at any other.
  function onlyLoads(index: number): boolean {
    const statement = unit.body[index]!;

    return (
      statement.type === 'VariableDeclaration' &&
      statement.declarations.every(({id, init}) => {
        const load = init && module.loadAt(isMember(init) && !init.computed ? init.object : init);
        const hasDefaults = id.type !== 'Identifier' && unit.text.slice(id.start!, id.end!).includes('=');

        return load && !hasDefaults && ((init === load.node && id.type === 'Identifier') || !context.isVolatile(load));
      })
    );
  }

  function isBlocked(load: Load): boolean {
    const index = unit.indexOf(load.node);

    if (load.node.start! > guardedFrom && !load.key!.startsWith('node:')) return true;

    for (; scanned < index; scanned++) if (!onlyLoads(scanned)) passed.add(loadEffects.ofStatement(module, scanned));

    const before = new EffectSet().add(passed);

    if (!onlyLoads(index)) before.add(loadEffects.ofStatement(module, index, load.node.start!));

    // Only a cycle could see the file's own state, and cycles are judged separately.
    before.changes.delete(module.path);
    before.reads.delete(module.path);

    if (before.changes.size + before.reads.size === 0 || load.key!.startsWith('node:')) return false;

    const loading = loadEffects.ofLoading(load.key!, loadedSoFar());

    // A module that is loaded only for its effect has one, even if none was found.
    if (
      unit.ancestorsOf(load.node)[0]!.type === 'ExpressionStatement' &&
      (context.isDependency(load.key!) || !load.resolution.path)
    )
      loading.changes.add(WORLD).add(BUILTINS);

    return before.conflictsWith(loading);
  }

  for (const load of module.loads) {
    const isDeclaration = load.node.type !== 'CallExpression';

    const reason =
      reasonByTiming(load) ??
      whyNotImportable(load) ??
      (!isDeclaration && isBlocked(load) ? 'code above it must run first' : undefined);

    if (reason === undefined) {
      hoisted.push(load);
      continue;
    }

    staying.set(load, reason);

    // It matters only if it can run before a later import.
    if (
      !last ||
      (load.timing !== 'lazy' && load.node.start! >= last.node.start!) ||
      !unit.mayRunBy(load.node, unit.indexOf(last.node))
    )
      continue;

    if (load.key === undefined) passed.changes.add(WORLD).add(OUTPUT);
    else passed.add(loadEffects.ofLoading(load.key, loadedSoFar()));
  }

  const lazy = [...staying.keys()].filter(
    (load) => load.timing !== 'top' && load.key !== undefined && !whyNotImportable(load),
  );

  // Laziness is given up only where that frees the file of `require` altogether, or another file of CommonJS.
  if (lazy.length === 0 || (lazy.length < staying.size && !context.isUnderJest)) return {hoisted, staying};

  const loaded = loadedSoFar(false);
  const free = lazy.filter((load) => mayLoadAnyTime(module, load, loaded, context));

  if (free.length < lazy.length && !context.isUnderJest) return {hoisted, staying};

  for (const load of free) staying.delete(load);

  return {hoisted: [...hoisted, ...free], staying};
}
