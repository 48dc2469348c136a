// Kills `redlint fix` at random moments while it moves, edits and removes files, and checks that nothing is lost.
// usage: node scripts/kill-test.js [kills] [seed]
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {isDeepStrictEqual} from 'node:util';

const kills = Number(process.argv[2] ?? 200);
const redlint = resolve(import.meta.dirname, '../bin/redlint.js');
const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'coppice-kills-')));
const runs = join(root, '.coppice/runs');
let seed = Number(process.argv[3] ?? 1);

const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

function createProject() {
  const files = {
    'package.json': '{"type": "module"}\n',
    '.putout.json': '{"rules": {"filesystem/rename-spec-to-test": "on"}}\n',
  };

  for (let i = 0; i < 40; i++) {
    files[`src/${i}/unit.spec.js`] = `export const id = ${i};\n`;
    files[`src/${i}/index.js`] = `export {id} from './unit.spec.js'; // ${i}\n`;
    files[`src/${i}/.DS_Store`] = `junk ${i}`;
    files[`src/${i}/.nyc_output/run.json`] = `[${i}]`;
  }

  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), {recursive: true});
    fs.writeFileSync(join(root, name), text, {mode: name.endsWith('index.js') ? 0o750 : 0o644});
  }
}

function snapshot() {
  const names = fs.readdirSync(root, {recursive: true}).filter((name) => !name.startsWith('.coppice'));

  return Object.fromEntries(
    names.map((name) => {
      const stats = fs.lstatSync(join(root, name));

      return [name, `${stats.mode} ${stats.isFile() ? fs.readFileSync(join(root, name), 'utf8') : ''}`];
    }),
  );
}

const isWriting = () => fs.existsSync(runs) && fs.readdirSync(runs).some((name) => /applying|undoing/.test(name));

function start(command) {
  const child = spawn(process.execPath, [redlint, command], {cwd: root, stdio: ['ignore', 'ignore', 'pipe']});
  let stderr = '';

  child.stderr.on('data', (text) => (stderr += text));

  return {child, done: once(child, 'close').then(([code, signal]) => ({code, signal, stderr}))};
}

async function complete(command) {
  const {code, stderr} = await start(command).done;

  assert.equal(code, 0, stderr);

  return stderr;
}

const sizeOfJournal = () => fs.statSync(join(runs, '1.applying/journal.jsonl'), {throwIfNoEntry: false})?.size ?? -1;

/** Writing takes a small part of a run, so the moment is chosen by how far the journal has come, and not by the clock. */
async function killWhen(command, isMoment) {
  const {child, done} = start(command);

  while (child.exitCode === null && !isMoment()) {
    // A timer is too coarse for the moment itself.
    for (const until = Date.now() + 20; isWriting() && Date.now() < until && !isMoment(););

    if (!isMoment()) await setTimeout(1);
  }

  child.kill('SIGKILL');

  return (await done).signal === 'SIGKILL';
}

async function main() {
  createProject();

  const before = snapshot();

  await complete('fix');

  const after = snapshot();
  const journalSize = fs.statSync(join(runs, '1.done/journal.jsonl')).size;
  const counts = {'kills': 0, 'left a half-applied plan': 0, 'recovery killed too': 0};

  assert('src/0/unit.test.js' in after && !('src/0/.nyc_output' in after), 'the run should move and remove files');
  await complete('undo');

  while (counts.kills < kills) {
    const mark = random() * journalSize;

    if (await killWhen('fix', () => sizeOfJournal() >= mark)) counts.kills++;

    const midway = snapshot();
    const isHalfApplied = ![before, after].some((state) => isDeepStrictEqual(state, midway));

    for (const [name, entry] of Object.entries(midway))
      assert([before[name], after[name]].includes(entry), `${name} is neither old nor new`);

    if (isHalfApplied) counts['left a half-applied plan']++;

    if (isHalfApplied && random() < 0.25) {
      const lower = random() * sizeOfJournal();

      if (await killWhen('fix', () => sizeOfJournal() <= lower)) counts['recovery killed too']++;
    } else if (isHalfApplied) {
      assert.match(await complete('fix'), /Rolled back an interrupted 'redlint fix'/);
    }

    if (isWriting() || !isDeepStrictEqual(snapshot(), after)) await complete('fix');

    assert.deepEqual(snapshot(), after);
    await complete('undo');
    assert.deepEqual(snapshot(), before);
  }

  console.log(
    `${Object.entries(counts)
      .map(([what, count]) => `${what}: ${count}`)
      .join(', ')}; nothing lost`,
  );
}

await main().then(
  () => fs.rmSync(root, {recursive: true}),
  (error) => {
    console.error(`${error.message}\nThe project is left in ${root}.`);
    process.exitCode = 1;
  },
);
