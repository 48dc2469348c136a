import {resolve} from 'node:path';
import {type Problem, SourceError} from '@coppice/disk';
import type {Step} from '@coppice/filesystem';
import {isInside, upFrom} from '@coppice/paths';
import {openStepWriter, writeStep} from '../commit.ts';
import type {Service} from '../service.ts';
import {failurePlace} from '../task.ts';
import type {FileResult} from './result.ts';

/** Where the fixes of a run go. */
export interface Changes {
  /** If a fix cannot be kept, it is dropped from its result, and the reason joins the places. */
  apply(results: readonly FileResult[]): Promise<void>;
  /** Says that more will come, perhaps after a long time. */
  keepAlive?(): void;
  close(): void;
}

/** The working folder's project, and that of each argument which leads out of it. A link within it adds none. */
function rootsOf({cwd, root, rootOf, repository: {host}}: Service, paths: readonly string[]): string[] {
  const outside = paths.map((path) => resolve(cwd, path)).filter((path) => !isInside(root, path));
  const folderAt = (path: string): string =>
    [...upFrom(host.realPath(path))].find((each) => host.kindOf(each) === 'directory')!;

  return [...new Set([root, ...outside.map((path) => rootOf(host.realPath(folderAt(path))))])];
}

/** The step that writes a result's fixes. Undefined if it has none, or if its encoding cannot hold them. */
export function stepOf(result: FileResult): (Step & {kind: 'write'}) | undefined {
  try {
    return result.code === undefined ? undefined : writeStep(result.path, result.original, result.code);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;

    return void result.dropFixes(failurePlace('writer', error.message, 'guard'));
  }
}

export function refuseFixes(result: FileResult, {reason}: Problem): void {
  result.dropFixes(failurePlace('writer', `The fixes were not written: the file ${reason}.`, 'guard'));
}

/** To the disk, each file by itself. `paths` are those that the user named. */
export async function openChanges(service: Service, paths: readonly string[]): Promise<Changes> {
  const roots = rootsOf(service, paths);
  const writers = await Promise.all(roots.map((root) => openStepWriter(service, 'putout --fix', root)));

  return {
    async apply(results) {
      const ownerOf = ({path}: FileResult): number =>
        Math.max(
          0,
          roots.findIndex((root) => isInside(root, path)),
        );

      for (const [index, writer] of writers.entries()) {
        const resultOf = new Map<Step, FileResult>();

        for (const result of results) {
          const step = ownerOf(result) === index && stepOf(result);

          if (step) resultOf.set(step, result);
        }

        for (const [step, problem] of await writer.write([...resultOf.keys()]))
          refuseFixes(resultOf.get(step)!, problem);
      }
    },
    keepAlive: () => writers.forEach((writer) => writer.keepAlive?.()),
    close: () => writers.forEach((writer) => writer.close()),
  };
}
