// Where TypeScript gets the types of `describe`, `expect` and `vi` from.
import {posix} from 'node:path';
import type {RecipeProject} from '../define.ts';
import {importedGlobals} from './code/names.ts';
import {stringsOf} from './config/values.ts';
import type {Migration} from './migration.ts';
import {twinsFor} from './dependencies.ts';
import {isIn, wayTo} from './paths.ts';

const TYPES = ['compilerOptions', 'types'];

function optionIn(project: RecipeProject, file: string, name: string, seen: ReadonlySet<string>): unknown {
  const settings = seen.has(file) ? undefined : project.settings(file);
  const bases = stringsOf(settings?.get(['extends'])).map((base) =>
    base.startsWith('.')
      ? posix.join(posix.dirname(file), base.replace(/(?:\.json)?$/, '.json'))
      : project.graph.resolve(base, file),
  );

  return (
    settings?.get(['compilerOptions', name]) ??
    bases
      .map((base) => base && optionIn(project, base, name, new Set([...seen, file])))
      .findLast((value) => value !== undefined)
  );
}

/** From the nearest tsconfig.json or jsconfig.json, and what it extends. */
export function compilerOptionOf(project: RecipeProject, folder: string, name: string): unknown {
  const file = ['tsconfig.json', 'jsconfig.json']
    .map((each) => posix.join(folder, each))
    .find((each) => project.exists(each));

  if (file) return optionIn(project, file, name, new Set());

  return folder === '.' ? undefined : compilerOptionOf(project, posix.dirname(folder), name);
}

export async function replaceTypes(migration: Migration): Promise<void> {
  const {project, testCode, survey} = migration;
  const twins = new Map([['jest', 'vitest/globals'], ['@types/jest', 'vitest/globals'], ...twinsFor(migration)]);
  const typed: string[] = [];

  for (const file of project.files('**/{ts,js}config*.json')) {
    const settings = project.settings(file);
    const folder = posix.dirname(file);

    if (!settings || project.packageOf(file)?.file !== migration.packageOf(file).file) continue;

    for (const [index, name] of stringsOf(settings.get(TYPES)).entries())
      if (twins.has(name)) settings.set([...TYPES, index], twins.get(name));

    if (stringsOf(settings.get(TYPES)).includes('vitest/globals')) typed.push(folder);

    for (const key of ['include', 'exclude', 'files'])
      for (const [index, name] of stringsOf(settings.get([key])).entries()) {
        const replacement = migration.newSettings.get(posix.join(folder, name));

        if (replacement && /\.[cm]?[jt]s$/.test(name)) settings.set([key, index], wayTo(folder, replacement));
      }
  }

  // A new `types` list would hide all other packages of types, so these files import what they use.
  const files = testCode.filter(
    (file) => survey.facts.get(file)!.isTypeScript && !typed.some((folder) => isIn(folder, file)),
  );

  await project.fix({importedGlobals}, {files});

  for (const file of migration.files.filter((name) => /\.tsx?$/.test(name) && project.exists(name))) {
    const text = project.read(file)!;
    const reference = /^(\/\/\/\s*<reference types=["'])jest(?=["'])/m;
    const namespace = /^\s*(?:declare )?namespace jest\b/m.exec(text);

    if (reference.test(text)) project.write(file, text.replace(reference, '$1vitest/globals'));

    if (namespace)
      project.leave(
        file,
        `Declare your own matchers for Vitest: 'declare module "vitest" { interface Matchers<T> {…} }'.`,
        text.slice(0, namespace.index + namespace[0].length).split('\n').length,
      );
  }
}
