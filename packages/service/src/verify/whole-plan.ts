import {refuseUnlessPossible} from '@coppice/disk/write';
import type {Plan} from '@coppice/filesystem';
import {plural} from '@coppice/reporters';
import {failure} from '../errors.ts';
import type {Service} from '../service.ts';
import {describeFailure} from './messages.ts';
import {Verifier} from './verifier.ts';

/** Carries out a plan that stands or falls as a whole. It throws, with nothing changed, unless the command passes. */
export async function commitVerified(service: Service, name: string, plan: Plan): Promise<void> {
  refuseUnlessPossible(plan);

  const verifier = new Verifier(service, name, plan.root);

  try {
    await verifier.testUntouched();

    if (!(await verifier.passes(plan, `with ${plural(plan.steps.length, 'change')}`)))
      throw failure(
        describeFailure(verifier.command, verifier.lastFailure!, 'after the change, so all of it was taken back.'),
      );

    verifier.keep();
  } finally {
    verifier.close();
  }
}
