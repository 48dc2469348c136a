import {readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {defineConfig} from 'vitest/config';

const root = import.meta.dirname;
const {paths} = JSON.parse(readFileSync(resolve(root, 'tsconfig.json'), 'utf8')).compilerOptions;

// The same map serves the type checker, the bundler and the tests.
const alias = Object.entries<[string]>(paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: resolve(root, target.replace('*', '$1')),
}));

export default defineConfig({
  resolve: {alias},
  test: {
    include: ['{packages,operators,plugins}/*/src/**/*.test.ts', 'test/**/*.test.ts'],
    // No module holds state between runs, and loading Babel again for each file would cost more than the tests.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
