export * from './configuration.ts';
export * from './errors.ts';
export * from './rule-book.ts';
export * from './settings.ts';
export * from './suggest.ts';
export {currentNames} from '@coppice/engine/aliases';
export {catalogue, type CatalogueEntry} from './catalogue/entries.ts';
export {loadPack} from './catalogue/packs.ts';
