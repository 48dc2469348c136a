// What the search for unused code takes and gives. All paths are absolute.
import type {Link} from '../graph/links.ts';
import type {Entry} from '../graph/usage.ts';

export interface UnusedOptions {
  /** The folder that findings are wanted for. Uses count from the whole repository around it. */
  root: string;
  /** The files below it that may be reported, without those that git ignores. By default all but installed ones. */
  files?: Iterable<string>;
  /** Globs of more entry points, absolute or from `root`. One that starts with `!` takes files away from the others. */
  entries?: readonly string[];
  /** Files and exports that stay whatever is found, so that all they use stays too. */
  kept?: readonly Entry[];
}

export interface Span {
  start: number;
  end: number;
  /** Of `start`, as `LineIndex` gives it. */
  position: {line: number; column: number};
}

/** The span is that of its name. */
export interface UnusedExport extends Span {
  path: string;
  name: string;
}

/** The span is that of its key, with the quotes. */
export interface UnusedDependency extends Span {
  /** The package.json. */
  manifest: string;
  field: 'dependencies' | 'devDependencies';
  name: string;
}

/** The span is that of its specifier, between the quotes. */
export interface UnlistedImport extends Span {
  path: string;
  /** The package. */
  name: string;
  /** The package.json that should declare it. */
  manifest: string;
}

/** Says why there may be more than was found. */
export interface UnusedNote {
  kind: 'no-entry' | 'mostly-dead' | 'published' | 'gap' | 'no-match' | 'not-installed';
  /** The file, or the package.json, that it is about. */
  path: string;
  /** Whole sentences, with paths from `root`. */
  message: string;
}

/** One reason for which a declared package stays. */
export interface PackageUse {
  /** The package.json that declares it. */
  manifest: string;
  /** The file that uses it. */
  path: string;
  /** As words for the user: `the script 'lint' runs 'eslint'`. */
  reason: string;
  /** The import, if it is one. `usage.chainTo(path)` then leads to an entry point. */
  link?: Link;
  /** All that speaks for it is a string in code that spells its name. */
  isString?: true;
}
