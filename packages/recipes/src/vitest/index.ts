import {defineRecipe, type RecipeProject} from '../define.ts';
import {convertSettings} from './config/convert.ts';
import {replaceDependencies} from './dependencies.ts';
import {adaptEslint} from './eslint.ts';
import {nameMentions} from './mentions.ts';
import {Migration} from './migration.ts';
import {rewriteTests} from './rewrite.ts';
import {nameOtherRuns, rewriteScripts} from './scripts.ts';
import {renameSnapshots} from './snapshots.ts';
import {findSuites} from './suites.ts';
import {Survey} from './survey.ts';
import {replaceTypes} from './typescript.ts';

async function migrate(project: RecipeProject): Promise<void> {
  if (!project.exists('package.json')) throw new Error('The folder has no package.json. Run the recipe in a package');

  const {suites, settingsFiles} = await findSuites(project);

  // The tests would be rewritten for a runner that no script starts.
  if (nameOtherRuns(project) && !project.packages().some((each) => each.rangeOf('jest'))) return;

  if (suites.length === 0)
    return project.note('package.json', 'No script runs Jest, and there are no settings for it.');

  const migration = new Migration(project, suites, await Survey.of(project));

  await rewriteTests(migration);
  renameSnapshots(migration);
  convertSettings(migration, settingsFiles);
  rewriteScripts(migration);
  await replaceTypes(migration);
  adaptEslint(migration);
  replaceDependencies(migration);
  nameMentions(migration);
}

export const vitest = defineRecipe({description: 'Move tests from Jest to Vitest', steps: [migrate]});
