// Runs the rules over the tests, in the order that they need: until the last, calls are still spelled `jest.…`.
import {posix} from 'node:path';
import {doneCallbacks, hookResults} from './code/callbacks.ts';
import {calls} from './code/calls.ts';
import {HELPER_METHODS, HELPER_NAME, mocksFirst, requireMocks} from './code/commonjs.ts';
import {hoisting} from './code/hoisting.ts';
import {differences, remains} from './code/leftovers.ts';
import {
  type Constructors,
  constructorMocks,
  emptyImplementations,
  replacedProperties,
  resets,
} from './code/mock-functions.ts';
import {factories, loads, mockCalls, namespaceSpies} from './code/modules.ts';
import {jestGlobals, members, ownVi, twins} from './code/names.ts';
import {mockTypes} from './code/types.ts';
import {helperText} from './commonjs-helper.ts';
import {twinsFor} from './dependencies.ts';
import type {Migration} from './migration.ts';
import {specifierFrom} from './paths.ts';

function constructorsOf({survey}: Migration): Constructors {
  const all = [...survey.facts];
  const modules = new Set(
    all.flatMap(([file, facts]) => [...facts.constructedModules].map((each) => survey.moduleOf(file, each))),
  );

  return {
    names: new Set(all.flatMap(([, facts]) => [...facts.constructedNames])),
    isConstructed: (specifier, path) => modules.has(survey.moduleOf(survey.fileAt(path), specifier)),
  };
}

/** Writes the file that CommonJS mocks modules with, once for a package, and gives its name. */
export function helperFor(migration: Migration, name: string): string {
  const {project, style, suites} = migration;
  const {folder} = migration.packageOf(name);
  const helper = posix.join(folder, HELPER_NAME);

  if (project.exists(helper)) return helper;

  const own = suites
    .filter((suite) => suite.folder === folder)
    .flatMap((suite) => suite.roots.map((root) => suite.relative(root)));

  project.write(
    helper,
    style.file(style.quoted(helperText('ROOTS')).replace('ROOTS', () => style.value([...new Set(['.', ...own])]))),
  );
  project.note(helper, `'vi.mock' does not reach 'require', so CommonJS tests mock modules with this new file.`);

  return helper;
}

async function rewriteCommonJs(migration: Migration, native: readonly string[]): Promise<void> {
  const {project, survey} = migration;
  const files = native.filter((file) =>
    [...survey.facts.get(file)!.jestCalls].some((name) => HELPER_METHODS.has(name)),
  );
  const helpers = new Map(files.map((file) => [file, specifierFrom(file, helperFor(migration, file))]));

  await project.fix({mocksFirst}, {files});
  await project.fix({requireMocks: requireMocks((path) => helpers.get(survey.fileAt(path))!)}, {files});

  // The mocks are a paragraph of their own, also after they have moved.
  for (const file of files) {
    const ends =
      /^(?:const \w+ = require\(.*\)\(__filename\)|module\w+\.mock\(.*\)|\}\)+);?(\r?\n)(?=const .*require\(|\/[/*])/gm;

    project.write(file, project.read(file)!.replaceAll(ends, '$&$1'));
  }
}

function rewriteComments({project, testCode}: Migration): void {
  for (const file of testCode) {
    const text = project.read(file)!;
    const edited = text
      .replaceAll(
        /^(\s*(?:\/?\*+|\/\/)\s*@)jest(-environment(?:-options)?\s+)(?:jest-environment-|@([\w-]+)\/jest-environment)?/gm,
        '$1vitest$2$3',
      )
      .replace(/^(\/\* *globals? [\w, :]*?)\bjest\b/m, '$1vi');

    if (edited !== text) project.write(file, edited);
  }
}

export async function rewriteTests(migration: Migration): Promise<void> {
  const {project, survey, testCode: files} = migration;
  const native = files.filter((file) => survey.isNative(file));
  const compiled = files.filter((file) => !native.includes(file));

  async function leave(rule: object): Promise<void> {
    for (const {file, message, line} of await project.find({rule}, {files})) project.leave(file, message, line);
  }

  await leave(differences(survey));
  await project.fix({ownVi}, {files: files.filter((file) => survey.facts.get(file)!.usesJest)});

  await project.fix(
    {
      doneCallbacks,
      hookResults,
      calls,
      mockTypes,
      replacedProperties,
      emptyImplementations,
      constructorMocks: constructorMocks(constructorsOf(migration)),
      resets: resets((path) => survey.factsAt(path).mocksWithOriginal),
    },
    {files},
  );

  await rewriteCommonJs(migration, native);
  await project.fix({mockCalls, hoisting, factories: factories(survey)}, {files: compiled});
  await project.fix({loads: loads(survey), namespaceSpies: namespaceSpies(survey)}, {files: compiled});
  await project.fix({members}, {files});
  await project.fix({jestGlobals, twins: twins(twinsFor(migration))}, {files});
  rewriteComments(migration);
  await leave(remains(survey));
}
