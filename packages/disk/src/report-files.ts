// `--output-file` writes outside the journal, so it may replace only what is worth nothing: an earlier report.
import fs from 'node:fs';
import {basename, join, sep} from 'node:path';
import {isInside, relativePath} from '@coppice/paths';
import {attempt, entryAt} from './entry.ts';
import {hashOf} from './hash.ts';
import {findStore, openStore, removeQuietly} from './store.ts';

const HEAD_BYTES = 4096;

/** How the built-in formats begin. */
const REPORT_STARTS = [
  /^\{\s*"errors": ?\[/,
  /^\{"name":".*","places":\[/,
  /^\{"\$schema":"[^"]*sarif/,
  /^\{\s*"version": 1,\s*"files": \[\s*(?:\]|\{\s*"name": .*\s*"entry":)/,
  /^<!doctype html>\n[^]*<title>Coppice (?:report|import graph)<\/title>/,
  /^::(?:error|warning) file=/,
  /^.+\n +\d+:\d+ +(?:error|warning) /,
  /^digraph imports \{/,
  /^flowchart LR\n +f0\[/,
];

const SOURCE_NAME = /\.[cm]?[jt]sx?$|^(?:package|\.putout)\.json$/i;
const REPORT_NAME = /\breport\b.*\.(?:json|jsonl|html|xml|txt)$|\.(?:sarif|log)$/i;

function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD_BYTES);
  const descriptor = fs.openSync(path, 'r');

  try {
    return head.subarray(0, fs.readSync(descriptor, head));
  } finally {
    fs.closeSync(descriptor);
  }
}

const startsAsReport = (path: string): boolean => {
  const head = headOf(path).toString();

  return REPORT_STARTS.some((start) => start.test(head));
};

const recordNameOf = (root: string, path: string): string => hashOf(relativePath(root, path));

function isRecorded(root: string, path: string): boolean {
  const folder = findStore(root, 'reports');
  const record = folder && join(folder, recordNameOf(root, path));

  return Boolean(record && entryAt(record)?.isFile() && headOf(record).toString() === hashOf(fs.readFileSync(path)));
}

/** Would a report at this path overwrite nothing of value? Outside the project, only source code and what git keeps are protected. */
export function mayHoldReport(root: string, given: string, isTracked: (path: string) => boolean): boolean {
  const stats = attempt(() => fs.statSync(given));

  // A folder is refused when it is opened, and a device such as /dev/stdout loses nothing.
  if (!stats?.isFile()) return true;

  const path = fs.realpathSync.native(given);
  const realRoot = fs.realpathSync.native(root);

  if (SOURCE_NAME.test(basename(path))) return false;
  if (stats.size === 0) return true;

  if (!isInside(realRoot, path) && !path.split(sep).includes('.git') && !attempt(() => isTracked(path))) return true;

  // The name proves nothing about a file that has another, which the report would overwrite too.
  const isNamedAsReport = stats.nlink === 1 && REPORT_NAME.test(basename(path));

  return (
    attempt(() => startsAsReport(path) || isRecorded(realRoot, path) || (isNamedAsReport && !isTracked(path))) ?? false
  );
}

/** A report in a format that cannot be recognised is remembered by its hash, so that the next run may replace it. */
export function recordReport(root: string, given: string): void {
  attempt(() => {
    const [realRoot, path] = [fs.realpathSync.native(root), fs.realpathSync.native(given)];
    const stats = fs.statSync(path);

    if (!isInside(realRoot, path) || !stats.isFile() || stats.size === 0 || startsAsReport(path)) return;

    const record = join(openStore(realRoot, 'reports'), recordNameOf(realRoot, path));

    removeQuietly(record);
    fs.writeFileSync(record, hashOf(fs.readFileSync(path)), {flag: 'wx'});
  });
}
