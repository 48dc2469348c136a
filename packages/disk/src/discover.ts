import fs from 'node:fs';
import {resolve} from 'node:path';
import {attempt} from './entry.ts';
import {causeOf, codeOf, type Problem} from './errors.ts';
import type {Glob} from './globs.ts';
import {listFolder, type FolderEntry, type ListOptions} from './list-folder.ts';
import {isInside} from '@coppice/paths';

export interface DiscoverOptions extends Pick<ListOptions, 'onRead'> {
  cwd: string;
  /** Asked of every file, and of every folder before it is entered, except a folder that was named. */
  ignore?(path: string, isFolder: boolean): boolean;
  /** Which of the files in a folder or a glob to keep. Named files are kept regardless. */
  accept?(path: string): boolean;
  /** False reads no .gitignore. It never hides a file or a folder that was named. */
  gitignore?: boolean;
}

export interface Discovery {
  /** Absolute, each once: in the order of the arguments, and within a folder by name. */
  files: string[];
  /** Those of `files` that an argument named outright. A named link stands for its target. */
  named: Set<string>;
  /** The arguments that fit nothing. */
  missing: string[];
  unreadable: Problem[];
}

const GLOB_CHARACTER = /[*?[{(]/;
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'EINVAL'];

/** Its libraries are loaded only when there is a glob. */
export const compileGlob = async (pattern: string, cwd: string): Promise<Glob[]> =>
  (await import('./globs.ts')).compileGlob(pattern, cwd);

/** Expands files, folders and globs. A path that exists means itself; `!pattern` takes files out again. */
export async function discover(patterns: readonly string[], options: DiscoverOptions): Promise<Discovery> {
  const {cwd, ignore, accept, onRead, gitignore = true} = options;
  const files = new Set<string>();
  const named = new Set<string>();
  const missing: string[] = [];
  const unreadable = new Map<string, Problem>();
  const excluded: Pick<Glob, 'covers'>[] = [];
  const realCwd = attempt(() => fs.realpathSync.native(cwd)) ?? cwd;

  /** Without links, but spelt from `cwd`, which may itself be reached through one. */
  function withoutLinks(path: string): string {
    const real = fs.realpathSync.native(path);

    return realCwd !== cwd && isInside(realCwd, real) ? resolve(cwd, `.${real.slice(realCwd.length)}`) : real;
  }

  /** Returns whether any file fits, even one that is then passed over. */
  function addFolder(folder: string, glob?: Glob): boolean {
    const real = withoutLinks(folder);
    const asWritten = (path: string): string => folder + path.slice(real.length);
    let fits = false;

    const listing = listFolder(real, {
      cwd,
      onRead,
      gitignore: gitignore ? 'skip' : 'off',
      ignore(path, isFolder) {
        if (isFolder) return glob?.reaches(asWritten(path)) === false || Boolean(ignore?.(path, true));
        if (glob?.covers(asWritten(path)) === false) return true;

        fits = true;

        return Boolean(ignore?.(path, false)) || accept?.(path) === false;
      },
    });

    const collect = ({kind, path, entries}: FolderEntry): void => {
      if (kind === 'file') files.add(path);
      else entries?.forEach(collect);
    };

    listing.entries.forEach(collect);

    for (const problem of listing.unreadable) unreadable.set(problem.path, problem);

    return fits;
  }

  /** Returns whether something is there. */
  function addPath(path: string): boolean {
    let stats: fs.Stats;

    try {
      stats = fs.statSync(path);
    } catch (error) {
      if (ABSENT.includes(codeOf(error) ?? '')) return false;

      unreadable.set(path, {path, reason: `cannot be read: ${causeOf(error)}`});

      return true;
    }

    if (stats.isDirectory()) {
      addFolder(path);
    } else if (stats.isFile()) {
      const real = withoutLinks(path);

      if (!ignore?.(real, false)) {
        files.add(real);
        named.add(real);
      }
    } else {
      unreadable.set(path, {path, reason: 'is not a regular file'});
    }

    return true;
  }

  function addGlob(glob: Glob): boolean {
    const stats = attempt(() => fs.statSync(glob.base));

    return stats?.isDirectory() ? addFolder(glob.base, glob) : glob.covers(glob.base) && addPath(glob.base);
  }

  for (const pattern of patterns) {
    if (pattern && addPath(resolve(cwd, pattern))) continue;

    if (/^![^(]/.test(pattern)) {
      const path = resolve(cwd, pattern.slice(1));

      if (fs.existsSync(path)) excluded.push({covers: (file) => isInside(path, file)});
      else excluded.push(...(await compileGlob(pattern.slice(1), cwd)));
    } else if (!GLOB_CHARACTER.test(pattern) || !(await compileGlob(pattern, cwd)).map(addGlob).includes(true)) {
      missing.push(pattern);
    }
  }

  return {
    files: [...files].filter((file) => !excluded.some((glob) => glob.covers(file))),
    named,
    missing,
    unreadable: [...unreadable.values()],
  };
}
