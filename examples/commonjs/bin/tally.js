#!/usr/bin/env node
'use strict';

const {readFileSync} = require('node:fs');
const path = require('node:path');
const tally = require('..');

const [file = path.join(__dirname, '..', 'poem.txt'), format = 'table'] = process.argv.slice(2);

console.log(tally.format(tally(readFileSync(file, 'utf8')), format));
