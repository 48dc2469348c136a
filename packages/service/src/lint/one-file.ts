import {resolve} from 'node:path';
import {readSource, SourceError, sourceFrom} from '@coppice/disk';
import {relativePath} from '@coppice/paths';
import type {FileDiff, FileReport} from '@coppice/reporters';
import {howToRaise, MEGABYTE} from '../limits.ts';
import type {FactFinder, Service} from '../service.ts';
import {failurePlace, type Outcome, type Task, type Work} from '../task.ts';
import {hasFix} from './edits.ts';
import type {FileResult} from './result.ts';
import type {ProcessorFinder} from './select.ts';

/** All that a task needs except its text. */
export function describeFile(
  service: Service,
  processorsOf: ProcessorFinder,
  model: FactFinder,
  path: string,
  work: Work,
): Omit<Task, 'text'> {
  return {
    work,
    path,
    name: relativePath(service.rootFor(path), path),
    settings: service.configuration.settingsFor(path),
    processors: processorsOf(path).map(({name, file}) => ({name, file})),
    facts: model.factsOf(path),
    generation: service.generation,
  };
}

/** Fills in `result.original`, from `bytes` or else the disk, or says in its places why not. */
export function readInto(
  result: FileResult,
  {settings}: Omit<Task, 'text'>,
  bytes: Buffer | undefined,
): string | undefined {
  const setting = result.path.endsWith('.filesystem.json') ? 'treeSize' : 'fileSize';
  const limit = {maxSize: settings.limits[setting] * MEGABYTE, setting: howToRaise(setting)};

  try {
    result.original = bytes ? sourceFrom(bytes, limit) : readSource(result.path, limit);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;

    result.places = [failurePlace(error.kind === 'too-large' ? 'limits' : 'reader', error.message, 'parse')];
  }

  return result.original?.text;
}

/** Lints or fixes one text in memory, as if it were the file at `path`. */
export async function lintInMemory(
  service: Service,
  path: string,
  text: string,
  request: Pick<Task, 'choice' | 'edits'>,
): Promise<Outcome> {
  return service.pool.lintOne({
    ...describeFile(service, await service.processors(), await service.modelFor([path]), path, {fix: false}),
    text,
    ...request,
  });
}

/** What the run changed in a file, or else what fixing every finding would change. */
export async function diffOfFile(
  service: Service,
  file: FileReport & Partial<Pick<FileResult, 'original' | 'code'>>,
): Promise<FileDiff | undefined> {
  const wasFixed = file.code !== undefined;

  if (!wasFixed && !file.places.some(hasFix)) return undefined;

  const before = (wasFixed ? file.original?.text : file.source) ?? '';
  const fixWith = (unsafe: boolean): Promise<Outcome> =>
    lintInMemory(service, resolve(service.cwd, file.name), before, {choice: {fix: true, unsafe}});
  const {code: after, fixed = []} = wasFixed ? file : await fixWith(true);

  if (after === undefined) return undefined;

  return fixed.some(({unsafe}) => unsafe)
    ? {before, after, safe: (await fixWith(false)).code ?? before}
    : {before, after};
}
