// A project has one journal, at its root. Release 0.1.0 kept one in each package or folder with settings that a run
// started in; those still count.
import {existsSync} from 'node:fs';
import {resolve} from 'node:path';
import {isUnfinished, listFolder, listRuns} from '@coppice/disk';
import type {PastRun} from '@coppice/disk/write';
import {childPath, isInside, upFrom} from '@coppice/paths';
import type {Service} from './service.ts';

const foldersUpTo = (root: string, start: string): string[] =>
  [...upFrom(start)].filter((folder) => isInside(root, folder));

/** Without dependencies, what git ignores, and other repositories. */
function foldersBelow(root: string): string[] {
  const folders: string[] = [];

  listFolder(root, {
    gitignore: 'skip',
    ignore(path, isFolder, name) {
      const isLeftOut = !isFolder || name === 'node_modules' || existsSync(childPath(path, '.git'));

      if (!isLeftOut) folders.push(path);

      return isLeftOut;
    },
  });

  return folders;
}

/** Settles an interrupted run, whose half-made changes would be taken for the project. A run that only looks warns. */
export async function recoverRuns(service: Service, {writes}: {writes: boolean}, start = service.cwd): Promise<void> {
  for (const folder of foldersUpTo(service.rootOf(start), start)) {
    if (!listRuns(folder).some(isUnfinished)) continue;

    const {recover} = await import('@coppice/disk/write');

    recover(folder, {look: !writes || service.isDryRun}).forEach(service.note);

    // What was read to find the root may have been rolled back.
    service.invalidate([folder]);
  }
}

export interface UndoRequest {
  /** A path in the project, for a run that changed another than the working folder's. */
  path?: string;
  force?: boolean;
  /** How the user asks for `force`. */
  forceCommand: string;
}

/** For each folder with a journal, the runs that concern the project at `path`, newest first. */
async function journalsFor(
  service: Service,
  path: string | undefined,
): Promise<{root: string; runs: Map<string, PastRun[]>}> {
  const {isUndoable, pastRunsIn} = await import('@coppice/disk/write');
  const start = path === undefined ? service.cwd : service.repository.host.realPath(resolve(service.cwd, path));
  const root = service.rootOf(start);
  const runs = new Map<string, PastRun[]>();

  for (const folder of new Set([root, ...upFrom(start), ...foldersBelow(root)])) {
    const all = pastRunsIn(folder);

    // A run of the repository around this one counts if it reached into it, and no later run stands in its way.
    const end = isInside(root, folder)
      ? -1
      : all.findIndex((run) => isUndoable(run) && !run.touched.some((changed) => isInside(root, changed)));

    runs.set(folder, end < 0 ? all : all.slice(0, end));
  }

  return {root, runs};
}

/** Takes back the project's last run, whichever folder it started in. Gives the result in words. */
export async function undoLastRun(
  service: Service,
  {path, force, forceCommand}: UndoRequest,
): Promise<{lines: string[]; hasFailed: boolean}> {
  const {describeUndo, isUndoable, undo} = await import('@coppice/disk/write');
  const {root, runs} = await journalsFor(service, path);
  let [folder, latest] = [root, -Infinity];

  for (const [each, own] of runs) {
    const run = own.find(isUndoable);

    if (run && run.time > latest) [folder, latest] = [each, run.time];
  }

  const result = undo(folder, {force, forceCommand, dryRun: service.isDryRun, onNotice: service.note});

  return {lines: describeUndo(folder, result, forceCommand), hasFailed: result.conflicts.length > 0};
}

/** The runs that can be undone, in words, starting with the one that would go first. */
export async function listPastRuns(service: Service, path?: string): Promise<string[]> {
  const {describeRuns} = await import('@coppice/disk/write');
  const {root, runs} = await journalsFor(service, path);
  const queues = [...runs.values()].filter((own) => own.length > 0);
  const inOrder: PastRun[] = [];

  // One journal's runs keep their order, even if the clock was set back between them.
  while (queues.some((own) => own.length > 0)) {
    const times = queues.map(([run]) => run?.time ?? -Infinity);

    inOrder.push(queues[times.indexOf(Math.max(...times))]!.shift()!);
  }

  return describeRuns(root, inOrder);
}
