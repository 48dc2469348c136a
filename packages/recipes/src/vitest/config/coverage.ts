// Jest's options for coverage.
import {globsOf} from './globs.ts';
import type {Converter} from './options.ts';
import {stringsOf, tableOf} from './values.ts';

const collectCoverageFrom: Converter = (value, draft) => {
  const globs = stringsOf(value).map((glob) => draft.suite.relative(glob));
  const include = globs.filter((glob) => !glob.startsWith('!'));
  const exclude = globs.flatMap((glob) => (glob.startsWith('!') ? glob.slice(1) : []));

  draft.test({coverage: {...(include.length > 0 && {include}), ...(exclude.length > 0 && {exclude})}});
};

const coveragePathIgnorePatterns: Converter = (value, draft) => {
  const converted = stringsOf(value)
    .filter((pattern) => !pattern.includes('node_modules'))
    .map(globsOf);
  const exclude = converted.flatMap((globs) => globs ?? []).map((glob) => draft.globOf(glob));

  if (exclude.length > 0) draft.test({coverage: {exclude}});

  return converted.includes(undefined) ? `Write its patterns as globs in 'coverage.exclude'.` : undefined;
};

const coverageThreshold: Converter = (value, draft) => {
  const {global, ...paths} = tableOf(value);
  const globOf = (path: string): string => draft.suite.relative(/\*|\.\w+$/.test(path) ? path : `${path}/**`);
  const own = Object.entries(paths).map(([path, limits]) => [globOf(path), limits]);

  draft.test({coverage: {thresholds: {...tableOf(global), ...Object.fromEntries(own)}}});
};

export const COVERAGE: [string, Converter][] = [
  ['collectCoverage', (enabled, draft) => (enabled ? draft.test({coverage: {enabled}}) : undefined)],
  ['collectCoverageFrom', collectCoverageFrom],
  ['coveragePathIgnorePatterns', coveragePathIgnorePatterns],
  ['coverageThreshold', coverageThreshold],
  ['coverageReporters', (reporter, draft) => draft.test({coverage: {reporter}})],
  [
    'coverageDirectory',
    (value, draft) => {
      const reportsDirectory = draft.suite.relative(String(value));

      if (reportsDirectory !== 'coverage') draft.test({coverage: {reportsDirectory}});
    },
  ],
  // `finishCoverage` reads it.
  ['coverageProvider', () => {}],
];
