import type {File, SourceOptions} from '@coppice/syntax';
import type {Place} from './place.ts';
import type {TreeSettings} from './tree-run.ts';

export interface ProgressEmitter {
  emit(event: 'start' | 'push' | 'file' | 'end', detail: object): unknown;
}

export interface TreeOptions {
  fix?: boolean;
  /** The most passes that may fix something; 10 by default. */
  fixCount?: number;
  /** Called for each tree before its walk. */
  onTree?(file: File): void;
  /** False reports what a comment suppresses too, as a search must. */
  suppressions?: boolean;
  /** Told a rule's name before its code runs and undefined after, to time rules or to name one that never ends. */
  onRule?(name: string | undefined): void;
  progress?: ProgressEmitter;
  /** Let a parse error, or what a rule throws, reach the caller in place of becoming a place. */
  rethrow?: boolean;
  /** For scanners: these findings are reported and not fixed. `file` is a name in the tree. */
  isHeldBack?(file: string, rule: string, message: string): boolean;
  settings?: TreeSettings;
}

export interface TextOptions extends TreeOptions {
  source?: SourceOptions;
  /** False parses even a text that no rule could match. */
  prefilter?: boolean;
  /** Is given the findings that are left and have a fix, and chooses those that are to get their `edit`. */
  edits?(places: Place[]): readonly Place[];
}

export interface TreeResult {
  /** What remains: with `fix`, the findings of the last pass. */
  places: Place[];
  /** The findings that were fixed, each with its position in the pass that fixed it. */
  fixed: Place[];
  /** Set if `fixCount` ended the loop: the findings of the last pass that was allowed. */
  lastPass?: Place[];
}

export interface TextResult extends TreeResult {
  code: string;
}
