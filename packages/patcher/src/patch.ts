import {stringLiteral, type Comment, type File, type Node} from '@babel/types';
import {CommentOwners, sourceOf, walk} from '@coppice/syntax/parser';
import {Changes} from './changes.ts';
import {CommentTracker, writeAboveStatement, type Fates} from './comments.ts';
import {emit} from './emit.ts';
import {OriginalText, type Range} from './original.ts';
import {Output} from './output.ts';
import {decideFates, type Removal} from './removed.ts';
import type {PatchPass} from './pass.ts';
import type {Snapshot} from './snapshot.ts';
import {detectStyle} from './style.ts';
import {findDisturbed, findTravelling, sendOrphans} from './travelling.ts';
import {Counterparts} from './counterparts.ts';

export {takeSnapshot, type Snapshot} from './snapshot.ts';

export type PatchOptions = Removal;

/** The source as it was, for a check of what became of its comments. */
export interface History {
  text: string;
  comments: readonly Comment[];
  removed: ReadonlySet<Comment>;
  owners: CommentOwners;
  /** Where a node of the edited tree stood. Undefined for a new one. */
  rangeOf: (node: Node) => Range | undefined;
}

export interface Patch {
  text: string;
  /** The source's comments that are gone: those of removed code, and those that a plugin reworded. */
  removedComments: Comment[];
  history?: History;
}

/** Rules build `{name: 1}` for JSON as they do for code. */
function quoteNewKeys(file: File, changes: Changes): void {
  walk(file.program, (node) => {
    if (node.type === 'ObjectProperty' && node.key.type === 'Identifier' && !changes.originalOf(node.key))
      Object.assign(node, {key: stringLiteral(node.key.name), computed: false, shorthand: false});

    return !changes.isClean(node);
  });
}

/** The text of an edited tree, which differs from its source only where the tree differs from the snapshot. */
export function patch(file: File, snapshot: Snapshot, options: PatchOptions = {}): Patch {
  const source = sourceOf(file);

  if (!source) throw new TypeError('Only a tree that Coppice parsed can be patched. Print this one whole instead.');

  const changes = new Changes(snapshot, file.program);
  const reworded = snapshot.comments.filter(({value}, index) => value !== snapshot.commentValues[index]);

  if (changes.isClean(file.program) && reworded.length === 0) return {text: source.text, removedComments: []};

  if (source.options.isJSON) quoteNewKeys(file, changes);

  const original = new OriginalText(source, snapshot, changes);
  const style = detectStyle(snapshot, changes, original, source.options);
  const layouts: PatchPass['layouts'] = new Map();
  const owners = new CommentOwners(source.text, snapshot.nodes[0]!, snapshot.comments, (node) => changes.before(node));
  const disturbed = snapshot.comments.length > 0 ? findDisturbed(changes, owners) : new Map<never, never>();
  const travelling = findTravelling(changes, disturbed);

  function write(fates: Fates): PatchPass {
    const pass: PatchPass = {
      snapshot,
      changes,
      original,
      style,
      layouts,
      aroundBlocks: new Map(),
      out: new Output(style.lineEnd),
      comments: new CommentTracker(snapshot, fates, travelling),
      counterparts: new Counterparts(),
      ancestors: [],
      wrapped: [],
      written: new Set(),
      replaced: new Set(),
      replacing: undefined,
    };

    emit(pass, file.program, {old: snapshot.nodes[0]!});
    writeAboveStatement(
      pass,
      fates.orphans.filter((comment) => !pass.comments.isClaimed(comment)),
    );

    return pass;
  }

  let pass = write({orphans: [], removed: new Set(), apart: new Set()});
  const fates = decideFates(pass, disturbed, options);
  const isAnyWritten = [...fates.removed].some((comment) => pass.comments.isClaimed(comment));

  sendOrphans(changes, owners, fates.orphans, travelling);

  if (isAnyWritten || fates.orphans.length > 0 || fates.apart.size > 0) pass = write(fates);

  const removed = new Set([...fates.removed, ...reworded]);

  function rangeOf(node: Node): Range | undefined {
    const old = changes.originalOf(node);

    return old && (changes.before(old) as Range);
  }

  return {
    text: pass.out.finish(style),
    removedComments: [...removed],
    history: {text: source.text, comments: snapshot.comments, removed, owners, rangeOf},
  };
}
