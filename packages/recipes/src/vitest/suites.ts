// Where Jest runs in a project, with which settings, and on which files.
import {posix} from 'node:path';
import type {RecipeCommand, RecipeProject} from '../define.ts';
import {testOf} from './config/globs.ts';
import {SettingsReader} from './config/read.ts';
import {isTable, stringsOf, type Table} from './config/values.ts';
import {isIn, TOP, wayTo} from './paths.ts';
import {SCRIPT} from './survey.ts';

const DEFAULT_NAME = /(?:^|\/)jest\.config\.(?:[cm]?[jt]s|json)$/;
const SAMPLES = /(?:^|\/)(?:__)?(?:fixtures?|templates?)(?:__)?\//;

const JEST_MATCH = ['**/__tests__/**/*.[jt]s?(x)', '**/?(*.)+(spec|test).[jt]s?(x)'];
const JEST_30_MATCH = JEST_MATCH.map((glob) => glob.replace('[jt]s', '?([mc])[jt]s'));

export class Suite {
  /** Vitest's root. Its settings go here. */
  readonly folder: string;
  /** Where Jest's settings are, or else the package.json. */
  readonly file: string;
  /** Undefined if they cannot be read. */
  readonly settings: Table | undefined;

  constructor(folder: string, file: string, settings: Table | undefined) {
    this.folder = folder;
    this.file = file;
    this.settings = settings;
  }

  get rootDir(): string {
    const own = stringsOf(this.settings?.rootDir)[0] ?? '.';

    return posix.relative(TOP, posix.resolve(TOP, posix.dirname(this.file), own.replace('<rootDir>', '.'))) || '.';
  }

  /** The name, from the recipe's folder, of a path in the settings. */
  nameOf(path: string): string {
    return posix.relative(TOP, posix.resolve(TOP, this.rootDir, path.replace(/^<rootDir>\/?/, './'))) || '.';
  }

  /** The same path or glob from Vitest's root. */
  relative(path: string): string {
    if (path.startsWith('!')) return `!${this.relative(path.slice(1))}`;

    return wayTo(this.folder, this.nameOf(path));
  }

  get roots(): string[] {
    return stringsOf(this.settings?.roots ?? '.');
  }

  /** One for each of `projects` that is written out. */
  get parts(): Suite[] {
    const projects = [this.settings?.projects].flat().filter(isTable);

    return projects.map((each) => new Suite(this.folder, this.file, {rootDir: this.settings!.rootDir ?? '.', ...each}));
  }

  /** A test of names that gives what one of Jest's patterns of paths would. */
  matcherOf(patterns: unknown): (name: string) => boolean {
    const root = posix.join(TOP, this.rootDir).replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

    const expressions = stringsOf(patterns).map((pattern) => {
      try {
        return new RegExp(pattern.replaceAll('<rootDir>', () => root));
      } catch {
        throw new Error(`'${pattern}' in '${this.file}' is no regular expression. Repair it and run again`);
      }
    });

    return (name) => expressions.some((each) => each.test(`${TOP}/${name}`));
  }

  /** The files that Jest would run, were it not for the patterns that it ignores. */
  candidatesIn(files: readonly string[], jestVersion: number): string[] {
    const {testRegex, testMatch = jestVersion >= 30 ? JEST_30_MATCH : JEST_MATCH} = this.settings ?? {};
    const globs = stringsOf(testMatch).map((glob) =>
      glob.replace(/^(!?)(.*)/, (_, not, rest) => not + (rest.startsWith('**') ? rest : this.nameOf(rest))),
    );
    const isWanted =
      stringsOf(testRegex).length > 0
        ? this.matcherOf(testRegex)
        : testOf(globs.filter((glob) => !glob.startsWith('!')));
    const isUnwanted = testOf(globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : [])));
    const roots = this.roots.map((root) => this.nameOf(root));

    return files.filter(
      (name) => SCRIPT.test(name) && roots.some((root) => isIn(root, name)) && isWanted(name) && !isUnwanted(name),
    );
  }

  testsIn(files: readonly string[], jestVersion: number): string[] {
    if (this.settings?.projects) return this.parts.flatMap((part) => part.testsIn(files, jestVersion));

    const isIgnored = this.matcherOf(
      [this.settings?.testPathIgnorePatterns, this.settings?.modulePathIgnorePatterns].flat(),
    );

    return this.candidatesIn(files, jestVersion).filter((name) => !isIgnored(name));
  }
}

