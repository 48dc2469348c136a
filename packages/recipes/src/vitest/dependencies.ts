// Vitest comes, and Jest goes with all that only served it.
import type {RecipePackage} from '../define.ts';
import {tableOf} from './config/values.ts';
import type {Migration} from './migration.ts';
import {laterNodeTypes, majorOf} from './versions.ts';

const SERVES_JEST =
  /^(?:jest|jest-cli|jest-circus|jest-jasmine2|jest-junit|jest-transform-stub|jest-environment-(?:jsdom|node)|jest-watch-.*|@jest\/(?:globals|types)|@types\/jest|ts-jest|babel-jest|@swc\/jest|@swc-node\/jest|esbuild-jest|@vue\/vue3-jest|@happy-dom\/jest-environment|identity-obj-proxy)$/;

/** Packages that call Jest, and what does their work for Vitest. */
const SUCCESSORS = new Map([
  ['jest-mock-extended', 'vitest-mock-extended'],
  ['jest-fetch-mock', 'vitest-fetch-mock'],
  ['jest-canvas-mock', 'vitest-canvas-mock'],
  ['jest-localstorage-mock', 'vitest-localstorage-mock'],
  ['jest-websocket-mock', 'vitest-websocket-mock'],
  ['jest-when', 'vitest-when'],
  ['aws-sdk-client-mock-jest', 'aws-sdk-client-mock-vitest'],
  ['@golevelup/ts-jest', '@golevelup/ts-vitest'],
]);

/** Specifiers whose package has another entry for Vitest. */
export function twinsFor({packages}: Migration): Map<string, string> {
  const dom = '@testing-library/jest-dom';

  return new Map(
    (majorOf(packages, dom) ?? 0) >= 6 ? [dom, `${dom}/jest-globals`].map((name) => [name, `${dom}/vitest`]) : [],
  );
}

const namesIn = ({manifest}: RecipePackage): string[] =>
  ['devDependencies', 'dependencies'].flatMap((field) => Object.keys(tableOf(manifest[field])));

/** The packages that the project's scripts import now, each with one such script. */
function importedPackages({project, survey}: Migration): Map<string | undefined, string> {
  const files = [...survey.facts.keys()].filter((file) => project.exists(file));

  return new Map(
    files.flatMap((file) => (project.graph.importsOf(file) ?? []).map((each) => [each.package, file] as const)),
  );
}

/** npm refuses to install beside a peer that is too old, even an optional one. */
function raiseNodeTypes({project, packages, versions}: Migration): void {
  for (const each of packages.filter((one) => one.rangeOf('vitest'))) {
    const range = each.rangeOf('@types/node');
    const later = range && laterNodeTypes(range, versions);

    if (!later) continue;

    const field = tableOf(each.manifest.dependencies)['@types/node'] ? 'dependencies' : 'devDependencies';

    each.addDependency('@types/node', later, field);
    project.note(each.file, `'@types/node' goes from ${range} to ${later}, which Vitest needs as a peer.`);
  }
}

export function replaceDependencies(migration: Migration): void {
  const {project, packages, versions, suites} = migration;
  const imported = importedPackages(migration);
  const top = packages[0]!;
  const hadJest = new Set(packages.filter((each) => each.rangeOf('jest')));

  for (const {folder} of suites) migration.need(folder, 'vitest', versions.vitestRange);

  for (const {folder} of hadJest) migration.need(folder, 'vitest', versions.vitestRange);

  for (const [folder, needs] of migration.needs) {
    const own = migration.packageOf(folder);
    // Where the top of a workspace has Jest for all, it has Vitest for all.
    const owner = hadJest.has(own) || !hadJest.has(top) ? own : top;

    // Left alone, Vitest takes the latest Vite, which may need a newer Node and has another compiler.
    if (versions.viteRange && needs.has('vitest') && !owner.rangeOf('vitest')) needs.set('vite', versions.viteRange);

    for (const [name, range] of needs)
      if (!own.rangeOf(name) && !owner.rangeOf(name)) owner.addDependency(name, range, 'devDependencies');
  }

  for (const each of packages)
    for (const name of namesIn(each)) {
      const user = imported.get(name);
      const successor = SUCCESSORS.get(name);

      if (successor) project.leave(each.file, `'${name}' needs Jest. Use '${successor}'.`);

      if (!SERVES_JEST.test(name)) continue;

      if (user) project.leave(user, `'${name}' stays, since it is imported. Use what Vitest has in its place.`);
      else if (tableOf(each.manifest.peerDependencies)[name])
        project.note(each.file, `'${name}' stays, since it is a peer dependency.`);
      else each.removeDependency(name);
    }

  raiseNodeTypes(migration);

  if (versions.tooOldNode)
    project.note(
      top.file,
      `Vitest needs Node 18, and the project allows ${versions.tooOldNode}. Take older versions out of CI.`,
    );
}
