// Rules do not see ignored files, nor those beside the working folder. Their imports would break all the same.
import {resolve} from 'node:path';
import {type FolderEntry, listFolder} from '@coppice/disk';
import {type FileText, type FileTree, layoutOf, type Step} from '@coppice/filesystem';
import {orUnreadable, shortestRenames} from '@coppice/operator-references';
import {nameOf, toPosix} from '@coppice/paths';
import {type Host, isTsConfigFile, updateReferences} from '@coppice/project';
import type {Service} from '../service.ts';

const INSTALLED = new Set(['node_modules', '.yarn']);

const filesIn = (entries: FolderEntry[] = []): string[] =>
  entries.flatMap(({kind, path, entries: inner}) => (kind === 'file' ? path : filesIn(inner)));

/** The writes that mend the project's other files. They go after the steps of the tree. */
export function followOutside(service: Service, tree: FileTree): Step[] {
  const {places, originals, kept} = layoutOf(tree, tree.listing!);
  const {beyond, read} = tree.host!;
  const newNames = new Map([...places.values()].flatMap(({name, origin}) => (origin ? [[origin.filename, name]] : [])));
  const reads = new Map<string, FileText>();

  const {entries} = listFolder(service.root, {
    gitignore: 'skip',
    ignore(path, _isFolder, name) {
      const original = originals.get(toPosix(path));

      return INSTALLED.has(name) || name.startsWith('.pnp.') || (original !== undefined && !kept.has(original));
    },
  });

  const isOutside = (path: string): boolean => !originals.has(toPosix(path));
  const all = filesIn(entries);

  if (!all.some(isOutside)) return [];

  const host: Host = {
    ...beyond,
    readText: (path) =>
      beyond.kindOf(path) !== 'file'
        ? undefined
        : orUnreadable(() => {
            if (!reads.has(path)) reads.set(path, read(path));

            return reads.get(path)!.text;
          }),
  };

  // The tree's own manifests come along, because they say what an alias means after the renames.
  const files = all.filter((path) => isOutside(path) || nameOf(path) === 'package.json' || isTsConfigFile(path));

  const allFiles = [...all, ...[...newNames.keys()].map((name) => resolve(name))];
  const report = {note: (message: string) => service.note(message), nameOf: (path: string) => service.shownName(path)};

  const updated = new Map(
    [...places.values()].flatMap(({entry, origin}) =>
      entry?.decoded && origin ? [[resolve(origin.filename), entry.decoded.text]] : [],
    ),
  );

  return updateReferences({host, files, allFiles, updated, renames: shortestRenames(newNames), mentions: true, report})
    .filter(({path}) => isOutside(path))
    .map(({path, newPath, text}) => ({
      kind: 'write',
      path: resolve(newPath),
      before: reads.get(path)!.bytes,
      after: reads.get(path)!.encode(text),
    }));
}
