import {generate} from '@babel/generator';
import type {Node} from '@babel/types';
import {childKeysOf, fieldsOf} from '@coppice/syntax/walk';

export interface SourceStyle {
  quote: '"' | `'`;
  jsxQuote: '"' | `'`;
  semicolons: boolean;
  indentUnit: string;
  lineEnd: string;
  bracketSpacing: boolean;
  trailingComma: 'all' | 'es5' | 'none';
  arrowParens: 'always' | 'avoid';
  width: number;
  json: boolean;
}

interface Options {
  style: SourceStyle;
  ancestors: Node[];
  indent: string;
  column: number;
  embed(child: Node, ancestors: readonly Node[]): string | undefined;
}

export function printFragment(node: Node, {style, ancestors, indent, embed}: Options): string {
  function standIn(inner: Node, above: Node[]): Node {
    const name = inner === node ? undefined : embed(inner, above);

    if (name && inner.type === 'VariableDeclarator') return {type: inner.type, id: {type: 'Identifier', name}} as Node;
    if (name && /^(Im|Ex)portSpecifier$/.test(inner.type)) {
      const id = {type: 'Identifier', name};

      return {type: inner.type, local: id, imported: id, exported: id} as Node;
    }
    if (name && /^Import(Default|Namespace)Specifier$/.test(inner.type)) return {type: 'ImportDefaultSpecifier', local: {type: 'Identifier', name}} as Node;
    if (name && inner.type === 'BlockStatement' && above.at(-1)?.type === 'IfStatement') return {type: 'Identifier', name};
    if (name) return {type: 'Identifier', name};

    const copy = {...inner, extra: undefined, loc: undefined} as Node;

    for (const key of childKeysOf(inner)) {
      const child = fieldsOf(inner)[key];
      const next = [...above, inner];

      fieldsOf(copy)[key] = Array.isArray(child) ? child.map((item) => item && standIn(item, next)) : child && standIn(child, next);
    }

    return copy;
  }

  let {code} = generate(standIn(node, ancestors) as never, {comments: false});

  if (node.type === 'Identifier' && node.typeAnnotation) code += `${node.optional ? '?' : ''}: ${embed((node.typeAnnotation as {typeAnnotation: Node}).typeAnnotation, [...ancestors, node, node.typeAnnotation])}`;
  if (!style.semicolons || /^For/.test(ancestors.at(-1)?.type ?? '') && node.type === 'VariableDeclaration') code = code.replace(/;$/, '');
  if (node.type !== 'BlockStatement' && /Import|Export/.test(node.type) && !style.bracketSpacing) code = code.replace('{ ', '{').replace(' }', '}');

  return code.replaceAll(/\n( *)/g, (_, spaces: string) => style.lineEnd + indent + style.indentUnit.repeat(spaces.length >> 1));
}

const OPERATORS = ['??', '||', '&&', '|', '^', '&', '== != === !==', '< > <= >= in instanceof', '<< >> >>>', '+ -', '* / %', '**'];

function rank(node: Node): number {
  if (node.type === 'SequenceExpression') return 0;
  if (/^(Assignment|ArrowFunction|Yield)Expression$/.test(node.type)) return 1;
  if (node.type === 'ConditionalExpression') return 2;
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') return 3 + OPERATORS.findIndex((row) => row.split(' ').includes(node.operator));
  if (/^TS(As|Satisfies)/.test(node.type)) return 10;

  return /^(Unary|Await|Update)Expression|TSTypeAssertion/.test(node.type) ? 16 : 20;
}

export function needsParens(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1)!;
  const own = rank(node);
  const is = (key: string): boolean => fieldsOf(parent)[key] === node;

  if (is('object') && parent.type !== 'WithStatement' || is('callee') || is('tag') || is('superClass') || parent.type === 'TSNonNullExpression')
    return own < 20 || node.type === 'NumericLiteral' || node.type.startsWith('Optional') && !parent.type.startsWith('Optional') || parent.type === 'NewExpression' && node.type === 'CallExpression';

  if (parent.type === 'BinaryExpression' || parent.type === 'LogicalExpression') {
    if (parent.operator === '**') return is('left') ? own <= 16 : own < rank(parent);
    if (node.type === 'LogicalExpression' && (node.operator === '??') !== (parent.operator === '??')) return true;

    return own < rank(parent) + Number(is('right'));
  }

  if (parent.type === 'ConditionalExpression' && is('test')) return own <= 2;
  if (rank(parent) >= 10 && rank(parent) < 20) return own < rank(parent);

  return own === 0 && !parent.type.endsWith('Statement');
}
