// Runs a rule on a text or a tree in memory, and checks its examples. The test harness and `--test-rules` share it.
export * from './apply-rule.ts';
export * from './apply-scanner.ts';
export * from './check.ts';
export * from './apply-recipe.ts';
