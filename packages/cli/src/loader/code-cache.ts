import {lstatSync, mkdirSync, readdirSync, renameSync, rmSync, statSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import type {Script} from 'node:vm';
import {BUILD_ID} from '@coppice/config/build';
import {CodeFile, writeCodeFile} from './code-file.ts';

const FORMAT = 2;
const MOST_USES = 40;
const MOST_FILES = 24;

/** Whoever can write the cache can run code in this process, so the folder must be the user's alone. */
function openFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `coppice-code-${user ?? 'cache'}`);

  if (!lstatSync(folder, {throwIfNoEntry: false})) mkdirSync(folder, {mode: 0o700});

  const stats = lstatSync(folder);

  return stats.isDirectory() && (user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0))
    ? folder
    : undefined;
}

/** Compiled code remembers its file's path, which stacks then show, so two copies of one build must not share it. */
function installationId(): string {
  return [...__dirname].reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) >>> 0, 0).toString(36);
}

function removeOldFiles(folder: string): void {
  const files = readdirSync(folder)
    .map((name) => join(folder, name))
    .map((path) => ({path, time: statSync(path).mtimeMs}));

  for (const {path} of files.sort((a, b) => b.time - a.time).slice(MOST_FILES)) rmSync(path, {force: true});
}

/** V8's compiled code for the chunks, with every function that earlier runs called. A fault only slows a run. */
export class CodeCache {
  readonly #use: string;
  readonly #name: string;
  readonly #scripts = new Map<string, Script>();
  #folder: string | undefined;
  #stored: CodeFile | undefined;
  #isStale = false;

  /** `use` stands for the kind of work that this run does. */
  constructor(name: string, use: string) {
    this.#use = use;
    this.#name = [name, FORMAT, BUILD_ID, installationId(), process.version, process.arch].join('-');

    try {
      if (!process.env.NODE_DISABLE_COMPILE_CACHE) this.#folder = openFolder();

      if (this.#folder) this.#stored = new CodeFile(join(this.#folder, this.#name));
    } catch {
      // There is none yet, or it is damaged. This run writes a new one.
    }

    const uses = this.#stored?.uses ?? [];

    this.#isStale = !uses.includes(use) && uses.length < MOST_USES;
  }

  get(name: string): Buffer | undefined {
    return this.#stored?.read(name);
  }

  add(name: string, script: Script): void {
    this.#scripts.set(name, script);
    this.#isStale ||= script.cachedDataRejected !== false;
  }

  save(): void {
    if (!this.#folder || !this.#isStale) return;

    const draft = join(this.#folder, `draft-${Math.random().toString(36).slice(2)}`);
    const chunks = new Map<string, Buffer>();

    this.#isStale = false;

    try {
      for (const name of new Set([...this.#scripts.keys(), ...(this.#stored?.names ?? [])])) {
        const code = this.#scripts.get(name)?.createCachedData() ?? this.get(name);

        if (code) chunks.set(name, code);
      }

      writeCodeFile(draft, [...new Set([...(this.#stored?.uses ?? []), this.#use])], chunks);

      // Windows does not replace a file that is open.
      this.#stored?.close();
      renameSync(draft, join(this.#folder, this.#name));
      this.#stored = new CodeFile(join(this.#folder, this.#name));
      removeOldFiles(this.#folder);
    } catch {
      // The draft, if it is left, goes with the old files.
    }
  }
}
