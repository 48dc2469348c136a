// Watches what a job does to a folder, and works out what a power cut could leave of it after each system call.
// Content is safe once its file was flushed, and a change of names once every folder that it touches was. Of the rest any
// part may survive, except that a rename is whole, and that changes to one name keep their order.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {join} from 'node:path';

interface Inode {
  kind: 'file' | 'folder' | 'link';
  mode: number;
  content: Buffer;
  flushed: Buffer;
  entries: Map<string, Inode>;
  initial: Map<string, Inode>;
}

interface NameChange {
  names: {folder: Inode; name: string; inode: Inode | undefined}[];
  unflushed: Set<Inode>;
}

/** What is on the device, parents first. Entries with one `id` are hard links. */
export type Image = {path: string; id: number; kind: Inode['kind']; mode: number; content: string}[];

type Call = (...args: unknown[]) => unknown;

const CALLS = [
  'writeFileSync',
  'writeSync',
  'renameSync',
  'linkSync',
  'symlinkSync',
  'copyFileSync',
  'unlinkSync',
  'mkdirSync',
  'rmdirSync',
  'rmSync',
  'chmodSync',
  'ftruncateSync',
  'fsyncSync',
];

const NOTHING = Buffer.alloc(0);

export class SimulatedDisk {
  readonly #root: string;
  readonly #top: Inode;
  readonly #changes: NameChange[] = [];
  #inodes = new Map<number, Inode>();

  /** What the folder holds now counts as flushed. */
  constructor(root: string) {
    this.#root = root;
    this.#top = this.#scan([]);

    for (const inode of this.#inodes.values()) Object.assign(inode, {flushed: inode.content, initial: inode.entries});
  }

  /** Brings the inodes up to date, and adds the names that have changed. */
  #scan(names: NameChange['names']): Inode {
    const seen = new Map<number, Inode>();

    const visit = (path: string): Inode => {
      const stats = fs.lstatSync(path);
      const kind = stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'link';
      const fresh: Inode = {kind, mode: 0, content: NOTHING, flushed: NOTHING, entries: new Map(), initial: new Map()};
      const inode = seen.get(stats.ino) ?? this.#inodes.get(stats.ino) ?? fresh;

      seen.set(stats.ino, inode);
      inode.mode = stats.mode & 0o777;

      if (kind === 'file') inode.content = fs.readFileSync(path);
      if (kind === 'link') inode.content = inode.flushed = Buffer.from(fs.readlinkSync(path));
      if (kind !== 'folder') return inode;

      // A claim on the lock is void after a restart.
      const listed = fs.readdirSync(path).filter((name) => name !== 'locks');
      const entries = new Map(listed.map((name) => [name, visit(join(path, name))]));

      for (const name of new Set([...inode.entries.keys(), ...listed]))
        if (inode.entries.get(name) !== entries.get(name)) names.push({folder: inode, name, inode: entries.get(name)});

      inode.entries = entries;

      return inode;
    };

    const top = visit(this.#root);

    this.#inodes = seen;

    return top;
  }

  #flush(descriptor: number): void {
    const inode = this.#inodes.get(fs.fstatSync(descriptor).ino)!;

    inode.flushed = inode.content;

    for (const {unflushed} of this.#changes) unflushed.delete(inode);
  }

  /** Calls `onStep` after each call of the job that changes or flushes something. `refuse` may throw in a call's place. */
  watch(job: () => void, onStep: () => void, refuse?: (name: string, args: unknown[]) => void): void {
    const calls = fs as unknown as Record<string, Call>;
    const real = Object.fromEntries(CALLS.map((name) => [name, calls[name]!]));
    let isInside = false;

    for (const name of CALLS) {
      calls[name] = (...args) => {
        if (isInside) return real[name]!(...args);

        refuse?.(name, args);
        isInside = true;

        try {
          return name === 'fsyncSync' ? this.#flush(args[0] as number) : real[name]!(...args);
        } finally {
          const names: NameChange['names'] = [];

          this.#scan(names);

          for (const group of name === 'renameSync' ? [names] : names.map((each) => [each]))
            this.#changes.push({names: group, unflushed: new Set(group.map(({folder}) => folder))});

          isInside = false;
          onStep();
        }
      };
    }

    try {
      job();
    } finally {
      Object.assign(fs, real);
    }
  }

  /** One outcome of a power cut now. The functions choose what survives of that which is not flushed. */
  cut(keepsName: () => boolean, keepsContent: () => boolean | 'zeros'): Image {
    const survivors = new Map<Inode, Map<string, Inode | undefined>>();
    const ids = new Map<Inode, Pick<Image[number], 'id' | 'content'>>();
    const image: Image = [];

    // Newest first: a change that survives brings along the earlier ones to its names.
    for (const {names, unflushed} of [...this.#changes].reverse()) {
      const isNeeded = names.some(({folder, name}) => survivors.get(folder)?.has(name));

      if (unflushed.size > 0 && !isNeeded && !keepsName()) continue;

      for (const {folder, name, inode} of names) {
        const entries = survivors.get(folder) ?? new Map<string, Inode | undefined>();

        if (!entries.has(name)) survivors.set(folder, entries.set(name, inode));
      }
    }

    function contentOf({content, flushed}: Inode): Buffer {
      const choice = content.equals(flushed) || keepsContent();

      if (choice !== 'zeros') return choice ? content : flushed;

      return Buffer.concat([flushed, Buffer.alloc(Math.max(0, content.length - flushed.length))]);
    }

    function add(folder: Inode, parent: string): void {
      for (const [name, inode] of new Map([...folder.initial, ...(survivors.get(folder) ?? [])])) {
        if (!inode) continue;
        if (!ids.has(inode)) ids.set(inode, {id: ids.size, content: contentOf(inode).toString('latin1')});

        image.push({path: join(parent, name), kind: inode.kind, mode: inode.mode, ...ids.get(inode)!});
        add(inode, join(parent, name));
      }
    }

    add(this.#top, '');

    return image;
  }
}

/** Replaces what a folder holds with an image. */
export function restart(root: string, image: Image): void {
  const firstNames = new Map<number, string>();

  for (const name of fs.readdirSync(root)) fs.rmSync(join(root, name), {recursive: true});

  for (const {path: name, id, kind, mode, content} of image) {
    const path = join(root, name);

    if (kind === 'folder') fs.mkdirSync(path, {mode});
    else if (kind === 'link') fs.symlinkSync(content, path);
    else if (firstNames.has(id)) fs.linkSync(firstNames.get(id)!, path);
    else fs.writeFileSync(path, content, {encoding: 'latin1', mode});

    firstNames.set(id, path);
  }
}
