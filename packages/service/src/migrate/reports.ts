import type {Place} from '@coppice/engine';
import type {Plan} from '@coppice/filesystem';
import {relativePath} from '@coppice/paths';
import type {FileReport} from '@coppice/reporters';
import {diffsOf} from '../plan-diffs.ts';
import type {Service} from '../service.ts';
import type {PlannedRecipe} from './recipe.ts';
import type {Staging} from './staging.ts';

const placeOf = (rule: string, message: string, line = 1): Place => ({rule, message, position: {line, column: 0}});

type Report = FileReport & {fixed: Place[]};

/** `fill` adds what it knows. Any other file that the plan edits gets a fix that says so. */
function reportsOf(service: Service, {steps}: Plan, fill: (fileAt: (path: string) => Report) => void): FileReport[] {
  const diffs = diffsOf(steps);
  const files = new Map<string, Report>();

  function fileAt(path: string): Report {
    const diff = diffs.get(path);

    if (!files.has(path))
      files.set(path, {name: relativePath(service.cwd, path), source: diff?.before, places: [], fixed: [], diff});

    return files.get(path)!;
  }

  fill(fileAt);

  for (const path of diffs.keys()) {
    if (fileAt(path).fixed.length === 0) fileAt(path).fixed.push(placeOf('migrate/update', 'Follow the migration'));
  }

  return [...files.keys()].sort().map((path) => files.get(path)!);
}

/** The migration for a report: what it changes as fixes, and what it leaves as findings. */
export function reportsOfMigration(service: Service, staging: Staging): FileReport[] {
  const {converted, renames, kept, requires, brokenMocks, advice} = staging.migration;
  const oldPaths = new Map(renames.map(({from, to}) => [to, from]));

  return reportsOf(service, staging.toPlan(), (fileAt) => {
    for (const path of converted) fileAt(path).fixed.push(placeOf('migrate/convert', 'Convert to an ES module'));
    for (const {from, to} of renames)
      fileAt(from).fixed.push(placeOf('migrate/rename', `Rename to '${relativePath(service.cwd, to)}'`));
    for (const {path, line, reason} of kept)
      fileAt(path).places.push(placeOf('migrate/keep-commonjs', `Stays CommonJS: it ${reason}`, line));
    for (const {path, line, message} of advice)
      fileAt(oldPaths.get(path) ?? path).places.push(placeOf('migrate/check-by-hand', message, line || 1));
    for (const {path, line, reason} of requires)
      fileAt(path).places.push(
        placeOf('migrate/check-by-hand', `This is still a \`require\`, because ${reason}.`, line),
      );
    for (const {path, line} of brokenMocks)
      fileAt(path).places.push(placeOf('migrate/check-by-hand', 'This has no effect on an ES module.', line));
  });
}

export function reportsOfRecipe(service: Service, {plan, advice}: PlannedRecipe): FileReport[] {
  return reportsOf(service, plan, (fileAt) => {
    for (const step of plan.steps) {
      if (step.kind === 'move')
        fileAt(step.from).fixed.push(placeOf('migrate/rename', `Rename to '${relativePath(service.cwd, step.to)}'`));
      else if (step.kind === 'remove') fileAt(step.path).fixed.push(placeOf('migrate/remove', 'Remove it'));
    }

    for (const {path, line, message} of advice.filter(({mayBreak}) => mayBreak))
      fileAt(path).places.push(placeOf('migrate/check-by-hand', message, line));
  });
}
