import {contentOf, createTree, fromSimple, planOf, toBase64, visitEntries} from '@coppice/filesystem';
import type {Recipe} from '@coppice/recipes/define';

export interface AppliedRecipe {
  files: Record<string, string>;
  /** What the summary lists as left to do by hand, each as `name:line message`. */
  left: string[];
  notes: string[];
}

/** Runs a recipe on files in memory, by name from the project's root. It throws if the command would stop. */
export async function applyRecipe(recipe: Recipe, files: Readonly<Record<string, string>>): Promise<AppliedRecipe> {
  const steps: typeof import('@coppice/recipes/steps') = await import('@coppice/recipes/steps');
  const items = Object.entries(files).map(([name, text]) => [`/project/${name}`, toBase64(text)] as const);
  const {tree} = createTree(fromSimple(['/project/', ...items]));
  const folder = new steps.Folder(tree, '/project');
  const after: Record<string, string> = {};

  steps.checkRecipe(recipe);

  const advice = await steps.runRecipe(recipe, folder);

  const lines = (isLeft: boolean): string[] =>
    advice
      .filter(({mayBreak = false}) => mayBreak === isLeft)
      .map(({path, line, message}) => `${folder.nameOf(path)}${line ? `:${line}` : ''} ${message}`);

  planOf(tree);

  visitEntries(tree.root, (entry) => {
    if (!entry.isDirectory) after[folder.nameOf(entry.name)] = contentOf(entry);
  });

  return {files: after, left: lines(true), notes: lines(false)};
}
