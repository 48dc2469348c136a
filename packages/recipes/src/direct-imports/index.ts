import {defineRecipe, type RecipeImport, type RecipeProject} from '../define.ts';

const CODE = '**/*.{js,mjs,cjs,jsx,ts,tsx,mts,cts,vue,svelte,astro,mdx}';

/** The names that an import takes from a file which only passes them on, within the importer's package. */
function passedOnNames({graph, packageOf}: RecipeProject, found: RecipeImport): string[] {
  const [target] = found.files;
  const isNear = (file: string): boolean => packageOf(file)?.file === packageOf(found.file)?.file;

  // Another package's files are not for others to import.
  if (target === undefined || found.package || found.doubt || !isNear(target)) return [];

  return found.names.filter((name) => {
    const declaration = graph.declarationOf(target, name);

    return declaration !== undefined && declaration.file !== target && isNear(declaration.file);
  });
}

/** A link in a document is no use. */
const usersOf = ({graph}: RecipeProject, file: string): RecipeImport[] =>
  graph.importersOf(file).filter(({kind}) => kind !== 'link');

/** Where no entry point is known, any file may be one. But the imports of a barrel have shown what it was for. */
const entryReasonOf = ({graph}: RecipeProject, barrel: string): string | undefined =>
  graph.entryReasonsOf(barrel).find((reason) => !reason.startsWith('too little is known'));

function removeBarrels(project: RecipeProject, entries: ReadonlyMap<string, string | undefined>): void {
  const users = new Map([...entries.keys()].map((barrel) => [barrel, usersOf(project, barrel)]));
  const barrels = [...entries.keys()].filter((barrel) => !entries.get(barrel));
  const gone = new Set<string>();
  const usersLeft = (barrel: string): RecipeImport[] => users.get(barrel)!.filter(({file}) => !gone.has(file));
  const isUnused = (barrel: string): boolean => !gone.has(barrel) && usersLeft(barrel).length === 0;

  // One barrel may have been the last user of another.
  for (let next = barrels.find(isUnused); next !== undefined; next = barrels.find(isUnused)) gone.add(next);

  for (const [barrel, reason] of entries) {
    if (reason && isUnused(barrel))
      project.note(barrel, `The barrel has no user left, and stays as an entry point: ${reason}.`);

    for (const {file, line, isWhole} of reason ? [] : usersLeft(barrel))
      if (isWhole && !entries.has(file))
        project.note(file, `'${barrel}' stays, since this uses it or may do so.`, line);
  }

  for (const barrel of gone) project.remove(barrel);
}

export default defineRecipe({
  description: 'Import each name from the file that declares it, and remove the barrels that lose their last user',
  steps: [
    (project) => {
      const {graph} = project;
      const files = project.files(CODE);

      const barrels = files.filter((file) => graph.isBarrel(file) && usersOf(project, file).length > 0);
      const entries = new Map(barrels.map((barrel) => [barrel, entryReasonOf(project, barrel)]));

      const wanted = files
        .flatMap((file) => graph.importsOf(file) ?? [])
        .filter(({kind}) => kind === 'import' || kind === 'export')
        .map((found) => ({file: found.file, specifier: found.specifier, names: passedOnNames(project, found)}));

      for (const {file, line, reason} of project.redirectImports(wanted))
        project.note(file, `An import stays, since ${reason}.`, line);

      removeBarrels(project, entries);
    },
  ],
});
