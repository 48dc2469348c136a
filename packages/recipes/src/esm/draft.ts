// A migration while its steps work on it.
import type {Codebase} from '@coppice/modules';
import {isInside, pathFrom} from '@coppice/paths';
import type {Package, Rename} from '@coppice/project';
import {isDeclarationFile, isGenerated, isTypeScriptFile} from '@coppice/syntax/text';
import type {Advice, ToolChange} from '../plan.ts';
import {SettingsFile} from '../settings/file.ts';
import {isBuilt} from './built.ts';
import type {Scope} from './scope.ts';

export const manifestOf = ({folder}: Package): string => pathFrom(folder, 'package.json');

/** Every path that it is given is the one from before the renames. */
export class Draft {
  readonly codebase: Codebase;
  readonly scope: Scope;
  readonly texts: Map<string, string>;
  /** The files that stay CommonJS, by their new names. */
  readonly renamed: ReadonlyMap<string, string>;
  readonly created = new Map<string, string>();
  readonly toolChanges: ToolChange[] = [];
  readonly advice: Advice[] = [];

  constructor(codebase: Codebase, scope: Scope, texts: Map<string, string>, renames: readonly Rename[]) {
    this.codebase = codebase;
    this.scope = scope;
    this.texts = texts;
    this.renamed = new Map(renames.map(({from, to}) => [from, to]));
  }

  textOf(path: string): string {
    return this.texts.get(path) ?? this.codebase.textOf(path);
  }

  newPathOf(path: string): string {
    return this.renamed.get(path) ?? path;
  }

  isIn(owner: Package, path: string): boolean {
    return this.codebase.project.packages.scopeOf(path) === owner;
  }

  /** Will Node take the file, or what it is compiled to, for an ES module? */
  isModule(path: string): boolean {
    return this.scope.becomesModule(path) && !this.renamed.has(path) && !this.scope.isInKeptFolder(path);
  }

  /** The ES modules of a package that hold code. */
  modulesOf(owner: Package): string[] {
    return this.codebase.sources.filter(
      (path) =>
        this.isIn(owner, path) && this.isModule(path) && !isDeclarationFile(path) && !isBuilt(this.codebase, path),
    );
  }

  /** The old paths of the files that get a new name, in a package or the members of its workspace. */
  renamedIn(owner: Package): string[] {
    return [...this.renamed.keys()].filter((path) => isInside(owner.folder, path));
  }

  hasTypeScript(owner: Package): boolean {
    return this.modulesOf(owner).some(isTypeScriptFile);
  }

  open(path: string, manifestKey?: string): SettingsFile {
    return new SettingsFile(path, this.textOf(path), manifestKey);
  }

  /** Takes a tool's new text, and lists the change in the summary. */
  save({path, text}: Pick<SettingsFile, 'path' | 'text'>, message: string): void {
    if (text === this.textOf(path) || !this.codebase.files.has(path)) return;

    if (isGenerated(path, text))
      this.note(path, 'This file is generated, and was changed. Make the same change in what generates it.');

    this.texts.set(path, text);
    this.toolChanges.push({path: this.newPathOf(path), message});
  }

  /** Something fails until a person sees to this. */
  warn(path: string, message: string, line?: number): void {
    this.advice.push({path: this.newPathOf(path), line, message, mayBreak: true});
  }

  note(path: string, message: string, line?: number): void {
    this.advice.push({path: this.newPathOf(path), line, message});
  }
}
