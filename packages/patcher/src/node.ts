import type {Identifier, JSXIdentifier, Node, Program} from '@babel/types';
import {fieldOf, endsInOpenIf, isLoopHead, isHeadOf, isInForInitialiser} from '@coppice/printer/fragments';
import {emitAroundBlocks} from './around-blocks.ts';
import {copy, shiftFor} from './copy.ts';
import {emit} from './emit.ts';
import {emitJSX} from './jsx.ts';
import {hasBareParameter, layoutsOf} from './list-layout.ts';
import {emitList} from './list.ts';
import {isLiteral, spellLiteral} from './literals.ts';
import {emitShorthand} from './shorthand.ts';
import {partsOf, reshape, slotLabel, type Part} from './reshape.ts';
import {NO_SHIFT, type Placement, type PatchPass, type Shift} from './pass.ts';
import {emitSketch, sketchNew} from './sketch.ts';
import {haveSameScalars, isBraceBody, isList, listKindOf, slotsOf, type Items, type Slots} from './slots.ts';
import {areRelated} from './counterparts.ts';
import {contextOf, looksLikeDirective} from './wrapping.ts';

// Their brackets stay when the last item goes.
const MAY_BE_EMPTY = /^(?:arguments|params|elements|properties|members|elementTypes)$/;

const isBareName = (node: Node): node is Identifier | JSXIdentifier =>
  node.type === 'JSXIdentifier' ||
  (node.type === 'Identifier' && !node.optional && !node.typeAnnotation && !node.decorators?.length);

function emitProgram(pass: PatchPass, node: Program, template: Node): void {
  const {original, out, comments} = pass;
  const layout = layoutsOf(pass, template).get('body')!;
  const old = pass.changes.before(template) as Program;

  if (original.text.startsWith('\uFEFF')) out.write('\uFEFF');

  if (node.interpreter) out.writeComment(`#!${node.interpreter.value}`);

  // The line end after a removed hashbang goes with it.
  if (old.interpreter && !node.interpreter) out.dropLeadingSpace();

  emitList(pass, {
    parent: node,
    key: 'body',
    items: slotsOf(node).get('body') as Items,
    layout,
    shift: NO_SHIFT,
    heading: [...comments.addedTo(node, 'leadingComments', old), ...comments.addedTo(node, 'innerComments', old)],
  });
}

/** In `@sealed export class A {}`, the parent's keywords lie inside the class's text. */
function holdsExportKeyword({changes}: PatchPass, template: Node): boolean {
  const old = changes.before(template);
  const parent = old.type === 'ClassDeclaration' && changes.parentOf(template);

  return Boolean(
    parent && changes.before(parent).type.startsWith('Export') && changes.before(parent).start === old.start,
  );
}

/** A class that gets exported keeps its decorators on top, where every version of their syntax allows them. */
function emitNewExport(pass: PatchPass, node: Node, template: Node | undefined): boolean {
  const declaration = node.type.startsWith('Export') ? fieldOf(node, 'declaration') : undefined;

  if (declaration?.type !== 'ClassDeclaration' || !declaration.decorators?.length) return false;

  if (template && pass.changes.parentOf(declaration) === template) return false;

  const {out} = pass;
  const {indent} = out;

  for (const decorator of declaration.decorators) {
    emit(pass, decorator);
    out.breakLine(indent);
  }

  out.write(node.type === 'ExportDefaultDeclaration' ? 'export default ' : 'export ');
  emit(pass, {...declaration, decorators: []});

  return true;
}

/** Does the node's own text depend on where it stands, in a way that no longer fits? */
function isOutOfContext(pass: PatchPass, node: Node, template: Node, placement: Placement): boolean {
  const {changes, ancestors} = pass;
  const parent = ancestors.at(-1)!;

  if (node.type === 'VariableDeclaration')
    return isLoopHead(node, parent) && pass.original.text[pass.original.rangeOf(template).end - 1] === ';';

  const isMoved = placement.old !== template || placement.isReshaped || !placement.shift;

  // `new A` would take what follows it for part of `A`.
  if (node.type === 'NewExpression' && isHeadOf(parent, node) && (isMoved || parent.type !== 'NewExpression')) {
    const old = changes.before(template);

    return (
      old.type === 'NewExpression' &&
      pass.wrapped.at(-1) !== ancestors.length &&
      pass.original.outerRangeOf(old.typeArguments ?? old.callee).end === old.end
    );
  }

  return Boolean(isMoved) && holdsExportKeyword(pass, template) && changes.before(template).type === node.type;
}

