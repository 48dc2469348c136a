// `redlint rename-export` and `redlint move-export`, from the request to a plan.
import {realpathSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {attempt, createHost, discover, readSource, SourceError, type SourceFile} from '@coppice/disk';
import type {Plan, Step} from '@coppice/filesystem';
import {isDependency, isInside, upFrom} from '@coppice/paths';
import {Project} from '@coppice/project';
import {moveExport, Refusal, renameExport, Sources, type Refactoring} from '@coppice/recipes/exports';
import {memo} from '@coppice/syntax/text';
import {writeStep} from './commit.ts';
import {failure} from './errors.ts';
import {Submodules} from './git/submodules.ts';
import {withinHeap} from './heap-guard.ts';
import {recoverRuns} from './journals.ts';
import {keepFormatted} from './migrate/formatting.ts';
import type {Service} from './service.ts';

export interface RefactoringPlan {
  plan: Plan;
  /** What could not be followed, and what else the user should know. */
  notes: string[];
}

const NOT_THE_PROJECT = /[\\/](?:node_modules|\.git|\.coppice|\.yarn)$/;

/** The real path of a file, which need not exist. */
function pathIn({cwd, root}: Service, written: string): string {
  const given = resolve(cwd, written);
  const known = [...upFrom(given)].find((each) => attempt(() => realpathSync(each)))!;
  const path = realpathSync(known) + given.slice(known.length);

  if (!isInside(root, path) || isDependency(path, root))
    throw new Refusal(`'${written}' is outside the project, ${root}`);

  return path;
}

function existingFile(service: Service, {project, files}: Sources, written: string): string {
  const path = pathIn(service, written);
  const kind = project.host.kindOf(path);

  if (kind !== 'file') throw new Refusal(`'${written}' ${kind ? 'is a folder' : 'does not exist'}`);

  if (!files.has(path)) throw new Refusal(`git ignores '${written}' (see --no-gitignore)`);

  return path;
}

async function planRefactoring(
  service: Service,
  title: string,
  named: readonly string[],
  refactor: (sources: Sources) => Refactoring,
): Promise<RefactoringPlan> {
  await recoverRuns(service, {writes: true});

  const {root, options} = service;
  const ignore = (path: string): boolean => NOT_THE_PROJECT.test(path);
  const {files} = await discover(['.'], {cwd: root, ignore, gitignore: options.gitignore});

  // The plan must expect the very bytes that it was made from.
  const originals = new Map<string, SourceFile | undefined>();
  const originalOf = (path: string): SourceFile | undefined =>
    memo(originals, path, () => attempt(() => readSource(path)));
  const project = new Project({...createHost(), readText: (path) => originalOf(path)?.text});

  try {
    const {texts, advice} = await withinHeap(service, async () => refactor(new Sources(project, root, files)));

    await keepFormatted(project, root, texts);

    const folders = [...texts.keys()].flatMap((path) =>
      [...upFrom(dirname(path))].filter((each) => !project.host.kindOf(each)).reverse(),
    );
    const steps = [
      ...folders.map((path): Step => ({kind: 'make-directory', path})),
      ...[...texts.keys()].sort().map((path) => writeStep(path, originalOf(path), texts.get(path)!)),
    ];
    const notes = advice.map(
      ({path, line, message}) => `${service.shownName(path)}${line ? `:${line}` : ''}: ${message}`,
    );

    return {plan: {root, steps: new Submodules(service, named).dropEdits(steps)}, notes: [...new Set(notes)]};
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof SourceError)) throw error;

    throw failure(`${title}: ${error.message.replace(/\.$/, '')}. Nothing was changed.`, error);
  }
}

export const planExportRename = (service: Service, file: string, old: string, name: string): Promise<RefactoringPlan> =>
  planRefactoring(service, `Cannot rename '${old}' in '${file}' to '${name}'`, [file], (sources) =>
    renameExport(sources, {
      path: existingFile(service, sources, file),
      old,
      new: name,
      isUnsafe: service.options.unsafe,
    }),
  );

export const planExportMove = (service: Service, file: string, name: string, to: string): Promise<RefactoringPlan> =>
  planRefactoring(service, `Cannot move '${name}' from '${file}' to '${to}'`, [file, to], (sources) => {
    const source = existingFile(service, sources, file);
    const target = pathIn(service, to);

    if (sources.project.host.kindOf(target)) existingFile(service, sources, to);

    return moveExport(sources, {source, name, target, isUnsafe: service.options.unsafe});
  });
