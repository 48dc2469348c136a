// The conversion as the first step of `--fix`: the rules run on its result, and one plan holds both.
import {extname, resolve} from 'node:path';
import type {SourceFile} from '@coppice/disk';
import {isInside} from '@coppice/paths';
import {describeAdvice, describeKept} from '@coppice/recipes';
import {commitPlan} from '../commit.ts';
import {type Changes, openChanges} from '../lint/changes.ts';
import {type LintRequest, lintSelection, type LintSummary} from '../lint/lint-project.ts';
import type {FileResult} from '../lint/result.ts';
import type {Selection} from '../lint/select.ts';
import type {Service} from '../service.ts';
import {CONVERT_RULE, createRuleTest} from './detect.ts';
import {Staging} from './staging.ts';

/** `found` is a file that seems to be CommonJS. */
export async function convertAndFix(
  service: Service,
  selection: Selection,
  request: LintRequest,
  found: string,
): Promise<LintSummary> {
  const root = service.rootFor(found);
  const selected = new Set(selection.files);
  const isOn = createRuleTest(service);

  // A script without an extension is never linted, but it belongs to the folder that is.
  const isSelected = (path: string): boolean =>
    selected.has(path) ||
    (!extname(path) &&
      selection.paths.some((named) => isInside(resolve(service.cwd, named), path)) &&
      !service.configuration.isIgnored(path, false));

  const staging = await Staging.plan(service, root, {isSelected, isExempt: (path) => !isOn(path)}, selection.paths);

  if (staging.isEmpty) return lintSelection(service, selection, request);

  const {migration} = staging;
  const newPaths = new Map(migration.renames.map(({from, to}) => [from, to]));
  const oldPaths = new Map(migration.renames.map(({from, to}) => [to, from]));
  const converted = new Set(migration.converted);
  const fixed = new Map<string, SourceFile>();
  const outside = await openChanges(service, selection.paths);
  const isInKeptFolder = (path: string): boolean =>
    [...migration.keptFolders.keys()].some((folder) => isInside(folder, path));
  const files = selection.files.filter((path) => !isInKeptFolder(path)).map((path) => newPaths.get(path) ?? path);

  const contents = new Map(
    files.flatMap((path) => {
      const bytes = staging.contentOf(oldPaths.get(path) ?? path);

      return bytes ? [[path, bytes]] : [];
    }),
  );

  const changes: Changes = {
    apply(results) {
      const isPlanned = ({path, original}: FileResult): boolean => isInside(root, path) && original !== undefined;

      for (const {path, original, code} of results.filter(isPlanned))
        if (code !== undefined) fixed.set(oldPaths.get(path) ?? path, {...original!, text: code});

      return outside.apply(results.filter((result) => !isPlanned(result)));
    },
    keepAlive: outside.keepAlive,
    close: () => outside.close(),
  };

  // The report tells of fixes, so it waits until they are made.
  const results: FileResult[] = [];

  const summary = await lintSelection(
    service,
    {...selection, files, contents},
    {
      ...request,
      changes,
      onFile(result) {
        if (converted.has(result.path) && result.original)
          result.fixed.unshift({rule: CONVERT_RULE, message: 'Use an ES module', position: {line: 1, column: 0}});

        results.push(result);
      },
    },
  );

  await commitPlan(service, 'putout --fix', staging.toPlan(fixed));

  for (const result of results) await request.onFile(result);

  summary.notes.push(
    ...describeKept(migration).map((line) => `Kept as CommonJS: ${line}.`),
    ...migration.advice.filter(({mayBreak}) => mayBreak).map(describeAdvice),
  );

  return summary;
}
