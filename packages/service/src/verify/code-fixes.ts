// `putout --fix --verify`: tests the fixes before the run reports them, and takes back those at fault.
import {checkPlan, checkSteps} from '@coppice/disk/write';
import type {Place} from '@coppice/engine';
import type {Plan, Step} from '@coppice/filesystem';
import {memo} from '@coppice/syntax/text';
import {type Changes, refuseFixes, stepOf} from '../lint/changes.ts';
import {lintInMemory} from '../lint/one-file.ts';
import {FileResult} from '../lint/result.ts';
import type {Service} from '../service.ts';
import {failurePlace} from '../task.ts';
import {type CountedFix, describeVerdict, reasonsFor, searchFixes} from './search.ts';
import {Verifier} from './verifier.ts';

interface CodeFix extends CountedFix {
  result: FileResult;
}

export interface CodeFixOptions {
  /** A file's fixes cannot be made again one rule at a time, because the user chose them or no rule made them. */
  byWholeFiles: boolean;
  /** What goes into the working tree for a result. That differs for a file with unstaged changes. */
  workingCopyOf(result: FileResult): Promise<FileResult | undefined>;
}

function fixesOf(result: FileResult, byWholeFiles: boolean): CodeFix[] {
  const {path, fixed} = result;
  const counts = new Map<string, number>();

  for (const {rule} of fixed) counts.set(rule, (counts.get(rule) ?? 0) + 1);

  if (byWholeFiles || counts.size === 0)
    return [{result, path, rule: [...counts.keys()].join(', ') || 'processor', count: fixed.length || 1}];

  return [...counts].map(([rule, count]) => ({result, path, rule, count}));
}

/** Takes the place of the disk in a run. Pass the results through `review` first. */
export class VerifiedChanges implements Changes {
  /** What came of it, for the user. */
  readonly notes: string[] = [];

  readonly #service: Service;
  readonly #direct: Changes;
  readonly #fixesOf = new Map<FileResult, CodeFix[]>();
  readonly #partlyFixed = new Map<string, Promise<FileResult>>();
  readonly #linted = new Set<string>();
  #verifier: Verifier | undefined;

  /** `direct` writes what is left to write when no fix needed a test. */
  constructor(service: Service, direct: Changes) {
    this.#service = service;
    this.#direct = direct;
  }

  /** Holds all results back until the verdict is in. */
  async *review(found: AsyncIterable<FileResult>, options: CodeFixOptions): AsyncGenerator<FileResult> {
    const results: FileResult[] = [];

    for await (const result of found) {
      if (result.code === undefined && result.places.length === 0) result.original = undefined;

      results.push(result);
    }

    const fixed = results.filter(({code}) => code !== undefined);

    if (fixed.length > 0) await this.#verify(fixed, options);
    else this.notes.push(`There is nothing to fix, so '${this.#service.options.verify!.command}' was not run.`);

    yield* results;
  }

  async #verify(fixed: readonly FileResult[], {byWholeFiles, workingCopyOf}: CodeFixOptions): Promise<void> {
    const service = this.#service;
    const root = service.rootFor(fixed[0]!.path);

    const stepsOf = async (result: FileResult): Promise<Step[]> => {
      const working = await workingCopyOf(result);
      const step = working && stepOf(working);

      return step ? [step] : [];
    };

    const verifier = (this.#verifier = new Verifier(service, 'putout --fix', root));

    await verifier.testUntouched();

    // Only now, since the command itself may have written some of the files.
    const stepsByResult = new Map<FileResult, Step[]>();

    for (const result of fixed) stepsByResult.set(result, await stepsOf(result));

    const problems = checkSteps({root, steps: [...stepsByResult.values()].flat()});

    for (const [result, [step]] of stepsByResult) {
      const problem = step && problems.get(step);

      if (problem) refuseFixes(result, problem);
      else if (result.code !== undefined) this.#fixesOf.set(result, fixesOf(result, byWholeFiles));

      this.#linted.add(result.path);
    }

    const planOf = async (chosen: readonly CodeFix[]): Promise<Plan> => {
      const isChosen = new Set(chosen);
      const steps: Step[] = [];

      for (const result of new Set(chosen.map((fix) => fix.result)))
        steps.push(...(await stepsOf(await this.#withOnly(result, isChosen))));

      return {root, steps, independent: true};
    };

    const verdict = await searchFixes(verifier, [...this.#fixesOf.values()].flat(), planOf);
    const kept = new Set(verdict.kept);
    const reasons = reasonsFor(verifier, verdict);

    for (const result of new Set([...reasons.keys()].map((fix) => fix.result)))
      await this.#reduce(result, kept, reasons);

    this.notes.push(describeVerdict(service, verifier, verdict));
  }

  /** The file as a run with only the chosen rules would leave it. */
  async #withOnly(result: FileResult, chosen: ReadonlySet<CodeFix>): Promise<FileResult> {
    const {path, name, original} = result;
    const fixes = this.#fixesOf.get(result)!;
    const rules = fixes.filter((fix) => chosen.has(fix)).map(({rule}) => rule);

    if (rules.length === fixes.length) return result;

    return memo(this.#partlyFixed, JSON.stringify([path, rules]), async () => {
      const {code, fixed} =
        rules.length > 0
          ? await lintInMemory(this.#service, path, original!.text, {choice: {fix: true, rules}})
          : {code: undefined, fixed: []};

      return Object.assign(new FileResult(path, name), {original, code, fixed});
    });
  }

  /** What was taken back is a finding again, beside an error that says why. */
  async #reduce(result: FileResult, kept: ReadonlySet<CodeFix>, reasons: ReadonlyMap<CodeFix, string>): Promise<void> {
    const {code, fixed} = await this.#withOnly(result, kept);
    const {places} = await lintInMemory(this.#service, result.path, code ?? result.original!.text, {});

    const errors = this.#fixesOf.get(result)!.flatMap((fix): Place[] => {
      const {position = {line: 1, column: 0}} = places.find(({rule}) => rule === fix.rule) ?? {};

      return reasons.has(fix) ? [{...failurePlace('verify', reasons.get(fix)!, 'guard'), position}] : [];
    });

    Object.assign(result, {code, fixed, places: [...places, ...errors]});
  }

  async apply(results: readonly FileResult[]): Promise<void> {
    if (!this.#verifier) return this.#direct.apply(results);

    for (const result of results) this.#addRecord(this.#verifier, result);
  }

  #addRecord(verifier: Verifier, result: FileResult): void {
    const step = this.#linted.has(result.path) ? undefined : stepOf(result);

    if (!step) return;

    const [problem] = checkPlan({root: verifier.root, steps: [step]});

    if (problem) refuseFixes(result, problem);
    else verifier.add(step);
  }

  /** Until this is called, an error or an interruption takes everything back. */
  keep(): void {
    this.#verifier?.keep();
  }

  close(): void {
    this.#direct.close();
    this.#verifier?.close();
  }
}
