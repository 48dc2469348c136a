#!/usr/bin/env node
require('../dist/loader.cjs').start('putout', process.argv.slice(2));
