import {lstatSync, realpathSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {attempt} from '@coppice/disk';
import {
  createNestedDirectory,
  type Entry,
  entryOf,
  type FileTree,
  type Plan,
  RefusedChange,
  relocate,
} from '@coppice/filesystem';
import {baseOf, isBelow, isInside, parentOf, toPosix} from '@coppice/paths';
import type {Rename} from '@coppice/project';
import {failure} from '../errors.ts';
import {withinHeap} from '../heap-guard.ts';
import {recoverRuns} from '../journals.ts';
import type {Service} from '../service.ts';
import {loadTree, planChanges} from './plan.ts';

/** Gives an entry a full name, and makes the folders on the way. */
export function moveTo(entry: Entry, name: string): void {
  if (isBelow(entry.name, name)) throw new RefusedChange(`Cannot move '${entry.name}' into itself`);

  relocate(entry, entryOf(createNestedDirectory(entry.tree.rootPath, parentOf(name))), baseOf(name));
}

/** As for `mv`, a folder that exists, or a name that ends in a slash, is where to put it. */
function targetOf(from: string, written: string, cwd: string): string {
  const to = resolve(cwd, written);
  const [source, target] = [from, to].map((path) => attempt(() => lstatSync(path)));

  // Where letter case does not count, `Lib` exists as soon as `lib` does.
  const isFolder = target
    ? target.isDirectory() && attempt(() => realpathSync.native(to)) !== from
    : /[/\\]$/.test(written) && !source?.isDirectory();

  return isFolder ? join(to, basename(from)) : to;
}

async function planOneMove(service: Service, source: string, destination: string): Promise<Plan> {
  await recoverRuns(service, {writes: true});

  const from = resolve(service.cwd, source);
  const to = targetOf(from, destination, service.cwd);
  const refuse = (cause: string): Error =>
    failure(`Cannot move '${source}' to '${destination}': ${cause}. Nothing was changed.`);

  for (const [path, written] of [
    [from, source],
    [to, destination],
  ] as const)
    if (!isInside(service.root, path)) throw refuse(`'${written}' is outside the project, ${service.root}`);

  if (!attempt(() => lstatSync(from))) throw refuse(`'${source}' does not exist`);

  const {tree} = loadTree(service, service.root, [from, dirname(to)]);
  const entry = tree.byName.get(toPosix(from));

  if (!entry) throw refuse(`'${source}' is behind a link, or in a folder that git ignores (see --no-gitignore)`);

  return planChanges(service, tree, () => moveTo(entry, toPosix(to)), [from, to]);
}

/** Moves a file or a folder, and updates what refers to it. */
export const planMove = (service: Service, source: string, destination: string): Promise<Plan> =>
  withinHeap(service, () => planOneMove(service, source, destination));

/** The same for moves that an editor is about to make itself. Their paths are absolute, and final. */
export async function planMoves(service: Service, renames: readonly Rename[]): Promise<{plan: Plan; tree: FileTree}> {
  const {tree} = loadTree(
    service,
    service.root,
    renames.flatMap(({from, to}) => [from, dirname(to)]),
  );
  const moves = renames.flatMap(({from, to}) =>
    [tree.byName.get(toPosix(from))].flatMap((entry) => (entry ? {entry, to} : [])),
  );

  const plan = await planChanges(
    service,
    tree,
    () => {
      for (const {entry, to} of moves) moveTo(entry, toPosix(to));
    },
    renames.flatMap(({from, to}) => [from, to]),
  );

  return {plan, tree};
}
