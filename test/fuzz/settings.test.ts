// Settings are read without running them. Whatever a run would give must be among what was read, or be called unknown.
import {createRequire} from 'node:module';
import {memoryHost, Project} from '@coppice/project';
import {expect, test} from 'vitest';
import {createRandom, firstSeed, runsOr} from './random.ts';

const ENVIRONMENTS = [{}, {A: '1'}, {B: '1'}, {A: '1', B: '1'}];

/** In a template, a capital word stands for one of its own templates. The first of each needs no others. */
const GRAMMAR = {
  KEY: [`'@a'`, `'@b'`, `'@c'`, 'key'],
  TEST: ['process.env.A', '!process.env.A', 'process.env.B', `process.env.A === process.env.B`],
  NAME: [
    `'src'`,
    `'lib'`,
    `'app'`,
    'name',
    'names[0]',
    'names[1]',
    'NAMES[0]',
    '(TEST ? NAME : NAME)',
    '(TEST && NAME || NAME)',
    '(process.env.B ?? NAME)',
    `(NAME + '/' + NAME)`,
    '`${NAME}-x`',
    '({first: NAME}).first',
    '((given = NAME) => given)()',
    '((first, second = NAME) => second)(...NAMES)',
  ],
  NAMES: [
    `['src', 'lib']`,
    'names',
    '[NAME, NAME]',
    '[...NAMES, NAME]',
    '(TEST ? NAMES : NAMES)',
    '[...(TEST ? [NAME] : []), NAME]',
    '[TEST && NAME, NAME].filter(Boolean)',
    '[NAME, ...NAMES].slice(1)',
    '[...NAMES].reverse()',
    'NAMES.concat(NAMES)',
    'NAMES.map((each) => each + NAME)',
    'NAMES.flatMap((each) => TEST ? [each] : [NAME, each])',
  ],
  PATH: [
    `path.resolve(__dirname, 'src')`,
    'path.join(__dirname, NAME)',
    'path.resolve(__dirname, NAME, NAME)',
    'path.join(__dirname, ...NAMES)',
    `__dirname + '/' + NAME`,
    'place(NAME)',
    '(TEST ? PATH : PATH)',
    '(alias[KEY] ?? PATH)',
  ],
  TABLE: [
    '({})',
    '({[KEY]: PATH})',
    '({[KEY]: PATH, [KEY]: PATH})',
    '({...TABLE, ...TABLE})',
    '({[KEY]: PATH, ...(TEST && TABLE)})',
    '(TEST ? TABLE : TABLE)',
    'other',
    'Object.assign({}, TABLE, TABLE)',
    'Object.fromEntries(NAMES.map((each) => [KEY, place(each)]))',
    'Object.fromEntries(Object.entries(TABLE).filter(() => TEST))',
    'NAMES.reduce((sum, each) => ({...sum, [KEY]: place(each)}), {})',
    '(({[KEY]: dropped, ...rest}) => rest)(TABLE)',
  ],
  STEP: [
    'alias[KEY] = PATH;',
    'alias[KEY] ??= PATH;',
    'other[KEY] = PATH;',
    'delete alias[KEY];',
    'alias = TABLE;',
    'other = alias;',
    'name = NAME;',
    'name += NAME;',
    'key = TEST ? KEY : KEY;',
    '[name] = NAMES;',
    'names = NAMES;',
    'names.unshift(NAME);',
    'names.push(NAME);',
    'names.reverse();',
    'names.sort();',
    'Object.assign(alias, TABLE);',
    'if (TEST) { STEP }',
    'if (TEST) { STEP } else { STEP }',
    'switch (TEST) { case true: STEP break; default: STEP }',
    'try { STEP } finally { STEP }',
    'for (const each of [...NAMES]) { name = each; STEP }',
    'for (let turn = 0; turn < 2; turn++) { STEP }',
    'for (const each in {a: 1, b: 2}) { STEP }',
    '{ let turn = 0; while (turn++ < 2) { STEP } }',
    'NAMES.forEach((each) => { alias[KEY] = place(each); });',
    '(() => { if (TEST) return; STEP })();',
    '((table) => { table[KEY] = PATH; })(alias);',
    '{ class Setup { static run() { STEP } } Setup.run(); }',
  ],
};

function expand(template, random, depth) {
  return template.replaceAll(/\b(?:KEY|TEST|NAMES?|PATH|TABLE|STEP)\b/g, (word) =>
    expand(depth > 0 ? random.pick(GRAMMAR[word]) : GRAMMAR[word][0], random, depth - 1),
  );
}

const settingsFrom = (random) => `const path = require('node:path');
const place = (folder) => path.resolve(__dirname, folder);
let [alias, other, name, names, key] = [{}, {}, 'web', ['one', 'two'], '@d'];
${expand('STEP\n'.repeat(1 + random.below(3)), random, 2 + random.below(2))}${expand(`alias['@e'] = PATH;`, random, 2)}
module.exports = {resolve: {alias}};
`;

function run(text, env) {
  const module = {};

  try {
    new Function('require', 'module', '__dirname', 'process', text)(createRequire(import.meta.url), module, '/p', {
      env,
    });
  } catch (error) {
    // A list had no item at that place, so the tool would not start either.
    if (error.code === 'ERR_INVALID_ARG_TYPE') return {};

    throw error;
  }

  return module.exports.resolve.alias;
}

const read = (text) =>
  new Project(memoryHost({'/p/package.json': '{}', '/p/vite.config.js': text})).tools.resolutionOf('/p/src/a.js');

test('each alias that a run gives was read, or is unknown', () => {
  const missed = new Map();
  let known = 0;

  for (let seed = firstSeed; seed < firstSeed + runsOr(300); seed++) {
    const text = settingsFrom(createRandom(seed));
    const {aliases, unknown} = read(text);

    for (const [name, path] of ENVIRONMENTS.flatMap((env) => Object.entries(run(text, env)))) {
      const targets = aliases.filter((alias) => alias.name === name).flatMap((alias) => alias.targets);

      if (path.includes('undefined')) continue;

      if (targets.some(({to}) => to === path)) known++;
      else if (unknown.length === 0 && !targets.some((target) => target.unknown))
        missed.set(
          seed,
          `Seed ${seed}: ${name} is ${path}, not ${targets.map(({to}) => to)}\n${text.split('\n').slice(3, -2).join('\n')}`,
        );
    }
  }

  expect([...missed.values()].sort((a, b) => a.length - b.length).slice(0, 8)).toEqual([]);
  expect(known).toBeGreaterThan(runsOr(300) * 3);
});

test('a file that is being typed is read without a crash', () => {
  for (let seed = firstSeed; seed < firstSeed + runsOr(150); seed++) {
    const random = createRandom(seed);
    const tokens = settingsFrom(random).split(/\b/);

    tokens.splice(random.below(tokens.length), random.below(4), random.pick(tokens));

    expect(() => read(tokens.join('')), tokens.join('')).not.toThrow();
  }
});
