// Where a name comes from, through aliases, namespaces, destructuring and `require`.
import {isBuiltin} from 'node:module';
import {type Binding, type BindingTable, type Node, type types} from '@coppice/syntax';

export interface Origin {
  /** As the import spells it. */
  module: string;
  /** The export, and then its members: `['promises', 'readFile']`. Empty for the module itself. */
  names: readonly string[];
}

/** Aliases may form a ring: `const a = b, b = a`. */
const MOST_STEPS = 20;

export const isRelativeModule = (module: string): boolean => /^\.\.?(?:\/|$)/.test(module);

/** `fs` and `node:fs` are one module. */
export const plainModule = (module: string): string =>
  module.startsWith('node:') && isBuiltin(module.slice('node:'.length)) ? module.slice('node:'.length) : module;

/** A key or a property that is written out. */
export function keyNameOf(key: Node, isComputed: boolean | undefined): string | undefined {
  if (key.type === 'StringLiteral') return key.value;

  return !isComputed && (key.type === 'Identifier' || key.type === 'JSXIdentifier') ? key.name : undefined;
}

/** The two sides of `a.b`, in code, in a type or in a tag. */
export function splitMember(node: Node): [object: Node, name: string] | undefined {
  if (node.type === 'TSQualifiedName') return [node.left, node.right.name];

  if (node.type !== 'MemberExpression' && node.type !== 'JSXMemberExpression') return undefined;

  const name = keyNameOf(node.property, 'computed' in node && node.computed);

  return name === undefined ? undefined : [node.object, name];
}

const extended = (origin: Origin | undefined, names: readonly string[] | undefined): Origin | undefined =>
  origin && names && {module: origin.module, names: [...origin.names, ...names]};

/** The keys that lead to a name in a destructuring pattern. A default value could take its place, so it has none. */
function keysTo(pattern: Node, id: Node): string[] | undefined {
  if (pattern === id) return [];

  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type !== 'ObjectProperty') continue;

    const [name, rest] = [keyNameOf(property.key, property.computed), keysTo(property.value, id)];

    if (name !== undefined && rest) return [name, ...rest];
  }

  return undefined;
}

/** The names that a specifier takes from its module. */
export function namesTakenBy(specifier: types.ImportDeclaration['specifiers'][number]): string[] {
  if (specifier.type === 'ImportSpecifier') return [keyNameOf(specifier.imported, false)!];

  return specifier.type === 'ImportDefaultSpecifier' ? ['default'] : [];
}

function loadedBy(table: BindingTable, node: Node): string | undefined {
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression')
    return node.argument.source.type === 'StringLiteral' ? node.argument.source.value : undefined;

  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined;

  const [source] = node.arguments;
  const declarator = table.bindingOf(node.callee)?.declarations[0]?.node;
  const maker =
    declarator?.type === 'VariableDeclarator' && declarator.init?.type === 'CallExpression' && declarator.init;
  const isNodes =
    maker && /(?:^|\.)createRequire$/.test(originOf(table, maker.callee, MOST_STEPS - 2)?.names.join('.') ?? '');

  return source?.type === 'StringLiteral' && (!declarator || isNodes) ? source.value : undefined;
}

export function originOfBinding(table: BindingTable, binding: Binding, steps = 0): Origin | undefined {
  const [declaration, ...others] = binding.declarations;

  if (!declaration || others.length > 0 || binding.writes.length > 0 || steps > MOST_STEPS) return undefined;

  const {id, node, statement} = declaration;

  if (statement.type === 'ImportDeclaration')
    return {module: statement.source.value, names: namesTakenBy(node as types.ImportSpecifier)};

  if (node.type === 'TSImportEqualsDeclaration')
    return node.moduleReference.type === 'TSExternalModuleReference'
      ? {module: node.moduleReference.expression.value, names: []}
      : originOf(table, node.moduleReference, steps + 1);

  return node.type === 'VariableDeclarator' && node.init
    ? extended(originOf(table, node.init, steps + 1), keysTo(node.id, id))
    : undefined;
}

/** Undefined for a local, a global, and a name that is assigned to. */
export function originOf(table: BindingTable, node: Node, steps = 0): Origin | undefined {
  const member = splitMember(node);

  if (member) return extended(originOf(table, member[0], steps), [member[1]]);

  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') {
    const {binding, isDynamic} = table.referenceOf(node) ?? {};

    return binding && !isDynamic ? originOfBinding(table, binding, steps) : undefined;
  }

  const module = steps > MOST_STEPS ? undefined : loadedBy(table, node);

  return module === undefined ? undefined : {module, names: []};
}

/** The same for two spellings of one thing. A package's default export counts as the package, as `React` does. */
export function keyOfOrigin({module, names}: Origin): string {
  const isPackageDefault = names[0] === 'default' && (!isRelativeModule(module) || names.length === 1);

  return JSON.stringify([plainModule(module), ...(isPackageDefault ? names.slice(1) : names)]);
}
