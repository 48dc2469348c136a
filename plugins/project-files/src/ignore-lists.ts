// What to ignore, and in which order, is taste: these run only when the configuration names them.
import type {Example, Rule, RuleMeta} from '@coppice/engine';
import {ignore} from '@coppice/operator-ignore';
import {sortIgnore} from '@coppice/operator-sort-ignore';

interface List {
  /** The first names the file in messages. */
  files: readonly [string, ...string[]];
  property?: string;
}

const GITIGNORE: List = {files: ['.gitignore']};
const NPMIGNORE: List = {files: ['.npmignore']};
const COVERAGE: List = {files: ['.nycrc.json', '.c8rc.json', '.c8.json'], property: 'exclude'};
const PUTOUT: List = {files: ['.putout.json'], property: 'ignore'};

const titleOf = ({files: [name], property}: List): string =>
  property ? `\`${property}\` in \`${name}\`` : `\`${name}\``;

function metaOf({files}: List, examples: Example[]): Pick<RuleMeta, 'runsOn' | 'files' | 'examples'> {
  return {runsOn: 'data', files, examples: examples.map((example) => ({filename: files[0], ...example}))};
}

function adding(target: List, list: string[], why: string, examples: Example[]): Rule {
  const meta: RuleMeta = {
    ...metaOf(target, examples),
    description: `Add the usual entries to ${titleOf(target)}`,
    why,
    fix: {safety: 'taste', reason: 'A new entry never overrides a negation.'},
    options: {list: 'More entries.', dismiss: 'Entries to leave out.'},
  };

  return {...ignore({name: target.files[0], property: target.property, list}), meta};
}

function sorting(target: List, examples: Example[]): Rule {
  const meta: RuleMeta = {
    ...metaOf(target, examples),
    description: `Group the entries of ${titleOf(target)}`,
    why: 'Grouped entries are easier to find.',
    fix: {
      safety: 'taste',
      reason: 'No entry moves past a negation that could match the same path, and comments move with their entries.',
    },
  };

  return {...sortIgnore({name: target.files[0], property: target.property}), meta};
}

// No lock files: they belong in the repository.
export const addToGitignore = adding(
  GITIGNORE,
  ['.idea', '*.swp', '*.log', 'coverage'],
  'Local files get committed by accident.',
  [
    {before: 'node_modules\ndebug.log\n', after: 'node_modules\n.idea\n*.swp\n*.log\ncoverage\n'},
    {before: '!keep.log\n', after: '*.log\n!keep.log\n', options: {dismiss: ['.idea', '*.swp', 'coverage']}},
  ],
);

export const addToNpmignore = adding(
  NPMIGNORE,
  ['.*', '*.log', 'coverage', '*.config.*', '*.lock'],
  'Users of a package download every file in it.',
  [{before: 'test\nyarn.lock\n', after: 'test\n.*\n*.log\ncoverage\n*.config.*\n*.lock\n'}],
);

export const addToCoverage = adding(COVERAGE, ['**/*.config.*'], 'Settings are not code that tests should cover.', [
  {before: '{"exclude": ["test", "vite.config.js"]}\n', after: '{"exclude": ["test", "**/*.config.*"]}\n'},
  {valid: '{"all": true}\n'},
]);

const LINE_EXAMPLES: Example[] = [
  {before: 'out\nnotes.txt\n*.tmp\n.env\n', after: '.env\n*.tmp\nnotes.txt\nout\n'},
  {valid: '!keep.tmp\n*.tmp\n'},
];

const jsonExamples = (key: string): Example[] => [
  {before: `{"${key}": ["**/out", "**/*.tmp"]}\n`, after: `{"${key}": ["**/*.tmp", "**/out"]}\n`},
];

export const sortGitignore = sorting(GITIGNORE, LINE_EXAMPLES);
export const sortNpmignore = sorting(NPMIGNORE, LINE_EXAMPLES);
export const sortCoverage = sorting(COVERAGE, jsonExamples('exclude'));
export const sortPutoutIgnore = sorting(PUTOUT, jsonExamples('ignore'));
