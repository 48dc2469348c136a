// ESLint and Babel cannot wait for a promise. So the project is open on another thread, and this one sleeps meanwhile.
import {MessageChannel, receiveMessageOnPort, Worker} from 'node:worker_threads';
import {installedFile} from '@coppice/config';
import type {Place} from '@coppice/engine';
import type {BlockingSetup, Question} from './protocol.ts';

interface Answer {
  places: Place[];
  code?: string;
}

/** Rules have their own limits. This one is for a thread that could not start. */
const MOST_MINUTES = 5;

let line: Omit<BlockingSetup, 'entry'> | undefined;

function connect(): Omit<BlockingSetup, 'entry'> {
  const {port1, port2} = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: BlockingSetup = {entry: 'blocking-worker', port: port2, signal};

  // What goes wrong there comes as an answer.
  new Worker(installedFile('bin/worker.js'), {workerData, transferList: [port2]}).on('error', () => {}).unref();

  return {port: port1, signal};
}

/** Throws what the command would refuse with. */
export function askProject(question: Question): Answer {
  const {port, signal} = (line ??= connect());

  const silence = {error: `There was no answer within ${MOST_MINUTES} minutes.`, isDead: true};

  // The thread may have said since the last answer that it has ended.
  const last = receiveMessageOnPort(port);

  if (!last) {
    Atomics.store(signal, 0, 0);
    port.postMessage(question);
    Atomics.wait(signal, 0, 0, MOST_MINUTES * 60_000);
  }

  const reply = ((last ?? receiveMessageOnPort(port))?.message ?? silence) as {result: Answer} | typeof silence;

  if ('result' in reply) return reply.result;

  if (reply.isDead) line = undefined;

  throw new Error(`Coppice: ${reply.error}`);
}
