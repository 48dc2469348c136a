// Runs the user's command so that nothing of it outlives the run: not after a timeout, and not if this process is killed.
import {type ChildProcess, spawn, spawnSync} from 'node:child_process';
import {stripVTControlCharacters} from 'node:util';

export interface CommandRun {
  /** How it failed, as words that follow the command: `exited with code 1`. Undefined if it passed. */
  failure: string | undefined;
  /** The end of its standard output and error, without colours. */
  output: string;
  seconds: number;
}

const MOST_OUTPUT = 256 * 1024;

/** A process that left the group may hold the pipes open for ever. */
const DRAIN_MS = 500;

// Descriptor 3 is a pipe from this process, and closes when it dies, however that happens.
const WATCHED = '(read _ <&3; kill -KILL 0) >/dev/null 2>&1 & exec 3<&-; exec /bin/sh -c "$0"';

const start = (command: string, cwd: string): ChildProcess =>
  process.platform === 'win32'
    ? spawn(command, {cwd, shell: true, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true})
    : spawn('/bin/sh', ['-c', WATCHED, command], {cwd, detached: true, stdio: ['ignore', 'pipe', 'pipe', 'pipe']});

function killWithDescendants({pid, exitCode}: ChildProcess): void {
  if (pid === undefined) return;

  try {
    if (process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
    else if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], {stdio: 'ignore'});
  } catch {
    // They have all ended.
  }
}

/** It never rejects. `signal` stops the command. */
export function runCommand(
  command: string,
  {cwd, timeout, signal}: {cwd: string; timeout: number; signal: AbortSignal},
): Promise<CommandRun> {
  const started = performance.now();
  const child = start(command, cwd);
  const stop = (): void => killWithDescendants(child);
  let failure: string | undefined;
  let output = '';

  const timer = setTimeout(
    () => {
      failure = `did not end within ${timeout} s`;
      stop();
    },
    Math.min(timeout * 1000, 2 ** 31 - 1),
  );

  signal.addEventListener('abort', stop);

  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding('utf8').on('data', (text: string) => {
      output += text;

      if (output.length > 2 * MOST_OUTPUT) output = output.slice(-MOST_OUTPUT);
    });

  return new Promise((resolve) => {
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);

      for (const stream of child.stdio) stream?.destroy();

      resolve({failure, output: stripVTControlCharacters(output), seconds: (performance.now() - started) / 1000});
    }

    child.on('close', end);

    child.on('error', ({message}) => {
      failure = `could not be started (${message})`;
      end();
    });

    child.on('exit', (code, killer) => {
      if (code !== 0) failure ??= killer ? `was ended by ${killer}` : `exited with code ${code}`;

      // A server that it left behind would answer the next run with the old code.
      clearTimeout(timer);
      stop();
      setTimeout(end, DRAIN_MS).unref();
    });
  });
}
