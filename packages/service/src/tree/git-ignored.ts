import {basename, dirname} from 'node:path';
import {addIgnoreFile, isIgnored, scopeAbove} from '@coppice/disk';
import {memo} from '@coppice/syntax/text';

/** Would git ignore a path, or a folder above it? None of them need exist. */
export function createIgnoredTest(root: string): (path: string, isFolder?: boolean) => boolean {
  const scopes = new Map<string, ReturnType<typeof scopeAbove>>();

  const scopeOf = (folder: string): ReturnType<typeof scopeAbove> =>
    memo(scopes, folder, () =>
      addIgnoreFile(folder === root ? scopeAbove(root, root, []) : scopeOf(dirname(folder)), folder, []),
    );

  return function isIgnoredByGit(path: string, isFolder = false): boolean {
    const folder = dirname(path);

    return (
      path !== root && (isIgnoredByGit(folder, true) || isIgnored(scopeOf(folder), path, basename(path), isFolder))
    );
  };
}
