import type {Reason} from './reason.ts';

/** What converted code may use, unless a tool of the project or the oldest Node that it supports lacks it. */
export type Feature =
  'import-attributes' | 'import-meta-paths' | 'import-meta-resolve' | 'import-meta-main' | 'string-export-names';

export interface PlannerOptions {
  /** There are no other files to look at. */
  isAlone: boolean;
  isInKeptFolder(path: string): boolean;
  /** Converts the files that tests mock or reload, although those tests will fail. */
  convertMocked?: boolean;
  /** The files that must stay CommonJS because a tool loads them. */
  pinned?: ReadonlyMap<string, Reason>;
  /** The files that a tool loads with `require`, and that may convert. */
  required?: ReadonlySet<string>;
  /** What a file cannot use. Each value completes "because …". Without it, only `import.meta.main` is lacking. */
  lacks?(path: string): ReadonlyMap<Feature, string>;
}

export const LACKS_BY_DEFAULT: ReadonlyMap<Feature, string> = new Map([
  ['import-meta-main', '`import.meta.main` needs Node 22.18'],
]);
