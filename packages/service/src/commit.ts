// The only way from a plan to the disk, and the only place that knows what a dry run leaves out.
import {encodeSource, findRepository, type Problem, type SourceFile} from '@coppice/disk';
import type {Plan, Step} from '@coppice/filesystem';
import type {Service} from './service.ts';

/** Takes steps that stand alone as they come, so that a large fix needs little memory. One undo restores them all. */
export interface StepWriter {
  /** Gives the reason for each step that was left out. */
  write(steps: readonly Step[]): Promise<Map<Step, Problem>>;
  /** Keeps the lock through a pause before the next steps. */
  keepAlive?(): void;
  close(): void;
}

/** Carries out all of a plan or none of it. `command` names the run for undo. Throws a `DiskError`. */
export async function commitPlan(service: Service, command: string, plan: Plan): Promise<void> {
  const {options, note} = service;
  const {applyPlan, refuseUnlessPossible} = await import('@coppice/disk/write');
  const leftBehind = await audit(service, plan);

  if (options.preview) {
    refuseUnlessPossible(plan);
    await options.preview(plan);
  } else if (service.verifies && plan.steps.length > 0) {
    await (await import('./verify/whole-plan.ts')).commitVerified(service, command, plan);
  } else {
    applyPlan(plan, {command, commandLine: options.commandLine, onNotice: note});
    options.onWrite?.(plan.steps);
  }

  for (const message of leftBehind) note(message);
}

/** Notes about the references that a plan leaves behind. It reads the disk as it is before the plan. */
export async function audit(service: Service, plan: Plan): Promise<string[]> {
  if (!plan.steps.some(({kind}) => kind === 'move' || kind === 'remove')) return [];

  const {auditPlan} = await import('./audit/audit.ts');

  return auditPlan(service, plan);
}

export async function openStepWriter(
  {options: {preview, onWrite, commandLine}, note}: Service,
  command: string,
  root: string,
): Promise<StepWriter> {
  const {checkSteps, openWriter} = await import('@coppice/disk/write');

  if (!preview) {
    const writer = openWriter(root, {command, commandLine, onNotice: note});

    return {
      async write(steps) {
        const problems = writer.apply(steps);

        if (problems.size < steps.length) onWrite?.(steps.filter((step) => !problems.has(step)));

        return problems;
      },
      keepAlive: writer.keepAlive,
      close: () => writer.close(),
    };
  }

  return {
    async write(steps) {
      const problems = checkSteps({root, steps: [...steps]});

      for (const step of steps) if (!problems.has(step)) await preview({root, steps: [step]});

      return problems;
    },
    close() {},
  };
}

/** A new text for a file, in the encoding that the file had. Throws a `SourceError` if that cannot hold it. */
export const writeStep = (path: string, original: SourceFile | undefined, text: string): Step & {kind: 'write'} => ({
  kind: 'write',
  path,
  before: original?.bytes ?? null,
  after: encodeSource(text, original ?? {encoding: 'utf8', bom: false}),
});

/** Writes one of the project's own settings files as a run of its own. */
export async function saveFile(
  service: Service,
  command: string,
  path: string,
  original: SourceFile | undefined,
  text: string,
): Promise<void> {
  if (original?.text !== text)
    await commitPlan(service, command, {root: service.rootFor(path), steps: [writeStep(path, original, text)]});
}

/** A plan as a patch. Inside a repository, `git apply` counts its names from the top. */
export async function patchOf({cwd}: Service, plan: Plan): Promise<string> {
  const [{diffHost}, {diffPlan}] = await Promise.all([
    import('@coppice/disk/write'),
    import('@coppice/reporters/diffs'),
  ]);

  return diffPlan(plan, {host: diffHost, base: findRepository(cwd) ?? cwd});
}
