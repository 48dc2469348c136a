// Runs the steps of a recipe on a tree in memory. The caller turns the tree into a plan.
import {contentOf, RefusedChange, setContent} from '@coppice/filesystem';
import {followRenames, keepReferences, toPath} from '@coppice/operator-references';
import {diffArrays} from 'diff';
import type {Recipe, RecipeStep} from '../define.ts';
import type {Advice} from '../plan.ts';
import {RecipeError} from './errors.ts';
import type {Folder} from './folder.ts';
import {dropUnused, FolderPackage} from './packages.ts';
import {FolderProject, type Remark} from './project.ts';

async function runStep(step: RecipeStep, project: FolderProject, folder: Folder): Promise<unknown> {
  if (typeof step === 'function') return step(project);

  if ('transforms' in step) return project.transform(step.transforms, step);

  if ('plugins' in step) return project.fix(step.plugins, step);

  if ('move' in step) {
    // A recipe may run twice, and on projects that lack some of its files.
    for (const [from, to] of Object.entries(step.move)) if (project.exists(from)) project.move(from, to);
  } else if ('remove' in step) {
    const folders = [step.remove].flat().filter((name) => folder.entryOf(name)?.isDirectory);

    for (const name of [...project.files(step.remove), ...folders]) if (folder.entryOf(name)) project.remove(name);
  } else if ('write' in step) {
    for (const [name, text] of Object.entries(step.write)) {
      const old = project.read(name);

      if (old === undefined) project.write(name, text);
      else if (old !== text)
        project.leave(name, 'The recipe would create this file, but it exists and was left as it is.');
    }
  } else if ('manifest' in step) {
    if (!project.exists('package.json')) throw new RecipeError('The folder has no package.json');

    new FolderPackage(folder, {folder: folder.path}).edit(step.manifest);
  } else {
    for (const {dependency, file, reason} of dropUnused(folder, step.dropUnused))
      project.note(file, `'${dependency}' stays, since ${reason}.`);
  }

  return undefined;
}

/** Where a line of an earlier text stands now. One that is gone gives its place to what came instead. */
function followLine(line: number, before: string, after: string): number {
  let [old, now] = [1, 1];

  for (const {added, removed, count} of before === after ? [] : diffArrays(before.split('\n'), after.split('\n'))) {
    if (!added && line < old + count) return removed ? now : now + line - old;

    if (!added) old += count;

    if (!removed) now += count;
  }

  return line;
}

function adviceOf({name, entry, message, at, isLeftToDo}: Remark, folder: Folder): Advice {
  const isThere = entry?.isAttached && !entry.isDirectory;

  return {
    path: entry ? toPath(entry.name) : folder.pathOf(name),
    line: at && isThere && at.text ? followLine(at.line, at.text, contentOf(entry)) : at?.line,
    message,
    ...(isLeftToDo && {mayBreak: true}),
  };
}

/** Gives what the summary has to say. Throws a `RecipeError` that names the step. */
export async function runRecipe({steps}: Recipe, folder: Folder): Promise<Advice[]> {
  const project = new FolderProject(folder);
  const {recipeFile} = folder.options;
  const own = recipeFile === undefined ? undefined : folder.entryOf(recipeFile);
  const ownText = own && contentOf(own);

  keepReferences(folder.tree);

  for (const [index, step] of steps.entries()) {
    try {
      await runStep(step, project, folder);
      await project.settle();
      followRenames(folder.tree);
    } catch (error) {
      const name = typeof step === 'function' && step.name ? ` ('${step.name}')` : '';
      const isOurs = error instanceof RecipeError || error instanceof RefusedChange;
      const message = error instanceof Error ? error.message : String(error);

      throw new RecipeError(`Step ${index + 1}${name}${isOurs ? ':' : ' failed:'} ${message}`, {cause: error});
    }
  }

  // The old paths in the recipe itself are meant.
  if (own?.isAttached) setContent(own, ownText!);

  const advice = project.remarks.map((remark) => adviceOf(remark, folder));

  return [...new Map(advice.map((each) => [JSON.stringify(each), each])).values()];
}
