// A member of a workspace stays one wherever it moves.
import type {Edit} from '@coppice/syntax/text';
import type {WrittenString} from '../../files/strings.ts';
import type {SettingsChange} from './change.ts';
import {followGlobs, type SettingsFile} from './lists.ts';
import {PathMover} from './path-mover.ts';

/** `globs` are the list in package.json, pnpm-workspace.yaml or lerna.json. */
export function followMembers(file: SettingsFile, globs: readonly WrittenString[], change: SettingsChange): Edit[] {
  return followGlobs(file, globs, PathMover.beside(file.path, change), {among: change.packages, keepsEmptied: true});
}
