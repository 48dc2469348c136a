// What a rule may ask about the other files of the project.
import {folderOf, isRelative, pathFrom, relativePath} from '@coppice/paths';
import type {NameSource, ProjectView} from '@coppice/syntax';
import {isUnknown, memo} from '@coppice/syntax/text';
import type {Project} from './project.ts';
import {isInstalled} from './root.ts';

/** The project's own file that a specifier leads to. */
function ownFile({resolver, host}: Project, specifier: string, from: string): string | undefined {
  const {path} = resolver.resolve(specifier, from, 'loose');

  return path === undefined || isInstalled(host, path, from) ? undefined : path;
}

/** Follows re-exports to the file that declares a name, or to the package that it is taken from. */
function follow(project: Project, file: string, names: readonly string[], seen = new Set<string>()): NameSource[] {
  const {graph, files} = project;
  const [name, ...members] = names;
  const here = [{module: file, names}];

  if (name === undefined || seen.has(`${file}#${name}`)) return here;

  seen.add(`${file}#${name}`);

  const through = (start: number, taken: readonly string[]): NameSource[] => {
    const link = graph.linkAt(file, start);

    if (!link || link.doubt) return [];

    const [target] = link.targets;

    return target === undefined
      ? [{module: link.reference.specifier, names: taken}]
      : follow(project, target, taken, seen);
  };

  const own = graph.exportOf(file, name);

  if (own)
    return own.from ? through(own.from.start, own.from.name === '*' ? members : [own.from.name, ...members]) : here;

  const all = files.namesOf(file);

  return [
    ...here,
    ...(isUnknown(all) || name === 'default' ? [] : all.exportsAll.flatMap(({start}) => through(start, names))),
  ];
}

/** `ask` is called whenever an answer depends on other files, and not before. */
export function viewOf(ask: () => Project, path: string, root: string): ProjectView {
  const known = new Map<string, NameSource[]>();

  return {
    path,
    resolve: (specifier) => ask().resolver.resolve(specifier, path, 'loose').path,
    sourcesOf: (source, base) =>
      memo(known, JSON.stringify([source, base]), () => {
        const project = ask();
        const file = ownFile(project, source.module, base ? pathFrom(base.folder ?? root, 'index.js') : path);

        return file === undefined ? (isRelative(source.module) ? [] : [source]) : follow(project, file, source.names);
      }),
    respell(specifier, folder = root) {
      const relative = relativePath(folderOf(path), pathFrom(folder, specifier));

      if (ownFile(ask(), specifier, pathFrom(folder, 'index.js')) === path) return undefined;

      return isRelative(relative) ? relative : `./${relative}`.replace(/\/$/, '');
    },
  };
}
