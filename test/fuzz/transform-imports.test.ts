// A rewrite from one module to its twin must keep what a program prints, however its names are imported and shadowed.
import {compileRules, lintText, RuleError} from '@coppice/engine';
import {parseSource} from '@coppice/syntax';
import {transformSync} from 'esbuild';
import {expect, test} from 'vitest';
import {createRandom, firstSeed, runsOr} from './random.ts';

const compile = (transform) => compileRules([{name: 'rule', rule: {transform}}]);

const MODULES = {
  old: {pair: (a, b) => `(${a} ${b})`, other: () => 'other'},
  fresh: {couple: (a, b) => `(${a} ${b})`, nest: ({a, b}) => `(${a} ${b})`, other: () => 'another'},
};

const REWRITES = [
  `import {couple} from 'fresh'; couple($A, $B)`,
  `import {couple as pair} from 'fresh'; pair($A, $B)`,
  `import * as fresh from 'fresh'; fresh.couple($A, $B)`,
  `import {nest} from 'fresh'; nest({a: $A, b: $B})`,
  `import {couple} from 'fresh'; ((a) => couple(a, $B))($A)`,
  `'(' + $A + ' ' + $B + ')'`,
];

/** How the function is imported, and then called. */
const IMPORTS = {
  'a.mjs': [
    [`import {pair} from 'old';`, 'pair'],
    [`import {pair as couple} from 'old';`, 'couple'],
    [`import {other, pair as join} from 'old'; log(other());`, 'join'],
    [`import * as fresh from 'old';`, 'fresh.pair'],
    [`import * as old from 'old'; log(old.other());`, `old['pair']`],
    [`import {pair} from 'old'; import {other as couple} from 'fresh'; log(couple());`, 'pair'],
    [`import {pair} from 'old'\nimport {couple as have} from 'fresh'\nlog(have(1, 2))`, 'pair'],
    [`import {pair} from 'old'; import * as all from 'fresh'; log(all.other(), pair.length);`, 'pair'],
  ],
  'a.cjs': [
    [`const {pair} = require('old');`, 'pair'],
    [`'use strict'\nconst old = require('old'), nest = 1`, 'old.pair'],
    [`const couple = require('old').pair;`, 'couple'],
    [`const {pair, other} = require('old'); log(other());`, 'pair'],
    ['', `require('old').pair`],
  ],
};

const LOCALS = ['pair', 'couple', 'nest', 'fresh', 'have', 'all', 'a'];

function programFrom(random) {
  const filename = random.pick(Object.keys(IMPORTS));
  const [head, callee] = random.pick(IMPORTS[filename]);
  let count = 0;

  function expression(depth, names) {
    const inner = () => expression(depth - 1, names);
    const name = random.pick(LOCALS);
    const under = () => expression(depth - 1, [...names, name]);

    if (depth === 0) return names.length > 0 && random.chance(0.5) ? `${random.pick(names)}(0)` : `log(${count++})`;

    return random.pick([
      () => `${callee}(${inner()}, ${inner()})`,
      () => `${callee}(${inner()}, ${inner()})`,
      () => `${callee}(${inner()} || ${inner()}, (${inner()}, ${inner()})).length`,
      () => `((${name}) => ${under()})(local(${count++}))`,
      () => `(() => { const ${name} = local(${count++}); return ${under()}; })()`,
      () => `(() => { try { throw local(${count++}); } catch (${name}) { return ${under()}; } })()`,
      () => `\`\${${inner()}}\``,
    ])();
  }

  const ends = random.pick([';\n', '\n']);

  return {filename, text: `${head}\n${[1, 2].map(() => `log(${expression(3, [])})${ends}`).join('')}`};
}

function run(text, filename) {
  const printed = [];
  const code = filename.endsWith('.mjs') ? transformSync(text, {format: 'cjs'}).code : text;
  const log = (...values) => printed.push(values.join());
  const local = (id) => Object.assign(() => `local ${id}`, {pair: () => `member ${id}`});

  new Function('require', 'log', 'local', code)((name) => MODULES[name], log, local);

  return printed;
}

