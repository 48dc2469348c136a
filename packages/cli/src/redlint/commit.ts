import {OK} from '@coppice/config/exit-codes';
import type {Plan, Step} from '@coppice/filesystem';
import {harmless, plural} from '@coppice/reporters';
import {commitPlan} from '@coppice/service';
import type {RedlintInvocation} from './flags.ts';

const MOST_LINES = 200;

function describeStep(invocation: RedlintInvocation, step: Step): string {
  const names =
    'path' in step
      ? invocation.service.shownName(step.path)
      : `${invocation.service.shownName(step.from)} -> ${invocation.service.shownName(step.to)}`;
  const verb =
    step.kind === 'write' ? (step.before ? 'update' : 'create') : step.kind === 'make-directory' ? 'create' : step.kind;

  return `${verb.padEnd(6)} ${harmless(names)}${step.kind === 'make-directory' ? '/' : ''}${step.rule ? `  (${harmless(step.rule)})` : ''}\n`;
}

function describePlan(invocation: RedlintInvocation, {steps}: Plan): string {
  const rest = steps.length > MOST_LINES ? `and ${steps.length - MOST_LINES} more\n` : '';

  return (
    steps
      .slice(0, MOST_LINES)
      .map((step) => describeStep(invocation, step))
      .join('') + rest
  );
}

/** Says what a plan did, or with `--dry-run` would do. */
export function tellPlan(invocation: RedlintInvocation, plan: Plan): void {
  const {flags, terminal} = invocation;
  const changes = plural(plan.steps.length, 'change');

  // With a format, standard output is for the report alone.
  const output = flags.format || flags['dry-run'] ? terminal.err : terminal.out;
  const outcome = flags['dry-run']
    ? `Would make ${changes}. Nothing was written.`
    : `Made ${changes}. 'redlint undo' takes the run back.`;

  terminal.out.flush();
  output.write(plan.steps.length > 0 ? `${describePlan(invocation, plan)}${outcome}\n` : 'Nothing to change.\n');
}

/** Carries out a plan, or with `--dry-run` shows it, and says what it holds. Gives the exit code. */
export async function commit(invocation: RedlintInvocation, command: string, plan: Plan): Promise<number> {
  if (plan.steps.length > 0) await commitPlan(invocation.service, `redlint ${command}`, plan);

  tellPlan(invocation, plan);

  return OK;
}
