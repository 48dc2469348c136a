// What a branch has changed: all that differs between the working tree and the commit where the branch began.
import {join} from 'node:path';
import {attempt} from '@coppice/disk';
import {git, splitFields} from '@coppice/disk/git';
import {invalidOption} from '../errors.ts';
import {readBlobs} from './blobs.ts';
import {mergeHeadsOf} from './merge.ts';

/** Paths are absolute. */
export interface Difference {
  /** What each changed or deleted file held. */
  before: ReadonlyMap<string, Buffer>;
  /** New files, tracked or not. */
  added: ReadonlySet<string>;
}

export function mergeBaseOf(cwd: string, ref: string): string {
  const text = (...args: string[]): string | undefined => attempt(() => git(cwd, args).toString().trim());

  git(cwd, ['rev-parse', '--git-dir']);

  const commit = text('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
  const advice =
    text('rev-parse', '--is-shallow-repository') === 'true' ? ' This clone is shallow: fetch its history first.' : '';

  if (!commit) throw invalidOption(`--since: git knows no branch, tag or commit '${ref}'.${advice}`);

  // During a merge, the files already hold what the other side brings.
  const base = text('merge-base', commit, 'HEAD', ...mergeHeadsOf(cwd));

  if (!base) throw invalidOption(`--since: '${ref}' and HEAD have no commit in common.${advice}`);

  return base;
}

/** What differs below `folder`. Links and submodules count only when they are new. */
export function differenceSince(folder: string, ref: string): Difference {
  const base = mergeBaseOf(folder, ref);
  const fields = splitFields(
    git(folder, ['diff', '--raw', '--no-abbrev', '-z', '--relative', '--no-renames', base, '--']),
  );
  const untracked = splitFields(git(folder, ['ls-files', '-z', '--others', '--exclude-standard']));
  const added = new Set(untracked.map((name) => join(folder, name)));
  const ids = new Map<string, string>();

  for (let index = 0; index < fields.length; index += 2) {
    const [oldMode, , oldId] = fields[index]!.split(' ') as [string, string, string];
    const path = join(folder, fields[index + 1]!);

    if (oldMode === ':000000') added.add(path);
    else if (oldMode.startsWith(':100')) ids.set(path, oldId);
  }

  for (const path of ids.keys()) added.delete(path);

  const blobs = readBlobs(folder, [...ids.values()]);

  return {before: new Map([...ids.keys()].map((path, index) => [path, blobs[index]!])), added};
}
