// `redlint fix --verify`. The fixes share one plan, so each try is planned anew, with the other findings held back.
import {refuseUnlessPossible} from '@coppice/disk/write';
import type {Place} from '@coppice/engine';
import {memo} from '@coppice/syntax/text';
import {audit} from '../commit.ts';
import type {Service} from '../service.ts';
import {failurePlace} from '../task.ts';
import type {TreeFixOutcome} from '../tree/run.ts';
import {keyOfFinding, pathOfPlace} from '../tree/scope.ts';
import type {Conclusion, PlannedFixes, Stages} from '../tree/stages.ts';
import {type CountedFix, describeVerdict, reasonsFor, searchFixes} from './search.ts';
import {Verifier} from './verifier.ts';

interface TreeFix extends CountedFix {
  key: string;
  place: Place;
}

function fixesOf(service: Service, {fixed}: PlannedFixes): TreeFix[] {
  const fixes = new Map<string, TreeFix>();

  for (const place of fixed) {
    const path = pathOfPlace(service, place);
    const key = keyOfFinding(path, place.rule, place.message);

    memo(fixes, key, () => ({key, place, path, rule: place.rule, count: 0})).count++;
  }

  return [...fixes.values()];
}

export async function commitVerifiedFixes(
  service: Service,
  whole: PlannedFixes,
  stages: Stages,
  withDiffs: boolean,
): Promise<TreeFixOutcome> {
  refuseUnlessPossible(whole.plan);

  const fixes = fixesOf(service, whole);
  const nothing = {root: whole.plan.root, steps: []};

  async function planWith(chosen: readonly TreeFix[]): Promise<PlannedFixes> {
    const keys = new Set(chosen.map(({key}) => key));

    if (chosen.length === fixes.length) return whole;

    const result = await stages.plan(keys);

    // A scanner that changes the tree while it scans cannot be held back, and the empty plan is the one that passed.
    return chosen.length > 0 ? result : {...result, plan: nothing};
  }

  const verifier = new Verifier(service, 'redlint fix', whole.plan.root);

  /** The report and the audit read the project as it was. */
  async function prepare(result: PlannedFixes): Promise<Conclusion> {
    const {outcome, records} = await stages.conclude(result, withDiffs);

    return {outcome: {...outcome, notes: [...(await audit(service, result.plan)), ...outcome.notes]}, records};
  }

  async function prepareReduced(kept: TreeFix[], reasons: Map<TreeFix, string>): Promise<Conclusion> {
    verifier.takeBack();

    const result = await planWith(kept);
    const errors = [...reasons].map(([{place}, reason]) => ({
      ...failurePlace('verify', reason, 'guard'),
      about: place.about,
    }));

    return prepare({...result, plan: verifier.lastPassed ?? nothing, places: [...result.places, ...errors]});
  }

  try {
    await verifier.testUntouched();

    const ifAllPass = await prepare(whole);
    const verdict = await searchFixes(verifier, fixes, async (chosen) => (await planWith(chosen)).plan);
    const reasons = reasonsFor(verifier, verdict);
    const {outcome, records} = reasons.size > 0 ? await prepareReduced(verdict.kept, reasons) : ifAllPass;

    verifier.returnToLastPassed();

    for (const step of records) verifier.add(step);

    verifier.keep();
    outcome.notes.push(describeVerdict(service, verifier, verdict));

    return {...outcome, hasTakenBack: reasons.size > 0};
  } finally {
    verifier.close();
  }
}
