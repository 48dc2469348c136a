// `$NAME` stands for one node, and `$$$NAME` for any number. `$_` and `$$$` have no name.
import type {Node} from '@coppice/syntax';

const WHOLE = /^(?:\$\$\$(?:[A-Z][A-Z\d_]*)?|\$(?:[A-Z][A-Z\d_]*|_))$/;

/** Splits a text so that its placeholders are the odd parts. */
export const splitText = (text: string): string[] =>
  text.split(/(\$\$\$(?:[A-Z][A-Z\d_]*)?|\$(?:[A-Z][A-Z\d_]*|_))(?![a-zA-Z\d_])/);

export const isPlaceholderName = (name: string): boolean => WHOLE.test(name);

export const isList = (name: string): boolean => name.startsWith('$$$');

export const isAnonymous = (name: string): boolean => name === '$_' || name === '$$$';

/** What a list's item has to be wrapped in to parse. */
function insideListItem(node: Node): Node | undefined {
  switch (node.type) {
    case 'ObjectProperty':
      return node.shorthand ? node.key : undefined;
    case 'ClassProperty':
    case 'TSPropertySignature':
      return node.key;
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ExportSpecifier':
      return node.local;
    case 'JSXAttribute':
    case 'TSTypeParameter':
      return node.name;
    case 'TSEnumMember':
    case 'VariableDeclarator':
      return node.id;
    case 'JSXExpressionContainer':
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
      return node.expression;
    default:
      return undefined;
  }
}

/** The placeholder that a node stands for as a whole. */
export function placeholderOf(node: Node): string | undefined {
  if (node.type === 'ExpressionStatement') return placeholderOf(node.expression);

  if (node.type === 'TSTypeReference') return node.typeArguments ? undefined : placeholderOf(node.typeName);

  if (node.type === 'Identifier' || node.type === 'JSXIdentifier' || node.type === 'JSXText') {
    const name = node.type === 'JSXText' ? node.value : node.name;

    return isPlaceholderName(name) ? name : undefined;
  }

  const inner = insideListItem(node);
  const name = inner && placeholderOf(inner);

  return name && isList(name) ? name : undefined;
}

/** The text of a string, or of a piece of a template literal. */
export function textIn(node: Node): string | undefined {
  if (node.type === 'TemplateElement') return node.value.cooked ?? undefined;

  return node.type === 'StringLiteral' ? node.value : undefined;
}
