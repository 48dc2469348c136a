export * from './apply-rule.ts';
export * from './examples.ts';
