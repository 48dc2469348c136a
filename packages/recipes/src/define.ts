// What a recipe's author sees. Every name of a file counts from the folder that the recipe runs in, with `/`.
import type {TransformDefinition} from '@coppice/engine';

/** Names and globs, of which those with a leading `!` take files away, or a test of a name. */
export type FileChoice = string | readonly string[] | ((name: string) => boolean);

export interface RuleStepOptions {
  /** By default, scripts and components. */
  files?: FileChoice;
  /** What the plugins' rules get as `options`. */
  options?: Record<string, unknown>;
}

export interface RecipeFinding {
  file: string;
  line: number;
  rule: string;
  message: string;
  /** What the rule's `details` gave. */
  details?: unknown;
}

export type DependencyField = 'dependencies' | 'devDependencies' | 'peerDependencies' | 'optionalDependencies';

export type SettingKeys = readonly (string | number)[];

/** Settings in JSON, YAML or code. An edit keeps every other byte, and gives false if it cannot be made safely. */
export interface RecipeSettings {
  /** `code` is what cannot be read without running it. Undefined if there is no such key. */
  kindAt(keys: SettingKeys): 'object' | 'list' | 'value' | 'code' | undefined;
  /** Undefined if any part of it is code. */
  get(keys: SettingKeys): unknown;
  /** The text there, as it is written. */
  sourceAt(keys: SettingKeys): string | undefined;
  keysAt(keys: SettingKeys): (string | number)[];
  set(keys: SettingKeys, value: unknown): boolean;
  append(keys: SettingKeys, item: unknown): boolean;
  renameKey(keys: SettingKeys, name: string): boolean;
  remove(keys: SettingKeys): boolean;
}

export interface PackageUsage {
  file: string;
  /** A `string` in code that spells the name, and a module that is loaded by a `computed` name, are only guesses. */
  kind: 'import' | 'computed' | 'string' | 'other';
  /** As words for the user: `the script 'clean' runs 'rimraf'`. */
  reason: string;
}

export interface RecipePackage {
  /** The name of its package.json. */
  readonly file: string;
  /** `.` for the recipe's own folder. */
  readonly folder: string;
  /** As the steps so far have left it. */
  readonly manifest: Readonly<Record<string, unknown>>;
  /** Its `engines.node`, or that of the workspace around it. */
  readonly nodeRange: string | undefined;
  /** The range with which it declares a dependency, in any field. */
  rangeOf(dependency: string): string | undefined;
  /** The version of a dependency that is installed for it. */
  installedVersionOf(dependency: string): string | undefined;
  /** Everything that still needs a dependency: imports, scripts, tools' settings, other packages. */
  usesOf(dependency: string): PackageUsage[];
  /** A sorted list stays sorted. */
  addDependency(dependency: string, range: string, field?: DependencyField): void;
  /** From every field. Says whether it was there. */
  removeDependency(dependency: string): boolean;
}

export interface RecipeImport {
  /** The file that it stands in. */
  file: string;
  specifier: string;
  line: number;
  /** `import`, `export`, `require`, `dynamic-import`, `mock`, `glob` and others. */
  kind: string;
  /** The project's files that it leads to. Empty for an installed package. */
  files: string[];
  package: string | undefined;
  /** It is certain that nothing is loaded when the program runs. */
  isTypeOnly: boolean;
  /** The exports that it takes by name, as in braces or as members of a namespace. */
  names: string[];
  /** It takes the module as a whole: as a namespace, with `export *`, or for its effect. */
  isWhole: boolean;
  /** Why `files` are only those that it may lead to. */
  doubt: string | undefined;
}

/** Who uses what, as the steps so far have left it. */
export interface RecipeGraph {
  /** Undefined if the file cannot be read. */
  importsOf(file: string): RecipeImport[] | undefined;
  /** Everything in the project that leads to a file, or may. Files outside the folder count too. */
  importersOf(file: string): RecipeImport[];
  /** Does the file hold nothing but re-exports? */
  isBarrel(file: string): boolean;
  /** The file that a specifier leads to. */
  resolve(specifier: string, from: string): string | undefined;
  /** Where an export is declared, through re-exports. Undefined if there is none, or if that is not known. */
  declarationOf(file: string, name: string): {file: string; name: string} | undefined;
  /** Why something outside the code loads the file: a manifest, a script, a tool. Empty if nothing does. */
  entryReasonsOf(file: string): string[];
}

