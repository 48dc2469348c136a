// Times this build against another build of Coppice, row by row, with the two taking turns.
import assert from 'node:assert/strict';
import {rmSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {measure} from './measure.js';
import {createProject} from './redlint/projects.js';
import {home} from './setup.js';
import {corpus} from './workspace.js';

const ours = resolve(import.meta.dirname, '..');

function scanOf(count, moduleEvery) {
  const root = join(home, 'work', `scan-${count}`);

  rmSync(root, {recursive: true, force: true});

  const planted = createProject(root, {count, moduleEvery});

  return {
    name: `redlint scan, ${count.toLocaleString('en')} files`,
    folder: () => root,
    command: [process.execPath, join(ours, 'bin/redlint.js'), 'scan'],
    check: ({output}) => assert.equal(output.match(/ error /g).length, planted.junk + planted.imports),
  };
}

const printerOf = (name) => ({
  name,
  folder: () => home,
  command: [process.execPath, join(import.meta.dirname, 'printers/time.js'), name, corpus, home, ours],
  check: ({stdout}) => assert.ok(JSON.parse(stdout).some(Boolean)),
});

/** The rows of the scenarios that have scripts of their own. */
export const SCRIPT_ROWS = {
  redlint: () => [scanOf(5000, 1), scanOf(100_000, 10)],
  printers: () => ['format', 'print'].map(printerOf),
};

const isBuild = (word) => word === ours || word.startsWith(join(ours, 'bin'));

export function printAgainst(other, scenario, tools, runs) {
  for (const tool of tools.filter(({command}) => command.some(isBuild) && !command.includes('--no-native'))) {
    const command = tool.command.map((word) => (isBuild(word) ? word.replace(ours, () => resolve(other)) : word));
    const [now, then] = measure([tool, {...tool, command}], runs);
    const figures = [now.seconds, then.seconds, now.seconds / then.seconds].map((value) => value.toFixed(2));
    const peaks = [now, then].map(({megabytes}) => megabytes?.toFixed(0) ?? '?');

    console.log(`| ${[`${scenario}: ${tool.name}`, ...figures, peaks.join(' / ')].join(' | ')} |`);
  }
}

export const AGAINST_HEADER = '\n| Row | This build, s | The other, s | Ratio | Peak MB |\n|---|--:|--:|--:|--:|';
