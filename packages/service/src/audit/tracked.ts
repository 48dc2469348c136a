// Git goes on tracking a file that was added in spite of .gitignore, but takes it for a new, ignored one after a move.
import {attempt, type FolderEntry} from '@coppice/disk';
import {createTrackedTest} from '@coppice/disk/git';
import {folderOf} from '@coppice/paths';
import type {AuditRequest} from '@coppice/project/audit';

/** The moved files and folders that git both tracks and ignores, by their old paths. Of a folder, not what is in it. */
export function trackedAndIgnored(entries: readonly FolderEntry[], {root, renames}: AuditRequest): string[] {
  const moved = new Set(
    entries.filter(({gitIgnored, path}) => gitIgnored && renames.after(path) !== path).map(({path}) => path),
  );
  const topmost = [...moved].filter((path) => !moved.has(folderOf(path)));

  // Without git, nothing is committed either.
  return attempt(() => topmost.filter(createTrackedTest(root))) ?? [];
}
