// How a CommonJS file builds its exports.
import {dottedName, isAssignment, isCall, isMember, isWrittenBy, keyOf, stringOf, thisUsesIn} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import {walk, type Binding, type Node, type Statement, type types} from '@coppice/syntax';

/** `exports`, `module.exports`, or `this` at the top level. */
export interface ExportsUse {
  node: Node;
  via: 'exports' | 'module' | 'this';
  /** The member that is taken from it, if that has a plain name. */
  member?: Node;
  name?: string;
  /** The use itself is assigned to. */
  isReplaced: boolean;
  /** Its member is assigned to, updated or deleted. */
  isWritten: boolean;
}

/** A top-level statement such as `exports.a = value` or `const a = exports.a = exports.b = value`. */
export interface Chain {
  statement: Statement;
  /** The variable that the statement declares, if any. */
  declarator?: types.VariableDeclarator;
  /** The assignments, from the outside in. */
  links: types.AssignmentExpression[];
  uses: ExportsUse[];
  value: Node;
}

export interface ExportFacts {
  /**
   * `members` only adds to the object that Node supplies, `value` replaces it once and before any other use, and
   * `dynamic` is everything else.
   */
  form: 'none' | 'members' | 'value' | 'dynamic';
  /** Without those in `replacements`. */
  uses: ExportsUse[];
  /** For `value`: the statement with `module.exports =`, then any that only make `exports` the same object. */
  replacements: Chain[];
  /** The top-level assignments to members. */
  members: Chain[];
  /** The statement that sets `__esModule`. */
  marker?: Statement;
  /** `var exports = module.exports = …` declares this. */
  local?: Binding;
}

function describeUse(unit: Unit, node: Node, via: ExportsUse['via']): ExportsUse {
  const [parent, grandparent, above] = unit.ancestorsOf(node);
  const member = isMember(parent) && parent.object === node ? parent : undefined;
  const name = keyOf(member);

  return {
    node,
    via,
    member: name === undefined ? undefined : member,
    name,
    isReplaced: isWrittenBy(node, parent!, grandparent),
    isWritten: member !== undefined && isWrittenBy(member, grandparent!, above),
  };
}

function chainOf(
  statement: Statement,
  declarator: types.VariableDeclarator | undefined,
  targets: Map<Node, ExportsUse>,
): Chain[] {
  const links: types.AssignmentExpression[] = [];
  let value = declarator ? declarator.init : (statement as types.ExpressionStatement).expression;

  for (; isAssignment(value) && targets.has(value.left) && !value.extra?.parenthesized; value = value.right)
    links.push(value);

  return value && links.length > 0
    ? [{statement, declarator, links, uses: links.map(({left}) => targets.get(left)!), value}]
    : [];
}

function chainsOf(unit: Unit, targets: Map<Node, ExportsUse>): Chain[] {
  return unit.body.flatMap((statement) => {
    if (statement.type === 'ExpressionStatement') return chainOf(statement, undefined, targets);

    const [only, another] = statement.type === 'VariableDeclaration' ? statement.declarations : [];

    return only?.id.type === 'Identifier' && !another ? chainOf(statement, only, targets) : [];
  });
}

function isMarker(statement: Statement, uses: readonly ExportsUse[]): boolean {
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;

  if (isAssignment(expression))
    return uses.some(({member, name}) => name === '__esModule' && member === expression.left);

  return (
    isCall(expression) &&
    stringOf(expression.arguments[1]) === '__esModule' &&
    dottedName(expression.callee) === 'Object.defineProperty' &&
    uses.some(({node}) => node === expression.arguments[0])
  );
}

function localExports(unit: Unit): Binding | undefined {
  const binding = unit.table.root.bindings?.get('exports');
  const value = binding?.isConstant ? unit.valueOf(binding.declarations[0]!.id) : undefined;

  return isAssignment(value) && dottedName(value.left) === 'module.exports' ? binding : undefined;
}

/** Is `module.exports` set once, and is every other use a later use of that same value? */
function isSingleValue(
  unit: Unit,
  [main, ...aliases]: readonly Chain[],
  others: readonly ExportsUse[],
  local?: Binding,
): boolean {
  if (!main?.uses.some(({via}) => via === 'module') || others.some(({isReplaced, via}) => isReplaced || via === 'this'))
    return false;

  if (
    !aliases.every(
      ({uses, value}) => uses.every(({via}) => via === 'exports') && dottedName(value) === 'module.exports',
    )
  )
    return false;

  const aliasing = local ? main : [main, ...aliases].find(({uses}) => uses.some(({via}) => via === 'exports'));

  return others.every(({node, via}) => {
    const since = via === 'module' ? main : aliasing;

    return since !== undefined && !unit.mayRunBy(node, unit.indexOf(since.statement));
  });
}

