// Reading names from syntax, for those who edit what the model has found.
export {importedNameOf, isMarkedType} from './imports.ts';
export {nameIn, splitMember} from './uses.ts';
