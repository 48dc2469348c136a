'use strict';

const pad = require('../pad');

module.exports = (counts) => [...counts].map(([word, count]) => pad(word, 8) + count).join('\n');
