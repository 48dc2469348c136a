import type {Edit, Position} from '@coppice/syntax/text';

/** A finding, or a failure to lint or fix, in one text. */
export interface Place {
  rule: string;
  message: string;
  position: Position;
  end?: Position;
  /** Its rule is set to `"warn"`, so it does not fail a run. */
  severity?: 'warning';
  /** `--fix` would fix it, with the settings of this run. */
  fixable?: boolean;
  /** How its fix could change behaviour. */
  unsafe?: string;
  /** The rule's reason, from its `meta`. */
  why?: string;
  /** For a scanner: the file of the tree that it is about, and where in its content. */
  about?: {name: string; position?: Position};
  /** Its fix alone, as a change to the text that the position points into. Only where a caller asked for edits. */
  edit?: Edit;
  /** What the rule's `details` gave. */
  details?: unknown;
  /** Not a finding: the text did not parse, a rule threw, the guard dropped a fix, or fixes never settled. */
  failure?: 'parse' | 'crash' | 'guard' | 'unsettled';
  /** The failure is a stack overflow, which a larger stack may avoid. */
  overflowed?: true;
  /** Where a rule threw, for `--debug`. */
  stack?: string;
}
