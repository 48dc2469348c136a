// The move from CommonJS to ES modules, worked out in memory.
import {
  Codebase,
  Mentions,
  Planner,
  type BrokenMock,
  type ParseGuard,
  type PlannerOptions,
  type Reason,
} from '@coppice/modules';
import {folderOf, isInside, pathFrom} from '@coppice/paths';
import {workflowsAt, type Package, type Project} from '@coppice/project';
import {isDeclarationFile} from '@coppice/syntax/text';
import type {RecipePlan} from '../plan.ts';
import {adviseOnCode, adviseOnMainTests, adviseOnPackage, stayingRequires, type StayingRequire} from './advice.ts';
import {Bundled} from './bundled.ts';
import {Draft} from './draft.ts';
import {noteOldNodes, raiseEngines} from './engines.ts';
import {switchManifests} from './manifests.ts';
import {warnOfOldNames} from './old-names.ts';
import {keepTarballWhole} from './packing.ts';
import {commonJsName, followRenames, standInFor, withCompanions} from './renames.ts';
import {chooseScope, type Scope, type ScopeOptions} from './scope.ts';
import {migrateBabel} from './tools/babel.ts';
import {migrateCoverage} from './tools/coverage.ts';
import {migrateEslint} from './tools/eslint.ts';
import {migrateJest} from './tools/jest.ts';
import {createLacks} from './tools/lacks.ts';
import {findToolLoads} from './tools/loaded.ts';
import {keepTestsRunning} from './tools/runners.ts';
import {warnOfStubs} from './tools/stubs.ts';
import {migrateTsNode} from './tools/ts-node.ts';
import {convertDeclarations} from './typescript/declarations.ts';
import {migrateTypeScript} from './typescript/index.ts';

export interface MigrationRequest extends ScopeOptions {
  /** The project's top folder. */
  root: string;
  /** Every file of the project, without its dependencies. */
  files: readonly string[];
  /** Converts the files that tests mock or reload, although those tests will fail. */
  convertMocked?: boolean;
  /** Keeps the files that are past a limit from being parsed. They stay CommonJS. */
  guard?: ParseGuard;
}

export interface Kept extends Reason {
  path: string;
  /** Undefined if the file keeps its name, because no name would make it work. */
  newPath: string | undefined;
}

export interface Migration extends RecipePlan {
  converted: string[];
  kept: Kept[];
  /** The folders that stay CommonJS as a whole, each with the reason. */
  keptFolders: Map<string, string>;
  requires: StayingRequire[];
  brokenMocks: BrokenMock[];
}

/** A loader that lists a folder would miss a renamed file, so such a folder stays CommonJS as a whole. */
function findListedFolders(codebase: Codebase, planner: Planner): string[] {
  return planner.computedLoads.flatMap(({from, prefix}) => {
    const folder = prefix === undefined ? undefined : folderOf(`${prefix}_`);
    const isNeeded =
      folder &&
      /\breaddir|\bglob\b/.test(from.unit.text) &&
      [...planner.kept.keys()].some((path) => path.startsWith(prefix!));

    return isNeeded && !codebase.project.packages.at(folder) ? folder : [];
  });
}

function planFiles(
  codebase: Codebase,
  scope: Scope,
  mentions: Mentions,
  bundled: Bundled,
  options: Omit<PlannerOptions, 'isAlone' | 'isInKeptFolder'>,
): {planner: Planner; texts: Map<string, string>} {
  const {isInKeptFolder} = scope;
  const candidates = new Set([...scope.candidates].filter((path) => !isInKeptFolder(path)));
  const planner = new Planner(codebase, candidates, mentions, {...options, isAlone: false, isInKeptFolder});
  const texts = planner.run();
  const listed = findListedFolders(codebase, planner);

  for (const folder of listed)
    scope.keptFolders.set(folder, 'its files are loaded by listing it, and one of them must stay CommonJS');

  const pinned = new Map([...bundled.wronglyConverted(texts, planner.kept), ...(options.pinned ?? [])]);
  const isSettled = listed.length === 0 && pinned.size === (options.pinned?.size ?? 0);

  return isSettled ? {planner, texts} : planFiles(codebase, scope, mentions, bundled, {...options, pinned});
}

