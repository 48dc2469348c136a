// What both commands need to turn a format's name into a running report.
import {closeSync, fstatSync, mkdirSync, openSync, truncateSync} from 'node:fs';
import {dirname, extname} from 'node:path';
import {UserError} from '@coppice/config';
import {VERSION} from '@coppice/config/build';
import {INVALID_OPTION} from '@coppice/config/exit-codes';
import {causeOf, findRepository, writeFully} from '@coppice/disk';
import {relativePath, shortPath} from '@coppice/paths';
import {createProgress, type Progress, type ReporterContext} from '@coppice/reporters';
import {invalidOption, type Service} from '@coppice/service';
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

async function fileWriter(root: string, path: string): Promise<Pick<ReportTarget, 'write' | 'close'>> {
  const [{mayHoldReport, recordReport}, {createTrackedTest}] = await Promise.all([
    import('@coppice/disk/report-files'),
    import('@coppice/disk/git'),
  ]);

  if (!mayHoldReport(root, path, createTrackedTest(root))) {
    throw invalidOption(
      `--output-file would overwrite ${shortPath(path)}, which is not a report. Choose another name, or remove the file first.`,
    );
  }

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

    return openSync(path, 'a');
  });

  let hasBegun = false;

  /** A run that fails before it has a report leaves the last one. */
  function begin(): void {
    if (!hasBegun && fstatSync(descriptor).isFile()) truncateSync(path);

    hasBegun = true;
  }

  return {
    write: (text) =>
      guarded(() => {
        begin();
        writeFully(descriptor, Buffer.from(text));
      }),
    close: () =>
      guarded(() => {
        begin();
        closeSync(descriptor);
        recordReport(root, path);
      }),
  };
}

export const impliedFormat = (file: string | undefined): string | undefined =>
  IMPLIED_FORMATS.get(extname(file ?? '').toLowerCase());

/** `file` is absolute, and takes the place of `output`. */
export async function openTarget(service: Service, output: Output, file: string | undefined): Promise<ReportTarget> {
  const {cwd} = service;
  const repository = findRepository(cwd) ?? cwd;
  const context: ReporterContext = {version: VERSION, repository, repositoryPrefix: relativePath(repository, cwd)};

  if (file !== undefined) return {context, ...(await fileWriter(service.root, file))};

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
