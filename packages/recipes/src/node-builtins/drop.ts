// Takes a dependency out of package.json once its last use is gone.
import type {PackageUsage, RecipeProject} from '../define.ts';
import {stays} from './rule.ts';
import {CODE, isWithin} from './setting.ts';
import {filesThatMayUse} from './strings.ts';
import type {Declaration} from './survey.ts';

const isGuess = ({kind}: PackageUsage): boolean => kind === 'string' || kind === 'computed';

/** These packages are nobody's plugins, so a computed `require` loads one only if a string names it. */
async function realUsesOf(project: RecipeProject, {owner, dependency}: Declaration): Promise<PackageUsage[]> {
  const uses = owner.usesOf(dependency);
  const hasComputedLoad = uses.some(({kind}) => kind === 'computed');
  const certain = uses.filter((use) => !isGuess(use));
  const files = project
    .files(CODE)
    .filter((file) => isWithin(owner.folder, file) && certain.every((use) => use.file !== file))
    .filter((file) => project.read(file)?.includes(dependency));

  const named = await filesThatMayUse(project, files, dependency, hasComputedLoad);

  return [
    ...certain,
    ...[...named].map((file) => ({file, kind: 'string' as const, reason: 'a string may load or run it'})),
  ];
}

/** `explained` has the files of which the summary already says why they load a dependency. */
export async function dropReplaced(
  project: RecipeProject,
  declarations: readonly Declaration[],
  changed: ReadonlySet<string>,
  explained: ReadonlyMap<string, ReadonlySet<string>>,
): Promise<void> {
  const unused: Declaration[] = [];

  for (const declaration of declarations) {
    const {owner, dependency, users} = declaration;
    const uses = await realUsesOf(project, declaration);
    const wasReplaced = users.some((file) => changed.has(file));

    for (const {file, kind, reason} of uses)
      if (kind !== 'import' || !explained.get(dependency)?.has(file)) project.note(file, stays(dependency, reason));

    if (uses.length > 0) continue;

    if (wasReplaced) unused.push(declaration);
    else if (users.length === 0)
      project.note(owner.file, `Nothing seems to use '${dependency}'. It was left in place.`);
  }

  for (const {owner, dependency} of unused) owner.removeDependency(dependency);

  const types = unused
    .map(({owner, dependency}) => ({owner, dependency: `@types/${dependency}`}))
    .filter(({owner, dependency}) => owner.rangeOf(dependency) !== undefined)
    .filter(({owner, dependency}) => owner.usesOf(dependency).every((use) => use.file === owner.file || isGuess(use)));

  for (const {owner, dependency} of types) owner.removeDependency(dependency);

  for (const owner of new Set(unused.map((each) => each.owner))) {
    const names = [...unused, ...types].filter((each) => each.owner === owner).map(({dependency}) => `'${dependency}'`);

    project.note(owner.file, `Removed ${new Intl.ListFormat('en-GB').format(names)}.`);
  }
}
