import {join} from 'node:path';
import {STORE} from '@coppice/disk';
import {invalidOption} from '../errors.ts';
import type {Service} from '../service.ts';
import {addTiming, type Timing} from '../timing.ts';
import {type BaselineMode, openBaselines} from './baselines.ts';
import {inBatches, oneByOne} from './batches.ts';
import {type Changes, openChanges} from './changes.ts';
import type {KnownCounts} from './edits.ts';
import {lintFiles, type LintFilesOptions} from './lint-files.ts';
import type {FileResult} from './result.ts';
import type {Selection} from './select.ts';

export interface LintRequest extends Omit<LintFilesOptions, 'edits'> {
  /** Give findings their edits. */
  edits?: boolean;
  /** `hide` (the default) leaves out the recorded findings. `record` and `prune` rewrite the record too. */
  baseline?: BaselineMode | 'off';
  /** Takes the fixes in place of the disk. */
  changes?: Changes;
  /** Chooses the fixes to make. It gets each file's findings, in a run that made none, and gives the files back. */
  review?(results: AsyncIterable<FileResult>): AsyncIterable<FileResult>;
  /** Called for each file, in order, after its fixes were written. */
  onFile(result: FileResult): void | Promise<void>;
}

export interface LintSummary {
  /** The findings that the baseline kept out. */
  hidden: number;
  /** Milliseconds by rule, if they were asked for. */
  timing: Timing;
  /** For the user to read after the report. */
  notes: string[];
}

/** Call it before the files are selected. Only a run without a cache is sure to need a worker. */
export async function prepareToLint(service: Service, fixes: boolean): Promise<void> {
  const isCached = (service.options.cache ?? true) === true && service.host.kindOf(join(service.root, STORE));

  if (!isCached && service.configuration.settingsIn(service.cwd).plugins.length > 0)
    await service.pool.expectUserCode(fixes);
}

/** Lint, apply, report. Files pass through in order, a limited amount of text at a time. */
export async function lintSelection(
  service: Service,
  selection: Selection,
  request: LintRequest,
): Promise<LintSummary> {
  const {fix, reformat, timing: isTimed, onProgress, review} = request;
  const mode = reformat === undefined ? (request.baseline ?? 'hide') : 'off';
  const baselines = mode === 'off' ? undefined : await openBaselines(service, selection, mode);
  const direct = fix ? (request.changes ?? (await openChanges(service, selection.paths))) : undefined;
  const verified =
    direct && !request.changes && service.verifies
      ? new (await import('../verify/code-fixes.ts')).VerifiedChanges(service, direct)
      : undefined;
  const changes = verified ?? direct;
  const staged =
    changes && selection.index && new (await import('../git/staged-fixes.ts')).StagedFixes(service, selection, changes);
  const edits = request.edits ? ((path: string): KnownCounts => baselines?.countsFor(path) ?? {}) : undefined;
  const found = lintFiles(service, selection, {fix: fix && !review, reformat, timing: isTimed, edits, onProgress});
  const chosen = review?.(found) ?? found;
  const results = verified?.review(chosen, {
    byWholeFiles: review !== undefined || reformat !== undefined,
    workingCopyOf: async (result) => (staged ? staged.workingCopyOf(result) : result),
  });
  const timing: Timing = new Map();

  // Reported when the run has ended: the last batch, so that a slow reader holds no lock, and fixes that stand only
  // if the whole run does.
  const held: FileResult[] = [];
  let notes: string[];

  // A caller who gave the text, or takes the changes, may want a file's text back although it has no findings.
  const mayForget = !request.changes && !selection.contents;

  try {
    for await (const {batch, isLast} of changes ? inBatches(results ?? chosen, mayForget) : oneByOne(chosen)) {
      const fixed = batch.filter(({code}) => code !== undefined);

      if (fixed.length > 0) await (staged ?? changes)?.apply(fixed);
      if (!isLast) direct?.keepAlive?.();

      for (const result of batch) {
        baselines?.filter(result);
        addTiming(timing, result.timing);

        if (isLast || verified || staged) held.push(result);
        else await request.onFile(result);
      }
    }

    notes = (await baselines?.finish(changes)) ?? [];
    verified?.keep();
    staged?.finish();
  } finally {
    changes?.close();
  }

  for (const result of held) await request.onFile(result);

  return {hidden: baselines?.hidden ?? 0, timing, notes: [...notes, ...(verified?.notes ?? [])]};
}

function refuseSeveralProjects(service: Service, [first, ...others]: readonly string[]): void {
  const stranger = others.find((path) => service.rootFor(path) !== service.rootFor(first!));

  if (stranger)
    throw invalidOption(
      `--verify tests one project at a time, but '${service.shownName(first!)}' and '${service.shownName(stranger)}' are in two.`,
    );
}

/** The same, but a fix first converts the CommonJS files that Node would take for ES modules. */
export async function lintProject(service: Service, selection: Selection, request: LintRequest): Promise<LintSummary> {
  if (request.fix && service.verifies) refuseSeveralProjects(service, selection.files);

  const mayConvert = request.fix && request.reformat === undefined && !request.review;
  const found = mayConvert && (await import('../migrate/detect.ts')).findCommonJs(service, selection);

  if (found) return (await import('../migrate/with-fixes.ts')).convertAndFix(service, selection, request, found);

  return lintSelection(service, selection, request);
}
