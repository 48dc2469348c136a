'use strict';

const assert = require('node:assert');
const {test} = require('node:test');
const tally = require('..');

test('counts the uncommon words', () => {
  assert.strictEqual(tally.format(tally('The ash, the ash'), 'json'), '{"ash":2}');
});
