// A package manager records where the project's own packages are: in its lock file, and by links in node_modules.
import {folderOf, nameOf, pathFrom, relativePath, upFrom, isInside} from '@coppice/paths';
import type {AuditRequest} from '@coppice/project/audit';

const LOCK_FILES = Object.entries({
  'pnpm-lock.yaml': 'pnpm install --no-frozen-lockfile',
  'yarn.lock': 'yarn install',
  'bun.lock': 'bun install',
  'package-lock.json': 'npm install',
  'npm-shrinkwrap.json': 'npm install',
});

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export function describeInstalls(request: AuditRequest, shown: (path: string) => string): string[] {
  const {root, before, after, renames, files} = request;
  const byLock = new Map<string, {command: string; folders: string[]}>();

  const moved = files
    .filter((path) => nameOf(path) === 'package.json' && (renames.after(path) !== path || !after.kindOf(path)))
    .map(folderOf);

  for (const folder of moved)
    for (const top of [...upFrom(folderOf(folder))].filter((each) => isInside(root, each)))
      for (const [name, command] of LOCK_FILES) {
        const lock = pathFrom(top, name);
        const entry = new RegExp(`[\\s"':]${escaped(relativePath(top, folder))}["':#]`);
        const isShifted = relativePath(renames.after(top), renames.after(folder)) !== relativePath(top, folder);
        const isGone = !after.kindOf(renames.after(folder));

        // Yarn 1 lists no members, and still links them.
        const isListed = (text: string): boolean =>
          entry.test(text) ||
          (name === 'yarn.lock' && /"workspaces"/.test(before.readText(pathFrom(top, 'package.json')) ?? ''));

        if ((isShifted || isGone) && before.kindOf(lock) && isListed(before.readText(lock) ?? ''))
          byLock.set(lock, {command, folders: [...(byLock.get(lock)?.folders ?? []), folder]});
      }

  return [...byLock].map(
    ([lock, {command, folders}]) =>
      `${shown(renames.after(lock))} and the links in node_modules still have the old place of ${folders.map(shown).join(', ')}. Run '${command}'.`,
  );
}
