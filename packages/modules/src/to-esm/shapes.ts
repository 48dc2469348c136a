// The form that a module's exports take, chosen from what its users need.
import {encloses, isCalledBy, isFunction, keyOf, usesThis} from '@coppice/analysis';
import {types, walk, type Node} from '@coppice/syntax';
import type {Chain, ExportsUse} from '../commonjs/exports.ts';
import {isPatched, noUsage, type Usage} from '../commonjs/usage.ts';
import {hasTypeComment} from './jsdoc.ts';
import type {Module} from './module.ts';
import {Names} from './names.ts';
import type {Surface} from './surfaces.ts';

/** Everything that the project, and the package's users, ask of one module. */
export interface Demand extends Usage {
  /** The members that some import would like to name. */
  picked: Set<string>;
  /** The names that existing imports, here or in other packages, already rely on. */
  promised: Set<string>;
  /** Something will still load it with `require`. */
  isRequired: boolean;
  /** That is a file of the project, and not just a caller that may exist. */
  isRequiredHere: boolean;
  /** It is an entry point, or something outside the project's code loads it. */
  isPublic: boolean;
}

export const noDemand = (): Demand => ({
  ...noUsage(),
  picked: new Set(),
  promised: new Set(),
  isRequired: false,
  isRequiredHere: false,
  isPublic: false,
});

export interface Shape extends Surface {
  /** `list` gives each member a declaration of its own; `object` keeps the exports as one value. */
  kind: 'list' | 'object';
  hasDefault: boolean;
  /** For `object`: what is also exported by name, with the value that it certainly has. */
  extras: Map<string, Node | undefined>;
}

/** TypeScript starts with `exports.a = exports.b = void 0`. */
const isPlaceholder = ({value, declarator}: Chain): boolean =>
  !declarator &&
  value.type === 'UnaryExpression' &&
  value.operator === 'void' &&
  value.argument.type === 'NumericLiteral';

/** The chains that give members their values, without placeholders for members that get a real one. */
export function definingChains({exports: {members, marker}}: Module): Chain[] {
  const defined = new Set(
    members.filter((chain) => !isPlaceholder(chain)).flatMap(({uses}) => uses.map(({name}) => name)),
  );
  const firstReal = members.findIndex(
    (chain) => !isPlaceholder(chain) && chain.statement !== marker && chain.value.type !== 'Identifier',
  );

  return members.filter(
    (chain, index) =>
      chain.statement !== marker &&
      !(
        isPlaceholder(chain) &&
        (firstReal < 0 || index < firstReal) &&
        chain.uses.every(({name}) => defined.has(name))
      ),
  );
}

/** The uses that are not part of a top-level definition. */
export function innerUses({exports: {uses, members, marker}}: Module): ExportsUse[] {
  const defining = new Set(members.flatMap((chain) => chain.uses));

  return uses.filter((use) => !defining.has(use) && !(marker && encloses(marker, use.node)));
}

function resultsOf({body}: types.Function): Node[] {
  const results: Node[] = [];

  if (body.type !== 'BlockStatement') return [body];

  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) results.push(node.argument);

    return !isFunction(node);
  });

  return results;
}

/** `no` only for a function in this file that can be seen not to. */
function needsReceiver(module: Module, node: Node, depth = 0): 'yes' | 'no' | 'maybe' {
  const value = module.unit.valueOf(node);
  const factory = value.type === 'CallExpression' && depth < 3 ? module.unit.valueOf(value.callee) : undefined;

  if (factory && isFunction(factory))
    return resultsOf(factory).every((result) => needsReceiver(module, result, depth + 1) === 'no') ? 'no' : 'maybe';

  if (!isFunction(value)) return 'maybe';

  return value.type !== 'ArrowFunctionExpression' && usesThis(value) ? 'yes' : 'no';
}

function listOfMembers(module: Module, demand: Demand): string[] | undefined {
  const {unit} = module;
  const chains = definingChains(module);
  const chainByName = new Map(chains.flatMap((chain) => chain.uses.map(({name}) => [name!, chain])));
  const inner = innerUses(module);

  if (chainByName.size !== chains.flatMap(({uses}) => uses).length || chainByName.has('__proto__')) return undefined;

  if (demand.isWhole && (inner.length > 0 || chainByName.has('default') || module.exports.marker)) return undefined;

  if (
    [...demand.called].some(
      (name) => chainByName.has(name) && needsReceiver(module, chainByName.get(name)!.value) !== 'no',
    )
  )
    return undefined;

  if (
    demand.isWhole &&
    chains.some(({value}) => needsReceiver(module, value) === 'yes' && !/^[A-Z]/.test(keyOfChain(chains, value)))
  )
    return undefined;

  // A function that only `exports` leads to cannot run while the file loads, unless other code reads `exports`.
  const isReadOnlyLater = inner.every(({node}) =>
    chains.some(({value, declarator}) => !declarator && isFunction(value) && encloses(value, node)),
  );

  const canReadLocal = ({name, member, node, isWritten}: ExportsUse): boolean => {
    const chain = chainByName.get(name!);

    return (
      chain !== undefined &&
      !isWritten &&
      (isReadOnlyLater || !unit.mayRunBy(node, unit.indexOf(chain.statement))) &&
      (!isCalledBy(member!, unit.ancestorsOf(member!)[0]) || needsReceiver(module, chain.value) === 'no')
    );
  };

  return inner.every(canReadLocal) ? [...chainByName.keys()] : undefined;
}

