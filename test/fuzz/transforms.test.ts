import {compileRules, lintText} from '@coppice/engine';
import {expect, test} from 'vitest';
import {generateProgram} from './programs.ts';
import {createRandom, firstSeed, runsOr} from './random.ts';

const EXPRESSIONS = [
  '$A($$$B)',
  '$A($B, $$$C)',
  '$A($$$B, $C)',
  'new $A($$$B)',
  '$A + $B',
  '$A && $B',
  '$A ? $B : $C',
  '$A[$B]',
  '!$A',
  '[$$$A]',
  '[$A, $$$B]',
  '({key: $A, $$$B})',
  '<Tag key={$A} $$$B>$$$C</Tag>',
];

const OTHERS = [
  '$A.$B',
  '$A = $B',
  '($$$A) => $B',
  '({$$$A})',
  'if ($A) $B;',
  'const $A = $B;',
  'return $A;',
  'function $A($$$B) {$$$C}',
  'class $A {$$$B}',
  '$A | $B',
  '$A; $B;',
];

const compile = (pattern, rewrite) => compileRules([{name: 'rule', rule: {transform: {pattern, rewrite}}}]);

/** Each name and each comment is there once, so a loss shows. */
function markedProgram(random) {
  let count = 0;

  const comment = () => (random.chance(0.15) ? ` /* m${count++} */ ` : '');
  const some = (make) => Array.from({length: random.below(3)}, make);

  function expression(depth) {
    const inner = () => comment() + expression(depth - 1) + comment();

    if (depth === 0) return `m${count++}`;

    return random.pick([
      () => `m${count++}(${some(inner)})`,
      () => `m${count++}<m${count++}>(${inner()})`,
      () => `new m${count++}(${some(inner)})`,
      () => `(${inner()} ${random.pick(['+', '&&'])} ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `m${count++}[${inner()}]`,
      () => `!${inner()}`,
      () => `[${some(inner)}]`,
      () => `({${[...some(() => `m${count++}: ${inner()}`), `key: ${inner()}`, ...some(() => `...${inner()}`)]}})`,
      () => `(<Tag m${count++} key={${inner()}}>m${count++} {${inner()}}</Tag>)`,
      () => `(${inner()} as m${count++})`,
    ])();
  }

  return Array.from({length: 3}, () => `use = ${expression(1 + random.below(3))};\n`).join('');
}

/** Another arrangement of all the placeholders. */
function rewriteOf(pattern, random) {
  const names = pattern.match(/\$+[A-Z]/g).toSorted(() => random.below(3) - 1);

  if (pattern.startsWith('<')) return random.pick(['<Other $$$B id={$A}>$$$C</Other>', 'f($A, <b $$$B>$$$C</b>)']);

  if (pattern.includes('key')) return random.pick(['({$$$B, id: $A})', 'f({$$$B}) ** $A']);

  return random.pick([`f(${names})`, `[${names}].length * 2`, `new F(${names}) || [${names}]`]);
}

test('a rewrite that equals its pattern changes no byte', () => {
  const rules = [...EXPRESSIONS, ...OTHERS].map((pattern) => [pattern, compile(pattern, pattern)]);

  for (let seed = firstSeed; seed < firstSeed + runsOr(40); seed++) {
    const random = createRandom(seed);
    const {text, filename} = seed % 2 ? generateProgram(random) : {text: markedProgram(random), filename: 'a.tsx'};

    for (const [pattern, ruleSet] of rules)
      expect(
        lintText(text, ruleSet, {source: {filename}, fix: true, rethrow: false}).code,
        `${pattern}, seed ${seed}`,
      ).toBe(text);
  }
});

test('no rewrite loses code that its placeholders matched', () => {
  const marksIn = (text) => new Set(text.match(/\bm\d+/g));
  let changed = 0;

  for (let seed = firstSeed; seed < firstSeed + runsOr(400); seed++) {
    const random = createRandom(seed);
    const text = markedProgram(random);
    const pattern = random.pick(EXPRESSIONS);
    const rewrite = rewriteOf(pattern, random);
    const {code, places} = lintText(text, compile(pattern, rewrite), {
      source: {filename: 'a.tsx'},
      fix: true,
      rethrow: true,
    });
    const subject = `${pattern} to ${rewrite}, seed ${seed}`;

    expect(
      places.filter(({failure}) => failure),
      subject,
    ).toEqual([]);
    expect(marksIn(code), subject).toEqual(marksIn(text));
    changed += Number(code !== text);
  }

  expect(changed).toBeGreaterThan(runsOr(400) / 4);
});
