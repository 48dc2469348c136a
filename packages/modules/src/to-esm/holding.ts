// The files that a test holds back by mocking or reloading them.
import type {LoadEffects} from '@coppice/analysis/loading';
import type {Codebase} from './codebase.ts';
import {declaresTests, isJestTest} from './jest.ts';
import type {Mentions} from './mentions.ts';
import {changesCache, fillsCache, loadsAfter, mockingIn, type Mocking} from './mocking.ts';
import type {Load, Module} from './module.ts';
import {formOf} from './picks.ts';
import type {BrokenMock} from './reason.ts';
import {Reloading} from './reloading.ts';

export interface Hold {
  module: Module;
  mocking: Mocking;
  /** The files that must stay CommonJS for the mocking to work. */
  files: Set<string>;
  /** It is a test, or serves tests. Mocking in shipped code is no user's to give up. */
  isTest: boolean;
}

interface Context {
  codebase: Codebase;
  mentions: Mentions;
  loadEffects: LoadEffects;
}

/** The targets, and the files through which `start` loads them. */
function between(codebase: Codebase, start: readonly string[], targets: readonly string[]): string[] {
  const loaded = codebase.reachable([...start, ...targets]);

  return [...codebase.reachable(targets, true)].filter((path) => loaded.has(path));
}

/** A file that empties the cache and loads nothing does so for the tests that share its process. */
function reloadedByOtherTests({codebase, loadEffects}: Context, {path}: Module): string[] {
  const {packages} = codebase.project;
  const isFellow = (other: string): boolean =>
    codebase.isTestFile(other) && packages.scopeOf(other) === packages.scopeOf(path);

  return (codebase.isTestFile(path) ? codebase.sources.filter(isFellow) : [])
    .flatMap((other) => codebase.modules.get(other) ?? [])
    .flatMap((test) => [
      ...new Reloading(codebase, loadEffects, test).neededFor(test.loads.filter(({timing}) => timing === 'lazy')),
    ]);
}

function heldByCache(context: Context, module: Module, mocking: Mocking): Iterable<string> {
  const {codebase, loadEffects} = context;
  const {targets} = mocking;
  const later = loadsAfter(module, mocking);

  if (fillsCache(module) || later.some(({key}) => key === undefined) || module.exports.form !== 'none')
    return targets ? between(codebase, [module.path], targets) : codebase.reachable([module.path]);

  const reloading = new Reloading(codebase, loadEffects, module);

  if (!targets) return later.length > 0 ? reloading.neededFor(later) : reloadedByOtherTests(context, module);

  const start = later.map(({key}) => key!);

  return between(
    codebase,
    start,
    targets.filter((path) => reloading.isNoticed(path)),
  );
}

/** A file that Jest runs before each test mocks for all of them. */
function testsUnderSetUp(codebase: Codebase, {path}: Module): string[] {
  const mocked = codebase.linksFrom(path).filter(({kind}) => kind === 'mock');
  const owner = codebase.project.packages.scopeOf(path);

  // Node's modules and dependencies stay CommonJS, so their mocks go on working.
  const users = codebase.reachable(
    mocked.map(({to}) => to).filter((to) => codebase.files.has(to)),
    true,
  );
  const resets = (test: string): boolean =>
    /\bjest\s*\.\s*resetModule/.test(codebase.textOf(path)) &&
    codebase.modules.get(test)!.loads.some(({timing, key}) => timing !== 'top' && codebase.files.has(key!));

  return codebase.sources.filter(
    (test) =>
      codebase.project.packages.scopeOf(test) === owner &&
      isJestTest(codebase, test) &&
      (users.has(test) || resets(test)),
  );
}

function heldDirectly(context: Context, module: Module, mocking: Mocking): Iterable<string> {
  const {codebase} = context;
  const {means, targets, library} = mocking;

  if (means === 'jest')
    return codebase.loadedFrom([module.path, ...(declaresTests(module) ? [] : testsUnderSetUp(codebase, module))]);

  if (means === 'cache' && changesCache(module)) return heldByCache(context, module, mocking);

  if (!targets) return codebase.reachable([module.path]);

  // These load one file anew, and replace only what that file requires itself.
  const isShallow =
    /^(?:proxyquire|rewire|import-fresh|require-uncached)$/.test(library?.specifier ?? '') &&
    !/@(?:global|runtimeGlobal)|require\.cache/.test(module.unit.text);

  return isShallow ? targets : between(codebase, [module.path], targets);
}

/** A helper mocks on behalf of the files that load it. */
function heldForCallers({codebase, mentions}: Context, module: Module, {means, targets}: Mocking): string[] {
  const {path} = module;

  if (targets && !(targets.length === 0 && module.exports.form !== 'none' && changesCache(module))) return [];

  const isSetUp = (from: string): boolean => {
    const caller = codebase.modules.get(from);

    return caller?.loads.some((load) => load.key === path && formOf(caller.unit, load).kind === 'bare') ?? false;
  };

  const callers = codebase
    .linksTo(path)
    .map(({from}) => from)
    .filter((from) => targets ?? (codebase.isTestFile(from) || isSetUp(from)));

  if (!targets) return [...(means === 'jest' ? codebase.loadedFrom(callers) : codebase.reachable(callers))];

  // Any path that a caller does not plainly require may be handed to the helper.
  const handedOn = (caller: string): string[] => {
    const plain = new Set(codebase.linksFrom(caller).flatMap(({kind, start}) => (kind === 'require' ? start : [])));

    return mentions.in(codebase.textOf(caller), caller).flatMap(({start, target}) => (plain.has(start) ? [] : target));
  };

  return [...callers, ...callers.flatMap(handedOn)];
}

export function findHolds(context: Context, candidates: ReadonlySet<string>): Hold[] {
  const {codebase, mentions} = context;

  return codebase.sources.flatMap((path) => {
    const mayMock = candidates.has(path) || codebase.linksFrom(path).some(({to}) => candidates.has(to));
    const module = mayMock ? codebase.modules.get(path) : undefined;
    const mocking = module && !module.hasModuleSyntax ? mockingIn(codebase, module, mentions) : undefined;

    if (!module || !mocking) return [];

    const held = [...heldDirectly(context, module, mocking), ...heldForCallers(context, module, mocking)];

    return {
      module,
      mocking,
      files: new Set(held.filter((file) => file !== path && candidates.has(file))),
      isTest: mocking.means === 'jest' || codebase.isTestFile(path),
    };
  });
}

/** In a test that mocks as an ES module, the loads that are part of that. */
export function whyNeededForMocking(hold: Hold | undefined, load: Load): string | undefined {
  if (!hold) return undefined;

  const {module, mocking} = hold;

  if (load === mocking.library) return `${load.specifier} works only through \`require\``;

  return mocking.means === 'cache' && changesCache(module) && loadsAfter(module, mocking).includes(load)
    ? 'the test changes `require.cache` first'
    : undefined;
}

export function brokenBy(
  codebase: Codebase,
  {module: {path}, mocking: {line, means}, files}: Hold,
  converted: ReadonlyMap<string, Module>,
): BrokenMock | undefined {
  const lost = [...files].filter((file) => converted.has(file));
  const mocked = codebase.linksFrom(path).filter(({kind, to}) => kind === 'mock' && converted.has(to));

  // Jest's hold is on all that the test loads, but what it mocks says more.
  const targets = means === 'jest' && mocked.length > 0 ? [...new Set(mocked.map(({to}) => to))] : lost;

  return targets.length > 0 ? {path, line, targets} : undefined;
}
