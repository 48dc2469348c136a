// What both commands need to turn a format's name into a running report.
import {closeSync, mkdirSync, openSync} from 'node:fs';
import {dirname, extname} from 'node:path';
import {UserError} from '@coppice/config';
import {VERSION} from '@coppice/config/build';
import {INVALID_OPTION} from '@coppice/config/exit-codes';
import {causeOf, findRepository, writeFully} from '@coppice/disk';
import {relativePath, shortPath} from '@coppice/paths';
import {createProgress, type Progress, type ReporterContext} from '@coppice/reporters';
import type {Output, Terminal} from './terminal.ts';

export interface ReportTarget {
  context: ReporterContext;
  write(text: string): void;
  close(): void;
}

const IMPLIED_FORMATS = new Map([
  ['.html', 'html'],
  ['.sarif', 'sarif'],
  ['.json', 'json'],
  ['.jsonl', 'json-lines'],
]);

function fileWriter(path: string): Pick<ReportTarget, 'write' | 'close'> {
  function guarded<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      throw new UserError(`Cannot write the report to ${shortPath(path)}: ${causeOf(error)}.`, INVALID_OPTION);
    }
  }

  // Before any work, so that a wrong path costs none.
  const descriptor = guarded(() => {
    mkdirSync(dirname(path), {recursive: true});

    return openSync(path, 'w');
  });

  return {
    write: (text) => void guarded(() => writeFully(descriptor, Buffer.from(text))),
    close: () => guarded(() => closeSync(descriptor)),
  };
}

export const impliedFormat = (file: string | undefined): string | undefined =>
  IMPLIED_FORMATS.get(extname(file ?? '').toLowerCase());

/** `file` is absolute, and takes the place of `output`. */
export function openTarget(cwd: string, output: Output, file: string | undefined): ReportTarget {
  const repository = findRepository(cwd) ?? cwd;
  const context: ReporterContext = {version: VERSION, repository, repositoryPrefix: relativePath(repository, cwd)};

  if (file !== undefined) return {context, ...fileWriter(file)};

  return {
    context: {...context, color: output.color, columns: output.columns},
    write: (text) => output.write(text),
    close() {},
  };
}

/** Progress on standard error, which gets out of the way of anything else that is written. */
export function openProgress({out, err}: Terminal, options: {percentages?: boolean; noun?: string} = {}): Progress {
  const columns = err.isTerminal && process.env.TERM !== 'dumb' ? (err.columns ?? 80) : undefined;
  const progress = createProgress({...options, columns, write: (text) => err.write(text)});

  out.beforeShowing = err.beforeShowing = progress.clear;

  return progress;
}