const keyOfChain = (chains: readonly Chain[], value: Node): string =>
  chains.find((chain) => chain.value === value)!.uses[0]!.name!;

/** The object literal that is all that the module exports. */
export function exportedLiteral({exports: {form, replacements, uses}}: Module): types.ObjectExpression | undefined {
  const [{value, declarator} = {} as Partial<Chain>] = replacements;

  return form === 'value' &&
    replacements.length === 1 &&
    uses.length === 0 &&
    !declarator &&
    value?.type === 'ObjectExpression' &&
    !value.extra?.parenthesized
    ? value
    : undefined;
}

/** `exports = module.exports = {}` before the members only repeats what Node has done. */
export function startsEmpty({exports: {form, replacements, members}}: Module): boolean {
  const [{value, declarator} = {} as Partial<Chain>] = replacements;

  return (
    form === 'value' &&
    members.length > 0 &&
    !declarator &&
    value?.type === 'ObjectExpression' &&
    value.properties.length === 0
  );
}

function listOfLiteral(module: Module, demand: Demand): string[] | undefined {
  const properties = exportedLiteral(module)?.properties;

  if (!properties || demand.isWhole || hasTypeComment(module, module.exports.replacements[0]!.statement))
    return undefined;

  const names = new Names(module.unit);
  const keys = properties.map(keyOf);

  const fits = (property: Node, index: number): boolean => {
    const key = keys[index];
    const value = property.type === 'ObjectProperty' ? property.value : property;

    if (key === undefined || key === '__proto__' || key === '__esModule') return false;

    if (property.type === 'ObjectMethod' && (property.kind !== 'method' || needsReceiver(module, property) === 'yes'))
      return false;

    if (value.extra?.parenthesized || (demand.called.has(key) && needsReceiver(module, value) !== 'no')) return false;

    // Under another name, a function would get another `name`.
    return !(isFunction(value) || value.type === 'ClassExpression') || names.isFree(key);
  };

  return new Set(keys).size === keys.length && properties.every(fits) ? (keys as string[]) : undefined;
}

function objectShape(module: Module, demand: Demand, detected: () => ReadonlySet<string>): Shape {
  const known = module.knownMembers;
  // Nobody could call it apart from its object.
  const isMethod = (name: string): boolean =>
    known.get(name)?.type === 'ObjectMethod' && needsReceiver(module, known.get(name)!) === 'yes';
  const wanted = [...known.keys()].filter(
    (name) => demand.picked.has(name) || (demand.isPublic && isPublicName(module, name) && !isMethod(name)),
  );
  const isUnplaced = module.exports.uses.some(
    ({name, isWritten, node}) => isWritten && name === undefined && module.unit.isDeferred(node),
  );
  const stable = wanted.filter(
    (name) => name !== 'default' && !module.isWrittenLate(name) && !isUnplaced && !isPatched(demand, name),
  );
  const names = new Set([...stable, ...demand.promised, ...(demand.isPublic ? detected() : [])]);

  names.delete('default');
  names.delete('__esModule');

  return {
    kind: 'object',
    whole: 'default',
    hasDefault: true,
    names: new Set(stable),
    extras: new Map([...names].map((name) => [name, known.get(name)])),
  };
}

/** A class's static members are reached through the class. */
function isPublicName(
  {
    unit,
    exports: {
      replacements: [main],
    },
  }: Module,
  name: string,
): boolean {
  return (
    types.isValidIdentifier(name, false) &&
    name !== 'prototype' &&
    !(main && /Class/.test(unit.valueOf(main.value).type))
  );
}

export function shapeOf(module: Module, demand: Demand, detected: () => ReadonlySet<string>): Shape {
  const {form} = module.exports;
  const isUsed = (demand.isWhole || demand.names.size > 0) && !module.hasModuleSyntax;

  if (module.exportAssignment) return objectShape(module, demand, () => new Set());

  if (form === 'none')
    return {
      kind: 'list',
      whole: isUsed ? 'default' : 'namespace',
      hasDefault: isUsed,
      names: new Set(),
      extras: new Map(),
    };

  const list =
    demand.patched.size > 0
      ? undefined
      : form === 'members' || startsEmpty(module)
        ? listOfMembers(module, demand)
        : listOfLiteral(module, demand);

  if (!list || [...demand.promised].some((name) => !list.includes(name))) return objectShape(module, demand, detected);

  return {
    kind: 'list',
    whole: demand.isWhole ? 'default' : 'namespace',
    hasDefault: demand.isWhole,
    names: new Set(list),
    extras: new Map(),
  };
}
