// Which files Vitest runs. The globs are checked against the files that Jest ran.
import {posix} from 'node:path';
import {isIn, wayTo} from '../paths.ts';
import {SCRIPT} from '../survey.ts';
import type {Draft} from './draft.ts';
import {globsOf, testOf} from './globs.ts';
import {stringsOf} from './values.ts';

const VITEST_MATCH = '**/*.{test,spec}.?(c|m)[jt]s?(x)';
const ENDINGS = '?(c|m)[jt]s?(x)';

function includesOf(draft: Draft, candidates: readonly string[]): string[] {
  const {suite} = draft;
  const {testRegex, testMatch} = suite.settings!;
  const hasFolder = candidates.some((name) => !testOf([VITEST_MATCH])(name));
  const usual = hasFolder ? ['**/__tests__/**/*.[jt]s?(x)', VITEST_MATCH] : [VITEST_MATCH];
  const fromPatterns = stringsOf(testRegex).flatMap((pattern) => globsOf(pattern) ?? []);
  const globs =
    stringsOf(testRegex).length > 0
      ? fromPatterns.map((glob) => glob.replace(/\/\*\*$/, '/**/*').replace(/\*$/, `*.${ENDINGS}`))
      : stringsOf(testMatch ?? usual);
  const roots = suite.roots.map((root) => suite.relative(root));

  // `**/test/*.js` below the root `test` is no `test/**/test/*.js`.
  const inRoot = (glob: string, root: string): string =>
    glob.startsWith(`**/${posix.basename(root)}/`)
      ? posix.join(posix.dirname(root), glob.slice(3))
      : posix.join(root, glob);

  return globs
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) => (glob.startsWith('**') ? roots.map((root) => inRoot(glob, root)) : suite.relative(glob)));
}

function excludesOf({suite, globOf}: Draft): string[] {
  const {testMatch, testPathIgnorePatterns, modulePathIgnorePatterns} = suite.settings!;
  const patterns = stringsOf([testPathIgnorePatterns, modulePathIgnorePatterns].flat());
  const negated = stringsOf(testMatch).flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));

  return [...negated, ...patterns.flatMap((pattern) => globsOf(pattern) ?? [])]
    .map(globOf)
    .filter((glob) => !/^(?:\*\*\/)?node_modules\/\*\*$/.test(glob));
}

const literal = (name: string): string => name.replaceAll(/[!()*?[\]{}]/g, '\\$&');

export function chooseTests(draft: Draft): void {
  const {suite, migration} = draft;
  const {files, versions} = migration;
  const fromRoot = (name: string): string => wayTo(suite.folder, name);
  const tests = new Set(suite.testsIn(files, versions.jest).map(fromRoot));
  const include = includesOf(draft, [...tests]);
  const wanted = excludesOf(draft);

  // A glob that would take a test away was misread.
  const exclude = wanted.filter((glob) => ![...tests].some((name) => testOf([glob])(name)));
  const [isIncluded, isExcluded] = [testOf(include), testOf(exclude)];
  const chosen = files
    .filter((name) => isIn(suite.folder, name) || SCRIPT.test(name))
    .map(fromRoot)
    .filter((name) => isIncluded(name) && !isExcluded(name));
  const missing = [...tests].filter((name) => !chosen.includes(name));
  const extra = chosen.filter((name) => !tests.has(name));

  if (missing.length > 0 || extra.length > 0)
    draft.leave(
      `No globs were found that choose just the tests that Jest ran, so 'include' or 'exclude' lists single files. Write globs for them.`,
    );

  include.push(...missing.map(literal));
  exclude.push(...extra.map(literal));

  if (include.join() !== VITEST_MATCH) draft.test({include});

  if (exclude.length > 0) draft.test({exclude: ['**/node_modules/**', ...exclude]});
}
