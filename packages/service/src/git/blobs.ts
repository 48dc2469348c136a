import {DiskError} from '@coppice/disk';
import {git} from '@coppice/disk/git';

/** The contents of git's objects, with one process for all. */
export function readBlobs(cwd: string, ids: readonly string[]): Buffer[] {
  const output = git(cwd, ['cat-file', '--batch'], ids.map((id) => `${id}\n`).join(''));
  let offset = 0;

  return ids.map((id) => {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start).split(' ')[2]);

    if (Number.isNaN(size)) throw new DiskError(`git does not have the object ${id}. Fetch it first.`);

    offset = start + size + 1;

    return output.subarray(start, start + size);
  });
}
