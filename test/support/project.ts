// A project in a temporary folder, and the built commands to run in it. Build first: `node scripts/build.js`.
import {spawn} from 'node:child_process';
import {join, resolve} from 'node:path';
import {onTestFinished} from 'vitest';
import {Sandbox, type Files} from './sandbox.ts';

export const repository = resolve(import.meta.dirname, '../..');

/** The Node that runs the commands. CI sets it to test each supported version. */
export const node = process.env.COPPICE_TEST_NODE ?? process.execPath;

/** A module with one thing to fix, and the same module fixed. */
export const DIRTY = 'export const kept = 1;\ndebugger;\n';
export const CLEAN = 'export const kept = 1;\n';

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

export class Project extends Sandbox {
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
}

/** Call it inside a test; the folder is removed when the test ends. A package.json is added unless given. */
export const createProject = (files: Files = {}): Project =>
  new Project({'package.json': {name: 'sample', type: 'module'}, ...files});
