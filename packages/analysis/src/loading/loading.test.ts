import {parseSource, walk} from '@coppice/syntax';
import {expect, test} from 'vitest';
import {thisUsesIn} from '../index.ts';
import {FILES, LoadEffects, originOf, OUTPUT, Unit, WORLD} from './index.ts';

/** A module in which `load('key')` loads another. */
function moduleOf(path, text) {
  const unit = new Unit(parseSource(text));
  const loads = [];

  walk(unit.file.program, (node) => {
    if (node.type === 'CallExpression' && node.callee.name === 'load')
      loads.push({node, key: node.arguments[0].value, timing: unit.isDeferred(node) ? 'lazy' : 'top'});
  });

  const loadAt = (node) => loads.find((load) => load.node === node);

  return {path, unit, loads, loadAt, exportsObject: false, exportedValue() {}, isWrittenLate: () => false};
}

function changesOfLoading(texts) {
  const modules = new Map(Object.entries(texts).map(([path, text]) => [path, moduleOf(path, text)]));

  return [...new LoadEffects({get: (path) => modules.get(path), isDependency: () => false}).ofLoading('/a.js').changes];
}

test.each([
  ['function log() { console.log(1); }', []],
  ['function log() { console.log(1); }\nlog();', [OUTPUT]],
  [`const util = load('node:util');\nutil.debuglog('a');\nexports.log = (a) => (a[util.key] = console.log(util));`, []],
  ['const api = {};\nexports.a = run(() => { api.log = () => console.log(1); });\napi.log();', [OUTPUT, WORLD]],
  [`load('/b.js');`, [WORLD]],
  [`const later = () => load('/b.js');`, []],
  [`load('node:fs').writeFileSync('a', '');`, [OUTPUT, WORLD, FILES]],
])('what loading %j changes', (text, changes) => {
  expect(changesOfLoading({'/a.js': text, '/b.js': 'process.env.MODE = 1;'})).toEqual(changes);
});

test('a name is followed to the module that it comes from', () => {
  const module = moduleOf('/a.js', `const {b: alias} = load('/b.js');\nalias.c;`);

  expect(originOf(module, module.unit.body[1].expression)).toEqual({kind: 'module', key: '/b.js', members: ['b', 'c']});
});

test('`this` in a computed key belongs to the code around the method', () => {
  const {program} = parseSource('({[this.key]() { return this.own; }});');

  expect(thisUsesIn(program).map(({start}) => start)).toEqual([3]);
});
