import type {Buffer} from 'node:buffer';
import {spawnSync} from 'node:child_process';
import {dirname, join} from 'node:path';
import {causeOf, codeOf, DiskError} from './errors.ts';
import {environmentForGit} from './git-environment.ts';
import {findRepository} from './gitignore.ts';
import {isInside} from '@coppice/paths';

export {environmentForGit};

/** Runs git without a shell and returns its output. Throws a `DiskError` with git's own complaint. */
export function git(cwd: string, args: readonly string[], input?: Uint8Array | string, indexFile?: string): Buffer {
  // A repository's own configuration can name a file system monitor, which is a program to run.
  const {error, status, stdout, stderr} = spawnSync(
    'git',
    ['-c', 'core.fsmonitor=false', '--literal-pathspecs', ...args],
    {
      cwd,
      env: {...environmentForGit(cwd), ...(indexFile && {GIT_INDEX_FILE: indexFile})},
      input,
      maxBuffer: Infinity,
      windowsHide: true,
    },
  );

  if (codeOf(error) === 'ENOENT') throw new DiskError('Cannot run git: it is not installed, or not on the PATH.');
  if (status === 0) return stdout;

  throw new DiskError(`git ${args[0]} failed: ${stderr?.toString().trim() || causeOf(error ?? `exit code ${status}`)}`);
}

/** The fields of output that was asked for with `-z`. */
export const splitFields = (output: Buffer): string[] => output.toString().split('\0').slice(0, -1);

/**
 * Tells whether git tracks a file, or anything in a folder. Each repository is asked once, when first needed.
 * If git cannot answer, this throws a `DiskError`: "untracked" would be a licence to delete.
 */
export function createTrackedTest(root: string): (path: string) => boolean {
  const trackedByRepository = new Map<string, Set<string>>();

  function list(repository: string): Set<string> {
    const folder = isInside(repository, root) ? root : repository;
    const tracked = new Set<string>();

    for (const name of splitFields(git(folder, ['ls-files', '-z']))) {
      for (let path = join(folder, name); path.length >= folder.length && !tracked.has(path); path = dirname(path)) {
        tracked.add(path);
      }
    }

    trackedByRepository.set(repository, tracked);

    return tracked;
  }

  return (path) => {
    const repository = findRepository(path);

    if (repository === undefined) return false;

    return repository === path || (trackedByRepository.get(repository) ?? list(repository)).has(path);
  };
}
