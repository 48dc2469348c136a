import {resolve} from 'node:path';
import {attempt, readSource} from '@coppice/disk';
import {git} from '@coppice/disk/git';

/** The commits that a merge in progress brings in. Empty if there is none. */
export function mergeHeadsOf(cwd: string): string[] {
  const path = resolve(cwd, git(cwd, ['rev-parse', '--git-path', 'MERGE_HEAD']).toString().replace(/\n$/, ''));

  return attempt(() => readSource(path).text)?.match(/^[\da-f]{40,64}$/gm) ?? [];
}
