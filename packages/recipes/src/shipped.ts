import type {Recipe} from './define.ts';

/** The recipes that come with Coppice beside `esm`. Each takes from Coppice only what a user's recipe can import. */
export const SHIPPED_RECIPES: Readonly<Record<string, () => Promise<Recipe>>> = {
  'node-builtins': async () => (await import('./node-builtins/index.ts')).nodeBuiltins,
  'direct-imports': async () => (await import('./direct-imports/index.ts')).default,
  'vitest': async () => (await import('./vitest/index.ts')).vitest,
};
