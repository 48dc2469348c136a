import type {Place} from '@coppice/engine';
import {relativePath} from '@coppice/paths';
import type {FileReport} from '@coppice/reporters';
import {diffsOf} from '../plan-diffs.ts';
import type {Service} from '../service.ts';
import type {Staging} from './staging.ts';

const placeOf = (rule: string, message: string, line = 1): Place => ({rule, message, position: {line, column: 0}});

/** The migration for a report: what it changes as fixes, and what it leaves as findings. */
export function reportsOfMigration(service: Service, staging: Staging): FileReport[] {
  const {converted, renames, kept, requires, brokenMocks, advice} = staging.migration;
  const oldPaths = new Map(renames.map(({from, to}) => [to, from]));
  const diffs = diffsOf(staging.toPlan().steps);
  const files = new Map<string, FileReport & {fixed: Place[]}>();

  function fileAt(path: string): FileReport & {fixed: Place[]} {
    const diff = diffs.get(path);

    if (!files.has(path))
      files.set(path, {name: relativePath(service.cwd, path), source: diff?.before, places: [], fixed: [], diff});

    return files.get(path)!;
  }

  for (const path of converted) fileAt(path).fixed.push(placeOf('migrate/convert', 'Convert to an ES module'));
  for (const {from, to} of renames)
    fileAt(from).fixed.push(placeOf('migrate/rename', `Rename to '${relativePath(service.cwd, to)}'`));
  for (const {path, line, reason} of kept)
    fileAt(path).places.push(placeOf('migrate/keep-commonjs', `Stays CommonJS: it ${reason}`, line));
  for (const {path, line, message} of advice)
    fileAt(oldPaths.get(path) ?? path).places.push(placeOf('migrate/check-by-hand', message, line || 1));
  for (const {path, line, reason} of requires)
    fileAt(path).places.push(placeOf('migrate/check-by-hand', `This is still a \`require\`, because ${reason}.`, line));
  for (const {path, line} of brokenMocks)
    fileAt(path).places.push(placeOf('migrate/check-by-hand', 'This has no effect on an ES module.', line));

  for (const path of diffs.keys()) {
    if (fileAt(path).fixed.length === 0) fileAt(path).fixed.push(placeOf('migrate/update', 'Follow the migration'));
  }

  return [...files.keys()].sort().map((path) => files.get(path)!);
}
