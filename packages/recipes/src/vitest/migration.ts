// What the steps of the recipe know of the project, and what they agree on.
import {posix} from 'node:path';
import type {RecipePackage, RecipeProject} from '../define.ts';
import type {Facts} from './code/facts.ts';
import {Style} from './config/print.ts';
import {stringsOf} from './config/values.ts';
import {isIn} from './paths.ts';
import {type Suite} from './suites.ts';
import type {Survey} from './survey.ts';
import {chooseVersions, type Versions} from './versions.ts';

const STYLE_SAMPLES = 20;

export class Migration {
  readonly project: RecipeProject;
  readonly suites: readonly Suite[];
  readonly survey: Survey;
  readonly versions: Versions;
  readonly packages: readonly RecipePackage[];
  /** As they were at the start. */
  readonly files: readonly string[];
  /** The tests, and what only they use: setup files, mocks, helpers. */
  readonly testCode: readonly string[];
  readonly style: Style;
  /** Vitest's settings, by the file that held Jest's. */
  readonly newSettings = new Map<string, string>();
  /** The packages to add, by the folder that needs them. */
  readonly needs = new Map<string, Map<string, string>>();

  constructor(project: RecipeProject, suites: readonly Suite[], survey: Survey) {
    this.project = project;
    this.suites = suites;
    this.survey = survey;
    this.versions = chooseVersions(project);
    this.packages = project.packages();
    this.files = project.files();
    this.testCode = this.#findTestCode();
    this.style = new Style(
      this.testCode
        .slice(0, STYLE_SAMPLES)
        .map((file) => project.read(file))
        .join(''),
    );
  }

  testsOf(suite: Suite): string[] {
    return suite.testsIn(this.files, this.versions.jest).filter((file) => this.survey.facts.has(file));
  }

  /** The project's file that a path in the settings names, with or without its extension. */
  fileOf(suite: Suite, path: string): string | undefined {
    const name = suite.nameOf(path);
    const names = [name, `${name}/index`].flatMap((stem) =>
      ['', '.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs'].map((end) => stem + end),
    );

    return names.find((each) => this.files.includes(each));
  }

  setupFilesOf(suite: Suite): string[] {
    const paths = stringsOf([suite.settings?.setupFiles, suite.settings?.setupFilesAfterEnv].flat());

    return [
      ...paths.flatMap((path) => this.fileOf(suite, path) ?? []),
      ...suite.parts.flatMap((part) => this.setupFilesOf(part)),
    ];
  }

  /** All the scripts that a suite loads. */
  filesOf(suite: Suite): string[] {
    const starts = [...this.testsOf(suite), ...this.setupFilesOf(suite)];

    return [...new Set(starts.flatMap((file) => this.survey.reachedFrom(file)))].filter((file) =>
      this.survey.facts.has(file),
    );
  }

  factsOf(files: readonly string[]): Facts[] {
    return files.flatMap((file) => this.survey.facts.get(file) ?? []);
  }

  /** The innermost package of the workspace that holds a file or a folder. */
  packageOf(name: string): RecipePackage {
    const around = this.packages.filter(({folder}) => isIn(folder, `${name}/`));

    return around.toSorted((a, b) => b.file.length - a.file.length)[0] ?? this.packages[0]!;
  }

  /** The package, and the top of the workspace, whose dependencies it can use too. */
  packagesFor(name: string): RecipePackage[] {
    return [this.packageOf(name), this.packages[0]!];
  }

  need(folder: string, dependency: string, range: string): void {
    this.needs.set(folder, (this.needs.get(folder) ?? new Map<string, string>()).set(dependency, range));
  }

  /** Writes a new file and gives its name, which gets a number if it is taken by another text. */
  create(folder: string, stem: string, extension: string, text: string): string {
    let name = posix.join(folder, stem + extension);

    for (let count = 2; (this.project.read(name) ?? text) !== text; count++)
      name = posix.join(folder, `${stem}-${count}${extension}`);

    this.project.write(name, text);

    return name;
  }

  #findTestCode(): string[] {
    const starts = this.suites.flatMap((suite) => [...this.testsOf(suite), ...this.setupFilesOf(suite)]);
    const loaded = new Set(this.suites.flatMap((suite) => this.filesOf(suite)));
    const isOurs = (file: string): boolean => this.project.packageOf(file)?.file === this.packageOf(file).file;

    const others = [...this.survey.facts].flatMap(([file, {usesJest, usesTestGlobals, probesJest}]) => {
      const isHelper = loaded.has(file) ? usesJest || usesTestGlobals : usesJest && isOurs(file);

      return isHelper && !probesJest ? file : [];
    });

    return [...new Set([...starts, ...others])].filter((file) => this.survey.facts.has(file));
  }
}
