import {isExpression, isPatternLike, isTSType, type Comment, type Node} from '@babel/types';
import {listOf, isTypeMember, isLoopHead} from '@coppice/printer/fragments';
import {fitsInLine, writeAboveStatement, orphansAfter, orphansBefore, writeComment} from './comments.ts';
import {copy, shiftFor} from './copy.ts';
// putout-disable-next-line imports/cycles -- a node's children are emitted as it is, by recursion
import {emitBare} from './node.ts';
import type {Placement, PatchPass} from './pass.ts';
import {bodyKeyOf, isBraceBody} from './slots.ts';
import {terminatedKindOf} from './statements.ts';
import {chooseParens} from './wrapping.ts';

/** Among JSX children and in a template, a comment or a space would be text. */
function isAmongText(node: Node, parent: Node | undefined): boolean {
  return node.type === 'TemplateElement' || parent?.type === 'JSXElement' || parent?.type === 'JSXFragment';
}

function takesInlineComments(node: Node, parent: Node | undefined): boolean {
  return (
    !isAmongText(node, parent) &&
    (isExpression(node) ||
      isPatternLike(node) ||
      isTSType(node) ||
      node.type === 'ObjectProperty' ||
      node.type === 'SpreadElement') &&
    parent?.type !== 'PrivateName'
  );
}

function writeLeading(pass: PatchPass, node: Node, comments: readonly Comment[]): void {
  const {out, original} = pass;
  const parent = pass.ancestors.at(-1);

  for (const comment of comments) {
    const isInline = fitsInLine(comment) && takesInlineComments(node, parent);
    const isFromSource = original.commentAt(comment.start!) === comment;
    const endedLine = isFromSource && original.spansLines({start: comment.end!, end: original.skipSpace(comment.end!)});

    if (out.isAtLineStart && !isAmongText(node, parent) && (!isInline || endedLine)) {
      const {indent} = out;

      writeComment(pass, comment);
      out.breakLine(indent);
    } else if (isInline) {
      writeComment(pass, comment);
      out.write(' ');
    } else {
      writeAboveStatement(pass, [comment]);
    }
  }
}

function writeTrailing(pass: PatchPass, node: Node, comments: readonly Comment[], mayEndLine = false): void {
  for (const comment of comments) {
    if (mayEndLine || (fitsInLine(comment) && takesInlineComments(node, pass.ancestors.at(-1)))) {
      pass.out.write(' ');
      writeComment(pass, comment);
    } else {
      writeAboveStatement(pass, [comment]);
    }
  }
}

/** An expression that starts a line takes the orphans from inside it above that line, and not above its statement. */
function openAnchor({comments, out, ancestors}: PatchPass, node: Node): boolean {
  const hasAnchor =
    comments.hasOrphans && out.isAtLineStart && isExpression(node) && !isAmongText(node, ancestors.at(-1));

  if (hasAnchor) comments.anchors.push({piece: out.reserve(), indent: out.indent});

  return hasAnchor;
}

function emitInParens(
  pass: PatchPass,
  node: Node,
  template: Node | undefined,
  placement: Placement,
  parens: Node | boolean,
): void {
  const {original, out} = pass;

  if (!parens) {
    emitBare(pass, node, template, placement);

    return;
  }

  pass.wrapped.push(pass.ancestors.length);

  if (parens === true) {
    out.write('(');
    emitBare(pass, node, template, placement);
    out.write(')');
  } else {
    const inner = original.rangeOf(parens);
    const outer = original.outerRangeOf(parens);
    const shift = shiftFor(pass, outer, placement.shift);

    copy(pass, outer.start, inner.start, shift);

    const hasAnchor = openAnchor(pass, node);

    emitBare(pass, node, template, placement);
    writeTrailing(pass, node, pass.comments.orphansIn(inner));

    if (hasAnchor) pass.comments.anchors.pop();

    copy(pass, inner.end, outer.end, shift);
  }

  pass.wrapped.pop();
}

