import type {Node} from '@babel/types';
import type {SourceStyle} from '@coppice/printer/fragments';
import type {Changes} from './changes.ts';
import type {CommentTracker} from './comments.ts';
import type {ListLayout} from './list-layout.ts';
import type {OriginalText} from './original.ts';
import type {Output} from './output.ts';
import type {Snapshot} from './snapshot.ts';
import type {Counterparts} from './counterparts.ts';

/** Lines that were indented by `from` are now indented by `to`. */
export interface Shift {
  from: string;
  to: string;
}

export const NO_SHIFT: Shift = {from: '', to: ''};

/** Where a node is being written. */
export interface Placement {
  /** The original that stood here. */
  old?: Node | null;
  /** The parent's shift, when the parent is written from source text. */
  shift?: Shift;
  /** The indentation of the line on which the parent starts. */
  indent?: string;
  /** The parent's type or operator changed, so that an untouched child may need parentheses. */
  isReshaped?: boolean;
}

/** One pass over the edited tree. */
export interface PatchPass {
  readonly snapshot: Snapshot;
  readonly changes: Changes;
  readonly original: OriginalText;
  readonly style: SourceStyle;
  readonly out: Output;
  readonly comments: CommentTracker;
  readonly counterparts: Counterparts;
  /** The layouts of original lists, by parent and slot. */
  readonly layouts: Map<Node, Map<string, ListLayout>>;
  /** Whether an original is changed only inside blocks. */
  readonly aroundBlocks: Map<Node, boolean>;
  /** The nodes being written, outermost first. */
  readonly ancestors: Node[];
  /** The indexes of the ancestors that are in parentheses. */
  readonly wrapped: number[];
  /** The originals whose text was used. */
  readonly written: Set<Node>;
  /** The originals whose place another node took. */
  readonly replaced: Set<Node>;
  /** The innermost of those that is being replaced now. */
  replacing: Node | undefined;
}