test('a rewrite between modules keeps what the program prints', () => {
  const ruleSets = REWRITES.map((rewrite) => compile({pattern: `import {pair} from 'old'; pair($A, $B)`, rewrite}));
  let changed = 0;

  for (let seed = firstSeed; seed < firstSeed + runsOr(120); seed++) {
    const random = createRandom(seed);
    const {text, filename} = programFrom(random);
    const {code, places} = lintText(text, random.pick(ruleSets), {source: {filename}, fix: true, rethrow: true});
    const subject = `Seed ${seed}\n${text}\n${code}`;

    expect(
      places.filter(({failure}) => failure),
      subject,
    ).toEqual([]);
    expect(run(code, filename), subject).toEqual(run(text, filename));
    changed += Number(code !== text);
  }

  expect(changed).toBeGreaterThan(runsOr(120) / 2);
});

test('a list pattern matches the calls that its regular expression matches', () => {
  for (let seed = firstSeed; seed < firstSeed + runsOr(150); seed++) {
    const random = createRandom(seed);
    const some = (items) => Array.from({length: random.below(6)}, () => random.pick(items));
    const parts = some(['a', 'b', '$A', '$B', '$_', '$$$', '$$$C']);
    const calls = Array.from({length: 12}, () => some(['a', 'b']));

    const source = parts.map((part, index) => {
      const [name, any] = [part.replaceAll('$', ''), part.startsWith('$$$') ? '.*' : '.'];

      if (!/^[A-C]$/.test(name)) return part.startsWith('$') ? any : part;

      return parts.indexOf(part) < index ? `\\k<${name}>` : `(?<${name}>${any})`;
    });

    const {places} = lintText(calls.map((args) => `f(${args});\n`).join(''), compile({pattern: `f(${parts})`}));
    const expected = calls.filter((args) => new RegExp(`^${source.join('')}$`).test(args.join('')));

    expect(
      places.map(({position}) => calls[position.line - 1]),
      `f(${parts})`,
    ).toEqual(expected);
  }
});

const SAMPLE = `import {v4} from 'uuid';
const a = f(1, {b: 2, c}, ...d);
class A { m(x: T[]) { return <B c="d">{v4()}</B>; } }
if (a) f('lodash/get'); else { const e = g(); use(e); }
`;

const SNIPPETS = [
  'f($A, {b: $B, $$$C}, $$$D)',
  `import {v4} from 'uuid'; v4()`,
  '<B c={$A} $$$C>$$$D</B>',
  `f('lodash/$A')`,
  'const $A = $B; use($A);',
  'm($A: $B[]) {$$$C}',
  'if ($A) $B; else {$$$C}',
];

test('a mistyped transform is refused with a reason, or gives code that parses', () => {
  const pieces = SNIPPETS.join(' ').match(/[$\w]+|\S/g);
  let accepted = 0;

  for (let seed = firstSeed; seed < firstSeed + runsOr(400); seed++) {
    const random = createRandom(seed);
    const snippet = random.pick(SNIPPETS);

    const mistype = (text) => {
      const tokens = text.match(/[$\w]+\s*|\S\s*/g);

      return tokens.toSpliced(random.below(tokens.length), random.below(3), random.pick(pieces)).join('');
    };

    const transform = {
      pattern: random.chance(0.3) ? mistype(snippet) : snippet,
      rewrite: random.pick([mistype(snippet), random.pick(SNIPPETS), random.pick(pieces)]),
    };
    const subject = `Seed ${seed}: ${JSON.stringify(transform)}`;
    let ruleSet;

    try {
      ruleSet = compile(transform);
    } catch (error) {
      expect(error, subject).toBeInstanceOf(RuleError);
      expect(error.message, subject).not.toMatch(/Cannot read prop|is not a function|is not iterable/);
      continue;
    }

    const {code, places} = lintText(SAMPLE, ruleSet, {source: {filename: 'a.tsx'}, fix: true});

    expect(
      places.filter(({failure, message}) => failure === 'crash' || /Cannot read prop|not a function/.test(message)),
      subject,
    ).toEqual([]);
    expect(() => parseSource(code, {filename: 'a.tsx'}), subject).not.toThrow();
    accepted++;
  }

  expect(accepted).toBeGreaterThan(runsOr(400) / 10);
});
