// Vitest's settings for one suite, while they are put together.
import {posix} from 'node:path';
import type {Facts} from '../code/facts.ts';
import {twinsFor} from '../dependencies.ts';
import type {Migration} from '../migration.ts';
import {TOP, withDot} from '../paths.ts';
import type {Suite} from '../suites.ts';
import {compilerOptionOf} from '../typescript.ts';
import {Code, mergeInto, type Table} from './values.ts';

export class Draft {
  readonly migration: Migration;
  readonly suite: Suite;
  readonly config: Table = {};
  /** The statements of a new setup file. */
  readonly setup: string[] = [];
  /** The scripts that the suite loads. */
  readonly files: readonly string[];
  readonly facts: readonly Facts[];
  /** The project's settings for Vite, if Vitest can build on them. */
  readonly viteConfig: string | undefined;
  #hasPaths = false;

  constructor(migration: Migration, suite: Suite) {
    const {project, versions} = migration;
    const file = ['ts', 'js', 'mts', 'mjs']
      .map((end) => posix.join(suite.folder, `vite.config.${end}`))
      .find((name) => project.exists(name));

    this.migration = migration;
    this.suite = suite;
    this.files = migration.filesOf(suite);
    this.facts = migration.factsOf(this.files);
    // With a root of its own, Vite would look for the tests there.
    this.viteConfig = file && versions.sharesVite && !project.settings(file)?.kindAt(['root']) ? file : undefined;
  }

  vite(settings: Table): void {
    mergeInto(this.config, settings);
  }

  test(settings: Table): void {
    this.vite({test: settings});
  }

  need(dependency: string, range: string): void {
    this.migration.need(this.suite.folder, dependency, range);
  }

  leave(message: string): void {
    this.migration.project.leave(this.suite.file, message);
  }

  /** A path of the project from Vitest's root, or the name of a package. */
  moduleOf(path: string): string {
    const file = this.migration.fileOf(this.suite, path);

    if (!file && !/^(?:\.|<rootDir>)/.test(path) && !path.startsWith(TOP))
      return twinsFor(this.migration).get(path) ?? path;

    const name = this.suite.relative(file ? `${TOP}/${file}` : path);

    return withDot(name);
  }

  readonly globOf = (glob: string): string => (glob.startsWith('**') ? glob : this.suite.relative(glob));

  isRequired(pattern: RegExp): boolean {
    return this.facts.some(({uses}) => uses.some(({how, specifier}) => how === 'require' && pattern.test(specifier)));
  }

  hasCompilerOption(name: string): boolean {
    return Boolean(compilerOptionOf(this.migration.project, this.suite.folder, name));
  }

  useTsconfigPaths(): void {
    if (this.#hasPaths) return;

    this.#hasPaths = true;
    this.vite({plugins: [new Code('tsconfigPaths()', `import tsconfigPaths from 'vite-tsconfig-paths';`)]});
    this.need('vite-tsconfig-paths', '^5.1.4');
  }

  replaceNext(): void {
    if (this.hasCompilerOption('paths') || this.hasCompilerOption('baseUrl')) this.useTsconfigPaths();

    this.leave(
      `'next/jest' also loaded '.env' files, and stood in for 'next/font' and images. Mock those that the tests need.`,
    );
  }

  /** Adds its package, and gives Vitest's name for it. Undefined if Vitest has none like it. */
  needEnvironment(name: string): string | undefined {
    const short = name.replace(/^jest-environment-|^@(?=.*\/jest-environment$)|\/jest-environment$/g, '');

    if (short === 'jsdom') this.need('jsdom', this.migration.versions.jsdomRange);
    else if (short === 'happy-dom')
      this.need(short, this.migration.packageOf(this.suite.folder).rangeOf(name) ?? '^20.0.0');
    else if (short !== 'node') return undefined;

    return short;
  }

  useEnvironment(name: string): string | undefined {
    const environment = this.needEnvironment(name);

    if (environment === undefined)
      return `Vitest has 'node', 'jsdom' and 'happy-dom'. Any other environment has to be written anew.`;

    if (environment !== 'node') this.test({environment});

    return undefined;
  }
}
