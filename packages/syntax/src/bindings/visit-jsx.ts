import type * as t from '@babel/types';
import {VALUE} from './model.ts';
import type {Recorder} from './recorder.ts';
// putout-disable-next-line imports/cycles -- the walk is recursive
import {visit, visitAll} from './visit.ts';

// Solid compiles `ref={a}`, and Vue `v-model={a}`, to an assignment.
const ASSIGNING_ATTRIBUTE = /^(?:ref|v-model.*|vModel.*)$/;

export function visitTag(recorder: Recorder, node: t.JSXOpeningElement): void {
  let parent: t.Node = node;
  let {name} = node;

  while (name.type === 'JSXMemberExpression') {
    parent = name;
    name = name.object;
  }

  if (name.type !== 'JSXIdentifier') visit(recorder, name, parent);
  else if (name.name !== 'this' && (parent !== node || !/^[a-z]|-/.test(name.name)))
    recorder.refer(name, parent, 'read', VALUE);

  recorder.jsxScopes.add(recorder.scope);
  visit(recorder, node.typeArguments, node);
  visitAll(recorder, node.attributes, node);
}

export function visitAttribute(recorder: Recorder, node: t.JSXAttribute): void {
  const {name, value} = node;
  const {references} = recorder;
  const next = references.length;

  visit(recorder, value, node);

  if (
    references.length === next ||
    !ASSIGNING_ATTRIBUTE.test(name.type === 'JSXIdentifier' ? name.name : name.namespace.name)
  )
    return;

  const first = references[next]!;

  if (first.scope === recorder.scope && !/Member|Call/.test(first.parent.type)) recorder.assignedByCompiler.push(first);
}
