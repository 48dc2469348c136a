// Kills a command at random moments while it changes a project, and checks that nothing is lost.
// usage: node scripts/kill-test.js [kills] [seed] [fix | unused | migrate | verify ...]
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join, resolve} from 'node:path';
import {isDeepStrictEqual} from 'node:util';

const UNITS = 12;

const forEachUnit = (filesOf) => Object.assign({}, ...Array.from({length: UNITS}, (_, i) => filesOf(i)));
const lines = (lineOf) => Array.from({length: UNITS}, (_, i) => `${lineOf(i)}\n`).join('');

/** `changes` are paths that the run must change. `code` is its exit code. */
const SCENARIOS = {
  fix: {
    command: ['redlint', 'fix'],
    changes: ['src/0/unit.test.js', 'src/0/index.js', 'src/0/.nyc_output'],
    files: {
      'package.json': '{"type": "module"}\n',
      '.putout.json': '{"rules": {"filesystem/rename-spec-to-test": "on"}}\n',
      ...forEachUnit((i) => ({
        [`src/${i}/unit.spec.js`]: `export const id = ${i};\n`,
        [`src/${i}/index.js`]: `export {id} from './unit.spec.js'; // ${i}\n`,
        [`src/${i}/.DS_Store`]: `junk ${i}`,
        [`src/${i}/.nyc_output/run.json`]: `[${i}]`,
      })),
    },
  },
  unused: {
    command: ['redlint', 'fix', '--unused', '--unsafe'],
    changes: ['src/0/dead.js', 'src/0/index.js', 'package.json'],
    files: {
      'package.json': '{"type": "module", "private": true, "main": "main.js", "dependencies": {"left-pad": "1"}}\n',
      'node_modules/left-pad/package.json': '{"name": "left-pad", "version": "1.0.0"}\n',
      'main.js': lines((i) => `import {used${i}} from './src/${i}/index.js';\nconsole.log(used${i});`),
      ...forEachUnit((i) => ({
        [`src/${i}/index.js`]: `export const used${i} = 1;\nexport const spare${i} = 2;\n`,
        [`src/${i}/dead.js`]: `export const dead${i} = 3;\n`,
      })),
    },
  },
  migrate: {
    command: ['putout', '--migrate', 'esm'],
    changes: ['package.json', 'src/0/index.js', 'src/0/kept.cjs'],
    files: {
      'package.json': '{"name": "sample", "main": "main.js"}\n',
      'main.js': lines((i) => `const unit${i} = require('./src/${i}');\nconsole.log(unit${i}.id);`),
      ...forEachUnit((i) => ({
        [`src/${i}/index.js`]: `exports.id = ${i};\n`,
        [`src/${i}/kept.js`]: `with (Math) exports.root = sqrt(${i});\n`,
      })),
    },
  },
  // One fix fails the command, so several plans are put on trial and taken back.
  verify: {
    command: ['putout', '--fix', '--verify', 'grep -q debugger src/5/index.js', 'src'],
    code: 1,
    changes: ['src/0/index.js'],
    files: {
      'package.json': '{"type": "module"}\n',
      ...forEachUnit((i) => ({[`src/${i}/index.js`]: `export const id = ${i};\ndebugger;\n`})),
    },
  },
};

const [kills = 200, firstSeed = 1, ...chosen] = process.argv.slice(2);
const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'coppice-kills-')));
const runs = join(root, '.coppice/runs');
let seed = Number(firstSeed);

const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

