// Bisects independent fixes on the disk, and says what came of it.
import type {Plan} from '@coppice/filesystem';
import {nameOf} from '@coppice/paths';
import {plural} from '@coppice/reporters';
import type {Service} from '../service.ts';
import {bisect, type Fix, type Verdict} from './bisect.ts';
import {countFixes, describeOutput} from './messages.ts';
import type {Verifier} from './verifier.ts';

export interface CountedFix extends Fix {
  /** The findings that it fixes. */
  count: number;
}

const MOST_NAMED = 50;

const total = (fixes: readonly CountedFix[]): number => fixes.reduce((sum, {count}) => sum + count, 0);

/** Leaves the plan of the kept fixes on trial. `planOf` is asked while the project is untouched. */
export async function searchFixes<Unit extends CountedFix>(
  verifier: Verifier,
  fixes: readonly Unit[],
  planOf: (fixes: readonly Unit[]) => Promise<Plan>,
): Promise<Verdict<Unit>> {
  const all = total(fixes);

  const verdict = await bisect(fixes, {
    async passes(chosen) {
      // Taking back the plan that stays would be wasted work.
      if (verifier.runs >= verifier.mostRuns) return undefined;

      verifier.takeBack();

      const subject = chosen.length === fixes.length ? countFixes(all) : `${total(chosen)} of ${countFixes(all)}`;

      return verifier.passes(await planOf(chosen), `with ${subject}`);
    },
    isSuspect: ({path}) => verifier.lastFailure!.output.includes(nameOf(path)),
  });

  verifier.returnToLastPassed();

  return verdict;
}

/** The message of the error that stands in a file for each fix that was taken back. */
export function reasonsFor<Unit extends Fix>({command}: Verifier, {faulty, untried}: Verdict<Unit>): Map<Unit, string> {
  const takenBack = (fix: Unit, why: string): [Unit, string] => [
    fix,
    `The fix of '${fix.rule}' was taken back: ${why}.`,
  ];

  return new Map([
    ...faulty.map((fix) => takenBack(fix, `'${command}' fails with it`)),
    ...untried.map((fix) => takenBack(fix, `no run of '${command}' was left to clear it`)),
  ]);
}

function list(service: Service, fixes: readonly Fix[]): string[] {
  const lines = [...new Set(fixes.map(({path, rule}) => `  ${service.shownName(path)}  ${rule}`))];

  return lines.length > MOST_NAMED ? [...lines.slice(0, MOST_NAMED), `  and ${lines.length - MOST_NAMED} more`] : lines;
}

export function describeVerdict(service: Service, verifier: Verifier, verdict: Verdict<CountedFix>): string {
  const {kept, faulty, untried} = verdict;
  const {command, runs, lastFailure} = verifier;

  if (faulty.length + untried.length === 0) return `'${command}' passes with ${countFixes(total(kept))}.`;

  const all = countFixes(total([...kept, ...faulty, ...untried]));

  return [
    `Kept ${total(kept)} of ${all}, with which '${command}' passes. That took ${plural(runs, 'run')}.`,
    ...(faulty.length > 0 ? ['Taken back, because it fails with them:', ...list(service, faulty)] : []),
    ...(untried.length > 0
      ? ['Taken back untried, at the limit that --verify-runs raises:', ...list(service, untried)]
      : []),
    `The last time that it failed, it ${lastFailure!.failure}. ${describeOutput(lastFailure!)}`,
  ].join('\n');
}
