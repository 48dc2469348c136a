// Replaces small dependencies with what the project's `engines` already has.
import {defineRecipe, type Recipe, type RecipePackage, type RecipeProject} from '../define.ts';
import {DIFFERENCES, LOOKALIKES} from './catalog.ts';
import {dropReplaced} from './drop.ts';
import {findHazards, type FoundHazard} from './hazards.ts';
import {replacingRule, stays} from './rule.ts';
import {CODE, hazardsOfTools, nodeRangeOf, toolsAround} from './setting.ts';
import {type Group, Survey} from './survey.ts';

const NO_ENGINES =
  'It does not say which Node runs the code, so nothing was replaced. ' +
  'Add the oldest version that you support, as in "engines": {"node": ">=20"}, and run the recipe again.';

/** The packages whose tests may load a group's files: those around it, and those that depend on these. */
function testersOf({around}: Group, owners: readonly RecipePackage[]): RecipePackage[] {
  const testers = [...around];

  for (const {manifest} of testers)
    for (const owner of owners)
      if (owner.rangeOf(String(manifest.name)) && testers.every(({file}) => file !== owner.file)) testers.push(owner);

  return testers;
}

function hazardsFor(
  project: RecipeProject,
  testers: RecipePackage[],
  found: readonly FoundHazard[],
): Map<string, string> {
  const near = found.filter(({file}) => {
    const owner = project.packageOf(file);

    // A package.json without a name, as in a folder of tests, makes no package of its own.
    return owner?.manifest.name === undefined || testers.some((tester) => tester.file === owner.file);
  });

  // The last entry for a key counts.
  return new Map([
    ...hazardsOfTools(testers),
    ...near.map(({subject, cause}) => [subject, cause] as const).toReversed(),
  ]);
}

async function replaceWithBuiltins(project: RecipeProject): Promise<void> {
  const owners = project.packages();
  const survey = new Survey(project, owners);
  const dependencies = [...new Set(survey.declarations.map(({dependency}) => dependency))];

  for (const owner of owners)
    for (const [dependency, difference] of Object.entries(LOOKALIKES))
      if (owner.rangeOf(dependency) !== undefined) project.note(owner.file, stays(dependency, difference));

  if (dependencies.length === 0) return;

  const files = project.files(CODE);

  for (const file of files) survey.add(file);

  const explained = new Map(dependencies.map((dependency) => [dependency, new Set<string>()]));
  const explain = (file: string, dependency: string): void => void explained.get(dependency)?.add(file);

  for (const {file, line, dependency, cause} of survey.doubts) {
    project.leave(file, stays(dependency, cause), line);
    explain(file, dependency);
  }

  const found = await findHazards(project, files, dependencies);
  const changed = new Set<string>();

  const settings = [...survey.groups.values()].map((group) => ({
    group,
    nodeRange: nodeRangeOf(group.around[0]!),
    ...toolsAround(group.around),
    hazards: hazardsFor(project, testersOf(group, owners), found),
    ranges: group.ranges,
  }));

  for (const {group, nodeRange, ...setting} of settings) {
    if (nodeRange === undefined) {
      project.leave(group.around[0]!.file, NO_ENGINES);

      for (const file of group.files) for (const dependency of group.ranges.keys()) explain(file, dependency);

      continue;
    }

    const noteDifference = (dependency: string): void => {
      if (DIFFERENCES[dependency]) project.note(group.around[0]!.file, DIFFERENCES[dependency]);
    };

    const plugins = {'node-builtins': replacingRule({...setting, nodeRange}, noteDifference)};
    const choice = {files: (name: string) => group.files.has(name)};

    for (const file of await project.fix(plugins, choice)) changed.add(file);

    for (const {file, details} of await project.find(plugins, choice)) explain(file, String(details));
  }

  await dropReplaced(project, survey.declarations, changed, explained);
}

export const nodeBuiltins: Recipe = defineRecipe({
  description: `Replace small dependencies with what the project's "engines" already has`,
  steps: [replaceWithBuiltins],
});
