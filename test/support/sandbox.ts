import {execFileSync} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {onTestFinished} from 'vitest';
import {snapshotOf} from './snapshot.ts';

/** Text, bytes, or an object to write as JSON. A name that ends in `/` is a folder. */
export type Files = Record<string, string | Uint8Array | object>;

/** A temporary folder, which is removed when the test ends. */
export class Sandbox {
  /** The working folder. `../home` is the commands' home, and the rest of `..` is for files outside it. */
  readonly root: string;

  constructor(files: Files) {
    const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'coppice-')));

    onTestFinished(() => rmSync(temporary, {recursive: true, force: true}));

    this.root = join(temporary, 'project');
    this.write({'./': '', '../home/': '', ...files});
  }

  get env(): Record<string, string | undefined> {
    return {PATH: process.env.PATH, HOME: this.path('../home'), NO_COLOR: '1', GIT_CONFIG_NOSYSTEM: '1'};
  }

  readonly path = (name: string): string => resolve(this.root, name);
  readonly read = (name: string): string => readFileSync(this.path(name), 'utf8');
  readonly has = (name: string): boolean => existsSync(this.path(name));

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      const path = this.path(name);
      const isFolder = name.endsWith('/');
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;

      mkdirSync(isFolder ? path : dirname(path), {recursive: true});

      if (!isFolder) writeFileSync(path, isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
  }

  snapshot(folder = ''): Record<string, string> {
    return snapshotOf(this.root, folder && `${folder}/`);
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];

    return execFileSync('git', [...identity, ...args], {
      cwd: this.root,
      env: this.env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  }

  commitAll(): void {
    this.git('init');
    this.git('add', '--all');
    this.git('commit', '--message', 'Add the files');
  }
}

/** Call it inside a test. An empty folder `../outside` stands beside it. */
export const sandbox = (files: Files = {}): Sandbox => new Sandbox({'../outside/': '', ...files});
