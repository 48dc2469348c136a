// The folder that a recipe runs in: a part of a tree in memory, under the names that the recipe uses.
import {
  contentOf,
  createFile,
  createNestedDirectory,
  type Entry,
  entryOf,
  type FileTree,
  pathOf,
  relocate,
  removeEmptyDirectory,
  removeFile,
} from '@coppice/filesystem';
import {entryAt, ownFilesOf, projectOf, toName, toPath} from '@coppice/operator-references';
import {baseOf, isInside, parentOf, pathFrom, relativePath, upFrom, withPlainParentheses} from '@coppice/paths';
import type {Project} from '@coppice/project';
import {findUnused, type Unused} from '@coppice/project/unused';
import picomatch from 'picomatch';
import {spacesBracesIn} from '../braces.ts';
import type {FileChoice} from '../define.ts';
import {Sources} from '../exports/sources.ts';
import {RecipeError} from './errors.ts';

function testOf(choice: FileChoice): (name: string) => boolean {
  if (typeof choice === 'function') return choice;

  const all = [choice].flat();

  // A name such as `app/[id].ts` is also taken as it stands.
  const anyOf = (globs: string[]): ((name: string) => boolean) => {
    const names = new Set(globs);
    const patterns = globs.filter((glob) => /[*?{[]/.test(glob)).map(withPlainParentheses);
    const fits = picomatch(patterns, {dot: true});

    return (name) => names.has(name) || fits(name);
  };

  const bare = (glob: string): string => glob.replace(/^!?(?:\.\/)?/, '');
  const wanted = all.filter((glob) => !glob.startsWith('!'));
  const isWanted = anyOf(all.length > 0 && wanted.length === 0 ? ['**'] : wanted.map(bare));
  const isLeftOut = anyOf(all.filter((glob) => glob.startsWith('!')).map(bare));

  return (name) => isWanted(name) && !isLeftOut(name);
}

export interface FolderOptions {
  /** Gives the globs of the entry points that the user has configured. */
  entries?(): readonly string[];
  /** The file that the recipe is written in. It names old code and packages, and is no user of them. */
  recipeFile?: string;
}

export class Folder {
  readonly tree: FileTree;
  readonly path: string;
  readonly options: FolderOptions;
  #spacesBraces: boolean | undefined;
  #sources: {stamp: string; found: Sources} | undefined;
  #unused: {stamp: string; found: Unused} | undefined;

  constructor(tree: FileTree, path: string, options: FolderOptions = {}) {
    this.tree = tree;
    this.path = path;
    this.options = options;
  }

  get root(): string {
    return toPath(this.tree.root.name);
  }

  get model(): Project {
    return projectOf(this.tree);
  }

  get unused(): Unused {
    const stamp = `${this.tree.version} ${this.tree.writes}`;
    const options = (): Parameters<typeof findUnused>[1] => ({
      root: this.root,
      files: ownFilesOf(this.tree),
      entries: this.options.entries?.(),
    });

    if (this.#unused?.stamp !== stamp) this.#unused = {stamp, found: findUnused(this.model, options())};

    return this.#unused.found;
  }

  get spacesBraces(): boolean {
    return (this.#spacesBraces ??= spacesBracesIn(this.model.host, this.files().map(this.pathOf)));
  }

  /** With the files that the configuration ignores, which may use the others all the same. */
  get sources(): Sources {
    const stamp = `${this.tree.version} ${this.tree.writes}`;

    if (this.#sources?.stamp !== stamp) {
      const {model, root} = this;
      const isListed = (path: string): boolean =>
        ![...upFrom(path)].some((each) => entryAt(this.tree, each)?.origin?.isGitIgnored);

      this.#sources = {stamp, found: new Sources(model, root, model.graph.filesUnder(root).filter(isListed))};
    }

    return this.#sources.found;
  }

  readonly pathOf = (name: string): string => pathFrom(this.path, name);

  readonly nameOf = (path: string): string => relativePath(this.path, path) || '.';

  entryOf(name: string): Entry | undefined {
    return entryAt(this.tree, this.pathOf(name));
  }

  files(choice: FileChoice = '**'): string[] {
    const paths = ownFilesOf(this.tree).filter((path) => isInside(this.path, path) && path !== this.options.recipeFile);

    return paths.map(this.nameOf).filter(testOf(choice)).sort();
  }

  /** It also sees ignored files, which the tree does not hold. */
  exists(name: string): boolean {
    return this.entryOf(name) !== undefined || this.model.host.kindOf(this.pathOf(name)) !== undefined;
  }

  read(name: string): string | undefined {
    const entry = this.entryOf(name);

    if (!entry || entry.origin?.isLink) return this.model.host.readText(this.pathOf(name));

    return entry.isDirectory ? undefined : contentOf(entry);
  }

  write(name: string, text: string): void {
    const full = toName(this.pathOf(name));

    if (!this.entryOf(name)) this.#refuseIgnored(name);

    createFile(createNestedDirectory(this.tree.rootPath, parentOf(full)), baseOf(full), text);
  }

  move(from: string, to: string): void {
    const entry = this.#existing(from);
    const source = entry.parent;
    const full = toName(this.pathOf(to));

    if (!this.entryOf(to)) this.#refuseIgnored(to);

    relocate(entry, entryOf(createNestedDirectory(this.tree.rootPath, parentOf(full))), baseOf(full));

    if (source) removeEmptyDirectory(pathOf(source));
  }

  remove(name: string): void {
    const entry = this.#existing(name);
    const {parent} = entry;

    if (!parent || isInside(this.pathOf(name), this.path))
      throw new RecipeError(`Cannot remove '${name}': the recipe runs in it`);

    removeFile(pathOf(entry));
    removeEmptyDirectory(pathOf(parent));
  }

  #existing(name: string): Entry {
    const entry = this.entryOf(name);

    if (entry) return entry;

    this.#refuseIgnored(name);

    throw new RecipeError(`There is no file '${name}'`);
  }

  #refuseIgnored(name: string): void {
    if (!isInside(this.root, this.pathOf(name))) throw new RecipeError(`'${name}' is outside the project`);

    if (this.exists(name)) throw new RecipeError(`'${name}' is ignored, so a recipe may not change it`);
  }
}
