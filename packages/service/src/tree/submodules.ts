// Git keeps a submodule's place in its index and inside `.git`, where no plan may write.
import {join, resolve} from 'node:path';
import {type FileTree, layoutOf, RefusedChange} from '@coppice/filesystem';
import {submodulesAround} from '@coppice/project';
import {isInside} from '@coppice/paths';
import type {Service} from '../service.ts';

/** Also for a linked worktree, whose `.git` is such a file too. */
export function refuseSubmodules(service: Service, tree: FileTree): void {
  const host = tree.host!.beyond;
  const {places} = layoutOf(tree, tree.listing!);

  for (const {name, origin, isDirectory} of places.values()) {
    if (!isDirectory || !origin || origin.filename === name) continue;

    const from = resolve(origin.filename);
    const [shownFrom, shownTo] = [from, resolve(name)].map((path) => service.shownName(path));
    const submodule = submodulesAround(host, from).find((path) => isInside(from, path));

    if (submodule !== undefined) {
      const what =
        submodule === from ? 'it is a git submodule' : `it holds the git submodule '${service.shownName(submodule)}'`;

      throw new RefusedChange(
        `Cannot move '${shownFrom}' to '${shownTo}': ${what}, whose place only git can change. ` +
          `Move it with 'git mv'; 'redlint scan' then lists the imports to mend`,
      );
    }

    if (host.kindOf(join(from, '.git')) === 'file')
      throw new RefusedChange(
        `Cannot move '${shownFrom}' to '${shownTo}': git keeps its records elsewhere. Move it with 'git worktree move' or 'git mv'`,
      );
  }
}