export function exportFactsOf(unit: Unit, isModule: boolean): ExportFacts {
  const local = localExports(unit);
  const facts = local && readExports(unit, isModule, local);

  // Otherwise it is a variable like any other.
  return facts?.form === 'value' ? facts : readExports(unit, isModule, undefined);
}

function readExports(unit: Unit, isModule: boolean, local: Binding | undefined): ExportFacts {
  const hasThis = !isModule && unit.text.includes('this');

  const all = [
    ...(local?.references ?? unit.globals('exports')).map(({node}) => describeUse(unit, node, 'exports')),
    ...unit
      .globals('module')
      .filter(({node, parent}) => isMember(parent) && parent.object === node && keyOf(parent) === 'exports')
      .map(({parent}) => describeUse(unit, parent, 'module')),
    ...(hasThis ? thisUsesIn(unit.file.program).map((node) => describeUse(unit, node, 'this')) : []),
  ].sort((a, b) => a.node.start! - b.node.start!);

  const replacements = chainsOf(unit, new Map(all.filter(({isReplaced}) => isReplaced).map((use) => [use.node, use])));
  const members = chainsOf(
    unit,
    new Map(all.flatMap((use) => (use.member && use.isWritten ? [[use.member, use]] : []))),
  );
  const candidates = all.filter(({name}) => name === undefined || name === '__esModule');
  const marker = unit.text.includes('__esModule')
    ? unit.body.find((statement) => isMarker(statement, candidates))
    : undefined;

  if (!all.some(({isReplaced}) => isReplaced))
    return {form: all.length > 0 ? 'members' : 'none', uses: all, replacements: [], members, marker};

  const uses = all.filter(
    (use) => !replacements.some((chain, index) => chain.uses.includes(use) || (index > 0 && chain.value === use.node)),
  );

  return isSingleValue(unit, replacements, uses, local)
    ? {form: 'value', uses, replacements, members, local}
    : {form: 'dynamic', uses: all, replacements: [], members: []};
}

/** The names of the members that some function of the file assigns, on whatever object. */
export function lateWrites(unit: Unit): Set<string> {
  const names = new Set<string>();

  walk(unit.file.program, (node) => {
    const target =
      node.type === 'AssignmentExpression'
        ? node.left
        : node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete')
          ? node.argument
          : undefined;

    const name = isMember(target) ? keyOf(target) : undefined;

    if (name !== undefined && !names.has(name) && unit.isDeferred(node)) names.add(name);
  });

  return names;
}

/** The writes to members, through `exports` or through the variable that is exported, in the order of the text. */
export function writesToExports(unit: Unit, {replacements: [main], uses}: ExportFacts): ExportsUse[] {
  const holder = main && unit.table.bindingOf(main.declarator?.id ?? main.value);
  const viaHolder =
    holder && holder.name !== 'exports' ? holder.references.map(({node}) => describeUse(unit, node, 'exports')) : [];

  return [...uses, ...viaHolder].filter(({isWritten}) => isWritten).sort((a, b) => a.node.start! - b.node.start!);
}

/** The value in a top-level `holder.name = value`. */
function assignedAtTop(unit: Unit, {member}: ExportsUse): Node | undefined {
  const [assignment, statement, above] = unit.ancestorsOf(member!);

  return isAssignment(assignment) && statement?.type === 'ExpressionStatement' && !above ? assignment.right : undefined;
}

/**
 * The plain members that the exports certainly have once the file has loaded, each with the value last written to it.
 */
export function knownMembers(unit: Unit, facts: ExportFacts): Map<string, Node | undefined> {
  const {members} = facts;
  const [main] = facts.replacements;
  const known = new Map<string, Node | undefined>();
  const value = main && unit.valueOf(main.value);

  const properties =
    value?.type === 'ObjectExpression'
      ? value.properties
      : value?.type === 'ClassDeclaration' || value?.type === 'ClassExpression'
        ? value.body.body.filter((item) => 'static' in item && item.static)
        : [];

  for (const property of properties) {
    const name = keyOf(property);

    if (property.type === 'SpreadElement') for (const earlier of known.keys()) known.set(earlier, undefined);
    else if (name !== undefined && 'kind' in property && property.kind !== 'method') known.delete(name);
    else if (name !== undefined)
      known.set(
        name,
        property.type === 'ObjectProperty' ? property.value : property.type === 'ObjectMethod' ? property : undefined,
      );
  }

  const listed = new Map(members.flatMap((chain) => chain.uses.map(({node}) => [node, chain.value])));
  const writes = writesToExports(unit, facts);

  for (const use of writes)
    if (use.name !== undefined) known.set(use.name, listed.get(use.node) ?? assignedAtTop(unit, use));

  // A write that cannot be placed may have replaced any of them.
  if (writes.some(({name}) => name === undefined)) for (const name of known.keys()) known.set(name, undefined);

  known.delete('__proto__');

  return known;
}
