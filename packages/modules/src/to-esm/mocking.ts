// Code that mocks or reloads modules, which works only through the CommonJS loader.
import {dottedName, isCall, isMember, isWrittenBy, keyOf, stringOf} from '@coppice/analysis';
import {isRelative} from '@coppice/paths';
import {walk, type Node} from '@coppice/syntax';
import type {Codebase} from './codebase.ts';
import {isJestTest, jestMockIn} from './jest.ts';
import type {Mentions} from './mentions.ts';
import type {Load, Module} from './module.ts';
import type {Reason} from './reason.ts';

// Each works through the CommonJS loader, and finds its caller through `module.parent` or the stack.
const MOCKS_ONE =
  /^(?:proxyquire|rewire|import-fresh|require-inject|require-uncached|decache|clear-module|clear-require|really-need)$/;
const MOCKS_ALL = new RegExp(
  String.raw`^(?:mock-require|mockery|rewiremock|quibble|require-in-the-middle|pirates|` +
    String.raw`@babel\/register|babel-register|app-module-path|module-alias(?:\/register)?)$`,
);
const LOADER_STATE = /^require\.(?:cache|extensions)$/;
const LOADER_HOOK =
  /\b\w*[mM]odule['")]*\.(?:_load|_resolveFilename|_extensions|_cache|_initPaths|prototype\.(?:require|_compile))\b/;

export interface Mocking extends Reason {
  /** `cache` only looks into `require.cache` or changes it. `hook` changes how every module is loaded. */
  means: 'library' | 'hook' | 'cache' | 'jest' | 'tap';
  node: Node;
  library?: Load;
  /** The files that are reloaded or replaced. Undefined if it may be any that the file loads. */
  targets: string[] | undefined;
}

/** Each expression that takes an entry of the cache, or the cache itself, with its ancestors. */
function cacheUses({unit}: Module): {isEntry: boolean; node: Node; above: Node[]}[] {
  return unit
    .globals('require')
    .filter(({parent}) => LOADER_STATE.test(dottedName(parent)))
    .map(({parent}) => {
      const ancestors = unit.ancestorsOf(parent);
      const depth = ancestors.findIndex((node) => !isMember(node));

      return {isEntry: depth > 0, node: ancestors[depth - 1] ?? parent, above: ancestors.slice(depth)};
    });
}

/** Anything but a look at an entry may change the cache. */
export const changesCache = (module: Module): boolean =>
  cacheUses(module).some(({isEntry, node, above: [parent, grandparent]}) =>
    isEntry
      ? isWrittenBy(node, parent!, grandparent)
      : !/^(?:ForInStatement|BinaryExpression|LogicalExpression|IfStatement)$/.test(parent!.type),
  );

/** It puts entries of its own into the cache, and does not just delete some. */
export const fillsCache = (module: Module): boolean =>
  cacheUses(module).some(({node, above: [parent]}) => parent?.type === 'AssignmentExpression' && parent.left === node);

function tapMockIn({unit}: Module): Node | undefined {
  let found: Node | undefined;

  if (/\.mock(?:Require)?\(/.test(unit.text)) {
    walk(unit.file.program, (node) => {
      if (
        isCall(node) &&
        isMember(node.callee) &&
        /^mock(?:Require)?$/.test(keyOf(node.callee) ?? '') &&
        isRelative(stringOf(node.arguments[0]) ?? '')
      )
        found ??= node;
    });
  }

  return found;
}

const isInComment = ({unit}: Module, offset: number): boolean =>
  unit.file.comments!.some(({start, end}) => start! <= offset && offset < end!);

/** Any path in the file that is not plainly loaded may be on its way to the mocking. */
function namedFiles(codebase: Codebase, module: Module, mentions: Mentions): string[] {
  const {unit, loads, path} = module;
  const loaded = new Set(loads.map(({argument}) => argument && argument.start! + 1));
  const resolved = codebase
    .linksFrom(path)
    .filter(({kind}) => kind === 'require-resolve' || kind === 'mock')
    .map(({to}) => to);
  const named = mentions
    .in(unit.text, path)
    .filter(({start, text}) => !loaded.has(start) && /^[./]/.test(text) && !isInComment(module, start));
  const dotted = [...unit.text.matchAll(/(?<!require|join|,)\(\s*['"](\.\.?(?:\/\.\.)*\/?)['"]/g)].flatMap(
    ([, specifier]) => codebase.resolver.resolve(specifier!, path, 'require').path ?? [],
  );

  return [...resolved, ...named.map(({target}) => target), ...dotted];
}

/** How a file interferes with the loading of others, if it does. */
export function mockingIn(codebase: Codebase, module: Module, mentions: Mentions): Mocking | undefined {
  const {unit, loads, path} = module;
  const found = (means: Mocking['means'], node: Node, reason: string, isBroad: boolean): Mocking => ({
    means,
    node,
    reason,
    cause: 'mocks',
    line: unit.lineOf(node),
    targets: isBroad ? undefined : namedFiles(codebase, module, mentions),
  });

  const jest = jestMockIn(module);

  if (jest) return found('jest', jest, `calls \`${dottedName(jest)}\`, which works only on CommonJS`, true);

  const library = loads.find(({specifier = ''}) => MOCKS_ONE.test(specifier) || MOCKS_ALL.test(specifier));
  const hook = loads.find(({key}) => key === 'node:module' && LOADER_HOOK.test(unit.text));
  const states = unit.globals('require').filter(({parent}) => LOADER_STATE.test(dottedName(parent)));
  const extensions = states.find(({parent}) => keyOf(parent) === 'extensions');
  const clearsAll = /(?:\(|\bin )require\.cache\b(?!\[)/.test(unit.text);
  const throughLoader = 'mocks modules through the CommonJS loader';

  if (library) {
    const isBroad = Boolean(hook ?? extensions) || clearsAll || MOCKS_ALL.test(library.specifier!);

    return {...found('library', library.node, `uses ${library.specifier}`, isBroad), library};
  }

  if (hook) return found('hook', hook.node, throughLoader, true);

  // Jest's `require.cache` is only a view: nothing that is done to it has an effect.
  if (states[0] && (extensions || !isJestTest(codebase, path))) {
    const {node, parent} = extensions ?? states[0];
    const mocking = found(extensions ? 'hook' : 'cache', node, `uses \`${dottedName(parent)}\``, true);

    // To look into the cache changes no other module.
    if (!changesCache(module)) return {...mocking, targets: []};

    return extensions || clearsAll ? mocking : {...mocking, targets: namedFiles(codebase, module, mentions)};
  }

  const tap = tapMockIn(module);

  return tap && found('tap', tap, throughLoader, false);
}

/**
 * A test that can do its mocking through `createRequire`, as an ES module. It then keeps its name, by which its runner
 * finds it. The other libraries read their caller from the stack, where a module has a URL.
 */
export const mocksAsModule = (codebase: Codebase, module: Module, {means, library, targets}: Mocking): boolean =>
  isLeafTest(codebase, module) &&
  (means === 'cache' || (targets !== undefined && /^(?:proxyquire|rewire)$/.test(library?.specifier ?? '')));

/** Not a helper, which would mock on behalf of others. */
const isLeafTest = (codebase: Codebase, {path, exports}: Module): boolean =>
  codebase.isTestFile(path) && exports.form === 'none' && codebase.linksTo(path).length === 0;

/** The loads that may come after the file has changed the cache. */
export const loadsAfter = ({unit, loads}: Module, {node}: Mocking): Load[] =>
  loads.filter(
    (load) =>
      load.resolution.kind !== 'builtin' && (load.timing !== 'top' || unit.mayRunBy(node, unit.indexOf(load.node))),
  );
