// The files that must stay CommonJS because of their own text, their name, or what other files do to them.
import {dottedName, hasOwnThis, isAnonymousFunction} from '@coppice/analysis';
import {folderOf, nameOf, relativePath} from '@coppice/paths';
import {obstaclesIn} from '../commonjs/obstacles.ts';
import {locksObjects, receiverUses} from '../commonjs/sloppy.ts';
import type {Usage} from '../commonjs/usage.ts';
import type {Codebase} from './codebase.ts';
import type {Hold} from './holding.ts';
import {isJestTest, usesJest} from './jest.ts';
import {mocksAsModule} from './mocking.ts';
import {OverLimit, type Module} from './module.ts';
import type {PlannerOptions} from './options.ts';
import type {Reason} from './reason.ts';

const CONFIG = new RegExp(
  String.raw`^(?:.+\.conf(?:ig)?(?:\.\w+)?|\.[\w-]*rc(?:\.[\w-]+)?|\.pnpmfile|gruntfile|` +
    String.raw`gulpfile|knexfile|jakefile|gatsby-\w+|hardhat\.\w+)\.js$`,
  'i',
);

/** Settings that their tool loads with `import`. */
export const isImportedByTool = (path: string): boolean =>
  /^(?:eslint|vite|vitest|rollup|next|nuxt|astro|svelte)\.config\.js$/.test(nameOf(path));

function asksForCaller({unit}: Module): boolean {
  return ['require', 'module', 'process']
    .flatMap((name) => unit.globals(name))
    .some(
      ({parent}) =>
        /^(?:require\.main|module\.parent|process\.mainModule)$/.test(dottedName(parent)) &&
        unit.ancestorsOf(parent)[0]?.type === 'MemberExpression',
    );
}

function ownReason(codebase: Codebase, path: string, mayUseCache: boolean): Reason | undefined {
  const module = codebase.modules.get(path);
  const error = codebase.modules.errorOf(path);

  if (error instanceof OverLimit) return {reason: error.message, line: 1, cause: 'limits'};

  if (!module)
    return {
      reason: error ? `does not parse: ${error.message.replace(/ \(\d+:\d+\)$/, '')}` : 'cannot be read as text',
      line: error?.loc.line ?? 1,
      cause: 'syntax',
    };

  const {unit} = module;

  if (unit.file.program.sourceType === 'script') return {...codebase.modules.strictErrorOf(module), cause: 'sloppy'};

  for (const {node, reason, cause} of obstaclesIn(unit, module.exports))
    if (!mayUseCache || dottedName(unit.ancestorsOf(node)[0]!) !== 'require.cache')
      return {reason, line: unit.lineOf(node), cause};

  if (/[\\/]__mocks__[\\/]/.test(`/${relativePath(codebase.root, path)}`) && usesJest(codebase, path))
    return {reason: 'is a mock that Jest loads with `require`', line: 1, cause: 'tool'};

  if (module.hasExportStatements && module.exports.form !== 'none')
    return {reason: 'has both `export` and `module.exports`', line: 1, cause: 'other'};

  const isToolConfig =
    (CONFIG.test(nameOf(path)) && !isImportedByTool(path) && module.exports.form !== 'none') ||
    /^gulpfile\.js$/i.test(nameOf(path));
  const isAtTop = nameOf(path).startsWith('.') || codebase.project.packages.at(folderOf(path)) !== undefined;

  if (
    isToolConfig &&
    (codebase.linksTo(path).length === 0 ||
      (isAtTop && /\.config\.js$|^\./.test(nameOf(path)) && !/^app\./.test(nameOf(path)))) &&
    !codebase.entries.has(path)
  )
    return {reason: 'is a configuration file, which its tool may load as CommonJS', line: 1, cause: 'tool'};

  const write = unit.table.root.isStrict
    ? undefined
    : module.loads.find((load) => {
        const target =
          module.usageOf(load).patched.size > 0 && load.resolution.path && codebase.files.has(load.resolution.path);

        return (
          target &&
          codebase.modules.get(load.resolution.path!) &&
          locksObjects(codebase.modules.get(load.resolution.path!)!.unit)
        );
      });

  return (
    write && {
      reason: 'writes to an object that may be read-only, which only sloppy mode ignores',
      line: unit.lineOf(write.node),
      cause: 'sloppy',
    }
  );
}

/** What only the callers of a module show. */
export function reasonByUse(module: Module, usage: Usage): Reason | undefined {
  const {unit} = module;
  const value = module.exports.replacements[0]?.value;

  if (value && isAnonymousFunction(value) && usage.names.has('name'))
    return {reason: 'exports a nameless function whose `name` is read', line: unit.lineOf(value), cause: 'other'};

  for (const name of unit.table.root.isStrict ? [] : usage.calledBare) {
    const exported = name ? module.knownMembers.get(name) : value;
    const callee = exported && unit.valueOf(exported);
    const [use] =
      callee && hasOwnThis(callee) && !unit.table.scopeOpenedBy(callee)?.isStrict ? receiverUses(unit, callee) : [];

    if (use) return {reason: 'relies on the `this` of sloppy mode', line: unit.lineOf(use.node), cause: 'sloppy'};
  }

  return undefined;
}

export function initiallyKept(
  codebase: Codebase,
  candidates: ReadonlySet<string>,
  holds: readonly Hold[],
  {pinned, convertMocked}: PlannerOptions,
): Map<string, Reason> {
  const kept = new Map<string, Reason>();
  const holdsByTest = new Map(holds.map((hold) => [hold.module.path, hold]));

  const keep = (path: string, reason: Reason | undefined): void => {
    if (reason && candidates.has(path) && !kept.has(path)) kept.set(path, reason);
  };

  const seenFrom = (other: string, path: string): string =>
    relativePath(codebase.project.packages.scopeOf(other)?.folder ?? folderOf(other), path);

  for (const [path, reason] of pinned ?? []) keep(path, reason);

  for (const path of candidates) {
    const hold = holdsByTest.get(path);
    const isModuleAnyway = hold ? mocksAsModule(codebase, hold.module, hold.mocking) : isJestTest(codebase, path);

    keep(path, ownReason(codebase, path, isModuleAnyway));

    // Under Jest, a test that stayed CommonJS could not load the converted files at all.
    if (hold && !isModuleAnyway && !(convertMocked && hold.mocking.means === 'jest'))
      keep(path, {reason: hold.mocking.reason, line: hold.mocking.line, cause: hold.isTest ? 'mocks' : 'loader'});
  }

  // Under an ES module, there is no `require.main` and no `module.parent`.
  for (const path of [...kept.keys()]) {
    const module = codebase.modules.get(path);

    for (const other of module && asksForCaller(module) ? codebase.reachable([path], true) : []) {
      const reason = `loads ${seenFrom(other, path)}, which asks for the CommonJS module that started it`;

      keep(other, {reason, line: 1, cause: 'loader'});
    }
  }

  // What shipped code reloads comes first, since no flag frees it.
  for (const {module, mocking, files, isTest} of holds.toSorted((a, b) => Number(a.isTest) - Number(b.isTest))) {
    const {path} = module;
    const {line} = mocking;

    for (const file of isTest && convertMocked ? [] : files) {
      const reason = `is mocked or reloaded through ${seenFrom(file, path)}:${line}`;

      keep(
        file,
        isTest ? {reason, line: 1, cause: 'mocked', heldBy: {path, line}} : {reason, line: 1, cause: 'loader'},
      );
    }
  }

  return kept;
}
