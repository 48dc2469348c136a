// A set of renames, with all that the updating of settings asks about it.
import {folderOf, nameOf, upFrom} from '@coppice/paths';
import type {Host} from '../../host.ts';
import {Project} from '../../project.ts';
import type {Resolver} from '../../resolver.ts';
import {isTsConfigFile} from '../../tsconfig.ts';
import type {Rename, Renames} from '../renames.ts';
import type {Change} from '../respell.ts';
import {Outputs} from './outputs.ts';

export interface SettingsRequest {
  /** The project before the renames. */
  host: Host;
  before: Resolver;
  /** The files that may be changed, by their old paths. */
  files: readonly string[];
  /** All the files of the project, by their old paths. */
  allFiles: readonly string[];
  renames: Renames;
  report?: {note: (message: string) => void; nameOf: (path: string) => string};
}

/** Files or folders, renamed or not, and those among them that are. */
export interface Selection {
  files: readonly Rename[];
  moved: readonly Rename[];
}

const selectionOf = (files: readonly Rename[]): Selection => ({
  files,
  moved: files.filter(({from, to}) => from !== to),
});

/** As a selection, it is all the files of the project. */
export interface SettingsChange extends Change, Selection {
  /** Before the renames. */
  project: Project;
  /** The files and the folders, as a shell's glob finds them. */
  entries: Selection;
  /** The files that a compiler may take. */
  sources: Selection;
  /** The folders that hold a package.json. */
  packages: Selection;
  /** The rename that moves a path: its own, or that of a folder above it. */
  causeOf(path: string): Rename | undefined;
  outputs: Outputs;
  /** Tells the user of something in a file that cannot be followed. `describe` gets a way to show paths. */
  note(path: string, describe: (shown: (path: string) => string) => string): void;
}

const COMPILED = /\.(?:[cm]?[jt]sx?|json|vue|svelte|astro|mdx)$/;

export function changeOf({host, before, files, allFiles, renames, report}: SettingsRequest): SettingsChange {
  const project = new Project(host);
  const all = [...new Set(allFiles)].filter((path) => allFiles === files || host.kindOf(path) === 'file');
  const fateOf = (from: string): Rename => ({from, to: renames.after(from)});
  const moves = all.map(fateOf);
  const causes = new Map(renames.list.map((rename) => [rename.from, rename]));
  const told = new Set<string>();

  // Where `files` are only some, the manifests among them were followed with the others, and are here to be read.
  const isOwn = (path: string): boolean =>
    allFiles === files || (files.includes(path) && nameOf(path) !== 'package.json' && !isTsConfigFile(path));

  return {
    renames,
    before,
    after: new Project(renames.applyTo(host)).resolver,
    project,
    ...selectionOf(moves),
    entries: selectionOf([...moves, ...[...new Set(all.flatMap((path) => [...upFrom(folderOf(path))]))].map(fateOf)]),
    sources: selectionOf(moves.filter(({from}) => COMPILED.test(from))),
    packages: selectionOf(
      all
        .filter((path) => nameOf(path) === 'package.json')
        .map(folderOf)
        .map(fateOf),
    ),
    causeOf: (path) => [...upFrom(path)].map((each) => causes.get(each)).find(Boolean),
    outputs: new Outputs(project, renames),
    note(path, describe) {
      const message = report && isOwn(path) ? describe(report.nameOf) : undefined;

      if (message !== undefined && !told.has(message)) report!.note(message);

      told.add(message ?? '');
    },
  };
}
