// How the result reads.
import {expect, test} from 'vitest';
import {convertAlone} from './convert-file.ts';

const lines = (...texts) => `${texts.join('\n')}\n`;

test.each([
  [
    'a header, a directive and comments',
    lines(
      '#!/usr/bin/env node',
      '// Licence',
      '',
      `'use strict';`,
      '',
      '// Files',
      `const {`,
      '  a, // first',
      '  b: c,',
      `} = require('x'); // why`,
    ),
    lines(
      '#!/usr/bin/env node',
      '// Licence',
      '',
      '// Files',
      'import {',
      '  a, // first',
      '  b as c,',
      `} from 'x'; // why`,
    ),
  ],
  [
    'one declaration for many names',
    lines(`var a = require("a") // one`, `  , n = 1`, `  , m = 2`, `  // two`, `  , b = require("b").b;`),
    lines(`import a from "a"; // one`, `var n = 1`, `  , m = 2;`, `// two`, `import { b } from "b";`),
  ],
  [
    'members',
    lines(
      '/** Adds. */',
      'exports.add = function (a, b) {',
      '  return a + b',
      '}',
      '',
      'function sub () {}',
      'exports.sub = sub',
      '',
      'exports.Box = class {}',
    ),
    lines(
      '/** Adds. */',
      'export function add (a, b) {',
      '  return a + b',
      '}',
      '',
      'export function sub () {}',
      '',
      'export class Box {}',
    ),
  ],
  [
    'an object of methods',
    lines(
      'const a = {x: 1};',
      '',
      'module.exports = {',
      '  a,',
      '  // Runs.',
      '  async run(x) {',
      '    return `1',
      '    2`;',
      '  },',
      '  max: 3, // high',
      '};',
    ),
    lines(
      'export const a = {x: 1};',
      '',
      '// Runs.',
      'export async function run(x) {',
      '  return `1',
      '    2`;',
      '}',
      '',
      'export const max = 3; // high',
    ),
  ],
  [
    'a function with members',
    lines('module.exports = function parse(text) {', '};', 'module.exports.version = 2;'),
    lines('function parse(text) {', '}', 'parse.version = 2;', '', 'export default parse;'),
  ],
  [
    'a call on the module',
    lines(`'use strict'`, '', `const debug = require('debug')('app')`, `const b = require('b')`),
    lines(`import createDebug from 'debug'`, `import b from 'b'`, '', `const debug = createDebug('app')`),
  ],
  [
    'a guard',
    lines(`const a = require('a');`, '', 'if (a.done) return;', '', 'run({', '    a,', '});'),
    lines(`import a from 'a';`, '', 'if (!a.done) {', '    run({', '        a,', '    });', '}'),
  ],
])('%s', (_, before, after) => {
  expect(convertAlone(before)).toBe(after);
  expect(convertAlone(before.replaceAll('\n', '\r\n'))).toBe(after.replaceAll('\n', '\r\n'));
});
