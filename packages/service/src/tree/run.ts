// `redlint scan` and `redlint fix`, from the request to the reports.
import type {Plan, Step} from '@coppice/filesystem';
import type {FileReport} from '@coppice/reporters';
import {commitPlan} from '../commit.ts';
import {recoverRuns} from '../journals.ts';
import type {BaselineMode} from '../lint/baselines.ts';
import type {Service} from '../service.ts';
import {installAdvice} from './installs.ts';
import {siftKnown} from './known-findings.ts';
import {planTreeFixes, scanTree, type TreeFixes, type TreeLint, type TreeLintOptions} from './lint.ts';
import {reportsOfTree} from './reports.ts';
import {openScope, pathOfPlace, type Scope, type ScopeRequest} from './scope.ts';

export interface TreeRequest extends ScopeRequest, Pick<TreeLintOptions, 'onProgress'> {
  baseline: BaselineMode | 'off';
}

export interface TreeOutcome {
  files: FileReport[];
  /** The findings that the baseline kept out. */
  hidden: number;
  hasSoughtUnused: boolean;
  /** For the user to read last. */
  notes: string[];
}

export interface TreeFixOutcome extends TreeOutcome {
  /** What was carried out, or would be in a dry run. */
  plan: Plan;
  /** `--verify` took some fixes back. */
  hasTakenBack: boolean;
}

function within<Result extends TreeLint>(service: Service, result: Result, scope: Scope | undefined): Result {
  const places = result.places.filter(
    (place) => !scope || place.failure || scope.has(pathOfPlace(service, place), place.rule, place.message),
  );

  return {...result, places};
}

export async function checkTree(service: Service, request: TreeRequest): Promise<TreeOutcome> {
  const scope = await openScope(service, request);
  const result = within(service, await scanTree(service, request), scope);
  const {places, hidden, notes} = await siftKnown(service, result, {mode: request.baseline, scope, isFixing: false});

  return {files: reportsOfTree(service, {...result, places}), hidden, notes, hasSoughtUnused: result.hasSoughtUnused};
}

/** With `withDiffs`, the reports hold the fixes and their diffs too. */
export async function fixTree(service: Service, request: TreeRequest, withDiffs: boolean): Promise<TreeFixOutcome> {
  await recoverRuns(service, {writes: true});

  const scope = await openScope(service, request);

  async function planWithout(isLeftOut?: TreeLintOptions['isHeldBack']): Promise<TreeFixes> {
    const isHeldBack: TreeLintOptions['isHeldBack'] = (...finding) =>
      scope?.has(...finding) === false || Boolean(isLeftOut?.(...finding));

    return within(
      service,
      await planTreeFixes(service, {onProgress: request.onProgress, paths: request.paths, isHeldBack}),
      scope,
    );
  }

  /** Reads the files as they were, so it comes before the plan is carried out. */
  async function conclude(result: TreeFixes): Promise<{outcome: TreeFixOutcome; records: Step[]}> {
    const {plan, hasSoughtUnused} = result;
    const {places, hidden, notes, steps} = await siftKnown(service, result, {
      mode: request.baseline,
      scope,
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

  const whole = await planWithout();

  // A plan without a finding behind it has no parts to tell apart, and `commitPlan` verifies it whole.
  if (service.verifies && whole.plan.steps.length > 0 && whole.fixed.length > 0)
    return (await import('../verify/tree-fixes.ts')).commitVerifiedFixes(service, whole, {planWithout, conclude});

  const {outcome} = await conclude(whole);

  if (outcome.plan.steps.length > 0) await commitPlan(service, 'redlint fix', outcome.plan);

  return outcome;
}
