import {basename, join} from 'node:path';
import {causeOf, DiskError, type Problem} from './errors.ts';
import {discard, type Journal, originalsIn} from './journal.ts';
import {type Lock, LostLockError} from './lock.ts';
import {relativePath} from '@coppice/paths';
import {revert, type Conflict} from './revert.ts';
import {withoutInterruption} from './signals.ts';

/** One line for the user. */
export function describeProblem(root: string, {path, reason, rule, saved}: Problem & Conflict): string {
  const original = saved ? `; its original is in '${relativePath(root, saved)}'` : '';

  return `'${relativePath(root, path) || '.'}' ${reason}${rule ? ` (${rule})` : ''}${original}`;
}

/** Takes a whole run back and ends it. Originals that could not be put back stay in a folder that is never pruned. */
export function rollBack(root: string, journal: Journal, lock: Lock): Conflict[] {
  try {
    lock.refresh();

    // Recovery keeps the finished part of an independent run, unless it knows that the run was being taken back.
    if (journal.run.state === 'done' || (journal.run.state === 'applying' && journal.info.independent))
      journal.setState('undoing');

    const conflicts = withoutInterruption(() => revert(root, journal, {onAction: lock.refresh}));

    journal.close();

    const originals = originalsIn(journal.run);

    if (originals.length > 0) journal.setState('kept');
    else discard(journal.run);

    const told = conflicts.map(({saved, ...problem}): Conflict =>
      saved ? {...problem, saved: join(journal.run.path, basename(saved))} : problem,
    );

    // The journal has lost its end, or an earlier attempt passed over them before it was interrupted.
    if (originals.length > told.filter(({saved}) => saved).length)
      told.push({path: journal.run.path, reason: 'holds originals that could not be put back, as files named *.old'});

    return told;
  } catch (error) {
    const path = journal.actions.at(-1)?.path;

    journal.close();

    if (error instanceof LostLockError) throw error;

    throw new DiskError(
      `Cannot restore ${path ? `'${path}'` : 'the project'}: ${causeOf(error)}. Nothing is lost. Repair that, and run the command again.`,
    );
  }
}
