// Tells ESLint of the global `vi`. The other globals have the same names as Jest's.
import type {RecipeSettings, SettingKeys} from '../define.ts';
import type {Migration} from './migration.ts';
import {majorOf} from './versions.ts';

const usesPlugin = (settings: RecipeSettings, at: SettingKeys): boolean =>
  ['extends', 'plugins'].some((key) =>
    /(?:plugin:|["'\s])jest(?:\/|["'\s]|$)/.test(` ${settings.sourceAt([...at, key]) ?? ''}`),
  );

function editLegacy({versions}: Migration, settings: RecipeSettings, usesVi: boolean): boolean {
  const blocks: SettingKeys[] = [[], ...settings.keysAt(['overrides']).map((index) => ['overrides', index])];

  return blocks.every((at) => {
    const hasGlobals = ['jest', 'jest/globals'].some((name) => settings.get([...at, 'env', name]) === true);
    const hasPlugin = usesPlugin(settings, at);
    const version = [...at, 'settings', 'jest', 'version'];

    // Some rules of the plugin throw if they find no Jest to ask for its version.
    if (hasPlugin && !settings.kindAt(version) && !settings.set(version, versions.jest)) return false;

    return !usesVi || !(hasGlobals || hasPlugin) || settings.set([...at, 'globals', 'vi'], 'readonly');
  });
}

function editFlat({project, packages}: Migration, file: string, usesVi: boolean): boolean {
  const text = project.read(file)!;
  const hasVitestGlobals = (majorOf(packages, 'globals') ?? 0) >= 16;
  const edited = hasVitestGlobals
    ? text.replaceAll(/\bglobals\.jest\b/g, 'globals.vitest')
    : text.replaceAll(/\.\.\.globals\.jest\b(?!, vi\b)/g, usesVi ? '$&, vi: false' : '$&');

  if (edited !== text) project.write(file, edited);

  return !usesVi || edited !== text || !/\bjest\b/.test(text) || /\bglobals\.vitest\b|\bvi:/.test(text);
}

export function adaptEslint(migration: Migration): void {
  const {project, survey, testCode, packages} = migration;
  const usesVi = testCode.some((file) => !survey.facts.get(file)!.isTypeScript && survey.facts.get(file)!.usesJest);

  for (const file of project.files([
    '**/.eslintrc{,.js,.cjs,.json,.yml,.yaml}',
    '**/eslint.config.*',
    ...packages.map((each) => each.file),
  ])) {
    const settings = project.settings(file, 'eslintConfig');
    const isDone = file.includes('eslint.config.')
      ? editFlat(migration, file, usesVi)
      : !settings || editLegacy(migration, settings, usesVi);

    if (!isDone) project.leave(file, `Tell ESLint that the tests have the global 'vi'.`);
  }

  for (const each of packages)
    if (each.rangeOf('eslint-plugin-jest'))
      project.leave(
        each.file,
        `Replace 'eslint-plugin-jest' with '@vitest/eslint-plugin'. Until then it needs 'settings.jest.version'.`,
      );
}