/** The file that `jest --config` names, from the recipe's folder. */
export function configOf({words, folder}: RecipeCommand): string | undefined {
  const at = words.findIndex((word) => /^(?:-c|--config)(?:=|$)/.test(word));
  const value = at === -1 ? undefined : (/=(.*)/s.exec(words[at]!)?.[1] ?? words[at + 1]);

  return value === undefined || folder === undefined ? undefined : posix.join(folder, value);
}

function withPreset(reader: SettingsReader, project: RecipeProject, suite: Suite): Table | undefined {
  const {preset, ...own} = suite.settings ?? {};

  if (typeof preset !== 'string' || !/^(?:\.|<rootDir>)/.test(preset)) return suite.settings;

  const name = suite.nameOf(preset);
  const [file] = project.files([name, `${name}.{js,json}`, `${name}/jest-preset.{js,cjs,mjs,json}`]);
  const base = file && reader.read(file);

  if (!isTable(base)) return suite.settings;

  const lists = ['setupFiles', 'setupFilesAfterEnv', 'modulePathIgnorePatterns'].filter((key) => base[key] && own[key]);
  const tables = ['moduleNameMapper', 'transform', 'globals'].filter((key) => base[key] && own[key]);

  return {
    ...base,
    ...own,
    ...Object.fromEntries(lists.map((key) => [key, [base[key], own[key]].flat()])),
    ...Object.fromEntries(tables.map((key) => [key, Object.assign({}, own[key], base[key], own[key])])),
  };
}

/** Also gives the files that their settings were read from. */
export async function findSuites(project: RecipeProject): Promise<{suites: Suite[]; settingsFiles: string[]}> {
  const packages = project.packages();
  const isOurs = (name: string): boolean => packages.some(({file}) => file === project.packageOf(name)?.file);
  const runs = project.commands().filter(({name}) => name === 'jest');
  const folders = new Map<string, string>();

  for (const file of project.files((name) => DEFAULT_NAME.test(name) && !SAMPLES.test(name)).filter(isOurs))
    folders.set(file, posix.dirname(file));

  for (const run of runs) {
    const file = configOf(run);

    if (file && project.exists(file) && !file.endsWith('package.json') && folders.get(file) !== run.folder)
      folders.set(file, run.folder!);
  }

  const reader = await SettingsReader.of(project, [...folders.keys()]);

  function suiteOf(folder: string, file: string, value: unknown): Suite {
    const suite = new Suite(folder, file, isTable(value) ? value : undefined);

    return new Suite(folder, file, withPreset(reader, project, suite));
  }

  const suites = [...folders].map(([file, folder]) => suiteOf(folder, file, reader.read(file)));

  for (const {folder, file, manifest} of packages)
    if (manifest.jest !== undefined) suites.push(suiteOf(folder, file, manifest.jest));

  const isProject = testOf(
    suites.flatMap((suite) => stringsOf(suite.settings?.projects).map((glob) => suite.nameOf(glob))),
  );

  for (const each of packages) {
    const {folder, file} = each;
    const hasSettings = suites.some(
      (suite) => posix.dirname(suite.file) === folder && /(?:package\.json|jest\.config\.\w+)$/.test(suite.file),
    );
    const isRun = runs.some((run) => run.folder === folder && !folders.has(configOf(run) ?? ''));
    const isAlone =
      suites.length === 0 &&
      runs.length === 0 &&
      each.rangeOf('jest') !== undefined &&
      each.rangeOf('vitest') === undefined;

    if (!hasSettings && (isRun || isAlone || isProject(folder))) suites.push(new Suite(folder, file, {}));
  }

  return {suites, settingsFiles: [...reader.files]};
}
