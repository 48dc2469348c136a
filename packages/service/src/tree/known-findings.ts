// The baseline, for the rules about the tree of files.
import type {Step} from '@coppice/filesystem';
import {flatten} from '@coppice/filesystem/listings';
import {toPath} from '@coppice/operator-references';
import {memo} from '@coppice/syntax/text';
import {type BaselineMode, openBaselines} from '../lint/baselines.ts';
import {stepOf} from '../lint/changes.ts';
import {FileResult} from '../lint/result.ts';
import type {Service} from '../service.ts';
import type {TreeLint} from './lint.ts';
import {pathOfPlace, type Scope} from './scope.ts';

export interface Sifted {
  /** Without the findings that the baseline records. */
  places: TreeLint['places'];
  hidden: number;
  notes: string[];
  /** For a fix: what takes the fixed findings out of the baseline. */
  steps: Step[];
}

export interface SiftOptions {
  mode: BaselineMode | 'off';
  scope: Scope | undefined;
  /** The record is to shrink in a plan. Otherwise it is written by itself, if the mode asks for that. */
  isFixing: boolean;
}

export async function siftKnown(
  service: Service,
  {tree, places, rules}: TreeLint,
  {mode, scope, isFixing}: SiftOptions,
): Promise<Sifted> {
  const paths = mode === 'off' ? [] : Array.from(flatten(tree.listing!), ({filename}) => toPath(filename));
  const covers = (path: string): boolean => scope?.covers(path) ?? true;
  const baselines =
    mode === 'off'
      ? undefined
      : await openBaselines(service, {files: paths}, mode, (rule, path) => rules.has(rule) && covers(path));
  const steps: Step[] = [];

  if (!baselines) return {places, hidden: 0, notes: [], steps};

  const results = new Map<string, FileResult>();
  const resultFor = (path: string): FileResult => memo(results, path, () => new FileResult(path, path));

  paths.forEach(resultFor);

  for (const place of places) resultFor(pathOfPlace(service, place)).places.push(place);

  for (const result of results.values()) baselines.filter(result);

  const notes = await baselines.finish(
    isFixing
      ? {apply: async (records) => void steps.push(...records.flatMap((record) => stepOf(record) ?? [])), close() {}}
      : undefined,
  );

  return {places: [...results.values()].flatMap((result) => result.places), hidden: baselines.hidden, notes, steps};
}
