import type {RuleUse, TransformDefinition} from '@coppice/engine';
import type {Entry} from '@coppice/filesystem';
import type {
  FileChoice,
  ImportedNames,
  KeptImport,
  RecipeCommand,
  RecipeFinding,
  RecipePackage,
  RecipeProject,
  RecipeSettings,
  RuleStepOptions,
} from '../define.ts';
import {commandsIn, editCommands} from './commands.ts';
import {RecipeError} from './errors.ts';
import type {Folder} from './folder.ts';
import {FolderGraph} from './graph.ts';
import {FolderPackage, packagesIn} from './packages.ts';
import {redirectIn} from './redirect.ts';
import {runRules, type RulesOutcome, usesOfPlugins} from './rules.ts';
import {openSettings} from './settings.ts';

/** Something for the summary. Later steps may move or edit its file. */
export interface Remark {
  name: string;
  entry: Entry | undefined;
  message: string;
  /** With the text that the line counts in. */
  at: {line: number; text: string} | undefined;
  isLeftToDo: boolean;
}

export class FolderProject implements RecipeProject {
  readonly graph: FolderGraph;
  readonly remarks: Remark[] = [];
  readonly #folder: Folder;
  #running: Promise<unknown> | undefined;

  constructor(folder: Folder) {
    this.#folder = folder;
    this.graph = new FolderGraph(folder);
  }

  // Arrow functions, so that a step may take them apart: `({read, write}) => …`.
  readonly files = (choice?: FileChoice): string[] => this.#idle.files(choice);
  readonly exists = (name: string): boolean => this.#idle.exists(name);
  readonly read = (name: string): string | undefined => this.#idle.read(name);
  readonly write = (name: string, text: string): void => this.#idle.write(name, text);
  readonly move = (from: string, to: string): void => this.#idle.move(from, to);
  readonly remove = (name: string): void => this.#idle.remove(name);
  readonly settings = (name: string, key?: string): RecipeSettings | undefined => openSettings(this.#idle, name, key);
  readonly packages = (): RecipePackage[] => packagesIn(this.#idle);
  readonly redirectImports = (imports: readonly ImportedNames[]): KeptImport[] => redirectIn(this.#idle, imports);
  readonly commands = (): RecipeCommand[] => commandsIn(this.#idle);
  readonly editCommands: RecipeProject['editCommands'] = (change) => editCommands(this.#idle, change);
  readonly leave = (name: string, message: string, line?: number): void => this.#remark(name, message, line, true);
  readonly note = (name: string, message: string, line?: number): void => this.#remark(name, message, line, false);

  readonly packageOf = (name: string): RecipePackage | undefined => {
    const {model, pathOf} = this.#idle;
    const owner = model.packages.scopeOf(pathOf(name));

    return owner && new FolderPackage(this.#folder, owner);
  };

  readonly transform = (
    transforms: TransformDefinition | readonly TransformDefinition[],
    options: RuleStepOptions = {},
  ): Promise<string[]> => {
    const uses = [transforms].flat().map((transform, index) => ({
      name: `transform ${index + 1}`,
      rule: {transform: {folder: this.#folder.path, ...transform}},
    }));

    return this.#run(uses, options, true, ({changed}) => changed);
  };

  readonly fix = (plugins: Readonly<Record<string, object>>, options: RuleStepOptions = {}): Promise<string[]> =>
    this.#run(usesOfPlugins(plugins, options), options, true, ({changed}) => changed);

  readonly find = (
    plugins: Readonly<Record<string, object>>,
    options: RuleStepOptions = {},
  ): Promise<RecipeFinding[]> => this.#run(usesOfPlugins(plugins, options), options, false, ({findings}) => findings);

  /** Waits for rules that a step started and did not wait for. */
  async settle(): Promise<void> {
    await this.#running;
  }

  get #idle(): Folder {
    if (this.#running)
      throw new RecipeError(`It goes on before 'transform', 'fix' or 'find' is done. Put 'await' before that call`);

    return this.#folder;
  }

  #run<Result>(
    uses: RuleUse[],
    options: RuleStepOptions,
    fix: boolean,
    pick: (outcome: RulesOutcome) => Result,
  ): Promise<Result> {
    const running = runRules(this.#idle, uses, options, fix)
      .finally(() => (this.#running = undefined))
      .then((outcome) => {
        for (const {file, message, line} of [...outcome.failures, ...(fix ? outcome.findings : [])])
          this.leave(file, message, line);

        return pick(outcome);
      });

    // If the step does not wait for it, `settle` throws what it throws.
    running.catch(() => {});

    return (this.#running = running);
  }

  #remark(name: string, message: string, line: number | undefined, isLeftToDo: boolean): void {
    const entry = this.#folder.entryOf(name);
    const at =
      line === undefined ? undefined : {line, text: this.#folder.model.host.readText(this.#folder.pathOf(name)) ?? ''};

    this.remarks.push({name, entry, message: String(message), at, isLeftToDo});
  }
}
