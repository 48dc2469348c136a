// What a parse tells about a file. It is plain data, which can be stored as JSON or sent to a worker.
import type {Unknown} from '@coppice/syntax/text';
import type {Reference} from '../../references.ts';

export interface ImportedName {
  /** As the other file exports it. */
  name: string;
  start: number;
  end: number;
  /** It is imported as a type, or used only as one. */
  isType: boolean;
  /** The properties that are read from it, if the file does nothing else with it. */
  members?: string[];
  /** The file only exports it again. */
  isPassedOn?: boolean;
}

/** A reference that loads a module, with what the file takes from it. */
export interface Import extends Reference {
  /** Those in braces, `default`, and the members that are read from a namespace, a `require` or an `import()`. */
  names: ImportedName[];
  /** The whole module is handed on or indexed, so any of its names may be used. */
  escapes: boolean;
  /** It brings no value that is used. TypeScript drops it, unless its settings keep unused imports. */
  isErasable?: boolean;
  /** It is `declare module 'name'`. */
  isAugmentation?: boolean;
}

export interface Export {
  name: string;
  /** Where the name is written. Both are 0 for the component that a file itself stands for. */
  start: number;
  end: number;
  isType: boolean;
  /** The file's own name for it. */
  local?: string;
  /** The file's own code uses it too. */
  isUsedInFile: boolean;
  /** It is a type, a class, an enum or a symbol: what declarations refer to by name. */
  isNominal?: boolean;
  /** For a re-export: the `start` of its import, and its name there. `*` is the whole module. */
  from?: {start: number; name: string};
}

/** `export * from`, or `module.exports = require()`. */
export interface ExportAll {
  /** The `start` of its import. */
  start: number;
  isType: boolean;
}

/** An `import()` or a `require` of which the specifier is known in part. The span is that of the specifier. */
export interface ComputedLoad {
  start: number;
  end: number;
  /** It fits one of these. `*` is any text, and `.` at the start is the file's folder. */
  patterns: string[];
}

export interface FileNames {
  /** A `commonjs` file's default export is the object that holds the others. */
  format: 'module' | 'commonjs' | 'other';
  imports: Import[];
  exports: Export[];
  exportsAll: ExportAll[];
  /** Why it may export more than these. */
  otherExports?: Unknown;
  /** Loading it may do more than load its imports and define its names. */
  hasEffect: boolean;
  /** It gives types to files that do not import it: `declare global`, `declare module`, or a global script. */
  declaresGlobals: boolean;
  /** Left out if there are none. */
  computed?: ComputedLoad[];
  /** It starts with `#!`, or reads the arguments of its process. */
  isCommand?: boolean;
}

/**
 * What it takes to follow names from file to file. `FileNames` has all of it. Without a parse, imports are missing
 * where it matters what the code does with them, and a type counts as a value unless it is marked.
 */
export interface Outline extends Pick<FileNames, 'format' | 'exportsAll' | 'otherExports'> {
  imports: {
    start: number;
    names: (Pick<ImportedName, 'name'> & Partial<ImportedName>)[];
    /** Only a parse gives it. */
    escapes?: boolean;
  }[];
  exports: (Pick<Export, 'name'> & Partial<Export>)[];
}
