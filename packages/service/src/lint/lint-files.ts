import {isInside, relativePath} from '@coppice/paths';
import {isHeapSmall} from '../heap.ts';
import {MEGABYTE} from '../limits.ts';
import type {Service} from '../service.ts';
import type {Task, Work} from '../task.ts';
import type {FindingsCache} from './cache.ts';
import {countEdits, EditLimit, type KnownCounts} from './edits.ts';
import {describeFile, readInto} from './one-file.ts';
import {FileResult} from './result.ts';
import type {Selection} from './select.ts';

export interface LintFilesOptions extends Work {
  /** Give findings their edits. It is told what the baseline knows of a file, since hidden findings need none. */
  edits?(path: string): KnownCounts;
  /** Called as files are finished, which is not in order. */
  onProgress?(done: number, total: number): void;
}

type FileTask = Task & {result: FileResult};

// A run holds no more than this at once, whatever its size.
const WINDOW_BYTES = 24 * MEGABYTE;
const WINDOW_FILES = 10_000;
const SMALL_WINDOW_BYTES = 2 * MEGABYTE;

const isWindowFull = (bytes: number): boolean =>
  bytes >= WINDOW_BYTES || (bytes >= SMALL_WINDOW_BYTES && isHeapSmall());

async function openCacheFor(
  service: Service,
  files: readonly string[],
  work: LintFilesOptions,
): Promise<FindingsCache | undefined> {
  const {cache = true, untrusted} = service.options;

  // A checkout could bring a cache that hides its findings.
  if (!cache || untrusted || work.timing || work.reformat !== undefined) return undefined;

  if (!files.some((path) => isInside(service.root, path))) return undefined;

  return new (await import('./cache.ts')).FindingsCache(service, work.fix);
}

/** Lints the files, from the cache where it can, and gives their results in order. It writes no source file. */
export async function* lintFiles(
  service: Service,
  {files, contents}: Selection,
  options: LintFilesOptions,
): AsyncGenerator<FileResult> {
  const {edits, onProgress, ...work} = options;
  const cache = await openCacheFor(service, contents ? files.filter((path) => !contents.has(path)) : files, options);
  const processorsOf = await service.processors();
  const model = await (cache ?? service).modelFor(files);
  const editLimit = new EditLimit(Boolean(edits));
  const notes = new Set<string>();
  let next = 0;
  let done = 0;

  while (next < files.length) {
    const results: FileResult[] = [];
    const tasks: FileTask[] = [];
    let editsLeft = editLimit.left;

    for (let bytes = 0; next < files.length && !isWindowFull(bytes) && results.length < WINDOW_FILES; next++) {
      const path = files[next]!;
      const file = describeFile(service, processorsOf, model, path, work);
      const result = new FileResult(path, relativePath(service.cwd, path));
      const given = contents?.get(path);

      if (edits && editsLeft > 0) file.edits = {known: edits(path)};

      const cached = given ? undefined : cache?.get(file);
      const text = cached ? undefined : readInto(result, file, given);

      results.push(result);

      if (cached) editsLeft -= countEdits((result.places = cached));
      else if (text !== undefined) tasks.push({...file, text, result});

      bytes += text?.length ?? 0;
    }

    onProgress?.((done += results.length - tasks.length), files.length);

    await service.pool.lint(tasks, (task, outcome) => {
      const {places, fixed, code, timing} = outcome;

      if (!contents?.has(task.path)) cache?.set(task, task.result.original!.bytes, outcome);

      outcome.notes?.forEach((note) => notes.add(note));
      Object.assign(task.result, {places, fixed, code, timing, isTransient: Boolean(outcome.transient)});
      onProgress?.(++done, files.length);
    });

    for (const result of results) {
      // Which of the later files have edits depends on the cache and on the threads, and must not show.
      result.places = editLimit.apply(result.places);

      yield result;
    }
  }

  [...notes].sort().forEach((note) => service.note(note));
  cache?.save();
}
