import {defineConfig} from 'vitest/config';

// Apart from the other tests, which need nothing but Node and git.
export default defineConfig({
  test: {root: import.meta.dirname, include: ['*.browser.ts'], testTimeout: 120_000, hookTimeout: 120_000},
});
