import fs from 'node:fs';
import type {Plan, Step} from '@coppice/filesystem';
import {causeOf, codeOf, type Problem} from './errors.ts';
import {hashOf} from './hash.ts';
import {cloneOf, contentOf, Overlay, type OverlayEntry} from './overlay.ts';
import {isInside, relativePath} from '@coppice/paths';
import {objectionTo} from './forbidden-paths.ts';
import {Refusal} from './transfer.ts';

export const CHANGED = 'was changed by something else after it was read';
export const EXISTS = 'exists already, and would be overwritten';

export const pathsOf = (step: Step): string[] => ('path' in step ? [step.path] : [step.from, step.to]);

export function toProblem(error: unknown, path: string, rule?: string): Problem {
  const problem =
    error instanceof Refusal
      ? {path: error.path, reason: error.message}
      : {path, reason: `cannot be changed: ${causeOf(error)}`};

  return rule === undefined ? problem : {...problem, rule};
}

export function refuseForbiddenPaths(root: string, step: Step): void {
  for (const path of pathsOf(step)) {
    const objection = objectionTo(relativePath(root, path));

    if (objection) throw new Refusal(path, objection);
  }
}

export function refuseUnlessFile(path: string, kind: string | undefined): void {
  if (kind === undefined) throw new Refusal(path, 'was removed after it was read');
  if (kind !== 'file') throw new Refusal(path, kind === 'link' ? 'is a symbolic link' : 'is not a regular file');
}

/** A rename would get past a read-only mode, and so would a privileged user; its owner still means "leave it". */
export function refuseReadOnly(path: string, origin: string, {mode}: fs.Stats): void {
  try {
    fs.accessSync(origin, fs.constants.W_OK);
  } catch (error) {
    if (codeOf(error) !== 'EACCES' && codeOf(error) !== 'EPERM') throw error;

    mode = 0;
  }

  if (!(mode & 0o222)) throw new Refusal(path, 'is read-only');
}

function existing(overlay: Overlay, path: string): OverlayEntry {
  const entry = overlay.get(path);

  if (!entry) throw new Refusal(path, 'does not exist');

  return entry;
}

function tryStep(overlay: Overlay, step: Step): void {
  if (step.kind === 'write') {
    const entry = overlay.get(step.path);

    if (step.before) {
      refuseUnlessFile(step.path, entry?.kind);

      if (contentOf(entry!) !== hashOf(step.before)) throw new Refusal(step.path, CHANGED);
      if (entry!.origin) refuseReadOnly(step.path, entry!.origin, fs.lstatSync(entry!.origin));
    } else if (entry) {
      throw new Refusal(step.path, EXISTS);
    }

    overlay.set(step.path, {kind: 'file', fingerprint: hashOf(step.after)});
  } else if (step.kind === 'make-directory') {
    const entry = overlay.get(step.path);

    if (!entry) overlay.set(step.path, {kind: 'directory'});
    else if (entry.kind !== 'directory') throw new Refusal(step.path, EXISTS);
  } else if (step.kind === 'remove') {
    if (overlay.get(step.path)) overlay.delete(step.path);
  } else {
    const entry = existing(overlay, step.from);

    if (overlay.get(step.to)) throw new Refusal(step.to, EXISTS);
    if (step.to.length > step.from.length && isInside(step.from, step.to))
      throw new Refusal(step.from, 'cannot be put inside itself');
    if (step.kind === 'move') overlay.delete(step.from);

    overlay.set(step.to, step.kind === 'move' ? entry : cloneOf(entry));
  }
}

/** The steps that `applyPlan` would refuse. It changes nothing, so a dry run can end as the real one would. */
export function checkSteps({root, steps}: Plan): Map<Step, Problem> {
  const overlay = new Overlay(root);
  const problems = new Map<Step, Problem>();

  for (const step of steps) {
    try {
      refuseForbiddenPaths(root, step);
      tryStep(overlay, step);
    } catch (error) {
      problems.set(step, toProblem(error, pathsOf(step)[0]!, step.rule));
    }
  }

  return problems;
}

export const checkPlan = (plan: Plan): Problem[] => [...checkSteps(plan).values()];
