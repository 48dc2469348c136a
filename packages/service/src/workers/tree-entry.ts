// What runs on the worker for the rules about the tree of files.
import {parentPort, workerData} from 'node:worker_threads';
import {messageOf, UserError} from '@coppice/config';
import {PLACE} from '@coppice/config/exit-codes';
import {DiskError} from '@coppice/disk';
import {Service} from '../service.ts';
import {LocalStages} from '../tree/stages.ts';
import {printToStandardError} from './status.ts';
import type {TreeCall, TreeReply, TreeSetup} from './tree-protocol.ts';
import {treeObserverOf} from './tree-watch.ts';

const reply = (message: TreeReply): void => parentPort!.postMessage(message);

function openStages({cwd, options, request, isDryRun, showsProgress, status}: TreeSetup): LocalStages {
  const service = new Service(cwd, {
    ...options,
    preview: isDryRun ? (plan) => reply({kind: 'preview', plan}) : undefined,
    onWrite: (steps) => reply({kind: 'written', steps}),
    onNote: (note) => reply({kind: 'note', note}),
    treeObserver: treeObserverOf(status),
  });

  return new LocalStages(service, {
    ...request,
    onProgress: showsProgress ? (done, total) => reply({kind: 'progress', done, total}) : undefined,
  });
}

function run(stages: LocalStages, {stage, args}: TreeCall): Promise<unknown> {
  if (stage === 'check') return stages.check();

  return stage === 'plan' ? stages.plan(...args) : stages.conclude(...args);
}

function failureOf(error: unknown): TreeReply {
  const exitCode = error instanceof UserError ? error.exitCode : error instanceof DiskError ? PLACE : undefined;
  const {stack} = ((exitCode && (error as Error).cause) || error || {}) as {stack?: string};

  return {kind: 'failure', message: messageOf(error), exitCode, stack};
}

/** `onWarm` is called before each result is sent, since the worker may be ended right after. */
export function serve(onWarm: () => void): void {
  const stages = openStages(workerData as TreeSetup);

  printToStandardError();

  parentPort!.on('message', async (call: TreeCall) => {
    try {
      const result = await run(stages, call);

      if (call.stage !== 'plan') onWarm();

      reply({kind: 'result', result});
    } catch (error) {
      reply(failureOf(error));
    }
  });
}
