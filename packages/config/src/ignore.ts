import nodePath, {type PlatformPath} from 'node:path';
import ignore from 'ignore';
import {pathWithin} from './paths.ts';

/** Whether a path is left out (true), brought back by `!` (false), or not mentioned. */
export type IgnoreList = (path: string, isDirectory: boolean) => boolean | undefined;

const IGNORED_NAMES = new Set([
  '.coppice', '.git', '.idea', '.yarn', 'build', 'dist', 'dist-dev', 'fixture', 'node_modules', 'package-lock.json',
  'test-results',
]);

// Only their content, so that a rule about the tree of files still sees the folders.
const IGNORED_PARENTS = new Set(['.nyc_output', 'coverage']);

/** Putout's default list. Every entry of a walk is asked, so it is a few look-ups and not a list of patterns. */
export function isIgnoredByDefault(path: string, {basename, dirname}: PlatformPath = nodePath): boolean {
  const name = basename(path);

  return IGNORED_NAMES.has(name) || name.endsWith('.log') || name.startsWith('.pnp.')
    || IGNORED_PARENTS.has(basename(dirname(path)));
}

/** Patterns in git's syntax, relative to `folder`. */
export function createIgnoreList(folder: string, patterns: readonly string[], platform: PlatformPath = nodePath): IgnoreList {
  // Git has no `./`, but people write it, and mean the folder of the configuration.
  const anchored = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'));
  const list = ignore({ignorecase: false, allowRelativePaths: true}).add(anchored);

  return (path, isDirectory) => {
    const relative = pathWithin(folder, path, platform);

    if (relative === undefined) return undefined;

    const {ignored, unignored} = list.test(isDirectory ? `${relative}/` : relative);

    return ignored || unignored ? ignored : undefined;
  };
}
