// Times Coppice against its peers. Usage: pnpm bench [--runs N] [--without Putout,ESLint] [scenario…]
// With --against FOLDER, times it against the built checkout of Coppice in that folder instead.
import {execFileSync, spawnSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import {availableParallelism, cpus, tmpdir} from 'node:os';
import {join} from 'node:path';
import {parseArgs} from 'node:util';
import {AGAINST_HEADER, printAgainst, SCRIPT_ROWS} from './against.js';
import * as codemods from './codemods.js';
import * as lint from './lint.js';
import {measure, printTable} from './measure.js';
import {env, home, install} from './setup.js';
import * as unused from './unused/scenarios.js';
import {corpus} from './workspace.js';

const SCENARIOS = {
  'cold': ['Cold lint, default rules', lint.cold],
  'fix': ['--fix, default rules', lint.fix],
  'codemod': ['Codemod: __a.push(__b) -> append(__a, __b)', codemods.common],
  'user-rule': ['One user rule that visits every call', codemods.userRule],
  'rare': ['Codemod whose name is in 1% of the files', codemods.rare],
  'cached': ['Second run, nothing changed', lint.cached],
  'one-file': ['One file, no cache', lint.oneFile],
  'migrate': [`--migrate esm on webpack's lib`, codemods.migrate],
  'published': ['Published Putout plugins on both engines', codemods.published],
  'tenfold': ['Ten times the corpus', lint.tenfold],
  'unused': ['Cold search for unused code, 5,000 modules', unused.cold],
  'unused-cached': ['The same again, nothing changed', unused.cached],
  'unused-sizes': ['The search for unused code, by size', unused.sizes],
};

/** These have scripts of their own. */
const SCRIPTS = {
  redlint: ['redlint/run.js', home],
  editor: ['editor.js'],
  growth: ['growth/run.js'],
  printers: ['printers/run.js', corpus, home],
};

/** Putout 42 needs Node 22. On an older one it installs a mix of versions that parses nothing. */
function restartOnNode22() {
  const prefix = join(tmpdir(), 'coppice-bench-node22');
  const node = join(prefix, 'bin/node');

  try {
    if (!existsSync(node))
      execFileSync('micromamba', ['create', '-q', '-y', '-p', prefix, '-c', 'conda-forge', 'nodejs=22'], {
        stdio: 'inherit',
      });
  } catch {
    console.error(
      'The peers need Node 22 or newer. Run this with one, or install micromamba, with which it fetches one.',
    );
    process.exit(2);
  }

  process.exit(spawnSync(node, process.argv.slice(1), {stdio: 'inherit'}).status ?? 1);
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {runs: {type: 'string', default: '5'}, without: {type: 'string', default: ''}, against: {type: 'string'}},
});

const known = [...Object.keys(SCENARIOS), ...Object.keys(SCRIPTS)];
const unknown = positionals.find((name) => !known.includes(name));

if (unknown) {
  console.error(`There is no scenario '${unknown}'. Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

if (Number.parseInt(process.versions.node) < 22) restartOnNode22();

install();
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);

if (values.against) console.log(AGAINST_HEADER);

for (const name of positionals.length > 0 ? positionals : known) {
  if (values.against) {
    printAgainst(values.against, name, (SCRIPT_ROWS[name] ?? SCENARIOS[name][1])(), Number(values.runs));
  } else if (name in SCRIPTS) {
    const [script, ...args] = SCRIPTS[name];

    console.log(`\n### ${name}\n`);
    execFileSync(process.execPath, [join(import.meta.dirname, script), ...args], {env, stdio: 'inherit'});
  } else {
    const [title, toolsOf] = SCENARIOS[name];
    const isLeftOut = (tool) => values.without.split(',').some((word) => word && tool.name.startsWith(word));

    printTable(
      title,
      measure(
        toolsOf().filter((tool) => !isLeftOut(tool)),
        Number(values.runs),
      ),
    );
  }
}
