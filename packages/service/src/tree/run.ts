// `redlint scan` and `redlint fix`, from the request to the reports.
import {join} from 'node:path';
import {TREE_NAME} from '@coppice/config';
import type {Plan} from '@coppice/filesystem';
import type {FileReport} from '@coppice/reporters';
import {commitPlan} from '../commit.ts';
import {isHeapSmall} from '../heap.ts';
import {recoverRuns} from '../journals.ts';
import type {BaselineMode} from '../lint/baselines.ts';
import type {Service} from '../service.ts';
import type {TreeLintOptions} from './lint.ts';
import type {ScopeRequest} from './scope.ts';
import type {Stages} from './stages.ts';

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

/** Only a worker survives a full heap, or a plugin that hangs as it loads. Built-in rules need not wait for one. */
function needsWorker({configuration, cwd, options}: Service): boolean {
  return options.workers !== 0 && (configuration.settingsFor(join(cwd, TREE_NAME)).plugins.length > 0 || isHeapSmall());
}

async function withStages<Result>(
  service: Service,
  request: TreeRequest,
  work: (stages: Stages) => Promise<Result>,
): Promise<Result> {
  const stages = needsWorker(service)
    ? new (await import('../workers/tree-thread.ts')).TreeThread(service, request)
    : new (await import('./stages.ts')).LocalStages(service, request);

  try {
    return await work(stages);
  } finally {
    stages.close();
  }
}

export async function checkTree(service: Service, request: TreeRequest): Promise<TreeOutcome> {
  await recoverRuns(service, {writes: false});

  return withStages(service, request, (stages) => stages.check());
}

/** With `withDiffs`, the reports hold the fixes and their diffs too. */
export async function fixTree(service: Service, request: TreeRequest, withDiffs: boolean): Promise<TreeFixOutcome> {
  await recoverRuns(service, {writes: true});

  return withStages(service, request, async (stages) => {
    const whole = await stages.plan();

    // A plan without a finding behind it has no parts to tell apart, and `commitPlan` verifies it whole.
    if (service.verifies && whole.plan.steps.length > 0 && whole.fixed.length > 0)
      return (await import('../verify/tree-fixes.ts')).commitVerifiedFixes(service, whole, stages, withDiffs);

    const {outcome} = await stages.conclude(whole, withDiffs);

    if (outcome.plan.steps.length > 0) await commitPlan(service, 'redlint fix', outcome.plan);

    return outcome;
  });
}