/** Names that a file imports, or exports again, by one specifier. */
export interface ImportedNames {
  file: string;
  specifier: string;
  names: readonly string[];
}

export interface KeptImport {
  file: string;
  line: number;
  /** A clause: `a test mocks 'src/index.ts'`. */
  reason: string;
}

/** One program that a script of a package, or a CI workflow, runs. `npx jest -i` is two: `npx`, and `jest -i`. */
export interface RecipeCommand {
  /** The package.json or the workflow. */
  file: string;
  /** The name of the script, in a package.json. */
  script: string | undefined;
  /** Where it runs. Undefined if that is not known. */
  folder: string | undefined;
  /** The program without its folder: `jest` for `node_modules/.bin/jest`. */
  name: string;
  /** The program and its arguments, without quotes. */
  words: string[];
  /** The scripts that it runs, as `npm test` does. */
  scripts: string[];
}

export interface RecipeProject {
  readonly graph: RecipeGraph;
  /** The files in the folder, without links and ignored ones, sorted. */
  files(choice?: FileChoice): string[];
  exists(name: string): boolean;
  /** Undefined if there is no such file. */
  read(name: string): string | undefined;
  /** A file that exists keeps its encoding. */
  write(name: string, text: string): void;
  /** A file or a folder. References follow at the end of the step, as with `redlint move`. */
  move(from: string, to: string): void;
  /** A file or a folder. Folders that this empties go too. */
  remove(name: string): void;
  /** In a package.json, `key` names the field that holds a tool's settings. Undefined if the file cannot be read. */
  settings(name: string, key?: string): RecipeSettings | undefined;
  /** The package of the folder, and the members of its workspace. */
  packages(): RecipePackage[];
  packageOf(name: string): RecipePackage | undefined;
  /** What the scripts of `packages()` run, and the CI workflows in the folder. */
  commands(): RecipeCommand[];
  /** `change` gives a command's new words, or nothing. Words that stay keep their quotes, and new ones get theirs. */
  editCommands(change: (command: RecipeCommand) => readonly string[] | undefined): void;
  /** Applies transforms, and gives the files that changed. What they only report is left to do by hand. */
  transform(
    transforms: TransformDefinition | readonly TransformDefinition[],
    options?: RuleStepOptions,
  ): Promise<string[]>;
  /** The same with plugins or single rules of any kind, by name. */
  fix(plugins: Readonly<Record<string, object>>, options?: RuleStepOptions): Promise<string[]>;
  /** What plugins report. Nothing is changed, and nothing goes into the summary. */
  find(plugins: Readonly<Record<string, object>>, options?: RuleStepOptions): Promise<RecipeFinding[]>;
  /**
   * Takes each name from the file that declares it, and no longer through re-exports. Gives the imports that stay, since
   * the program could tell: by the order of effects, in a cycle, or through a mock.
   */
  redirectImports(imports: readonly ImportedNames[]): KeptImport[];
  /** Puts something into the summary's list of what is left to do by hand. */
  leave(name: string, message: string, line?: number): void;
  /** Puts something into the summary that needs no action. */
  note(name: string, message: string, line?: number): void;
}

export interface ManifestEdit {
  /** A range adds or changes a dependency, and null removes it. */
  dependencies?: Record<string, string | null>;
  devDependencies?: Record<string, string | null>;
  peerDependencies?: Record<string, string | null>;
  optionalDependencies?: Record<string, string | null>;
  /** Objects are merged, and null removes a key. */
  [field: string]: unknown;
}

export type RecipeStep =
  | ({transforms: readonly TransformDefinition[]} & Pick<RuleStepOptions, 'files'>)
  | ({plugins: Readonly<Record<string, object>>} & RuleStepOptions)
  | {move: Readonly<Record<string, string>>}
  | {remove: string | readonly string[]}
  | {write: Readonly<Record<string, string>>}
  | {manifest: ManifestEdit}
  /** Removes each of these dependencies, with its `@types` package, wherever nothing uses it any more. */
  | {dropUnused: readonly string[]}
  | ((project: RecipeProject) => unknown);

export interface Recipe {
  description: string;
  /** Each sees what those before it did. Nothing is written until all have run. */
  steps: readonly RecipeStep[];
}

export const defineRecipe = (recipe: Recipe): Recipe => recipe;
