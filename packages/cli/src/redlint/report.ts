import {TREE_NAME} from '@coppice/config/rule-book';
import type {Place} from '@coppice/engine';
import {peekContent, type FileTree} from '@coppice/filesystem';
import {orUnreadable} from '@coppice/operator-references';
import {openReport} from '../pipeline/report.ts';
import type {RedlintRun} from './flags.ts';
import {shownName} from './project.ts';

/** Each finding stands under the file that it is about. */
export async function reportPlaces(run: RedlintRun, tree: FileTree, places: readonly Place[]): Promise<void> {
  const byFile = new Map<string, Place[]>();

  for (const place of places) {
    const name = place.about?.name ?? '';

    if (!byFile.has(name)) byFile.set(name, []);

    byFile.get(name)!.push(place);
  }

  const report = await openReport(run, byFile.size, undefined, 'redlint');

  for (const name of [...byFile.keys()].sort()) {
    const found = byFile.get(name)!;
    const entry = found.some(({about}) => about?.position) ? tree.byName.get(name) : undefined;

    await report.add({
      name: name ? shownName(run, name) : TREE_NAME,
      get source() {
        return entry && orUnreadable(() => peekContent(entry));
      },
      places: found
        .map(({about, end: _end, ...place}) => ({...place, position: about?.position ?? {line: 1, column: 0}}))
        .sort((a, b) => a.position.line - b.position.line),
    });
  }

  await report.end();
}
