// The files that a path in a text may mean, where nothing says what it counts from.
import {childPath, folderOf, nameOf, pathFrom, relativePath, toPosix, upFrom} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {sourceOfBuilt} from '../builds.ts';
import {filesMatching} from '../graph/entries.ts';
import type {Project} from '../project.ts';
import {isCode, type Inventory} from './inventory.ts';
import {isAt, isSample} from './places.ts';

const CODE_ENDING = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)$/i;
const ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.vue', '.svelte'];
const OUTPUT = /^(?:\.\/)?(?:dist|build|out|lib)\//;

export const hasCodeEnding = (text: string): boolean => CODE_ENDING.test(text);

export const isGlob = (text: string): boolean => /[*{]/.test(text);

const stemOf = (path: string): string => path.replace(CODE_ENDING, '');

/** Without what stands for a base, as `<rootDir>/` does, and without a query or a handler's name. */
export const plainPath = (text: string): string =>
  text.replace(/^(?:<\w+>|\$\{?\w+\}?|[~@]{1,2}|\*)?\/+/, './').replace(/(?<=\.\w+)[?#:].*/, '');

export class Locator {
  readonly #project: Project;
  readonly #inventory: Inventory;
  readonly #code = new Map<string, string[]>();
  readonly #matches = new Map<string, string[]>();
  readonly #aroundPackages: ReadonlySet<string>;
  #byStem: Map<string, string[]> | undefined;
  #folders: Set<string> | undefined;

  constructor(project: Project, inventory: Inventory) {
    this.#project = project;
    this.#inventory = inventory;
    // A package inside a folder of tests or examples is loaded from there as a whole.
    this.#aroundPackages = new Set(
      inventory.members.flatMap(({folder, manifestPath, parent}) =>
        parent && (isAt(parent, manifestPath, 'amongTests') || isSample(inventory.top, manifestPath))
          ? []
          : [...upFrom(folder)],
      ),
    );
  }

  /** The file's own folder, its package's, and the top of the repository. */
  basesOf(from: string): string[] {
    return [...new Set([folderOf(from), this.#inventory.memberOf(from).folder, this.#inventory.top])];
  }

  /** The code at an absolute path, which may leave out its ending or be what a build makes of a source. */
  fileAt(path: string): string[] {
    const {files} = this.#inventory;
    const stem = stemOf(path);

    if (!this.#stems().has(nameOf(stem))) return files.has(path) && !nameOf(path).includes('.') ? [path] : [];

    const found = ENDINGS.map((ending) => stem + ending).filter((file) => files.has(file));
    const source = found.length === 0 && sourceOfBuilt(this.#project.repository, stem === path ? `${path}.js` : path);

    return source ? [source.path] : found;
  }

  /** The code whose path ends so, whatever folder or build comes before. */
  endingIn(text: string): string[] {
    const tail = `/${stemOf(text)
      .replace(/^(?:\.{1,2}\/)+/, '')
      .replace(OUTPUT, '')}`;

    return (this.#stems().get(nameOf(tail)) ?? []).filter((path) => stemOf(toPosix(path)).endsWith(tail));
  }

  isFolder(path: string): boolean {
    if (!this.#folders) {
      this.#folders = new Set([this.#inventory.top]);

      for (const file of this.#inventory.files)
        for (let at = folderOf(file); !this.#folders.has(at); at = folderOf(at)) this.#folders.add(at);
    }

    return this.#folders.has(path);
  }

  codeUnder(folder: string): string[] {
    return memo(this.#code, folder, () =>
      this.isFolder(folder)
        ? this.#project.graph.filesUnder(folder).filter((path) => isCode(path) && this.#inventory.files.has(path))
        : [],
    );
  }

  /** The code that a glob fits, as it is written or once it is built. */
  matching(glob: string, base: string): string[] {
    const spellings = new Set([glob, glob.replace(OUTPUT, 'src/'), glob.replace(OUTPUT, '')]);

    return [...spellings].flatMap((spelling) => {
      const {base: start, glob: pattern} = picomatch.scan(spelling);
      const folder = pathFrom(base, start);
      const patterns = [pattern, pattern.replace(/\.[cm]?js$/, '.{ts,tsx,mts,cts}'), `${pattern}.*`];

      // `domain/*/stores` names folders. `packages/*/src` names whole packages, which says nothing of their files.
      if (/\/(?!(?:src|source)$)[\w-]+$/.test(pattern)) patterns.push(`${pattern}/**`);

      return pattern && this.isFolder(folder)
        ? memo(this.#matches, childPath(folder, pattern), () => filesMatching(this.codeUnder(folder), folder, patterns))
        : [];
    });
  }

  /** Is it a whole package, or all of its sources? To name those is mostly to name a starting point for other paths. */
  isWhole(folder: string): boolean {
    const member = this.#inventory.memberOf(childPath(folder, 'package.json'));

    return this.#aroundPackages.has(folder) || /^(?:src|source)$/.test(relativePath(member.folder, folder));
  }

  #stems(): Map<string, string[]> {
    if (!this.#byStem) {
      this.#byStem = new Map();

      for (const path of this.#inventory.files)
        if (isCode(path)) memo(this.#byStem, stemOf(nameOf(path)), () => []).push(path);
    }

    return this.#byStem;
  }
}
