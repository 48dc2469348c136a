import fs from 'node:fs';
import {hostname} from 'node:os';
import {join} from 'node:path';
import {Worker} from 'node:worker_threads';
import {attempt, entryAt} from './entry.ts';
import {causeOf, codeOf, DiskError} from './errors.ts';
import {hashOf} from './hash.ts';
import {openStore, removeQuietly} from './store.ts';
import {sleep} from './wait.ts';

export interface Lock {
  /**
   * Shows other machines, which cannot see this process, that it is alive. Cheap enough to call for every step. Throws
   * a `LostLockError` if one of them took it for dead.
   */
  refresh(): void;
  /** Goes on showing that until the release, also while this thread is busy or waits for a slow reader. */
  keepAlive(): void;
  release(): void;
}

export interface LockOptions {
  /** How long to wait for another run; two minutes by default. */
  waitMs?: number;
  /** Told what the user should know: a wait for another run, or the recovery of an interrupted one. */
  onNotice?(message: string): void;
}

export class BusyError extends DiskError {}

export class LostLockError extends DiskError {}

const REFRESH_MS = 2000;
const SILENT_MS = 15_000;
const NOTICE_MS = 1000;

const HEARTBEAT = `
  const {utimesSync} = require('node:fs');
  const {workerData: claim} = require('node:worker_threads');

  setInterval(() => {
    try {
      utimesSync(claim, new Date(), new Date());
    } catch {}
  }, ${REFRESH_MS});
`;

/** A timer would not fire on a thread that is blocked. Without the user's flags, the thread loads none of their code. */
function startHeartbeat(claim: string): Worker {
  const worker = new Worker(HEARTBEAT, {
    eval: true,
    workerData: claim,
    execArgv: [],
    env: {},
    resourceLimits: {codeRangeSizeMb: 4},
  });

  worker.on('error', () => {}).unref();

  return worker;
}

/** Process ids mean something only on one machine and in one container. */
const machineId = (): string => hashOf(`${hostname()} ${attempt(() => fs.readlinkSync('/proc/self/ns/pid'))}`);

/** Tells a process from a later one with the same id, where the system offers that. */
function startTimeOf(pid: number): string | undefined {
  const fields = attempt(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
    ?.replace(/^.*\) /s, '')
    .split(' ');

  return fields?.[0] === 'Z' ? 'dead' : fields?.[19];
}

function isAlive(folder: string, claim: string, ownMachine: string): boolean {
  const [, pid, startTime, machine] = /^([1-9]\d*)\.(\d*)\.([\w-]+)\.\w+$/.exec(claim) ?? [];

  if (!pid) return false;
  if (machine !== ownMachine) return Math.abs(Date.now() - (entryAt(join(folder, claim))?.mtimeMs ?? 0)) < SILENT_MS;

  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return false;
  }

  return !startTime || (startTimeOf(Number(pid)) ?? startTime) === startTime;
}

/**
 * Each run makes a claim under a name of its own, and holds the lock if it then sees no other. Unlike one shared lock
 * file, a dead run's claim can be removed without the risk of removing its successor's.
 */
export function acquireLock(root: string, {waitMs = 120_000, onNotice}: LockOptions = {}): Lock {
  const folder = openStore(root, 'locks');
  const machine = machineId();
  const name = [process.pid, startTimeOf(process.pid), machine, Math.floor(Math.random() * 2 ** 48).toString(36)].join(
    '.',
  );
  const claim = join(folder, name);
  const started = Date.now();
  let told = false;

  function findRival(): string | undefined {
    fs.writeFileSync(claim, '', {flag: 'wx'});

    for (const other of fs.readdirSync(folder).filter((entry) => entry !== name)) {
      if (isAlive(folder, other, machine)) return `process ${Number.parseInt(other)}`;

      removeQuietly(join(folder, other));
    }

    return undefined;
  }

  for (;;) {
    let rival: string | undefined;

    try {
      rival = findRival();
    } catch (error) {
      removeQuietly(claim);

      throw new DiskError(`Cannot write to '${folder}': ${causeOf(error)}.`);
    }

    if (!rival) break;

    removeQuietly(claim);

    if (Date.now() - started >= waitMs) {
      throw new BusyError(`Another run (${rival}) is changing this project. Try again when it has ended.`);
    }

    if (!told && Date.now() - started > NOTICE_MS) {
      onNotice?.(`Waiting for another run (${rival}) to finish changing this project.`);
      told = true;
    }

    sleep(10 + Math.random() * 60);
  }

  let refreshed = Date.now();
  let heartbeat: Worker | undefined;

  return {
    refresh() {
      if (Date.now() - refreshed < REFRESH_MS) return;

      if (!entryAt(claim)) {
        throw new LostLockError(
          `This run has lost its lock in '${folder}': the lock was deleted, or another run took over while this one was suspended. Check the project, and run the command again.`,
        );
      }

      refreshed = Date.now();
      attempt(() => fs.utimesSync(claim, new Date(), new Date()));
    },
    keepAlive() {
      heartbeat ??= attempt(() => startHeartbeat(claim));
    },
    release() {
      void heartbeat?.terminate();
      removeQuietly(claim);
    },
  };
}
