// `redlint scan --unused` beside knip and fallow, on a generated application.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {rmSync} from 'node:fs';
import {join} from 'node:path';
import {home} from '../setup.js';
import {coppiceRedlint, fallow, knip} from '../tools.js';
import {writeApplication} from './application.js';

const SIZE = 5000;
const SIZES = [50_000, 25_000, 12_500, 5000];
const SCAN = ['scan', '--unused', '-f', 'json'];

/** The cache trusts the times of a file only once they are this old. */
const SETTLED_MS = 3000;

const applications = new Map();

function applicationOf(size) {
  if (applications.has(size)) return applications.get(size);

  const folder = join(home, 'work', `unused-${size}`);

  rmSync(folder, {recursive: true, force: true});

  const dead = writeApplication(folder, size);

  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
  ])
    execFileSync('git', args, {cwd: folder});

  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SETTLED_MS);
  applications.set(size, {folder, dead});

  return {folder, dead};
}

function countOurs({errors}) {
  const rules = errors.flatMap(({places}) => places.map(({rule}) => rule));

  return ['files', 'exports', 'dependencies'].map((kind) => rules.filter((rule) => rule === `unused/${kind}`).length);
}

const countKnips = ({issues}) =>
  ['files', 'exports', 'dependencies'].map((kind) => issues.flatMap((issue) => issue[kind] ?? []).length);

// It also lists the exports of a dead file.
function countFallows({unused_files: files, unused_exports: exports, unused_dependencies: dependencies}) {
  const dead = new Set(files.map(({path}) => path));

  return [files.length, exports.filter(({path}) => !dead.has(path)).length, dependencies.length];
}

const tool = (name, command, count, size = SIZE) => ({
  name,
  command,
  folder: () => applicationOf(size).folder,
  check({stdout}) {
    const found = count(JSON.parse(stdout));

    assert.deepEqual(found, Object.values(applicationOf(size).dead));

    return `${found[0]} files, ${found[1]} exports, ${found[2]} dependency`;
  },
});

const FALLOW = ['dead-code', '--format', 'json', '--quiet'];

export const cold = () => [
  tool('Coppice', coppiceRedlint(...SCAN, '--no-cache'), countOurs),
  tool('knip', knip('--reporter', 'json', '--no-progress'), countKnips),
  tool('fallow', fallow(...FALLOW, '--no-cache'), countFallows),
];

export const cached = () =>
  [
    tool('Coppice', coppiceRedlint(...SCAN), countOurs),
    tool('knip --cache', knip('--reporter', 'json', '--no-progress', '--cache'), countKnips),
    tool('fallow', fallow(...FALLOW), countFallows),
  ].map((row) => ({...row, isSecondRun: true}));

export const sizes = () => [
  ...SIZES.map((size) => tool(`${size} modules`, coppiceRedlint(...SCAN, '--no-cache'), countOurs, size)),
  {...tool(`${SIZES[0]} modules, second run`, coppiceRedlint(...SCAN), countOurs, SIZES[0]), isSecondRun: true},
];