function endsMembersInCommas({changes, original}: PatchPass, parent: Node | undefined): boolean {
  const source = parent && changes.originalOf(parent);
  const [first] = source ? listOf(changes.before(source), bodyKeyOf(source) ?? '') : [];

  return first !== undefined && original.text[original.rangeOf(first).end - 1] === ',';
}

function terminate(pass: PatchPass, node: Node, template: Node | undefined, startedLine: boolean): void {
  const {out, style, changes} = pass;
  const parent = pass.ancestors.at(-1);
  const kind = terminatedKindOf(node, parent);

  if (!kind || out.lastCode === ';' || out.lastCode === ',') return;

  const oldParent = template && changes.parentOf(template);
  const isNew = !template || isLoopHead(template, oldParent && changes.before(oldParent));

  // A bare field named `get` would turn the next member into a getter.
  const isModifier =
    kind === 'member' &&
    'key' in node &&
    node.key.type === 'Identifier' &&
    /^(?:[gs]et|static)$/.test(node.key.name) &&
    out.lastCode === 't' &&
    !('value' in node && node.value) &&
    parent?.type === 'ClassBody' &&
    parent.body.at(-1) !== node;

  if (isNew && isTypeMember(node) && startedLine && endsMembersInCommas(pass, parent)) out.write(',');
  else if (isModifier || (isNew && style.semicolons && (startedLine || !isTypeMember(node)))) out.write(';');
  else out.leaveOpen(kind);
}

/** The body in `(a) => (⏎…⏎)`, which starts on a line as deep as its function's. */
function isFlushArrowBody(
  {changes, original, ancestors}: PatchPass,
  node: Node,
  old: Node | null | undefined,
): boolean {
  const parent = ancestors.at(-1);
  const owner =
    parent?.type === 'ArrowFunctionExpression' && parent.body === node && node === old && changes.parentOf(node);

  return (
    Boolean(owner) &&
    original.indentAt(original.outerRangeOf(node).start) === original.indentAt(original.rangeOf(owner as Node).start)
  );
}

/** Writes a node in a place, with the parentheses, braces, semicolon and comments that it needs there. */
export function emit(pass: PatchPass, node: Node, placement: Placement = {}): void {
  const {changes, comments, original, out} = pass;
  const {old} = placement;
  const parent = pass.ancestors.at(-1);
  const outerReplacing = pass.replacing;

  if (old && old !== node) {
    pass.replacing = old;
    pass.replaced.add(old);
  }

  const template = pass.counterparts.templateOf(pass, node, old);
  const before = template && changes.before(template);
  const isText = isAmongText(node, parent);
  const parens = parent ? chooseParens(pass, node, template, placement) : false;
  const range = template && comments.hasOrphans ? original.outerRangeOf(template) : undefined;

  if (range) writeLeading(pass, node, orphansBefore(pass, range.start));

  if (range && parens !== template)
    writeLeading(pass, node, comments.orphansIn({start: range.start, end: before!.start!}));

  if (parent) writeLeading(pass, node, comments.addedTo(node, 'leadingComments', before));

  const startedLine = out.isAtLineStart;

  // After a head of several lines, a body is still indented from the first.
  if (!startedLine && placement.indent !== undefined && (isBraceBody(node) || isFlushArrowBody(pass, node, old)))
    out.indent = placement.indent;

  const hasAnchor = openAnchor(pass, node);

  out.seam(isText ? undefined : 'before');
  emitInParens(pass, node, template, placement, parens);
  terminate(pass, node, template, startedLine);
  out.seam(isText ? undefined : 'after');

  const isInBody = parent && bodyKeyOf(parent) && !isExpression(node);

  writeTrailing(pass, node, comments.addedTo(node, 'innerComments', before));
  writeTrailing(pass, node, comments.addedTo(node, 'trailingComments', before), Boolean(isInBody || !parent));

  if (range) {
    writeTrailing(pass, node, comments.orphansIn(range));
    writeTrailing(pass, node, orphansAfter(pass, range.end).filter(fitsInLine));
  }

  if (old && comments.hasOrphans) writeTrailing(pass, node, comments.orphansIn(original.outerRangeOf(old)));

  if (hasAnchor) comments.anchors.pop();

  pass.replacing = outerReplacing;
}
