// A real shell runs a script before and after a path in it is changed. Only that argument may differ.
import {execFileSync} from 'node:child_process';
import {rewriteScript} from '@coppice/project';
import {expect, test} from 'vitest';
import {createRandom, firstSeed, runsOr} from './random.ts';

const OLD = 'src/a.js';
const SIGNS = [...` '"$&;()#\\!=~,{}[]é\``, '$1', '$&', '-', 'b'];

const SPELLINGS = [OLD, `'${OLD}'`, `"${OLD}"`, `src/'a'.js`, String.raw`src\/a.js`, `"src"/a.js`];
const OTHER_WORDS = ['-v', 'src/ab.js', `"it's"`, `'a "b"'`, '"$HOME"', String.raw`a\ b`, `''`, 'é😀', '\\\n  -x'];

// It stands in for `node`, and prints its arguments.
const PRELUDE = String.raw`node() { printf '<%s>' "$@"; }; sh() { eval "$2"; }`;

const QUOTINGS = [
  (script) => `'${script.replaceAll(`'`, String.raw`'\''`)}'`,
  (script) => `"${script.replaceAll(/["\\$`]/g, '\\$&')}"`,
];

function scriptFrom(random, depth) {
  const inner = () => scriptFrom(random, depth - 1);
  const path = () => random.pick(['', '', '--config=', '--import ']) + random.pick(SPELLINGS);
  const word = () => (random.chance(0.5) ? path() : random.pick(OTHER_WORDS));

  if (depth === 0) return `${random.pick(['', 'A=1 ', `A='x y' `])}node ${word()} ${path()} ${word()}`;

  return random.pick([
    inner,
    () => `${inner()}${random.pick([' && ', '; ', '\n', '&&'])}${inner()}`,
    () => `( ${inner()} )`,
    () => `{ ${inner()}; } | cat`,
    () => `if true; then ${inner()}; fi`,
    () => `for a in 1; do ${inner()}; done`,
    () => `false || ${inner()}`,
    () => `printf %s "$( ${inner()} )"`,
    () => `sh -c ${random.pick(QUOTINGS)(inner())}`,
  ])();
}

/** What each prints. One shell runs them all. */
function outputsOf(scripts) {
  const input = [PRELUDE, ...scripts.map((script) => `(eval ${QUOTINGS[0](script)}) 2>&1; echo`)].join('\n');

  return execFileSync('sh', {input, encoding: 'utf8', maxBuffer: Infinity}).split('\n');
}

test.skipIf(process.platform === 'win32')('a changed path reaches the program as it is meant', () => {
  const cases = Array.from({length: runsOr(150)}, (_, index) => {
    const random = createRandom(firstSeed + index);
    const script = scriptFrom(random, random.below(3));
    const path = `lib/${random.pick(SIGNS)}x${random.pick(SIGNS)}.js`;

    return {script, path, changed: rewriteScript(script, (word) => [word === OLD ? path : word])};
  });

  const [before, after] = ['script', 'changed'].map((field) => outputsOf(cases.map((each) => each[field])));
  let followed = 0;

  for (const [index, {script, path, changed}] of cases.entries()) {
    // A word that is not followed stays, and the reference audit names it.
    expect(after[index].replaceAll(path, OLD), `Seed ${firstSeed + index}\n${script}\n${changed}`).toBe(before[index]);
    followed += Number(!after[index].includes(OLD));
  }

  expect(followed).toBeGreaterThan(cases.length * 0.8);
});
