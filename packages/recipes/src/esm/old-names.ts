// A path that counts from a folder which only the running program knows, as `../../tool.js` does beside a `cwd`.
// It leads nowhere as it is written, so neither the update of references nor the audit can see it.
import {mayHoldPaths} from '@coppice/modules';
import {folderOf, nameOf, pathFrom, relativePath} from '@coppice/paths';
import {LineIndex} from '@coppice/syntax/text';
import type {Draft} from './draft.ts';

const PATH_IN_STRING = /(?<=['"`} ])[\w@./-]*\.[jt]s(?=['"` ])/g;

export function warnOfOldNames(draft: Draft): void {
  const {host, files, sources, root, project} = draft.codebase;
  const gone = new Set([...draft.renamed.keys()].filter((path) => !draft.created.has(path)));
  const namesakes = new Map([...gone].map((path): [string, string[]] => [nameOf(path), []]));

  for (const path of files) namesakes.get(nameOf(path))?.push(path);

  for (const path of new Set([...sources, ...[...files].filter(mayHoldPaths)])) {
    const text = draft.textOf(path);
    const bases = [folderOf(path), project.packages.scopeOf(path)?.folder ?? root, root];
    let lines: LineIndex | undefined;

    for (const {0: written, index} of text.matchAll(PATH_IN_STRING)) {
      const tail = written.replace(/^(?:\.{0,2}\/)*/, '/');
      const [target, other] = (namesakes.get(nameOf(written)) ?? []).filter((file) =>
        `/${relativePath(root, file)}`.endsWith(tail),
      );

      if (!target || other || !gone.has(target) || !written.includes('/')) continue;

      if (bases.some((base) => host.kindOf(pathFrom(base, written)))) continue;

      draft.warn(
        path,
        `'${written}' may mean ${relativePath(root, target)}, which is now ${nameOf(draft.newPathOf(target))}.`,
        (lines ??= new LineIndex(text)).positionAt(index).line,
      );
    }
  }
}
