// Reading. What changes a project is in `write.ts`.
export * from './cache.ts';
export {fingerprintOf} from './checksum.ts';
export * from './discover.ts';
export * from './entry.ts';
export * from './errors.ts';
export * from './forbidden-paths.ts';
export * from './gitignore.ts';
export * from './hash.ts';
export * from './host.ts';
export * from './ignore-pattern.ts';
export * from './json.ts';
export * from './list-folder.ts';
export * from './read-source.ts';
export * from './write-fully.ts';
export {isUnfinished, listRuns} from './journal.ts';
