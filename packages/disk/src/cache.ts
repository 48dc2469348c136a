import fs from 'node:fs';
import {join} from 'node:path';
import {fingerprintOf} from './checksum.ts';
import {attempt, entryAt} from './entry.ts';
import {hashOf} from './hash.ts';
import {relativePath} from '@coppice/paths';
import {findStore, openStore, removeQuietly} from './store.ts';

export {hashOf} from './hash.ts';

const CACHE_VERSION = 2;

export interface Cache<T> {
  /**
   * What was stored for the file's present content under this key. The key stands for everything else that the value
   * depends on (settings, plugins, versions), and must hold no absolute path if the cache is to survive a move.
   */
  get(path: string, key: string): T | undefined;
  /** `contentHash` is `hashOf` the bytes from which the value was computed. The value must survive JSON. */
  set(path: string, key: string, contentHash: string, value: T): void;
  /** Never throws: a project that cannot be written simply has no cache. */
  save(): void;
}

export interface CacheOptions {
  /** Which of the project's caches. */
  name?: string;
  /** Starts empty, and replaces what is stored. */
  fresh?: boolean;
}

type Entry<T> = [name: string, key: string, contentHash: string, stamp: string, value: T];

// Some file systems keep times to two seconds, so a younger file could change again and keep its stamp.
const SETTLED_MS = 2500;
const ABANDONED_MS = 60_000;
const MIN_CHECKED_FOR_REMOVAL = 200;

const headerFor = (body: Uint8Array | string): string => `coppice-cache ${CACHE_VERSION} ${fingerprintOf(body)}`;

/** Version 1 differs only in its checksum. */
const fits = (header: string, body: Uint8Array): boolean =>
  header === (header.startsWith('coppice-cache 1 ') ? `coppice-cache 1 ${hashOf(body)}` : headerFor(body));

function load<T>(file: string): T | undefined {
  if (!entryAt(file)?.isFile()) return undefined;

  const bytes = fs.readFileSync(file);
  const end = bytes.indexOf('\n');
  const body = bytes.subarray(end + 1);

  if (!fits(bytes.toString('utf8', 0, end), body)) return undefined;

  return JSON.parse(body.toString()) as T;
}

/** Equal stamps prove equal content: no program can set a file's change time back. Empty if nothing is proved. */
function stampOf(path: string): string {
  const stats = attempt(() => fs.statSync(path));

  if (!stats || Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) < SETTLED_MS) return '';

  return `${stats.size} ${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

function store(root: string, name: string, body: string): void {
  const folder = openStore(root, 'cache');
  const draft = join(folder, `${Math.random().toString(36).slice(2)}.draft`);

  for (const other of fs.readdirSync(folder).filter((entry) => entry.endsWith('.draft'))) {
    if (Date.now() - (entryAt(join(folder, other))?.mtimeMs ?? 0) > ABANDONED_MS) removeQuietly(join(folder, other));
  }

  try {
    fs.writeFileSync(draft, `${headerFor(body)}\n${body}`, {flag: 'wx'});

    if (entryAt(join(folder, name))?.isDirectory()) removeQuietly(join(folder, name));

    fs.renameSync(draft, join(folder, name));
  } catch {
    removeQuietly(draft);
  }
}

/** What `writeCacheFile` stored. Undefined too if it is damaged, or of another version. */
export function readCacheFile<T>(root: string, name: string): T | undefined {
  const folder = findStore(root, 'cache');

  return folder === undefined ? undefined : attempt(() => load<T>(join(folder, name)));
}

/** Never throws: a project that cannot be written simply has no cache. */
export function writeCacheFile(root: string, name: string, value: unknown): void {
  attempt(() => store(root, name, JSON.stringify(value)));
}

/** A damaged cache, or one of another version, counts as empty. */
export function openCache<T>(root: string, {name = 'lint', fresh = false}: CacheOptions = {}): Cache<T> {
  const stored = fresh ? undefined : readCacheFile<Entry<T>[]>(root, name);
  const entries = new Map(Array.isArray(stored) ? stored.map((entry) => [entry?.[0], entry]) : []);
  // Taken before the file is read, so that an edit in between leaves a stamp that never matches.
  const stamps = new Map<string, string>();
  let changed = false;

  /** Checks only as many of the other files as the run saw, and sends them to the back for next time. */
  function forgetRemovedFiles(): void {
    const unseen = [...entries.values()].filter(([file]) => !stamps.has(file));

    for (const entry of unseen.slice(0, Math.max(stamps.size, MIN_CHECKED_FOR_REMOVAL))) {
      entries.delete(entry[0]);

      if (attempt(() => entryAt(join(root, entry[0])))) entries.set(entry[0], entry);
    }
  }

  return {
    get(path, key) {
      const file = relativePath(root, path);
      const entry = entries.get(file);
      const stamp = stampOf(path);

      stamps.set(file, stamp);

      if (entry?.[1] !== key) return undefined;
      if (stamp && entry[3] === stamp) return entry[4];
      if (entry[2] !== attempt(() => hashOf(fs.readFileSync(path)))) return undefined;

      changed ||= entry[3] !== stamp;
      entry[3] = stamp;

      return entry[4];
    },

    set(path, key, contentHash, value) {
      const file = relativePath(root, path);

      entries.set(file, [file, key, contentHash, stamps.get(file) ?? '', value]);
      changed = true;
    },

    save() {
      if (!changed) return;

      forgetRemovedFiles();
      writeCacheFile(root, name, [...entries.values()]);
      changed = false;
    },
  };
}
