import nodePath, {type PlatformPath} from 'node:path';
import {relativeName} from '@coppice/disk/paths';

/** The path below `folder`, with slashes; undefined for the folder itself and for anything outside it. */
export function pathWithin(folder: string, path: string, platform: PlatformPath = nodePath): string | undefined {
  const name = relativeName(folder, path, platform);

  return name === '' || name === '..' || name.startsWith('../') || platform.isAbsolute(name) ? undefined : name;
}

/** A path for a message: short when it lies under the working folder. */
export const shortPath = (path: string): string => pathWithin(process.cwd(), path) ?? path;

export function* foldersUp(folder: string, {dirname}: PlatformPath = nodePath): Generator<string> {
  for (let current = folder, last = ''; current !== last; [last, current] = [current, dirname(current)]) yield current;
}
