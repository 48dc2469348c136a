// A member of a workspace stays one wherever it moves.
import {folderOf, nameOf} from '@coppice/paths';
import type {Edit} from '@coppice/syntax/text';
import type {WrittenString} from '../../files/strings.ts';
import type {SettingsChange} from './change.ts';
import {followGlobs, type SettingsFile} from './lists.ts';
import {PathMover} from './path-mover.ts';

/** `globs` are the list in package.json, pnpm-workspace.yaml or lerna.json. */
export function followMembers(file: SettingsFile, globs: readonly WrittenString[], change: SettingsChange): Edit[] {
  if (globs.length === 0) return [];

  const among = change.files
    .filter(({from}) => nameOf(from) === 'package.json' && folderOf(from) !== folderOf(file.path))
    .map(({from, to}) => ({from: folderOf(from), to: folderOf(to)}));

  return followGlobs(file, globs, PathMover.beside(file.path, change), {among, keepsEmptied: true});
}
