import {join} from 'node:path';
import {UserError} from '@coppice/config';
import {CANNOT_LINT_STAGED, INVALID_OPTION} from '@coppice/config/exit-codes';
import {DiskError, entryAt, findRepository, objectionTo} from '@coppice/disk';
import {git, splitFields} from '@coppice/disk/git';
import {invalidOption} from '../errors.ts';
import type {FileRequest} from '../lint/select.ts';
import {Index} from './index-files.ts';
import {mergeBaseOf} from './since.ts';

export interface GitSelection {
  /** Absolute, below the working folder, in the order of a walk. */
  files: string[];
  index?: Index;
  /** What was passed over, and why. */
  notes: string[];
}

function changedSince(cwd: string, ref: string): string[] {
  const base = mergeBaseOf(cwd, ref);

  return [
    ...splitFields(git(cwd, ['diff', '--name-only', '-z', '--relative', '--no-renames', base, '--'])),
    ...splitFields(git(cwd, ['ls-files', '-z', '--others', '--exclude-standard'])),
  ].filter((name) => entryAt(join(cwd, name))?.isFile());
}

/** A folder sorts by its own name, so the separator has to come before every other character. */
const inWalkOrder = (names: readonly string[]): string[] =>
  [...new Set(names)]
    .map((name) => name.replaceAll('/', '\0'))
    .sort()
    .map((name) => name.replaceAll('\0', '/'));

/** Runs `question`, and blames the flag for whatever git refuses. */
export function askGit<Answer>(cwd: string, flag: '--staged' | '--since', question: () => Answer): Answer {
  const exitCode = flag === '--staged' ? CANNOT_LINT_STAGED : INVALID_OPTION;

  if (!process.env.GIT_DIR && !findRepository(cwd))
    throw new UserError(`${flag} needs a git repository, and this folder is not in one.`, exitCode);

  try {
    return question();
  } catch (error) {
    throw error instanceof DiskError ? new UserError(`${flag}: ${error.message}`, exitCode) : error;
  }
}

function notesOn({merged, unmerged}: Index): string[] {
  const files = merged.length === 1 ? '1 file that comes' : `${merged.length} files that come`;

  return [
    ...(merged.length > 0 ? [`A merge is in progress, so --staged skips ${files} unchanged from the other side.`] : []),
    ...unmerged.map((name) => `${name} has a merge conflict, so it was not linted.`),
  ];
}

/** The files that `--staged` or `--since` stands for. */
export function selectFromGit(cwd: string, {staged, since}: FileRequest): GitSelection {
  if (staged && since) throw invalidOption('Give either --staged or --since, not both.');

  return askGit(cwd, staged ? '--staged' : '--since', () => {
    const index = staged ? new Index(cwd) : undefined;
    const names = (index?.names ?? changedSince(cwd, since!)).filter((name) => !objectionTo(name));

    return {files: inWalkOrder(names).map((name) => join(cwd, name)), index, notes: index ? notesOn(index) : []};
  });
}
