// The files whose export takes the new name.
import {childPath, folderOf, nameOf} from '@coppice/paths';
import {isUnknown} from '@coppice/syntax/text';
import type {Sources} from '../sources.ts';

const stemOf = (path: string): string => nameOf(path).replace(/(?:\.d)?\.[^.]+$/, '');

/** A file with those that stand in for it: its declarations, its variants for other platforms, and its manual mock. */
export function withStandIns(sources: Sources, path: string, name: string): string[] {
  const {graph, host} = sources.project;
  const folder = folderOf(path);
  const sameStem = (within: string): string[] =>
    host
      .list(within)
      .map((each) => childPath(within, each))
      .filter((each) => stemOf(each) === stemOf(path));

  const imports = sources.linksTo(path).filter(({reference, doubt}) => !doubt && !/glob|context/.test(reference.kind));
  const declared = sameStem(folder).filter((other) => [path, other].some((each) => /\.d\.[cm]?ts$/.test(each)));
  const others = [...imports.flatMap(({targets}) => targets), ...declared, ...sameStem(childPath(folder, '__mocks__'))];

  return [...new Set([path, ...others.filter((each) => sources.files.has(each) && graph.exportOf(each, name))])];
}

/** The roots, and the files that pass the export on under the same name. */
export function carriersOf(sources: Sources, roots: readonly string[], name: string): Set<string> {
  const {graph, files} = sources.project;
  const carriers = new Set(roots);

  for (const path of carriers) {
    for (const {from, reference} of sources.reexportsOf(path)) {
      const names = files.namesOf(from);
      const own = graph.exportOf(from, name);

      const passesOn = own
        ? own.from?.start === reference.start && own.from.name === name
        : !isUnknown(names) && names.exportsAll.some(({start}) => start === reference.start);

      if (passesOn) carriers.add(from);
    }
  }

  return carriers;
}

/** The files through which a user can reach the carriers, also as a member: `exports.users = require('./users')`. */
export function exposersOf(sources: Sources, carriers: Iterable<string>): Set<string> {
  const all = new Set(carriers);

  for (const path of all) {
    const holders = sources
      .linksTo(path)
      .filter(
        ({from, reference}) =>
          reference.kind === 'require' && [...sources.requiredMembersOf(from).values()].flat().includes(path),
      );

    for (const {from} of [...sources.reexportsOf(path), ...holders]) all.add(from);
  }

  return all;
}
