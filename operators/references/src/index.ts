export * from './follow.ts';
export * from './import-rule.ts';
export * from './tree-project.ts';
export * from './tree-view.ts';
export * from './tree-files.ts';
