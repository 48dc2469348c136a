import type {Host} from '../host.ts';
import type {Renames} from '../moves/renames.ts';

/** A change to a project that is planned and not yet made. */
export interface AuditRequest {
  root: string;
  before: Host;
  after: Host;
  renames: Renames;
  /** Files and folders, by their old paths. */
  removed: ReadonlySet<string>;
  /** All the project's files, by their old paths. */
  files: readonly string[];
}

/** What became of the file or folder that a string led to. */
export interface Loss {
  path: string;
  /** Undefined if it is removed. The same as `path` if only the file that holds the string has moved. */
  newPath: string | undefined;
}

/** A string that will no longer lead where it did. */
export interface StaleReference {
  /** After the change, as is the line. */
  file: string;
  line: number;
  text: string;
  /** It stands in a document or a comment, so nothing breaks. */
  isProse: boolean;
  /** It is a glob that starts in the right folder still, and `losses` are the files that have left it. */
  isPartial: boolean;
  losses: Loss[];
}
