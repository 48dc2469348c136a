// Between the files of a tree and the paths of its model.
import {visitEntries, type Entry, type FileTree} from '@coppice/filesystem';
import {toName, toPath} from './tree-view.ts';

/** The files that a finding may be about: no links, and nothing that git ignores. */
export function ownFilesOf(tree: FileTree): string[] {
  const paths: string[] = [];

  visitEntries(tree.root, ({isDirectory, origin, name}) => {
    if (!isDirectory && !origin?.isLink && !origin?.isGitIgnored) paths.push(toPath(name));
  });

  return paths;
}

export const entryAt = (tree: FileTree, path: string): Entry | undefined => tree.byName.get(toName(path));
