// It loads no parser and no rule.
export * from './baseline.ts';
export * from './catalogue/entries.ts';
export * from './catalogue/packs.ts';
export * from './configuration.ts';
export * from './errors.ts';
export {createIgnoreList} from './ignore.ts';
export * from './installation.ts';
export * from './match.ts';
export * from './modules/identity.ts';
export * from './modules/resolve.ts';
export * from './names.ts';
export * from './processors.ts';
export * from './rule-book.ts';
export * from './settings.ts';
export * from './suggest.ts';
export * from './tree-rules.ts';
