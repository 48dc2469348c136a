// The reference audit of a finished plan. It reads the disk, so it is asked before the plan is carried out.
import {readlinkSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {attempt, createHost, decodeSource, type FolderEntry, listFolder, readSource, SourceError} from '@coppice/disk';
import type {Plan} from '@coppice/filesystem';
import {folderOf, nameOf, upFrom} from '@coppice/paths';
import type {Host} from '@coppice/project';
import {auditReferences} from '@coppice/project/audit';
import {memo} from '@coppice/syntax/text';
import type {Service} from '../service.ts';
import {describeStale} from './describe.ts';
import {describeInstalls} from './installs.ts';
import {outcomeOf, type Outcome} from './outcome.ts';
import {trackedAndIgnored} from './tracked.ts';

const INSTALLED = /^(?:node_modules|\.yarn|\.pnp\..*)$/;
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|mov|wav|ogg|pdf|zip|t?gz|wasm|node)$/i;

const flatten = (entries: FolderEntry[] = []): FolderEntry[] =>
  entries.flatMap((entry) => [entry, ...flatten(entry.entries)]);

/** The disk. A text that cannot be read is recorded. */
function hostBefore(unread: Set<string>): Host {
  const host = createHost();
  const texts = new Map<string, string | undefined>();

  function read(path: string): string | undefined {
    try {
      return MEDIA.test(path) || host.kindOf(path) !== 'file' ? undefined : readSource(path).text;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;

      if (error.kind === 'too-large' || error.kind === 'unreadable') unread.add(path);

      return undefined;
    }
  }

  return {...host, readText: (path) => memo(texts, path, () => read(path))};
}

function hostAfter(before: Host, {renames, removed, written}: Outcome): Host {
  const isRemoved = (path: string): boolean => {
    const ancestors = removed.size > 0 ? [...upFrom(path)] : [];
    const gone = ancestors.find((each) => removed.has(each));

    // What was moved out of a folder before its removal stays.
    return gone !== undefined && renames.after(path) === renames.after(gone) + path.slice(gone.length);
  };

  const moved = renames.applyTo({
    ...before,
    readText: (path) => (isRemoved(path) ? undefined : before.readText(path)),
    kindOf: (path) => (isRemoved(path) ? undefined : before.kindOf(path)),
  });

  const created = new Map<string, Set<string>>();

  for (const file of written.keys())
    for (const path of upFrom(file)) memo(created, folderOf(path), () => new Set<string>()).add(nameOf(path));

  const kindOf: Host['kindOf'] = (path) =>
    written.has(path) ? 'file' : created.has(path) ? 'directory' : moved.kindOf(path);
  const textOf = (bytes: Uint8Array): string | undefined => attempt(() => decodeSource(Buffer.from(bytes)).text);

  return {
    kindOf,
    readText: (path) => (written.has(path) ? textOf(written.get(path)!) : moved.readText(path)),
    realPath: (path) => moved.realPath(path),
    list: (folder) =>
      [...new Set([...moved.list(folder), ...(created.get(folder) ?? [])])]
        .filter((name) => name && (removed.size === 0 || kindOf(resolve(folder, name))))
        .sort(),
  };
}

function isLeftDangling(link: string, {renames}: Outcome, before: Host, after: Host): boolean {
  const text = attempt(() => readlinkSync(link));

  if (text === undefined || !after.list(dirname(renames.after(link))).includes(nameOf(renames.after(link))))
    return false;

  const target = resolve(dirname(link), text);
  const now = resolve(dirname(renames.after(link)), text);

  return now !== renames.after(target) || (before.kindOf(target) !== undefined && !after.kindOf(now));
}

/** Notes that name each string and link which the plan leaves behind. */
export function auditPlan(service: Service, plan: Plan): string[] {
  const {root} = plan;
  const outcome = outcomeOf(plan);
  const listing = listFolder(root, {gitignore: 'mark', ignore: (_path, _isFolder, name) => INSTALLED.test(name)});
  const all = flatten(listing.entries);

  // What git ignores is written by a program, and to remove it breaks no reference. Local variables are the exception.
  const entries = all.filter(({gitIgnored, name}) => !gitIgnored || name.startsWith('.env'));
  const listed = new Set(entries.map(({path}) => path));
  const removed = new Set([...outcome.removed].filter((path) => listed.has(path)));

  if (removed.size + outcome.renames.list.length === 0) return [];

  const unread = new Set(listing.unreadable.map(({path}) => path));
  const before = hostBefore(unread);
  const after = hostAfter(before, {...outcome, removed});
  const files = entries.filter(({kind, path}) => kind === 'file' && path !== plan.recipeFile).map(({path}) => path);
  const request = {root, before, after, renames: outcome.renames, removed, files};
  const stale = auditReferences(request);
  const links = entries.filter(({kind, path}) => kind === 'link' && isLeftDangling(path, outcome, before, after));
  const tracked = trackedAndIgnored(all, request);
  const shown = (path: string): string => service.shownName(path);
  const named = (paths: string[]): string =>
    paths
      .map((path) => shown(outcome.renames.after(path)))
      .sort()
      .join(', ');

  return [
    ...(unread.size > 0
      ? [`These are too large or cannot be read, and were not searched for old paths: ${named([...unread])}.`]
      : []),
    ...describeStale(stale, outcome.renames, shown),
    ...(links.length > 0
      ? [`Symbolic links do not follow a move. Point these anew: ${named(links.map(({path}) => path))}.`]
      : []),
    ...(tracked.length > 0
      ? [`Git tracked these although it ignores them. Add them again with 'git add --force': ${named(tracked)}.`]
      : []),
    ...describeInstalls(request, shown),
  ];
}
