// From a recipe to one plan for the disk.
import {existsSync, realpathSync} from 'node:fs';
import {resolve} from 'node:path';
import {UserError} from '@coppice/config';
import {NO_FILES} from '@coppice/config/exit-codes';
import {createHost} from '@coppice/disk';
import {type Entry, type FileTree, flatten, type Plan, setContent} from '@coppice/filesystem';
import {toPath} from '@coppice/operator-references';
import {isInside, nameOf} from '@coppice/paths';
import {parseJsonObject} from '@coppice/json';
import {Project} from '@coppice/project';
import {DEPENDENCY_FIELDS, Folder, RecipeError, type RecipeOutcome, runRecipe} from '@coppice/recipes/steps';
import {failure} from '../errors.ts';
import {withinHeap} from '../heap-guard.ts';
import {recoverRuns} from '../journals.ts';
import {diffsOf} from '../plan-diffs.ts';
import type {Service} from '../service.ts';
import {installsFor} from '../tree/installs.ts';
import {loadTree, planChanges} from '../tree/plan.ts';
import {settingsOfTree} from '../tree/settings.ts';
import {loadRecipe} from './find-recipe.ts';
import {keepFormatted} from './formatting.ts';

export interface PlannedRecipe extends RecipeOutcome {
  plan: Plan;
}

function folderFor({cwd, packageFolder, root}: Service, path: string | undefined): string {
  const folder = path === undefined ? packageFolder : resolve(cwd, path);

  if (!existsSync(folder) || createHost().kindOf(folder) !== 'directory')
    throw new UserError(`There is no folder '${path}'.`, NO_FILES);

  const real = realpathSync(folder);

  if (!isInside(root, real))
    throw new UserError(`'${path}' is outside the project, ${root}. Run the recipe from there.`, NO_FILES);

  return real;
}

const filesOf = (tree: FileTree): Entry[] => [...tree.byName.values()].filter(({isDirectory}) => !isDirectory);

/** Only what a step wrote is decoded and differs from the disk. */
async function keepLayout(service: Service, tree: FileTree): Promise<void> {
  const written = filesOf(tree).filter(
    ({decoded, origin}) => decoded && decoded.text !== (origin && tree.reads.get(origin)?.text),
  );
  const entries = new Map(written.map((entry) => [toPath(entry.origin?.filename ?? entry.name), entry]));
  const texts = new Map([...entries].map(([path, {decoded}]) => [path, decoded!.text]));

  await keepFormatted(new Project(createHost()), service.root, texts);

  for (const [path, text] of texts) setContent(entries.get(path)!, text);
}

function countChanges(tree: FileTree, edited: ReadonlyMap<string, unknown>): RecipeOutcome['counts'] {
  const files = filesOf(tree);
  const old = files.filter(({origin}) => origin);
  const moved = old.filter(({origin, name}) => origin!.filename !== name);

  return {
    changed: old.filter(({origin, name}) => origin!.filename === name && edited.has(toPath(name))).length,
    created: files.length - old.length,
    moved: moved.length,
    removed: [...flatten(tree.listing!)].filter(({type}) => type === 'file').length - old.length,
  };
}

function dependenciesIn(text: string): string {
  const manifest = parseJsonObject(text);

  return JSON.stringify(DEPENDENCY_FIELDS.map((field) => manifest?.[field]));
}

async function runInMemory(service: Service, name: string, path?: string): Promise<PlannedRecipe> {
  const folder = folderFor(service, path);
  const {recipe, file: recipeFile} = await loadRecipe(service, name);

  await recoverRuns(service, {writes: true});

  const {tree} = loadTree(service, service.root, [folder]);
  const entries = (): readonly string[] => settingsOfTree(service, tree).entries ?? [];

  const advice = await runRecipe(recipe, new Folder(tree, folder, {entries, recipeFile})).catch((error: unknown) => {
    if (!(error instanceof RecipeError)) throw error;

    throw failure(
      `The recipe '${name}' stopped. ${error.message.replace(/(?<![.?])$/, '.')} Nothing was changed.`,
      error.cause,
    );
  });

  await keepLayout(service, tree);

  const plan = {...(await planChanges(service, tree, undefined, [folder])), recipeFile};
  const diffs = diffsOf(plan.steps);
  const manifests = [...diffs].flatMap(([file, {before, after}]) =>
    nameOf(file) === 'package.json' && dependenciesIn(before) !== dependenciesIn(after) ? file : [],
  );

  return {plan, advice, counts: countChanges(tree, diffs), installs: installsFor(service, manifests)};
}

/** Runs a recipe in memory, in the folder at `path`, or else in the working folder's package. */
export const planRecipe = (service: Service, name: string, path?: string): Promise<PlannedRecipe> =>
  withinHeap(service, () => runInMemory(service, name, path));
