import {defineConfig} from 'vitest/config';

// These need Node 22, Neovim, code-server and Chromium on the PATH, and the npm registry.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.client.ts'],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
