import {spawnSync} from 'node:child_process';
import {closeSync, existsSync, openSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {env, home} from './setup.js';

const GNU_TIME = process.platform === 'linux' && existsSync('/usr/bin/time') ? '/usr/bin/time' : undefined;

// A tool that takes longer than this is run once: noise does not matter at that size.
const SLOW_SECONDS = 15;

export function execute(command, cwd) {
  const usage = join(home, 'usage.txt');
  const [file, ...args] = GNU_TIME ? [GNU_TIME, '--format=%M', `--output=${usage}`, ...command] : command;
  // Into a file, since Putout exits before a long report has passed through a pipe.
  const report = join(home, 'report.txt');
  const stdio = ['ignore', openSync(report, 'w'), 'pipe'];
  const started = performance.now();
  const {stderr, status, error} = spawnSync(file, args, {cwd, env, stdio, encoding: 'utf8', maxBuffer: 2 ** 30});
  const seconds = (performance.now() - started) / 1000;
  const stdout = readFileSync(report, 'utf8');

  closeSync(stdio[1]);

  if (error) throw error;

  const megabytes = GNU_TIME && Number(readFileSync(usage, 'utf8').trim().split('\n').at(-1)) / 1024;

  return {seconds, megabytes, status, cwd, output: stdout + stderr, stdout};
}

/**
 * Runs the tools in turn, `runs` times, and gives each one's median. A tool is `{name, folder(), command, check}`, and
 * `check(result)` throws unless the work was really done. With `isSecondRun`, a run that is not timed comes first.
 */
export function measure(tools, runs) {
  const samples = new Map(tools.map((tool) => [tool, []]));

  for (let round = 0; round < runs; round++) {
    for (const [tool, results] of samples) {
      if (results[0]?.seconds > SLOW_SECONDS) continue;

      if (tool.isSecondRun) execute(tool.command, tool.folder());

      const result = execute(tool.command, tool.folder());

      try {
        results.push({seconds: result.seconds, megabytes: result.megabytes, work: tool.check(result)});
      } catch (error) {
        throw new Error(`${tool.name} did not do the work: ${error.message}\n${result.output.slice(0, 600)}`, {
          cause: error,
        });
      }
    }
  }

  return [...samples].map(([{name}, results]) => ({
    name,
    ...results.sort((a, b) => a.seconds - b.seconds)[results.length >> 1],
  }));
}

/** The first row is ours. Of the rows that share a name, the fastest stands for all. */
export function printTable(title, rows) {
  const best = rows.filter((row) => !rows.some((other) => other.name === row.name && other.seconds < row.seconds));

  console.log(`\n### ${title}\n\n| Tool | Seconds | Its time / ours | Peak MB | Work done |\n|---|--:|--:|--:|---|`);

  for (const {name, seconds, megabytes, work} of best)
    console.log(
      `| ${name} | ${seconds.toFixed(2)} | ${(seconds / rows[0].seconds).toFixed(2)} | ${megabytes?.toFixed(0) ?? '?'} | ${work} |`,
    );
}
