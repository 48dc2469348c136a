import {isInside, relativePath} from '@coppice/paths';
import type {Service} from '../service.ts';
import type {Outcome, Task, Work} from '../task.ts';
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

/** The files that are in memory together. */
interface Window {
  results: FileResult[];
  tasks: FileTask[];
  /** The share of the run's files that has been read with it. */
  share: number;
}

const WINDOW_FILES = 10_000;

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

  function read(): Window {
    const results: FileResult[] = [];
    const tasks: FileTask[] = [];
    const {windowBytes} = service.pool;
    let editsLeft = editLimit.left;

    for (let bytes = 0; next < files.length && bytes < windowBytes && results.length < WINDOW_FILES; next++) {
      const path = files[next]!;
      const file = describeFile(service, processorsOf, model, path, work);
      const result = new FileResult(path, relativePath(service.cwd, path));
      const given = contents?.get(path);

      if (edits && editsLeft > 0) file.edits = {known: edits(path)};

      const cached = given ? undefined : cache?.get(file);
      const text = cached ? undefined : readInto(result, file, given);

      results.push(result);

      if (cached) editsLeft -= countEdits((result.places = cached));
      else if (text !== undefined) tasks.push(Object.assign(file, {text, result}));

      bytes += text?.length ?? 0;
    }

    return {results, tasks, share: next / files.length};
  }

  function record(task: FileTask, outcome: Outcome): void {
    const {places, fixed, code, timing} = outcome;

    if (!contents?.has(task.path)) cache?.set(task, task.result.original!.bytes, outcome);

    outcome.notes?.forEach((note) => notes.add(note));
    Object.assign(task.result, {places, fixed, code, timing, isTransient: Boolean(outcome.transient)});
    onProgress?.(++done, files.length);
  }

  /** A plugin that is refused in a later folder must stop the run before an earlier window's fixes are written. */
  async function loadLaterRules({tasks}: Window): Promise<void> {
    const seen = new Set(tasks.map(({settings}) => settings));
    const trials: Task[] = [];

    for (const path of files.slice(next)) {
      const settings = service.configuration.settingsFor(path);

      if (seen.has(settings)) continue;

      seen.add(settings);
      trials.push({...describeFile(service, processorsOf, model, path, {...work, onlyLoads: true}), text: ''});
    }

    if (trials.length > 0) await service.pool.lint(trials, () => {});
  }

  let window: Window | undefined = read();

  if (work.fix && work.reformat === undefined) await loadLaterRules(window);

  while (window?.results.length) {
    const {results, tasks, share}: Window = window;

    onProgress?.((done += results.length - tasks.length), files.length);

    // Once the workers have their tasks, this thread is free to read on.
    [, window] = await Promise.all([
      service.pool.lint(tasks, record, share),
      next < files.length ? new Promise(setImmediate).then(read) : undefined,
    ]);

    for (const result of results) {
      // Which of the later files have edits depends on the cache and on the threads, and must not show.
      result.places = editLimit.apply(result.places);

      yield result;
    }
  }

  [...notes].sort().forEach((note) => service.note(note));
  cache?.save();
}
