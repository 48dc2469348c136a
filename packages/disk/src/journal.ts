import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {dirname, join} from 'node:path';
import {attempt, entryAt} from './entry.ts';
import {DiskError} from './errors.ts';
import {flushFile, flushFolders} from './flush.ts';
import {objectionTo, STORE} from './forbidden-paths.ts';
import type {MovedFiles} from './moved-files.ts';
import {findStore, openStore, removeQuietly} from './store.ts';
import {renameWithRetries} from './wait.ts';

const JOURNAL_VERSION = 1;

/** One system call's worth of change. Paths are relative to the project, and `before` and `after` are hashes. */
export type Action =
  | {do: 'replace'; path: string; before: string; after: string}
  | {do: 'create'; path: string; after: string}
  | {do: 'remove'; path: string}
  | {do: 'move'; path: string; to: string; files?: MovedFiles}
  | {do: 'make-directory'; path: string}
  | {do: 'remove-directory'; path: string; mode: number};

export const pathsOfAction = (action: Action): string[] =>
  action.do === 'move' ? [action.path, action.to] : [action.path];

export interface RunInfo {
  /** What the user ran, such as `redlint fix`. */
  command: string;
  /** The same with its arguments, if it came from a terminal. */
  commandLine?: string;
  time: string;
  /** Each action stands alone, so any part of the run may be kept. */
  independent: boolean;
  /** It was made to be tested, so none of it is kept unless it was finished. */
  tentative?: boolean;
}

/** A run's state is the extension of its folder, and changes by a rename. `kept` holds originals that undo left. */
export type RunState = 'applying' | 'done' | 'undoing' | 'kept' | 'discarded';

export interface RunFolder {
  id: number;
  state: RunState;
  path: string;
}

export class JournalError extends DiskError {}

const RUN_NAME = /^(\d{1,15})\.(applying|done|undoing|kept|discarded)$/;
const KEPT_RUNS = 10;

const FIELDS = new Map<unknown, Record<string, string>>([
  ['replace', {path: 'string', before: 'string', after: 'string'}],
  ['create', {path: 'string', after: 'string'}],
  ['remove', {path: 'string'}],
  ['move', {path: 'string', to: 'string'}],
  ['make-directory', {path: 'string'}],
  ['remove-directory', {path: 'string', mode: 'number'}],
]);

/** Oldest first. */
export function listRuns(root: string): RunFolder[] {
  const folder = findStore(root, 'runs');

  if (!folder) return [];

  return (attempt(() => fs.readdirSync(folder, {withFileTypes: true})) ?? [])
    .flatMap((entry) => {
      const [, id, state] = RUN_NAME.exec(entry.name) ?? [];

      return id && entry.isDirectory()
        ? {id: Number(id), state: state as RunState, path: join(folder, entry.name)}
        : [];
    })
    .sort((a, b) => a.id - b.id);
}

export const isUnfinished = ({state}: RunFolder): boolean => state === 'applying' || state === 'undoing';

export function setState(run: RunFolder, state: RunState): void {
  const path = join(dirname(run.path), `${run.id}.${state}`);

  renameWithRetries(run.path, path);
  Object.assign(run, {state, path});
  flushFolders([dirname(path)]);
}

/** The rename comes first, so that a half-deleted run is never taken for a whole one. */
export function discard(run: RunFolder): void {
  attempt(() => {
    if (run.state !== 'discarded') setState(run, 'discarded');

    removeQuietly(run.path);
  });
}

/** The names of the originals in a run's folder. */
export const originalsIn = (run: RunFolder): string[] =>
  fs.readdirSync(run.path).filter((name) => name.endsWith('.old'));

export function pruneRuns(root: string): void {
  const runs = listRuns(root);

  runs.filter(({state}) => state === 'discarded').forEach(discard);
  runs
    .filter(({state}) => state === 'done')
    .slice(0, -KEPT_RUNS)
    .forEach(discard);
}

const isMovedFiles = (files: unknown): boolean =>
  Array.isArray(files) &&
  files.every((file) => Array.isArray(file) && typeof file[0] === 'string' && typeof file[1] === 'string');

function parseAction(line: string): Action {
  const action = attempt(() => JSON.parse(line) as Record<string, unknown> | null);
  const fields = FIELDS.get(action?.do);

  if (!action || !fields || Object.entries(fields).some(([field, type]) => typeof action[field] !== type)) {
    throw new Error('it is damaged');
  }

  if (action.files !== undefined && !isMovedFiles(action.files)) throw new Error('it is damaged');

  for (const name of pathsOfAction(action as Action)) {
    const objection = objectionTo(name);

    if (objection) throw new Error(`'${name}' ${objection}`);
  }

  return action as Action;
}

