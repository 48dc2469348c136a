// A project in a temporary folder, and the built commands to run in it. Build first: `node scripts/build.js`.
import {execFileSync, spawn} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {onTestFinished} from 'vitest';

export const repository = resolve(import.meta.dirname, '../..');

/** The Node that runs the commands. CI sets it to test each supported version. */
export const node = process.env.COPPICE_TEST_NODE ?? process.execPath;

/** A module with one thing to fix, and the same module fixed. */
export const DIRTY = 'export const kept = 1;\ndebugger;\n';
export const CLEAN = 'export const kept = 1;\n';

/** Text, bytes, or an object to write as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export interface RunOptions {
  /** Relative to the project. */
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
}

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

export class Project {
  /** The working folder. `../home` is the commands' home, and the rest of `..` is for files outside it. */
  readonly root: string;

  constructor(files: Files) {
    const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'coppice-')));

    onTestFinished(() => rmSync(temporary, {recursive: true, force: true}));

    this.root = join(temporary, 'project');
    mkdirSync(join(temporary, 'home'));
    this.write({'package.json': {name: 'sample', type: 'module'}, ...files});
  }

  get env(): Record<string, string | undefined> {
    return {PATH: process.env.PATH, HOME: this.path('../home'), NO_COLOR: '1', GIT_CONFIG_NOSYSTEM: '1'};
  }

  path(name: string): string {
    return resolve(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;

      mkdirSync(dirname(this.path(name)), {recursive: true});
      writeFileSync(this.path(name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  has(name: string): boolean {
    return existsSync(this.path(name));
  }

  run(command: string, args: string[], {cwd = '.', env, input = ''}: RunOptions = {}): Promise<Result> {
    const child = spawn(command, args, {cwd: this.path(cwd), env: {...this.env, ...env}});
    const output = {stdout: '', stderr: ''};

    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.on('error', () => {}).end(input);

    for (const stream of ['stdout', 'stderr'] as const)
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));

    return new Promise((done, fail) => child.on('error', fail).on('close', (code) => done({code, ...output})));
  }

  putout(args: string[], options?: RunOptions): Promise<Result> {
    return this.run(node, [join(repository, 'bin/putout.js'), ...args], options);
  }

  redlint(args: string[], options?: RunOptions): Promise<Result> {
    return this.run(node, [join(repository, 'bin/redlint.js'), ...args], options);
  }

  /** Each finding of a `putout` run as `file rule`. Throws if the run was refused. */
  async findings(args: string[] = ['.'], options?: RunOptions): Promise<string[]> {
    const {code, stdout, stderr} = await this.putout(['-f', 'json', ...args], options);

    if ((code !== 0 && code !== 1) || !stdout) throw new Error(`putout ended with ${code}: ${stderr}`);

    return JSON.parse(stdout).errors.flatMap(({name, places}) => places.map(({rule}) => `${name} ${rule}`));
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

/** Call it inside a test; the folder is removed when the test ends. A package.json is added unless given. */
export const createProject = (files: Files = {}): Project => new Project(files);
