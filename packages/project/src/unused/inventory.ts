// The files of the repository around a folder, package by package.
import {childPath, folderOf, isInside, nameOf, relativePath, upFrom} from '@coppice/paths';
import {isSourceFile, memo} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import type {Package} from '../packages.ts';
import type {Project} from '../project.ts';
import {findRoot} from '../root.ts';
import type {UnusedOptions} from './model.ts';

/** A package with its files. The top of the repository is one even without a package.json. */
export interface Member extends Package {
  manifestPath: string;
  /** Without those of the members inside it. */
  files: string[];
  parent: Member | undefined;
}

const OUTPUT = /^(?:dist(?:-\w+)?|build|out|lib|esm?|cjs|coverage|storybook-static|target|te?mp|\.yarn)$/;

/** A script or a component: what can be reported as an unused file. */
export const isCode = (path: string): boolean => isSourceFile(path) || /\.(?:vue|svelte|astro)$/i.test(path);

/** A package.json that only sets `type` or `sideEffects` marks a folder of the package around it. */
const isMarker = ({manifest, unknown}: Package): boolean =>
  !unknown && Object.keys(manifest).every((key) => key === 'type' || key === 'sideEffects');

export class Inventory {
  readonly top: string;
  readonly root: string;
  readonly members: Member[] = [];
  readonly files: ReadonlySet<string>;
  /** Those that findings are wanted for. */
  readonly reportable: ReadonlySet<string>;
  readonly #project: Project;
  readonly #members = new Map<string, Member>();

  constructor(project: Project, {root, files}: UnusedOptions) {
    this.#project = project;
    this.root = root;
    this.top = findRoot(project.host, root);

    const given = files && new Set(files);
    const all = this.#withoutOutput(project.graph.filesUnder(this.top), given);

    this.files = new Set(all);
    this.reportable = given ?? new Set(all.filter((path) => isInside(root, path)));

    for (const path of all) this.memberOf(path).files.push(path);
  }

  memberOf(path: string): Member {
    return this.#memberAt(folderOf(path));
  }

  /** As the user would write it. */
  nameOf(path: string): string {
    return relativePath(this.root, path);
  }

  #memberAt(folder: string): Member {
    return memo(this.#members, folder, () => {
      const isTop = folder === this.top;

      if (!isTop && !isInside(this.top, folder)) return this.#memberAt(this.top);

      const own = this.#project.packages.at(folder);
      const parent = isTop ? undefined : this.#memberAt(folderOf(folder));

      if (parent && (!own || isMarker(own))) return parent;

      const member = {folder, manifest: {}, ...own, manifestPath: childPath(folder, 'package.json'), files: [], parent};

      this.members.push(member);

      return member;
    });
  }

  /** A folder with a name such as `dist` is a build's if a .gitignore lists it. */
  #withoutOutput(files: readonly string[], given: ReadonlySet<string> | undefined): string[] {
    const inUse = new Set<string>();
    const answers = new Map<string, boolean>();

    for (const path of given ?? [])
      for (const folder of upFrom(folderOf(path))) {
        if (inUse.has(folder)) break;

        inUse.add(folder);
      }

    const isIgnored = (folder: string): boolean =>
      !inUse.has(folder) &&
      !isInside(folder, this.root) &&
      [...upFrom(folderOf(folder))].some((above) => isInside(this.top, above) && this.#ignores(above, folder));

    const isOutput = (folder: string): boolean =>
      folder !== this.top &&
      memo(answers, folder, () => (OUTPUT.test(nameOf(folder)) && isIgnored(folder)) || isOutput(folderOf(folder)));

    return files.filter((path) => !isOutput(folderOf(path)));
  }

  #ignores(above: string, folder: string): boolean {
    const lines = this.#project.host.readText(childPath(above, '.gitignore'))?.split('\n') ?? [];
    const globs = lines.map((line) => line.trim().replace(/\/(?:\*{1,2})?$/, '')).filter((line) => /^[^#!]/.test(line));

    return globs.some((glob) =>
      glob.includes('/')
        ? picomatch.isMatch(relativePath(above, folder), glob.replace(/^\//, '') || '.', {dot: true})
        : glob === nameOf(folder),
    );
  }
}
