// Git tells a hook where its repository is, in variables that hold only for the folder where the hook started.
import {existsSync, realpathSync} from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {isInside} from '@coppice/paths';
import {attempt} from './entry.ts';
import {findRepository, ownGitFolderOf} from './gitignore.ts';

const real = (path: string): string => attempt(() => realpathSync.native(path)) ?? path;

/**
 * The environment in which git, started in `cwd`, means the repository of that folder. With `GIT_DIR` alone it would
 * take `cwd` for the top of the working tree, and in a submodule it would read the outer repository's index.
 */
export function environmentForGit(cwd: string): NodeJS.ProcessEnv {
  const {GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...others} = process.env;

  if (!GIT_DIR && !GIT_INDEX_FILE) return process.env;

  const top = findRepository(cwd);
  const own = top && real(ownGitFolderOf(top));
  const named = GIT_DIR && real(resolve(GIT_DIR));
  const namedTree = GIT_WORK_TREE && real(resolve(GIT_WORK_TREE));

  if (!top) return {...process.env, GIT_DIR: named, GIT_WORK_TREE: namedTree};

  // The user keeps a repository apart from its files, as is common for a home folder.
  if (named && namedTree && named !== own && isInside(real(top), namedTree) && existsSync(named))
    return {...process.env, GIT_DIR: named, GIT_WORK_TREE: namedTree};

  const index = GIT_INDEX_FILE && resolve(top, GIT_INDEX_FILE);
  const folder = index && real(dirname(index));
  const isOwnIndex = folder && existsSync(folder) && (folder === own || !existsSync(join(folder, 'HEAD')));

  return {
    ...others,
    ...(named === own && {GIT_DIR: own, GIT_WORK_TREE: top}),
    ...(isOwnIndex && {GIT_INDEX_FILE: index}),
  };
}
