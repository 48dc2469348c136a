// Work on the whole tree takes long, and runs the user's scanners. On this thread it holds up no edit.
import {join} from 'node:path';
import {parentPort, workerData} from 'node:worker_threads';
import {CONFIG_NAME, messageOf} from '@coppice/config';
import {toPath} from '@coppice/operator-references';
import {relativePath} from '@coppice/paths';
import {Renames} from '@coppice/project';
import {audit} from '../commit.ts';
import {RuleFailure} from '../death.ts';
import {diffsOf} from '../plan-diffs.ts';
import {Service, type ServiceOptions} from '../service.ts';
import {planMoves} from '../tree/move.ts';
import {checkTree} from '../tree/run.ts';
import {treeObserverOf} from '../workers/tree-watch.ts';
import type {Jobs, ProjectWorkerSetup, Reply, Request} from './protocol.ts';

const {folder, options, status} = (workerData ?? {}) as ProjectWorkerSetup;
const treeObserver = treeObserverOf(status);

function serviceWith(more: ServiceOptions): Service {
  const service = new Service(folder, {...options, ...more, workers: 0, treeObserver});

  // Opening a file must not leave a cache in a project that has never seen Coppice.
  service.options.cache = ['.coppice', CONFIG_NAME].some((name) => service.host.kindOf(join(service.root, name)));

  return service;
}

const JOBS: Jobs = {
  async scan(buffers) {
    const {files} = await checkTree(serviceWith({buffers}), {paths: [], baseline: 'hide'});
    const byName = new Map(files.map(({name, places}) => [name, places]));

    return new Map([...buffers.keys()].map((path) => [path, byName.get(relativePath(folder, path)) ?? []]));
  },

  async move(buffers, renames) {
    const notes: string[] = [];
    const service = serviceWith({buffers, onNote: (note) => void notes.push(note)});
    const {plan, tree} = await planMoves(service, renames);
    const asked = new Renames(renames);
    const files = [...tree.byName.values()].filter(({isDirectory}) => !isDirectory);
    const others = files.flatMap(({origin, name}) =>
      origin && asked.after(toPath(origin.filename)) !== toPath(name)
        ? {from: toPath(origin.filename), to: toPath(name)}
        : [],
    );

    // The editor makes the edits first and the user's move last, so nothing can be done at its destination.
    const [late, companions] = [true, false].map((isLate) =>
      others.filter(({from}) => (asked.after(from) !== from) === isLate),
    );
    const created = files.filter(({origin}) => !origin).map(({name}) => toPath(name));
    const byHand = [...late!.map(({to}) => to), ...created].map((path) => `'${service.shownName(path)}'`);

    if (byHand.length > 0)
      notes.push(`An editor cannot make ${byHand.join(', ')}. Do that by hand, or undo and use 'redlint move'.`);

    return {
      texts: new Map([...diffsOf(plan.steps)].filter(([path]) => !created.includes(path))),
      companions: companions!,
      notes: [...notes, ...(await audit(service, plan))],
    };
  },
};

export function serve(): void {
  let queue = Promise.resolve();

  async function answer({id, job, args}: Request): Promise<Reply> {
    try {
      return {kind: 'answer', id, result: await (job === 'scan' ? JOBS.scan(...args) : JOBS.move(...args))};
    } catch (error) {
      return {kind: 'answer', id, error: messageOf(error), rule: error instanceof RuleFailure ? error.rule : undefined};
    }
  }

  parentPort!.on('message', (request: Request) => {
    queue = queue.then(async () => parentPort!.postMessage(await answer(request)));
  });
}
