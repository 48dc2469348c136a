import {basename} from 'node:path';
import {UserError} from '@coppice/config/errors';
import {NO_FILES, NO_PROCESSORS} from '@coppice/config/exit-codes';
import {shortPath} from '@coppice/config/paths';
import {chooseProcessors, type ProcessorSource} from '@coppice/config/processors';
import {discover} from '@coppice/disk/discover';
import {createProcessorFinder} from '@coppice/processors/registry';
import type {Run} from '../run.ts';

export interface Selection {
  /** Absolute, in the order of the report. */
  files: string[];
  processorsOf(path: string): ProcessorSource[];
  /** A folder could not be read. */
  isPartial: boolean;
}

// Putout takes these, so a script written for it may well name them.
const ONLY_IN_PUTOUT = /\.css$|^Dockerfile/;

/** Expands the paths into files. Every setting that they need is read here, so a mistake stops the run before any work. */
export async function selectFiles(run: Run, paths: readonly string[] = run.paths): Promise<Selection> {
  const {cwd, configuration} = run;

  configuration.settingsIn(cwd);

  const processorsOf = createProcessorFinder(await chooseProcessors(configuration));
  const isHandled = (path: string): boolean => processorsOf(path).length > 0;

  const found = await discover(paths, {
    cwd,
    ignore: (path, isFolder) => configuration.isIgnored(path, isFolder),
    accept: isHandled,
  });

  if (found.missing.length > 0)
    throw new UserError(`No files match ${found.missing.map((path) => `'${path}'`).join(', ')}.`, NO_FILES);

  const unhandled = new Set([...found.named].filter((path) => !isHandled(path)));

  for (const path of unhandled) {
    const message = `No processor handles ${shortPath(path)}. Add one under "processors", or leave the file out.`;

    if (!ONLY_IN_PUTOUT.test(basename(path))) throw new UserError(message, NO_PROCESSORS);

    run.note(message);
  }

  const files = found.files.filter((path) => !unhandled.has(path));

  for (const path of files) configuration.settingsFor(path);

  for (const note of configuration.notes()) run.note(note);

  for (const {path, reason} of found.unreadable) run.terminal.tell('error', `${shortPath(path)} ${reason}.`);

  if (found.files.length === 0 && found.unreadable.length === 0 && paths.length > 0)
    run.note('Nothing was linted: every file there is ignored, or of a kind that no processor handles.');

  return {files, processorsOf, isPartial: found.unreadable.length > 0};
}