/** Can the original's own tokens serve the node as they are? */
function hasSameShape(pass: PatchPass, node: Node, old: Node, slots: Slots, parts: Part[]): boolean {
  const isSameKind =
    node.type === old.type ||
    (areRelated(node, old) &&
      /^(?:Object|Array)|^(?:Binary|Logical)/.test(node.type) &&
      node.type.slice(0, 5) === old.type.slice(0, 5));

  if (!isSameKind || !haveSameScalars(node, old)) return false;

  if (node.type === 'ArrowFunctionExpression' && hasBareParameter(pass, old)) {
    const [first] = node.params;

    if (node.params.length !== 1 || first!.type !== 'Identifier' || first!.typeAnnotation || first!.optional)
      return false;
  }

  if (node.type === 'IfStatement' && node.alternate && endsInOpenIf(node.consequent)) return false;

  let found = 0;

  for (const {key, label} of parts) {
    const slot = slots.get(key);
    const mayBeEmpty =
      (MAY_BE_EMPTY.test(key) && !node.type.startsWith('TSTypeParameter')) ||
      (key === 'attributes' && node.type === 'JSXOpeningElement');

    if (slot ? slotLabel(key, slot) !== label : !mayBeEmpty) return false;

    if (slot) found++;
  }

  return found === slots.size;
}

function emitParts(pass: PatchPass, node: Node, template: Node, slots: Slots, parts: Part[], shift: Shift): void {
  const {start, end} = pass.original.rangeOf(template);
  const {indent} = pass.out;
  let at = start;

  for (const part of parts) {
    const slot = slots.get(part.key) ?? [];

    copy(pass, at, part.start, shift);
    at = part.end;

    if (isList(slot)) {
      const heading = listKindOf(node, part.key)?.isBody
        ? pass.comments.addedTo(node, 'innerComments', pass.changes.before(template))
        : [];

      emitList(pass, {parent: node, key: part.key, items: slot, layout: part.layout, shift, heading});
    } else {
      // Only the empty branch of `if (a);` hugs its head.
      if (
        part.node?.type === 'EmptyStatement' &&
        slot.type !== 'EmptyStatement' &&
        pass.original.text[part.start - 1] === ')'
      )
        pass.out.write(' ');

      emit(pass, slot, {old: part.node, shift, indent});
    }
  }

  copy(pass, at, end, shift);
}

function emitEdited(pass: PatchPass, node: Node, template: Node, isMisplaced: boolean, shift: Shift): boolean {
  const old = pass.changes.before(template);

  if (!areRelated(node, old)) return false;

  if (emitShorthand(pass, node, old, shift)) return true;

  const slots = slotsOf(node);
  const parts = partsOf(pass, template);

  if (!parts) return false;

  if (!isMisplaced && hasSameShape(pass, node, old, slots, parts)) {
    emitParts(pass, node, template, slots, parts, shift);

    return true;
  }

  return reshape(pass, {node, template, parts, shift, keepsExport: !isMisplaced && holdsExportKeyword(pass, template)});
}

function canCopy(pass: PatchPass, node: Node): boolean {
  const {changes, ancestors} = pass;

  if (!changes.isClean(node)) return false;

  if (node.type.startsWith('VariableDecl')) return !isInForInitialiser(node, contextOf(pass));

  return !looksLikeDirective(node, ancestors.at(-1), ancestors.at(-2));
}

const isInPlace = (node: Node, template: Node | undefined, {old, isReshaped}: Placement, {from, to}: Shift): boolean =>
  node === template && node === old && !isReshaped && from === to && node.type !== 'Program';

/** Writes a node without what its place adds to it. `template` is the original whose text it starts from. */
export function emitBare(pass: PatchPass, node: Node, template: Node | undefined, placement: Placement): void {
  const {changes, original, out, ancestors} = pass;
  const range = template && original.rangeOf(template);
  const inherited = template === placement.old ? placement.shift : undefined;
  const shift = !range ? NO_SHIFT : inherited && isBraceBody(node) ? inherited : shiftFor(pass, range, inherited);
  const isMisplaced = template !== undefined && isOutOfContext(pass, node, template, placement);

  if (template) pass.written.add(template);

  if (isLiteral(node)) {
    const text = spellLiteral(pass, node, template, placement.old ? changes.before(placement.old) : undefined);

    if (text === undefined)
      copy(pass, range!.start, range!.end, node.type === 'JSXText' ? (placement.shift ?? shift) : NO_SHIFT);
    else out.write(text);
  } else if (!isMisplaced && canCopy(pass, node)) {
    copy(pass, range!.start, range!.end, shift);
  } else if (isBareName(node)) {
    out.write(node.name);
  } else if (isMisplaced || !isInPlace(node, template, placement, shift) || !emitAroundBlocks(pass, node)) {
    ancestors.push(node);

    if (node.type === 'Program') emitProgram(pass, node, template!);
    else if (node.type === 'JSXElement' || node.type === 'JSXFragment') emitJSX(pass, node, template, shift);
    else if (
      !emitNewExport(pass, node, template) &&
      !(template && emitEdited(pass, node, template, isMisplaced, shift))
    )
      emitSketch(pass, sketchNew(pass, node));

    ancestors.pop();
  }
}
