// The project as the rules about unused code and imports see it.
import {ownFilesOf, projectOf, toPath} from '@coppice/operator-references';
import type {Project} from '@coppice/project';
import {findUnused, type Unused} from '@coppice/project/unused';
import {LineIndex, memo} from '@coppice/syntax/text';
import {recoverRuns} from '../journals.ts';
import type {Service} from '../service.ts';
import {loadCachedTree} from '../tree/plan.ts';
import {settingsOfTree} from '../tree/settings.ts';

export interface Survey {
  project: Project;
  /** All the files below the working folder that are not ignored. */
  files: readonly string[];
  unused: Unused;
  lineAt(path: string, offset: number): number;
}

export async function surveyProject(service: Service): Promise<Survey> {
  await recoverRuns(service, {writes: false});

  const {tree} = loadCachedTree(service);
  const project = projectOf(tree);
  const files = ownFilesOf(tree);
  const {entries} = settingsOfTree(service, tree);
  const indexes = new Map<string, LineIndex>();

  return {
    project,
    files,
    unused: findUnused(project, {root: toPath(tree.root.name), files, entries}),
    lineAt: (path, offset) =>
      memo(indexes, path, () => new LineIndex(project.host.readText(path) ?? '')).positionAt(offset).line,
  };
}
