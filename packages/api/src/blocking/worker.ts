import {workerData} from 'node:worker_threads';
import {messageOf} from '@coppice/config';
import {openProject, type OpenProject} from '@coppice/service/open-project';
import type {BlockingSetup, Question} from './protocol.ts';

/** In milliseconds. ESLint lives on in an editor, and says nothing when settings change. A run over many files has no such pause. */
const MOST_IDLE = 2000;

export function serve(): void {
  const {port, signal} = workerData as BlockingSetup;
  const projects = new Map<string, OpenProject>();
  let answeredAt = 0;

  function reply(message: object): void {
    port.postMessage(message);
    answeredAt = performance.now();
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  }

  async function answer({folder, options, method, path, text, edits}: Question): Promise<object> {
    const key = JSON.stringify([folder, options]);

    if (performance.now() - answeredAt > MOST_IDLE) for (const project of projects.values()) project.invalidate(['.']);

    if (!projects.has(key)) projects.set(key, await openProject(folder, options));

    return projects.get(key)![method](path, text, {edits});
  }

  port.on('message', (question: Question) =>
    answer(question).then(
      (result) => reply({result}),
      (error: unknown) => reply({error: messageOf(error)}),
    ),
  );

  process.on('exit', () => reply({error: 'A plugin ended the thread that lints.', isDead: true}));
}
