import type {FileTree} from '@coppice/filesystem';
import {Project, RequiredNames} from '@coppice/project';
import {findImportProblems, type ImportProblem, type Progress} from './problems.ts';
import {toPath, TreeView} from './tree-view.ts';

const stampOf = ({version, writes}: FileTree): string => `${version} ${writes}`;

/** The model of a tree, which all its scanners share. */
export class TreeProject extends Project {
  readonly #tree: FileTree;
  readonly #noted = new Set<string>();
  #stamp: string;
  #problems: ImportProblem[] | undefined;

  constructor(tree: FileTree) {
    super(new TreeView(tree));
    this.#tree = tree;
    this.#stamp = stampOf(tree);
    this.repository.onInvalidate(() => (this.#problems = undefined));
  }

  /** A tree counts its changes, but does not say where they were. */
  catchUp(): this {
    if (this.#stamp !== stampOf(this.#tree)) this.invalidate([toPath(this.#tree.root.name)]);

    this.#stamp = stampOf(this.#tree);

    return this;
  }

  /** One reading of the sources serves all the rules about imports. */
  importProblems(progress?: Progress): ImportProblem[] {
    if (this.#problems) return this.#problems;

    const {problems, notes} = findImportProblems(this.#tree, this, progress);

    for (const [reason, note] of notes) {
      if (!this.#noted.has(reason)) this.#tree.host?.note?.(note);

      this.#noted.add(reason);
    }

    // It holds an answer for every import, and hardly any is asked for again.
    this.resolver.forget();

    return (this.#problems = problems);
  }
}

export const projectOf = (tree: FileTree): TreeProject => tree.view(TreeProject).catchUp();

export function requiredNamesOf(tree: FileTree): RequiredNames {
  const files = [...tree.byName.values()].filter(({isDirectory, origin}) => !isDirectory && !origin?.isGitIgnored);

  return new RequiredNames(
    projectOf(tree).resolver,
    files.map(({name}) => toPath(name)),
  );
}
