// Checks the printers on a corpus: round trips, agreement with Prettier, and speed against the peers.
// Usage: node bench/printers/run.js <corpus> <folder with node_modules> [round-trip] [agreement] [speed]
// The peers need Node 22. The exit code is 1 if a round trip fails.
import {execFileSync} from 'node:child_process';
import {existsSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {diffArrays} from 'diff';
import {buildSync} from 'esbuild';
import {loadOurs, loadPeer, readCorpus, root} from './corpus.js';

const RUNS = 3;
const SLOW_MS = 20_000;
const PARTS = {'round-trip': roundTrips, agreement, speed};

const [corpus, peers, ...chosen] = process.argv.slice(2);

if (
  !peers ||
  !existsSync(corpus) ||
  !existsSync(join(peers, 'node_modules/prettier')) ||
  chosen.some((name) => !Object.hasOwn(PARTS, name))
) {
  console.error(
    `Usage: node bench/printers/run.js <corpus> <folder with node_modules> [${Object.keys(PARTS).join('] [')}]`,
  );
  process.exit(2);
}

const files = readCorpus(corpus);
const {formatSync, print} = await loadOurs('printer');
const {parse, print: patch} = await loadOurs('index');

const printWith = (options) => (text, name) =>
  print(parse(text, {isTS: /\.tsx?$/.test(name), isJSX: !name.endsWith('.ts')}), options);

const putoutStyle = printWith();
const prettierStyle = (text, filepath) => formatSync(text, {filepath});
const minified = printWith({format: {indent: '', newline: '', space: '', splitter: ' '}, semantics: {comments: false}});

/** The package does not export its comparison of trees. */
function loadComparison() {
  const contents = `export {findDifference, parseSource} from './packages/syntax/src/index.ts';
    export {findDifferenceInMeaning} from './packages/printer/src/format/meaning.ts';`;

  const {outputFiles} = buildSync({
    stdin: {contents, resolveDir: root},
    absWorkingDir: root,
    tsconfig: 'tsconfig.json',
    bundle: true,
    platform: 'node',
    write: false,
  });
  const module = {exports: {}};

  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));

  return module.exports;
}

function printTable(head, rows) {
  console.log();

  for (const row of [head, head.map((_, index) => (index ? '--:' : '---')), ...rows])
    console.log(`| ${row.join(' | ')} |`);
}

const commentsOf = ({comments}) =>
  comments
    .map(({value}) => value.replace(/\s+/g, ' ').trim())
    .sort()
    .join('\n');

function roundTrips() {
  const {findDifference, findDifferenceInMeaning, parseSource} = loadComparison();

  const unchanged = files.filter(({name, text}) => patch(parse(text, {filename: name})) === text).length;

  console.log(`\nThe patcher gives back the same bytes for ${unchanged} of ${files.length} files.`);

  if (unchanged < files.length) process.exitCode = 1;

  const styles = [
    [`Putout's`, putoutStyle, findDifference],
    [`Prettier's`, prettierStyle, findDifferenceInMeaning],
    ['Minified', minified, findDifference],
  ];

  printTable(
    ['Style', 'Files', 'Same tree', 'Every comment kept', 'Second print the same'],
    styles.map(([style, reprint, compare]) => {
      const passed = {tree: 0, comments: 0, stability: 0};

      for (const {name, text} of files) {
        const output = reprint(text, name);
        const [before, after] = [text, output].map((source) => parseSource(source, {filename: name}));

        const results =
          reprint === minified
            ? {tree: !compare(before, after)}
            : {
                tree: !compare(before, after),
                comments: commentsOf(before) === commentsOf(after),
                stability: reprint(output, name) === output,
              };

        for (const [check, holds] of Object.entries(results)) {
          if (holds) {
            passed[check]++;
          } else {
            console.error(`${name}: ${style} style fails on ${check}`);
            process.exitCode = 1;
          }
        }
      }

      return [
        style,
        files.length,
        passed.tree,
        ...(reprint === minified ? ['–', '–'] : [passed.comments, passed.stability]),
      ];
    }),
  );
}

/** Rounds down, so that 100% means all. */
const share = (part, whole) => `${part} of ${whole} (${(Math.floor((part / whole) * 1e4) / 100).toFixed(2)}%)`;

async function agreement() {
  const prettier = await loadPeer(peers, 'prettier');
  const rows = [];

  for (const [title, prepare] of [
    ['As published', (text) => text],
    [`Reprinted in Putout's style`, putoutStyle],
  ]) {
    let [lines, missed, identical] = [0, 0, 0];

    for (const {name, text} of files) {
      const input = prepare(text, name);
      const expected = await prettier.format(input, {filepath: name});
      const actual = prettierStyle(input, name);
      const [wanted, got] = [expected, actual].map((output) => output.trimEnd().split('\n'));

      lines += wanted.length;

      if (actual === expected) {
        identical++;
      } else {
        console.error(`${name}: differs from Prettier (${title})`);

        for (const {removed, count} of diffArrays(wanted, got)) missed += removed ? count : 0;
      }
    }

    rows.push([title, share(lines - missed, lines), share(identical, files.length)]);
  }

  printTable(['Input', `Prettier's lines reproduced`, 'Identical files'], rows);
}

const slowTimes = new Map();

/** A tool that takes long is run once: noise does not matter at that size. */
function timeOnce(tool) {
  if (slowTimes.has(tool)) return slowTimes.get(tool);

  const started = performance.now();
  const times = JSON.parse(
    execFileSync(process.execPath, [join(import.meta.dirname, 'time.js'), tool, corpus, peers], {encoding: 'utf8'}),
  );

  if (performance.now() - started > SLOW_MS) slowTimes.set(tool, times);

  return times;
}

function speed() {
  const rows = [
    ['format', 'Prettier'],
    ['print', '@putout/printer', 'recast prettyPrint', '@babel/generator'],
  ].flatMap(([ours, ...others]) => {
    const rounds = Array.from({length: RUNS}, () => new Map([ours, ...others].map((tool) => [tool, timeOnce(tool)])));

    return others.map((peer) => {
      // Only the files that both can do are compared.
      const shared = files
        .map((_, index) => index)
        .filter((index) => [ours, peer].every((tool) => rounds[0].get(tool)[index] !== null));

      const [own, other] = [ours, peer].map(
        (tool) =>
          rounds
            .map((round) => shared.reduce((sum, index) => sum + round.get(tool)[index], 0) / 1000)
            .sort((a, b) => a - b)[RUNS >> 1],
      );

      return [`${ours} against ${peer}`, shared.length, own.toFixed(2), other.toFixed(2), (other / own).toFixed(1)];
    });
  });

  printTable([`Median of ${RUNS} runs`, 'Files', 'Our seconds', 'Its seconds', 'Its time / ours'], rows);
}

for (const name of chosen.length > 0 ? chosen : Object.keys(PARTS)) await PARTS[name]();