function parseHeader(line: string): RunInfo {
  const {version, command, commandLine, time, independent, tentative} =
    attempt(() => JSON.parse(line) as Record<string, unknown> | null) ?? {};

  if (typeof version !== 'number') throw new Error('it is damaged');
  if (version !== JOURNAL_VERSION)
    throw new Error(`it has format version ${version}, and this release reads ${JOURNAL_VERSION}`);

  return {
    command: String(command),
    commandLine: typeof commandLine === 'string' ? commandLine : undefined,
    time: String(time),
    independent: independent === true,
    tentative: tentative === true,
  };
}

/**
 * A stack of actions, one JSON line each. A batch of actions is pushed before it is done and popped after it is taken
 * back, so only the top batch is ever in doubt. Popping shortens the file, which works on a full disk too.
 */
export class Journal {
  readonly actions: Action[] = [];
  readonly run: RunFolder;
  readonly info: RunInfo;
  /** Where the header and each action end. */
  readonly #ends: number[] = [];
  #descriptor: number | undefined;

  private constructor(run: RunFolder, info: RunInfo) {
    this.run = run;
    this.info = info;
  }

  static create(root: string, info: RunInfo): Journal {
    const folder = openStore(root, 'runs');
    const id = (listRuns(root).at(-1)?.id ?? 0) + 1;
    const journal = new Journal({id, state: 'applying', path: join(folder, `${id}.applying`)}, info);

    fs.mkdirSync(journal.run.path);

    try {
      journal.#append({version: JOURNAL_VERSION, ...info});
      journal.flush();
      flushFolders([journal.run.path, folder, dirname(folder), root]);
    } catch (error) {
      journal.close();
      discard(journal.run);

      throw error;
    }

    return journal;
  }

  /** Throws a `JournalError` for a journal that is damaged, or that names a path no run could have changed. */
  static read(run: RunFolder): Journal {
    const file = join(run.path, 'journal.jsonl');

    try {
      const stats = entryAt(file);

      if (stats && !stats.isFile()) throw new Error('it is not a regular file');

      const text = stats ? fs.readFileSync(file, 'utf8') : '';

      // Zeros stand where a power cut lost what was not yet flushed. Those actions never began, nor did one that is cut short.
      const flushed = run.state === 'applying' ? text.split('\0', 1)[0]! : text;
      const lines = flushed.split('\n').slice(0, -1);
      const neverBegan = run.state === 'applying' && !lines.length && fs.readdirSync(run.path).length <= 1;
      const journal = new Journal(
        run,
        neverBegan ? {command: '', time: '', independent: true} : parseHeader(lines[0] ?? ''),
      );

      for (const [index, line] of lines.entries()) {
        if (index) journal.actions.push(parseAction(line));

        journal.#ends.push(journal.#size + Buffer.byteLength(line) + 1);
      }

      return journal;
    } catch (error) {
      throw new JournalError(
        `Cannot use the journal in ${STORE}/runs/${run.id}.${run.state}: ${(error as Error).message}.`,
      );
    }
  }

  get #size(): number {
    return this.#ends.at(-1) ?? 0;
  }

  #open(): number {
    const {O_CREAT, O_NOFOLLOW, O_WRONLY} = fs.constants;

    return (this.#descriptor ??= fs.openSync(join(this.run.path, 'journal.jsonl'), O_WRONLY | O_CREAT | O_NOFOLLOW));
  }

  #append(record: object): void {
    const line = Buffer.from(`${JSON.stringify(record)}\n`);

    for (let written = 0; written < line.length;) {
      written += fs.writeSync(this.#open(), line, written, line.length - written, this.#size + written);
    }

    this.#ends.push(this.#size + line.length);
  }

  /** Where the original that an action replaces or removes is saved. */
  savedAt(index: number): string {
    return join(this.run.path, `${index}.old`);
  }

  push(action: Action): void {
    this.#append(action);
    this.actions.push(action);
  }

  /** Drops the newest actions until `depth` are left. */
  popTo(depth: number): void {
    fs.ftruncateSync(this.#open(), this.#ends[depth] ?? 0);
    this.#ends.splice(depth + 1);
    this.actions.splice(depth);
    this.flush();
  }

  flush(): void {
    flushFile(join(this.run.path, 'journal.jsonl'));
  }

  /** Windows cannot rename a folder that holds an open file. */
  close(): void {
    const descriptor = this.#descriptor;

    this.#descriptor = undefined;

    if (descriptor !== undefined) attempt(() => fs.closeSync(descriptor));
  }

  setState(state: RunState): void {
    this.close();
    setState(this.run, state);
  }
}
