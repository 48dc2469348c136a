// Runs the property tests for longer than `pnpm test` does: every test file that reads FUZZ_RUNS, calls `fuzzing`, or lies in test/fuzz.
import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import glob from 'fast-glob';

const USAGE = 'usage: pnpm fuzz [folder of source files] [--runs 10000] [--seed 0] [--only part-of-a-test-file-name]';

const root = resolve(import.meta.dirname, '..');

function stop(problem) {
  console.error(`${problem}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const options = {
    runs: {type: 'string', default: '10000'},
    seed: {type: 'string', default: '0'},
    only: {type: 'string', default: ''},
  };

  try {
    return parseArgs({options, allowPositionals: true});
  } catch (error) {
    return stop(error.message);
  }
}

const {
  values: {runs, seed, only},
  positionals: [folder],
} = readArguments();
const env = {...process.env, FUZZ_RUNS: runs, FUZZ_SEED: seed};

if (!/^[1-9]\d*$/.test(runs) || !/^\d+$/.test(seed)) stop('--runs and --seed take whole numbers.');

if (folder) env.FUZZ_FOLDER = resolve(process.env.INIT_CWD ?? '.', folder);

if (folder && !existsSync(env.FUZZ_FOLDER)) stop(`There is no folder ${env.FUZZ_FOLDER}.`);

// The links in node_modules form cycles, so a search that enters them does not end.
const files = glob
  .sync(['{packages,operators,plugins}/*/src/**/*.test.ts', 'test/**/*.test.ts'], {
    cwd: root,
    ignore: ['**/node_modules/**'],
  })
  .filter((file) => file.includes(only))
  .filter(
    (file) => file.startsWith('test/fuzz/') || /FUZZ_RUNS|\bfuzzing\(/.test(readFileSync(resolve(root, file), 'utf8')),
  );

if (files.length === 0) stop(`No property test has '${only}' in its name.`);

const vitest = resolve(root, 'node_modules/vitest/vitest.mjs');

process.exitCode =
  spawnSync(process.execPath, [vitest, 'run', '--testTimeout=0', ...files], {cwd: root, env, stdio: 'inherit'})
    .status ?? 1;
