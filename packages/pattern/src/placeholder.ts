import {types, type Node} from '@coppice/syntax';

const LETTER = /^__[a-z]$/;
const KIND = /^__(?:object|array|nop|body|(?:identifier|bool)(?:__[a-z])?)$/;
const LIST = /^__(?:args(?:__[a-z])?|imports|exports|jsx_attributes|jsx_children|type_params)$/;

const isLetter = (name: string): boolean => LETTER.test(name);

export const isListName = (name: string): boolean => LIST.test(name);

/** A placeholder that keeps what it matched, which all but `__` do. */
export const isBindingName = (name: string): boolean => LETTER.test(name) || KIND.test(name) || LIST.test(name);

/** Its repeats must match equal trees. */
export const isLinked = (name: string): boolean => /__[a-z]$/.test(name);

const ifPlaceholder = (name: string): string | undefined => (name === '__' || isBindingName(name) ? name : undefined);

const ifTextPlaceholder = (text: string): string | undefined => (text === '__' || isLetter(text) ? text : undefined);

function soleMemberName(members: readonly Node[]): string | undefined {
  const [member] = members;

  if (members.length !== 1 || !member) return undefined;

  if (member.type === 'ExpressionStatement') return placeholderOf(member.expression);

  return member.type === 'ClassProperty' || member.type === 'TSPropertySignature'
    ? placeholderOf(member.key)
    : undefined;
}

const ifNamed = (name: string | undefined, wanted: string): string | undefined => (name === wanted ? name : undefined);

/** The placeholder that a node of a pattern stands for, whichever syntax carries it. */
export function placeholderOf(node: Node): string | undefined {
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier':
      return ifPlaceholder(node.name);
    case 'JSXText':
      return ifPlaceholder(node.value.trim());
    case 'StringLiteral':
      return ifTextPlaceholder(node.value);
    case 'RegExpLiteral':
      return ifTextPlaceholder(node.pattern);
    case 'TemplateElement':
      return ifTextPlaceholder(node.value.raw);
    case 'TSTypeReference':
      return node.typeArguments ? undefined : placeholderOf(node.typeName);
    case 'BlockStatement':
    case 'TSModuleBlock':
    case 'ClassBody':
    case 'TSInterfaceBody':
      return ifNamed(soleMemberName(node.body), '__body');
    case 'ImportDefaultSpecifier':
    case 'ImportSpecifier':
      return ifNamed(node.local.name, '__imports');
    case 'ExportSpecifier':
      return ifNamed(placeholderOf(node.local), '__exports');
    case 'ExportDefaultSpecifier':
      return ifNamed(node.exported.name, '__exports');
    case 'JSXAttribute':
      return ifNamed(placeholderOf(node.name), '__jsx_attributes');
    case 'TSTypeParameter':
      return ifNamed(placeholderOf(node.name), '__type_params');
    default:
      return undefined;
  }
}

/** The node types that a placeholder of a certain kind fits; undefined if it fits all. */
export function typesOfPlaceholder(name: string, carrier: Node): readonly string[] | undefined {
  if (carrier.type === 'StringLiteral' || carrier.type === 'RegExpLiteral') return [carrier.type];

  if (name === '__object') return ['ObjectExpression', 'ObjectPattern'];

  if (name === '__array') return ['ArrayExpression', 'ArrayPattern'];

  if (name === '__body') return ['BlockStatement', 'ClassBody', 'TSModuleBlock', 'TSInterfaceBody'];

  if (name === '__nop') return types.FLIPPED_ALIAS_KEYS.Function;

  if (name.startsWith('__identifier')) return ['Identifier'];

  return name.startsWith('__bool') ? ['BooleanLiteral'] : undefined;
}

/** The name in a type that is only a name; any other node as it is. */
export const bareName = (node: Node): Node =>
  node.type === 'TSTypeReference' && !node.typeArguments ? node.typeName : node;
