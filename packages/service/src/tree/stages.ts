// The parts of `redlint scan` and `redlint fix` that need the tree. Only plain data passes in and out, so they can run on
// a worker.
import type {Place} from '@coppice/engine';
import type {Plan, Step} from '@coppice/filesystem';
import type {Service} from '../service.ts';
import {installAdvice} from './installs.ts';
import {siftKnown} from './known-findings.ts';
import {planTreeFixes, scanTree, type TreeFixes, type TreeLint, type TreeLintOptions} from './lint.ts';
import {reportsOfTree} from './reports.ts';
import type {TreeFixOutcome, TreeOutcome, TreeRequest} from './run.ts';
import {keyOfFinding, openScope, pathOfPlace, type Scope} from './scope.ts';

export interface PlannedFixes {
  /** No finding was left out. */
  isWhole: boolean;
  places: Place[];
  fixed: Place[];
  plan: Plan;
}

export interface Conclusion {
  outcome: TreeFixOutcome;
  /** The steps of the outcome's plan that only update the baseline, and so need no test. */
  records: Step[];
}

export interface Stages {
  check(): Promise<TreeOutcome>;
  /** With `only`, it fixes just the findings that have these keys. */
  plan(only?: ReadonlySet<string>): Promise<PlannedFixes>;
  /** For the whole plan or the latest. It reads the files as they were, so it comes before the plan is carried out. */
  conclude(planned: PlannedFixes, withDiffs: boolean): Promise<Conclusion>;
  close(): void;
}

export class LocalStages implements Stages {
  readonly #service: Service;
  readonly #request: TreeRequest;
  /** By `isWhole`. */
  readonly #results = new Map<boolean, TreeFixes>();
  #scope: Promise<Scope | undefined> | undefined;

  constructor(service: Service, request: TreeRequest) {
    this.#service = service;
    this.#request = request;
  }

  async check(): Promise<TreeOutcome> {
    const service = this.#service;
    const scope = await this.#openScope();
    const result = this.#within(scope, await scanTree(service, this.#request));
    const mode = this.#request.baseline;
    const {places, hidden, notes} = await siftKnown(service, result, {mode, scope, isFixing: false});

    return {files: reportsOfTree(service, {...result, places}), hidden, notes, hasSoughtUnused: result.hasSoughtUnused};
  }

  async plan(only?: ReadonlySet<string>): Promise<PlannedFixes> {
    const scope = await this.#openScope();
    const isHeldBack: TreeLintOptions['isHeldBack'] = (...finding) =>
      scope?.has(...finding) === false || only?.has(keyOfFinding(...finding)) === false;
    const {onProgress, paths} = this.#request;
    const result = this.#within(scope, await planTreeFixes(this.#service, {onProgress, paths, isHeldBack}));

    this.#results.set(!only, result);

    return {isWhole: !only, places: result.places, fixed: result.fixed, plan: result.plan};
  }

  async conclude(planned: PlannedFixes, withDiffs: boolean): Promise<Conclusion> {
    const service = this.#service;
    const result = {...this.#results.get(planned.isWhole)!, ...planned};
    const {plan, hasSoughtUnused} = result;
    const {places, hidden, notes, steps} = await siftKnown(service, result, {
      mode: this.#request.baseline,
      scope: await this.#openScope(),
      isFixing: true,
    });
    const files = reportsOfTree(service, {...result, places}, withDiffs ? plan : undefined).map((file) => ({...file}));

    // A rename has rewritten the baseline already. What is gone from it is then dropped by the next run.
    const isWritten = (record: Step): boolean =>
      plan.steps.some((step) => 'path' in step && 'path' in record && step.path === record.path);
    const records = steps.some(isWritten) ? [] : steps;

    const outcome = {
      files,
      hidden,
      hasSoughtUnused,
      notes: [...(records === steps ? notes : []), ...installAdvice(service, plan)],
      plan: {...plan, steps: [...plan.steps, ...records]},
      hasTakenBack: false,
    };

    return {outcome, records};
  }

  close(): void {
    this.#results.clear();
  }

  #openScope(): Promise<Scope | undefined> {
    return (this.#scope ??= openScope(this.#service, this.#request));
  }

  #within<Result extends TreeLint>(scope: Scope | undefined, result: Result): Result {
    const places = result.places.filter(
      (place) => !scope || place.failure || scope.has(pathOfPlace(this.#service, place), place.rule, place.message),
    );

    return {...result, places};
  }
}
