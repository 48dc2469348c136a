import {lstatSync} from 'node:fs';
import {resolve} from 'node:path';
import {UserError} from '@coppice/config';
import {NO_FILES} from '@coppice/config/exit-codes';
import {attempt, compileGlob, discover} from '@coppice/disk';
import {isInside} from '@coppice/paths';
import {invalidOption} from '../errors.ts';
import type {Service} from '../service.ts';

type PathTest = (path: string) => boolean;

async function compileOne({cwd, configuration}: Service, pattern: string, mustFit: boolean): Promise<PathTest> {
  const named = resolve(cwd, pattern);

  if (attempt(() => lstatSync(named))) {
    if (mustFit && !isInside(cwd, named) && !isInside(named, cwd))
      throw invalidOption(`'${pattern}' is outside the working folder, which is all that redlint looks at.`);

    return (path) => isInside(named, path);
  }

  const ignore = (path: string, isFolder: boolean): boolean => configuration.isIgnored(path, isFolder);

  if (mustFit && (await discover([pattern], {cwd, ignore, gitignore: false})).missing.length > 0)
    throw new UserError(`No files match '${pattern}'.`, NO_FILES);

  const globs = await compileGlob(pattern, cwd);

  return (path) => globs.some((glob) => glob.covers(path));
}

/** Tells whether a file or a folder is among those that the arguments stand for. Without any, all are. */
export async function compilePaths(service: Service, patterns: readonly string[]): Promise<PathTest> {
  const isExclusion = (pattern: string): boolean => /^![^(]/.test(pattern);
  const wanted = patterns.filter((pattern) => !isExclusion(pattern));
  const included = await Promise.all(wanted.map((pattern) => compileOne(service, pattern, true)));
  const excluded = await Promise.all(
    patterns.filter(isExclusion).map((pattern) => compileOne(service, pattern.slice(1), false)),
  );

  return (path) =>
    (included.length === 0 || included.some((fits) => fits(path))) && !excluded.some((fits) => fits(path));
}
