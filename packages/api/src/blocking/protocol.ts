import type {MessagePort} from 'node:worker_threads';
import type {OpenOptions} from '@coppice/service/open-project';

export interface Question {
  folder: string;
  options: Omit<OpenOptions, 'onNote'>;
  method: 'lint' | 'fix';
  path: string;
  text: string;
  edits: boolean;
}

export interface BlockingSetup {
  entry: 'blocking-worker';
  port: MessagePort;
  /** Its one number turns to 1 when the answer is on the port. */
  signal: Int32Array;
}
