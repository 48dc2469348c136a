// The facts of all scripts, and who loads whom, as they were before the first change.
import {fileInfoOf} from '@coppice/operator-ast';
import type {NodePath} from '@coppice/syntax';
import type {RecipeProject} from '../define.ts';
import {type Facts, facts, type ModuleUse} from './code/facts.ts';

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export class Survey {
  readonly facts = new Map<string, Facts>();
  readonly #names = new Map<string, string>();
  readonly #targets = new Map<string, Map<string, string | undefined>>();
  readonly #reached = new Map<string, string[]>();

  static async of(project: RecipeProject): Promise<Survey> {
    const survey = new Survey();
    const files = (name: string): boolean => SCRIPT.test(name) && !/(?:^|\/)(?:dist|\.yarn)\/|\.min\.js$/.test(name);

    for (const {file, details} of await project.find({facts}, {files})) {
      const imports = project.graph.importsOf(file) ?? [];

      survey.facts.set(file, details as Facts);
      survey.#names.set((details as Facts).id, file);
      survey.#targets.set(file, new Map(imports.map(({specifier, files: [target]}) => [specifier, target])));
    }

    return survey;
  }

  /** The name of the file that a rule is in. */
  fileAt(path: NodePath): string {
    return this.#names.get(fileInfoOf(path).name ?? '')!;
  }

  factsAt(path: NodePath): Facts {
    return this.facts.get(this.fileAt(path))!;
  }

  /** The project's file that a specifier leads to, or else the specifier. Equal for the same module. */
  moduleOf(file: string, specifier: string): string {
    return this.#targets.get(file)?.get(specifier) ?? specifier.replace(/^node:/, '');
  }

  specifiersIn(file: string): string[] {
    return [...(this.#targets.get(file)?.keys() ?? [])];
  }

  /** The file, and all the scripts that loading it may load. */
  reachedFrom(file: string): string[] {
    const known = this.#reached.get(file);

    if (known) return known;

    const reached = new Set([file]);

    for (const each of reached)
      for (const target of this.#targets.get(each)?.values() ?? [])
        if (target && this.facts.has(target)) reached.add(target);

    this.#reached.set(file, [...reached]);

    return [...reached];
  }

  /** How a test, and what it loads, use the module that it mocks. A setup file mocks for all. */
  usesOf(file: string, specifier: string): (ModuleUse & {file: string})[] {
    const module = this.moduleOf(file, specifier);
    const users = this.facts.get(file)?.titles.length ? this.reachedFrom(file) : [...this.facts.keys()];

    return users.flatMap((user) =>
      this.facts
        .get(user)!
        .uses.filter((use) => this.moduleOf(user, use.specifier) === module)
        .map((use) => ({...use, file: user})),
    );
  }

  /** Is it CommonJS that loads only CommonJS? Then Node's own `require` can load it. */
  loadsNatively(file: string): boolean {
    return this.facts.has(file) && this.reachedFrom(file).every((each) => !this.facts.get(each)!.needsCompiling);
  }

  /** Does Node load all that this test code mocks, so that `vi.mock` has no say? */
  isNative(file: string): boolean {
    if (!this.loadsNatively(file) || this.facts.get(file)!.titles.length > 0) return this.loadsNatively(file);

    // A helper serves the tests that load it. A setup file or a mock serves all, so the majority decides.
    const all = [...this.facts].flatMap(([name, {titles}]) => (titles.length > 0 ? name : []));
    const users = all.filter((test) => this.reachedFrom(test).includes(file));
    const tests = users.length > 0 ? users : all;

    return 2 * tests.filter((test) => this.loadsNatively(test)).length >= tests.length;
  }
}
