// What runs on a worker thread.
import {setImmediate} from 'node:timers/promises';
import {parentPort, workerData} from 'node:worker_threads';
import {type Settings, UserError} from '@coppice/config';
import {Linter} from '../linter.ts';
import {type Outcome, runsUserCode} from '../task.ts';
import type {Reply, SentTask, WorkerSetup} from './protocol.ts';
import {printToStandardError, statusWriters, TASK} from './status.ts';
import {tightenHeap, tuneCompiler} from './tuning.ts';

/** Characters in a file whose fix would otherwise take more than a gigabyte. */
const HUGE = 6_000_000;

const {options, status, watchesRules, ownsProcess} = workerData as WorkerSetup;
const port = parentPort!;
const knownSettings = new Map<number, Settings>();

const reply = (message: Reply): void => port.postMessage(message);

const {onLoad, onRule} = statusWriters(status);
const linter = new Linter(options, {onLoad, onRule: watchesRules ? onRule : undefined});

async function lintBatch(batch: SentTask[], onWarm: () => void): Promise<void> {
  const outcomes: [number, Outcome][] = [];

  tuneCompiler(Boolean(batch[0]?.isAlone));

  for (const sent of batch) {
    if (sent.settings) knownSettings.set(sent.settingsId, sent.settings);

    const task = {...sent, settings: knownSettings.get(sent.settingsId)!};

    Atomics.store(status, TASK, sent.id);
    tightenHeap(ownsProcess && task.work.fix && task.text.length > HUGE);
    outcomes.push([sent.id, await linter.lint(task)]);
    tightenHeap(false);

    // A promise that a rule rejected comes to light now, while its file is still the one to blame.
    if (runsUserCode(task)) await setImmediate();
  }

  Atomics.store(status, TASK, 0);
  tuneCompiler(false);
  onWarm();
  reply({kind: 'outcomes', outcomes});
}

function refuse(error: unknown): void {
  if (!(error instanceof UserError)) throw error;

  reply({
    kind: 'refusal',
    message: error.message,
    exitCode: error.exitCode,
    stack: (error.cause as Error | undefined)?.stack,
  });
}

/** `onWarm` is called after each batch. */
export function serve(onWarm: () => void): void {
  let queue = Promise.resolve();

  if (watchesRules) printToStandardError();

  port.on('message', (batch: SentTask[]) => {
    queue = queue.then(() => lintBatch(batch, onWarm)).catch(refuse);
  });
}
