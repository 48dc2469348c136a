import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {dirname, join, resolve} from 'node:path';
import {decodeSource} from './encoding.ts';
import {attempt, entryAt} from './entry.ts';
import {causeOf, type Problem} from './errors.ts';
import {compileIgnorePattern, type IgnorePattern} from './ignore-pattern.ts';
import {childPath, isInside, relativePath} from '@coppice/paths';

/** The ignore files in force in one folder, innermost first. */
export interface IgnoreScope {
  folder: string;
  /** Last line first. */
  patterns: IgnorePattern[];
  ignoreCase: boolean;
  outer: IgnoreScope | undefined;
}

export const asBytes = (text: string): string =>
  /[^\0-\x7f]/.test(text) ? Buffer.from(text).toString('latin1') : text;
const readOptional = (path: string): string | undefined =>
  attempt(() => (fs.statSync(path).isFile() ? fs.readFileSync(path, 'utf8') : undefined));

function readPatterns(file: string, ignoreCase: boolean, problems: Problem[]): IgnorePattern[] {
  try {
    // Git does not follow a .gitignore that is a link.
    if (!entryAt(file)?.isFile()) return [];

    const bytes = fs.readFileSync(file);
    // Git takes nothing from a UTF-16 file, but its author meant these files to be left alone.
    const text = bytes.includes(0) ? asBytes(decodeSource(bytes).text) : bytes.toString('latin1');

    return text
      .replace(/^\xef\xbb\xbf/, '')
      .split(/\r?\n|\r$/)
      .flatMap((line) => compileIgnorePattern(line, ignoreCase) ?? [])
      .reverse();
  } catch (error) {
    problems.push({path: file, reason: `cannot be read, so its patterns were not applied: ${causeOf(error)}`});

    return [];
  }
}

/** In a worktree or a submodule, `.git` is a file that names the real folder. */
export function ownGitFolderOf(top: string): string {
  const link = /^gitdir: (.+)/.exec(readOptional(join(top, '.git')) ?? '')?.[1];

  return resolve(top, link ?? '.git');
}

/** The folder that all worktrees of a repository share. */
function gitFolderOf(top: string): string {
  const folder = ownGitFolderOf(top);

  return resolve(folder, readOptional(join(folder, 'commondir'))?.trim() ?? '.');
}

/** A repository starts afresh: the rules of one around it do not apply. */
export function enterRepository(top: string, problems: Problem[]): IgnoreScope {
  const git = gitFolderOf(top);
  const ignoreCase = /^\s*ignorecase\s*=\s*true/im.test(readOptional(join(git, 'config')) ?? '');

  return {
    folder: top,
    patterns: readPatterns(join(git, 'info', 'exclude'), ignoreCase, problems),
    ignoreCase,
    outer: undefined,
  };
}

export function addIgnoreFile(
  outer: IgnoreScope | undefined,
  folder: string,
  problems: Problem[],
): IgnoreScope | undefined {
  const ignoreCase = outer?.ignoreCase ?? false;
  const patterns = readPatterns(childPath(folder, '.gitignore'), ignoreCase, problems);

  return patterns.length ? {folder, patterns, ignoreCase, outer} : outer;
}

/** The verdict on one entry of a folder that is not itself ignored. */
export function isIgnored(innermost: IgnoreScope | undefined, path: string, name: string, isFolder: boolean): boolean {
  const last = innermost ? asBytes(name) : name;

  for (let scope = innermost; scope; scope = scope.outer) {
    let whole: string | undefined;

    for (const {regexp, negated, onlyFolders, anchored} of scope.patterns) {
      if (onlyFolders && !isFolder) continue;
      if (regexp.test(anchored ? (whole ??= asBytes(relativePath(scope.folder, path))) : last)) return !negated;
    }
  }

  return false;
}

/** The top folder of the repository that holds `start`. */
export function findRepository(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (fs.existsSync(childPath(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

/**
 * The rules that reach `folder` from above: from the top of its repository, or outside one from `cwd`. Whoever asks
 * for an ignored folder wants its files, so the rules that hid it are dropped.
 */
export function scopeAbove(folder: string, cwd: string, problems: Problem[]): IgnoreScope | undefined {
  const repository = findRepository(folder);
  let current = repository ?? (isInside(cwd, folder) ? cwd : folder);

  if (current === folder) return undefined;

  let scope = repository === undefined ? undefined : enterRepository(repository, problems);

  for (const name of relativePath(current, folder).split('/')) {
    scope = addIgnoreFile(scope, current, problems);
    current = childPath(current, name);

    if (isIgnored(scope, current, name, true)) scope = undefined;
  }

  return scope;
}
