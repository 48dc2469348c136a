// Runs each case at its size and at ten times that. Usage: node bench/growth/run.js [part of a title…]
// It needs no peers. Linear work gives a ratio of 10 at most, and less as start-up counts; quadratic work nears 100.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {text} from 'node:stream/consumers';
import {CASES} from './cases.js';
import {EDITOR_CASES} from './editor.js';
import {manifest} from './inputs.js';

const MOST_SECONDS = 60;

async function run(command, cwd, usage) {
  const isSession = typeof command === 'function';
  const [program, ...args] = isSession ? ['putout', '--lsp'] : command;
  const bin = join(import.meta.dirname, `../../bin/${program}.js`);
  const child = spawn(process.execPath, ['--require', join(import.meta.dirname, 'usage.cjs'), bin, ...args], {
    cwd,
    env: {...process.env, NO_COLOR: '1', GROWTH_USAGE: usage},
    timeout: MOST_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });

  const ended = once(child, 'close').then(([, signal]) => {
    if (signal) throw new Error(`it was stopped by ${signal}; the limit is ${MOST_SECONDS} seconds`);
  });

  const [output, errors] = await Promise.all([
    isSession ? command(child, cwd) : text(child.stdout),
    text(child.stderr),
    ended,
  ]);

  return output + errors;
}

async function measure([, , filesFor, command, check], size) {
  const scratch = mkdtempSync(join(tmpdir(), 'coppice-growth-'));
  const folder = join(scratch, 'project');
  const usage = join(scratch, 'usage.json');
  let output = '';

  try {
    for (const [name, content] of Object.entries({'package.json': manifest(), ...filesFor(size)})) {
      mkdirSync(dirname(join(folder, name)), {recursive: true});
      writeFileSync(join(folder, name), content);
    }

    output = await run(command, folder, usage);
    check(output, (name) => readFileSync(join(folder, name), 'utf8'), size);

    const {userCPUTime, systemCPUTime, maxRSS} = JSON.parse(readFileSync(usage, 'utf8'));

    return {seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024};
  } catch (error) {
    throw new Error(`At size ${size}, ${error.message}\n${output.slice(-500)}`, {cause: error});
  } finally {
    rmSync(scratch, {recursive: true, force: true});
  }
}

const words = process.argv.slice(2);
const chosen = [...CASES, ...EDITOR_CASES].filter(
  ([title]) => words.length === 0 || words.some((word) => title.includes(word)),
);

console.log('| Case | 1× is | CPU seconds, 1× | 10× | Ratio | Peak MB, 10× |\n|---|--:|--:|--:|--:|--:|');

for (const row of chosen) {
  const [title, size] = row;

  try {
    const small = await measure(row, size);
    const large = await measure(row, size * 10);
    const seconds = [small, large].map((result) => result.seconds.toFixed(2)).join(' | ');

    console.log(
      `| ${title} | ${size} | ${seconds} | ${(large.seconds / small.seconds).toFixed(1)} | ${large.megabytes.toFixed(0)} |`,
    );
  } catch (error) {
    console.error(`'${title}' did not do the work. ${error.message}`);
    process.exitCode = 1;
  }
}
