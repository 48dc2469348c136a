// A path that leaves the sources counts from the built file when that runs.
import {isInside, upFrom} from '@coppice/paths';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {sourceRoots} from '../builds.ts';
import type {Change} from './respell.ts';

export const BUILT_PATHS =
  "The sources now lie at another depth than 'outDir'. Paths that lead out of them were changed for the sources, and may be wrong for the built files. Check these:";

const depthOf = (path: string): number => [...upFrom(path)].length;

/** Has the folder of the file's sources changed its depth, and its `outDir` not? */
export function shiftsAgainstOutput(path: string, {renames, before}: Change): boolean {
  const config = isTypeScriptFile(path) && renames.after(path) !== path ? before.tsconfigs.ownerOf(path) : undefined;

  if (!config?.outDir || config.options.noEmit || before.tools?.bundlerOf(path)) return false;

  const root = sourceRoots(config).find((folder) => isInside(folder, path));
  const shiftOf = (folder: string): number => depthOf(renames.after(folder)) - depthOf(folder);

  return root !== undefined && shiftOf(root) !== shiftOf(config.outDir);
}