function createProject(files) {
  for (const name of fs.readdirSync(root)) fs.rmSync(join(root, name), {recursive: true});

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

const hasRun = (state) => fs.existsSync(runs) && fs.readdirSync(runs).some((name) => state.test(name));
const isWriting = () => hasRun(/applying|undoing/);

function start([name, ...args], nodeFlags = []) {
  const script = resolve(import.meta.dirname, `../bin/${name}.js`);
  const child = spawn(process.execPath, [...nodeFlags, script, ...args], {
    cwd: root,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let stderr = '';

  child.stderr.on('data', (text) => (stderr += text));

  return once(child, 'close').then(([code, signal]) => ({code, signal, stderr}));
}

async function complete(command, expected = 0) {
  const {code, stderr} = await start(command);

  assert.equal(code, expected, stderr);
  assert.doesNotMatch(stderr, /Left alone|set aside/);
}

/**
 * Writing takes a small part of a run, so the moment is a count of the calls that change the disk, and not a time. The
 * process sends SIGKILL to itself before that call. With no such call, it prints the count at its end.
 */
function killedAt(moment) {
  const source = `
    import fs from 'node:fs';
    import {isMainThread} from 'node:worker_threads';

    let count = 0;

    for (const name of ['writeFile', 'write', 'rename', 'link', 'unlink', 'mkdir', 'rmdir', 'rm', 'chmod', 'ftruncate', 'fsync']) {
      const real = fs[name + 'Sync'];

      fs[name + 'Sync'] = (...args) => {
        const counts = isMainThread && (count > 0 || String(args[0]).includes('.coppice/locks'));

        if (counts && count++ === ${moment}) process.kill(process.pid, 'SIGKILL');

        return real(...args);
      };
    }

    process.on('exit', () => isMainThread && console.error('calls: ' + count));`;

  return ['--import', `data:text/javascript,${encodeURIComponent(source)}`];
}

async function countCalls(command, expected = 0) {
  const {code, stderr} = await start(command, killedAt(-1));

  assert.equal(code, expected, stderr);

  return Number(/calls: (\d+)/.exec(stderr)[1]);
}

const kill = async (command, calls) =>
  (await start(command, killedAt(Math.floor(random() * calls)))).signal === 'SIGKILL';

async function testScenario(title, {command, code, changes, files}) {
  const undo = ['redlint', 'undo'];

  createProject(files);

  const before = snapshot();
  const calls = await countCalls(command, code);
  const after = snapshot();
  const undoCalls = await countCalls(undo);
  const counts = {'kills': 0, 'left changes to roll back': 0, 'recovery killed too': 0, 'run again': 0};

  for (const name of changes) assert.notEqual(before[name], after[name], `the run should change ${name}`);

  // What a trial may hold that the result does not.
  const tried = title === 'verify' ? {'src/5/index.js': before['src/5/index.js'].replace('debugger;\n', '')} : {};

  function assertWholeFiles() {
    const now = snapshot();

    for (const name of Object.keys({...before, ...now}))
      assert(
        [before, after, {...before, ...tried}].some((state) => state[name] === now[name]),
        `${name} is neither old nor new`,
      );
  }

  while (counts.kills < Number(kills)) {
    if (await kill(command, calls)) counts.kills++;

    assertWholeFiles();

    if (isWriting() && !isDeepStrictEqual(snapshot(), before)) {
      counts['left changes to roll back']++;

      if (random() < 0.25 && (await kill(undo, undoCalls))) counts['recovery killed too']++;

      assertWholeFiles();
    }

    // The next run is the same command, which has to finish the job, or else an undo.
    if (!hasRun(/done/) && random() < 0.25) {
      counts['run again']++;
      await complete(command, code);
    }

    if (hasRun(/done/)) assert.deepEqual(snapshot(), after);

    await complete(undo);
    assert.deepEqual(snapshot(), before);
    assert(!hasRun(/applying|undoing|done|kept/), 'a run is left');
  }

  const figures = Object.entries(counts).map(([what, count]) => `${what}: ${count}`);

  console.log(`${title}: ${figures.join(', ')}; nothing lost`);
}

try {
  for (const title of chosen.length > 0 ? chosen : Object.keys(SCENARIOS)) {
    assert(Object.hasOwn(SCENARIOS, title), `There is no scenario '${title}'.`);
    await testScenario(title, SCENARIOS[title]);
  }

  fs.rmSync(root, {recursive: true});
} catch (error) {
  console.error(`${error.message}\nThe project is left in ${root}.`);
  process.exitCode = 1;
}