const outermost = (folders: ReadonlyMap<string, string>): Map<string, string> =>
  new Map(
    [...folders].filter(
      ([folder]) => ![...folders.keys()].some((other) => other !== folder && isInside(other, folder)),
    ),
  );

/** `owners` are the packages in which something changes. */
function takeToolsAlong(draft: Draft, owners: readonly Package[], folder: string | undefined): void {
  const {codebase, scope} = draft;

  for (const owner of owners) {
    keepTestsRunning(draft, owner);
    keepTarballWhole(draft, owner);
  }

  // Under `--fix` the package was one of ES modules already, and its tools are set up for that.
  if (folder === undefined) return;

  for (const owner of owners) {
    const isStillCompiled = migrateJest(draft, owner);

    if (!isStillCompiled) warnOfStubs(draft, owner);

    migrateTsNode(draft, owner);
    migrateEslint(draft, owner);
    raiseEngines(draft, owner);
  }

  // This one waits for c8 to be installed, and so also runs when nothing else is left to do.
  for (const owner of new Set([...owners, ...[codebase.project.packages.at(folder) ?? []].flat()]))
    migrateCoverage(draft, owner);

  for (const owner of scope.switched) {
    migrateBabel(draft, owner);
    adviseOnPackage(draft, owner);
  }

  if (scope.switched.length > 0) noteOldNodes(draft, workflowsAt(codebase.host, codebase.root));
}

export function planMigration(
  project: Project,
  {root, files, convertMocked, guard, ...options}: MigrationRequest,
): Migration {
  const codebase = new Codebase(project, root, files, guard);
  const scope = chooseScope(codebase, options);
  const mentions = new Mentions(codebase);
  const lacks = createLacks(codebase);
  const bundled = new Bundled(codebase);
  const {planner, texts} = planFiles(codebase, scope, mentions, bundled, {
    convertMocked,
    lacks,
    ...findToolLoads(codebase),
  });
  const isChanged = ([path, text]: [string, string]): boolean => text !== codebase.textOf(path);
  const rewritten = [...texts].filter(isChanged).map(([path]) => path);
  const kept = [...planner.kept]
    .map(([path, reason]) => ({path, newPath: commonJsName(codebase, path), ...reason}))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const moves = kept.flatMap(({path, newPath}) => (newPath === undefined ? [] : {from: path, to: newPath}));
  const renames = withCompanions(codebase, moves, texts);
  const keptFolders = outermost(scope.keptFolders);
  const draft = new Draft(codebase, scope, texts, renames);
  const owners = [
    ...new Set([
      ...scope.switched,
      ...[...texts.keys(), ...draft.renamed.keys()].flatMap((path) => project.packages.scopeOf(path) ?? []),
    ]),
  ];

  for (const folder of keptFolders.keys())
    draft.created.set(pathFrom(folder, 'package.json'), '{\n  "type": "commonjs"\n}\n');

  for (const move of moves)
    if (
      planner.computedLoads.some(({prefix, from}) => prefix && move.from !== from.path && move.from.startsWith(prefix))
    )
      draft.created.set(move.from, standInFor(codebase, move));

  for (const path of rewritten) convertDeclarations(codebase, path, texts);

  switchManifests(draft, owners);

  const recompiled = migrateTypeScript(draft, owners, lacks);

  if (renames.length > 0) followRenames(draft, mentions, renames);

  takeToolsAlong(draft, owners, options.folder);
  adviseOnCode(draft, planner);
  bundled.warn(draft);

  for (const owner of owners) adviseOnMainTests(draft, owner, planner, lacks);

  if (renames.length > 0) warnOfOldNames(draft);

  return {
    texts: new Map([...texts].filter(isChanged)),
    created: draft.created,
    renames,
    converted: [...new Set([...rewritten, ...recompiled.filter((path) => !isDeclarationFile(path))])],
    kept,
    keptFolders,
    requires: stayingRequires(planner),
    brokenMocks: planner.brokenMocks,
    toolChanges: draft.toolChanges,
    advice: draft.advice,
  };
}
