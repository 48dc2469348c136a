// Names of files, which count from the recipe's folder.
import {posix} from 'node:path';

/** Stands for the recipe's folder in an absolute path. It lies deep, so that `..` has room. */
export const TOP = `${'/_'.repeat(16)}/<top>`;

export const isIn = (folder: string, name: string): boolean => folder === '.' || name.startsWith(`${folder}/`);

/** The way from a folder to a name, or to an absolute path under `TOP`. */
export const wayTo = (folder: string, name: string): string =>
  posix.relative(posix.resolve(TOP, folder), posix.resolve(TOP, name)) || '.';

export const withDot = (path: string): string => (path.startsWith('../') ? path : `./${path}`);

export const specifierFrom = (file: string, target: string): string => withDot(wayTo(posix.dirname(file), target));
