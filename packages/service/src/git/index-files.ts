import {basename, dirname, join} from 'node:path';
import {entryAt} from '@coppice/disk';
import {environmentForGit, git, splitFields} from '@coppice/disk/git';
import {relativePath} from '@coppice/paths';
import {mergeHeadsOf} from './merge.ts';

interface Entry {
  mode: string;
  blob: string;
}

const NAMES_PER_CALL = 100;

/** What a new entry loses, and how `git ls-files -v` shows it. These flags keep local edits out of a later `git add`. */
const INDEX_FLAGS = [
  ['--skip-worktree', /^[Ss]/],
  ['--assume-unchanged', /^[a-z]/],
] as const;

/** The regular files that the next commit adds or changes, by their name from `cwd`. */
function readStaged(cwd: string, {since, indexFile}: {since?: string; indexFile?: string} = {}): Map<string, Entry> {
  const flags = ['--cached', '--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--diff-filter=AMT'];
  const fields = splitFields(git(cwd, ['diff', ...flags, ...(since ? [since, '--'] : [])], undefined, indexFile));
  const entries = new Map<string, Entry>();

  for (let i = 0; i < fields.length; i += 2) {
    const [, mode, , blob] = fields[i]!.split(' ') as [string, string, string, string];

    if (mode.startsWith('100')) entries.set(fields[i + 1]!, {mode, blob});
  }

  return entries;
}

/**
 * `git commit FILE` gives its hooks an index that is only for that commit. The one that stays is waiting under its
 * lock's name, and without the fixes it would then hold their reverse.
 */
function indexAfterCommit(cwd: string): string | undefined {
  const temporary = environmentForGit(cwd).GIT_INDEX_FILE;

  if (!temporary || !/^next-index-\d+\.lock$/.test(basename(temporary))) return undefined;

  const waiting = join(dirname(temporary), 'index.lock');

  return entryAt(waiting) && waiting;
}

/** Git's index, as it was when the run began. */
export class Index {
  /** The files that a merge in progress takes unchanged from the other side. A fix there would hide in the merge commit. */
  readonly merged: string[] = [];
  /** The files whose conflicts are not resolved, and which so have no staged version. */
  readonly unmerged: string[];
  readonly #cwd: string;
  readonly #prefix: string;
  readonly #entries: Map<string, Entry>;
  /** Blobs that git's filters would not give back, such as CRLF committed before `autocrlf` was set. */
  readonly #unfiltered = new Set<string>();

  constructor(cwd: string) {
    this.#cwd = cwd;
    this.#prefix = this.#text(['rev-parse', '--show-prefix']);
    this.#entries = readStaged(cwd);
    this.unmerged = splitFields(git(cwd, ['diff', '--cached', '--name-only', '-z', '--relative', '--diff-filter=U']));

    for (const head of mergeHeadsOf(cwd)) {
      const differing = readStaged(cwd, {since: head});

      for (const name of this.#entries.keys()) {
        if (differing.has(name)) continue;

        this.#entries.delete(name);
        this.merged.push(name);
      }
    }
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  /** The staged bytes of those files that hold something else in the working tree. */
  readDiffering(paths: readonly string[]): Map<string, Buffer> {
    const names = paths.map((path) => relativePath(this.#cwd, path));
    const present = names.filter((name) => entryAt(join(this.#cwd, name))?.isFile());
    const same = new Set<string>();

    // `git diff` would take the word of `assume-unchanged`, and the hidden edits would be staged with a fix.
    for (let start = 0; start < present.length; start += NAMES_PER_CALL) {
      const batch = present.slice(start, start + NAMES_PER_CALL);

      for (const [i, blob] of this.#text(['hash-object', '--', ...batch])
        .split('\n')
        .entries()) {
        if (blob === this.#entries.get(batch[i]!)!.blob) same.add(batch[i]!);
      }
    }

    return new Map(names.filter((name) => !same.has(name)).map((name) => [join(this.#cwd, name), this.#read(name)]));
  }

  /** Stages exactly these bytes. Returns the paths that were left, because they were staged anew in the meantime. */
  update(contents: ReadonlyMap<string, Uint8Array>): string[] {
    const waiting = indexAfterCommit(this.#cwd);

    const blobs = new Map(
      [...contents].map(([path, bytes]) => {
        const name = relativePath(this.#cwd, path);

        return [name, this.#hash(name, bytes, '-w')];
      }),
    );

    const left = this.#replaceBlobs(blobs);

    if (waiting) this.#replaceBlobs(blobs, waiting);

    return left.map((name) => join(this.#cwd, name));
  }

  /** Gives the names that no longer have the blob which was fixed. */
  #replaceBlobs(blobs: ReadonlyMap<string, string>, indexFile?: string): string[] {
    const run = (args: string[], input?: string): Buffer => git(this.#cwd, args, input, indexFile);
    const now = readStaged(this.#cwd, {indexFile});
    const names = new Set([...blobs.keys()].filter((name) => now.get(name)?.blob === this.#entries.get(name)!.blob));
    const records = [...names].map((name) => `${now.get(name)!.mode} ${blobs.get(name)}\t${this.#prefix}${name}\0`);

    // Each line is a letter, a space and a name.
    const tagged = splitFields(run(['ls-files', '-v', '-z'])).filter((line) => names.has(line.slice(2)));

    run(['update-index', '-z', '--index-info'], records.join(''));

    for (const [flag, tag] of INDEX_FLAGS) {
      const flagged = tagged.filter((line) => tag.test(line)).map((line) => `${line.slice(2)}\0`);

      if (flagged.length > 0) run(['update-index', flag, '-z', '--stdin'], flagged.join(''));
    }

    return [...blobs.keys()].filter((name) => !names.has(name));
  }

  #text(args: string[], input?: Uint8Array): string {
    return git(this.#cwd, args, input).toString().replace(/\n$/, '');
  }

  #hash(name: string, bytes: Uint8Array, ...flags: string[]): string {
    return this.#text(
      ['hash-object', ...flags, '--stdin', this.#unfiltered.has(name) ? '--no-filters' : `--path=${name}`],
      bytes,
    );
  }

  #read(name: string): Buffer {
    const {blob} = this.#entries.get(name)!;
    const bytes = git(this.#cwd, ['cat-file', '--filters', `--path=${this.#prefix}${name}`, blob]);

    if (this.#hash(name, bytes) === blob) return bytes;

    this.#unfiltered.add(name);

    return git(this.#cwd, ['cat-file', 'blob', blob]);
  }
}
