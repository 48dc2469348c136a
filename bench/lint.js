// The scenarios that lint with each tool's default rules.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {biome, coppice, eslint, floor, LINT_CONFIGS, oxlint, putout} from './tools.js';
import {changedFiles, corpus, expectPlanted, freshCopy, PLANTED, sharedCopy, sourcesIn} from './workspace.js';

const folder = sharedCopy('lint', LINT_CONFIGS);

/** Putout's report format, which is ours too. A tool that cannot parse would be quick for nothing. */
export function placesIn({stdout}) {
  const {errors} = JSON.parse(stdout);
  const failed = errors.filter(({places}) => places.some(({rule}) => rule.includes('parser')));

  // Putout's own rules throw on some files of the corpus, which only makes its run shorter.
  assert.ok(failed.length < sourcesIn(corpus).length / 5, `${failed.length} files were not parsed`);

  return errors.flatMap(({places}) => places);
}

function linter(name, command, count, planted, where = folder) {
  return {
    name,
    command,
    folder: where,
    check(result) {
      expectPlanted(result, planted);

      return `${count(result)} findings`;
    },
  };
}

const countPlaces = (result) => placesIn(result).length;
const countMessages = ({stdout}) => JSON.parse(stdout).flatMap(({messages}) => messages).length;

const ours = (name, args, ...rest) => linter(name, coppice('-f', 'json', ...args), countPlaces, ...rest);

const nativeLinters = (path, planted) => [
  linter(
    'Biome',
    biome('lint', '--reporter=github', '--max-diagnostics=none', path),
    ({output}) => output.match(/^::/gm).length,
    planted,
  ),
  linter('oxlint', oxlint('-f', 'json', path), ({stdout}) => JSON.parse(stdout).diagnostics.length, planted),
];

const peers = (path, planted) => [
  linter('Putout', putout('--no-cache', '-f', 'json', path), countPlaces, planted),
  linter('ESLint', eslint('-f', 'json', path), countMessages, planted),
  ...nativeLinters(path, planted),
];

/** Coppice, and Coppice with only Babel. Both must give the same report. */
export function withAndWithoutNative(tool) {
  let report;

  function check(result) {
    assert.ok(result.stdout === (report ??= result.stdout), 'the two parsers give different reports');

    return tool.check(result);
  }

  return [
    {...tool, check},
    {...tool, check, name: 'Coppice --no-native', command: [...tool.command, '--no-native']},
  ];
}

export const cold = () => [
  ...withAndWithoutNative(ours('Coppice', ['--no-cache', 'code'])),
  ...floor(folder, 'code'),
  ...peers('code'),
];

export const fix = () => [
  {
    name: 'Coppice --fix',
    folder: () => freshCopy('fix'),
    command: coppice('--fix', '--no-cache', 'code'),
    check({cwd}) {
      for (const name of PLANTED) assert.doesNotMatch(readFileSync(join(cwd, 'code', name), 'utf8'), /debugger/);

      return `${changedFiles(cwd).length} files fixed`;
    },
  },
  ours('Coppice, cold lint', ['--no-cache', 'code']),
];

export function cached() {
  const tools = [
    ours('Coppice', ['code']),
    linter('ESLint --cache', eslint('--cache', '-f', 'json', 'code'), countMessages),
  ];

  return [...tools.map((tool) => ({...tool, isSecondRun: true})), ...nativeLinters('code')];
}

export function oneFile() {
  const planted = [PLANTED[0]];
  const path = `code/${PLANTED[0]}`;

  return [
    ours('Coppice', ['--no-cache', path], planted),
    {name: 'node -e 0', folder, command: [process.execPath, '-e', '0'], check: () => 'nothing'},
    ...peers(path, planted),
  ];
}

export const tenfold = () => [
  ours('Coppice', ['--no-cache', 'code']),
  ours(
    'Coppice, ten copies',
    ['--no-cache', 'code'],
    PLANTED.map((name) => `9/${name}`),
    sharedCopy('tenfold', {}, 10),
  ),
];
