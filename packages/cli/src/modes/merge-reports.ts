import {UserError} from '@coppice/config';
import {INVALID_OPTION, NO_FILES} from '@coppice/config/exit-codes';
import {discover, readJson} from '@coppice/disk';
import {JsonError} from '@coppice/json';
import {shortPath} from '@coppice/paths';
import type {FileReport} from '@coppice/reporters';
import {MergeError, mergeReports as merge} from '@coppice/reporters/merge';
import {EditLimit, invalidOption, MEGABYTE} from '@coppice/service';
import type {Mode} from '../modes.ts';
import {openReport} from '../report.ts';
import {verdictOn} from '../verdict.ts';

// No string can be much longer.
const MAX_SIZE = 500 * MEGABYTE;

/** The paths are the shards' JSON reports: files, folders or globs. */
export const mergeReports: Mode = async (invocation) => {
  if (invocation.fixes || invocation.flags.shard)
    throw invalidOption('--merge-reports only reads reports, and takes neither --fix nor --shard.');

  const accept = (path: string): boolean => path.endsWith('.json') && path !== invocation.outputFile;
  const found = await discover(invocation.paths, {cwd: invocation.cwd, gitignore: false, accept});
  let files: FileReport[];

  if (found.missing.length > 0) throw new UserError(`No report matches '${found.missing[0]}'.`, NO_FILES);
  if (found.files.length === 0)
    throw new UserError(`--merge-reports needs the shards' JSON reports as its paths.`, NO_FILES);

  try {
    files = merge(
      found.files.map((path) => [shortPath(path), readJson(path, {name: shortPath(path), maxSize: MAX_SIZE})]),
    );
  } catch (error) {
    throw error instanceof MergeError || error instanceof JsonError
      ? new UserError(error.message, INVALID_OPTION)
      : error;
  }

  const report = await openReport(invocation, files.length);

  const editLimit = new EditLimit(report.wants === 'edits');

  for (const file of files) await report.add({...file, places: editLimit.apply(file.places)});

  return verdictOn(await report.end(), invocation);
};
