// Each round is a process of its own, which loads the scanners anew. The cache spares it the files that did not change.
import {fork} from 'node:child_process';
import {once} from 'node:events';
import {installedFile} from '@coppice/config';
import {INVALID_OPTION} from '@coppice/config/exit-codes';
import {invalidOption} from '@coppice/service';
import {UserChanges, pathsOfStep} from '@coppice/service/watch';
import {announce, refuseOneTimeFlags, WAITING} from '../watching.ts';
import type {RedlintInvocation} from './flags.ts';

const IS_ROUND = 'COPPICE_WATCH_ROUND';

/** In a round, tells the watching process what the run wrote. Gives what waits until that was heard. */
export function reportWrites({service}: RedlintInvocation): (() => Promise<void>) | undefined {
  const written: string[] = [];

  if (!process.env[IS_ROUND]) return undefined;

  service.options.onWrite = (steps) => void written.push(...steps.flatMap(pathsOfStep));

  return () => new Promise((done) => void process.send!(written, () => done()));
}

export async function watch(invocation: RedlintInvocation, name: string, argv: readonly string[]): Promise<number> {
  const {flags, service, terminal} = invocation;
  const changes = new UserChanges();

  refuseOneTimeFlags(invocation);

  if (name === 'fix' && flags.unused && !flags['dry-run'])
    throw invalidOption(
      `'redlint fix --unused --watch' would remove new code before you can use it. Add --dry-run, or use 'scan'.`,
    );

  await changes.start(service, []);

  for (;;) {
    const round = fork(installedFile('bin/redlint.js'), argv, {env: {...process.env, [IS_ROUND]: '1'}});

    round.on('message', (paths: string[]) => changes.recordOwn(paths));

    const [code] = (await once(round, 'close')) as [number | null];

    if (code === INVALID_OPTION) return code;

    terminal.tell('note', WAITING);

    const changed = await changes.next();

    announce(invocation, changed);
    service.invalidate(changed);
  }
}
