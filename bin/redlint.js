#!/usr/bin/env node
require('../dist/loader.cjs').start('redlint', process.argv.slice(2));
