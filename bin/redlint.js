#!/usr/bin/env node
import module from 'node:module';

// Before the bundle is imported, or its compiled code would not be kept. Node 20 has no such cache.
module.enableCompileCache?.();

const {main} = await import('../dist/redlint.js');

await main(process.argv.slice(2));
