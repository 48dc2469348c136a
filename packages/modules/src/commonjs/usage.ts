// What code does with a module's exports object.
import {dottedName, isCall, isCalledBy, isMember, isWrittenBy, keyOf, stringOf} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import type {Node, types} from '@coppice/syntax';

/** Stands for every name in `Usage.patched`. */
const ANY_NAME = '*';

export interface Usage {
  /** The members that are read by name. */
  names: Set<string>;
  /** Those of them that are called as methods. */
  called: Set<string>;
  /** The members that are called without their object. An empty name stands for the value itself. */
  calledBare: Set<string>;
  /** The members that are, or may be, replaced or added. */
  patched: Set<string>;
  /** The value itself is called, passed on or enumerated, so a module namespace cannot stand in for it. */
  isWhole: boolean;
}

const PATCHES_ANY = new RegExp(
  String.raw`^(?:Object\.(?:assign|definePropert\w+|setPrototypeOf|freeze|seal)|Reflect\.(?:set|` +
    String.raw`de\w+Property))$|(?:stub|spy|mock|patch|extend|mixin|replace|shim|wrap|ifyAll)`,
  'i',
);

// These take an object and a string too, and only look.
const ONLY_LOOKS =
  /^(?:Object\.(?:getOwn|hasOwn|is$)|Reflect\.(?:get|has)|(?:assert|expect|console)\b)|\.(?:\w*[eE]qual|\w*[sS]ame|ok|match)$/;

export const noUsage = (): Usage => ({
  names: new Set(),
  called: new Set(),
  calledBare: new Set(),
  patched: new Set(),
  isWhole: false,
});

export const isPatched = ({patched}: Pick<Usage, 'patched'>, name: string): boolean =>
  patched.has(name) || patched.has(ANY_NAME);

export function addUsage(total: Usage, usage: Usage): void {
  for (const field of ['names', 'called', 'calledBare', 'patched'] as const)
    for (const name of usage[field]) total[field].add(name);

  total.isWhole ||= usage.isWhole;
}

function readName(usage: Usage, name: string | undefined): void {
  if (name === undefined || name === '__esModule' || name in Object.prototype) usage.isWhole = true;
  else usage.names.add(name);
}

function addBareCalls(unit: Unit, id: Node, name: string | undefined, usage: Usage): void {
  if (name !== undefined && unit.table.bindingOf(id)?.references.some(({node, parent}) => isCalledBy(node, parent)))
    usage.calledBare.add(name);
}

function addTarget(unit: Unit, target: Node, usage: Usage, seen: Set<Node>): void {
  if (target.type === 'ObjectPattern') {
    for (const property of target.properties) {
      readName(usage, keyOf(property));

      if (property.type === 'ObjectProperty') addBareCalls(unit, property.value, keyOf(property), usage);
    }

    return;
  }

  const binding = unit.table.bindingOf(target);

  usage.isWhole ||= !binding || binding.isExported || binding.scope.hasEval;

  for (const {node, use} of binding?.references ?? []) if (use === 'read') addUse(unit, node, usage, seen);
}

function addArgument(call: types.CallExpression, node: Node, usage: Usage): void {
  if (call.arguments[0] !== node || ONLY_LOOKS.test(dottedName(call.callee))) return;

  // `stub(clock, 'now')`, in any library's spelling.
  const name = stringOf(call.arguments[1]);

  if (name !== undefined && /^[\w$]+$/.test(name)) usage.patched.add(name);
  else if (PATCHES_ANY.test(dottedName(call.callee))) usage.patched.add(ANY_NAME);
}

function addUse(unit: Unit, node: Node, usage: Usage, seen: Set<Node>): void {
  if (seen.has(node)) return;

  const [parent, grandparent, above] = unit.ancestorsOf(node);

  seen.add(node);

  if (isMember(parent) && parent.object === node) {
    const name = keyOf(parent);

    if (isWrittenBy(parent, grandparent!, above)) {
      usage.patched.add(name ?? ANY_NAME);
      usage.isWhole = true;
    } else {
      readName(usage, name);
    }

    if (name !== undefined && isCalledBy(parent, grandparent)) usage.called.add(name);
    else if (grandparent?.type === 'VariableDeclarator') addBareCalls(unit, grandparent.id, name, usage);
  } else if (parent?.type === 'VariableDeclarator' || parent?.type === 'TSImportEqualsDeclaration') {
    addTarget(unit, parent.id, usage, seen);
  } else if (parent?.type === 'AssignmentExpression' && parent.right === node && !isMember(parent.left)) {
    usage.isWhole ||= grandparent?.type !== 'ExpressionStatement';
    addTarget(unit, parent.left, usage, seen);
  } else if (parent?.type !== 'ExpressionStatement') {
    usage.isWhole = true;

    if (isCalledBy(node, parent)) usage.calledBare.add('');
    else if (isCall(parent)) addArgument(parent as types.CallExpression, node, usage);
  }
}

/** What becomes of the value of an expression, followed through the variables that it is put in. */
export function usageOf(unit: Unit, node: Node): Usage {
  const usage = noUsage();

  addUse(unit, node, usage, new Set());

  return usage;
}

/** The same for a name that an `import` declares. */
export function usageOfName(unit: Unit, id: Node): Usage {
  const usage = noUsage();

  addTarget(unit, id, usage, new Set());

  return usage;
}
