// What is known of a specifier that is computed, through the file's constants.
import {dottedName, withoutCasts} from '@coppice/analysis';
import type {BindingTable, Node} from '@coppice/syntax';
import type {ComputedLoad} from './model.ts';

const ANYTHING = ['*'];
const MOST_STEPS = 12;
const MOST_PATTERNS = 16;
const LOADER = /^(?:require|module\.require|require\.resolve)$/;

const isMeta = (node: Node | undefined, property: string): boolean =>
  node?.type === 'MemberExpression' && node.object.type === 'MetaProperty' && dottedName(node.property) === property;

function concatenated(parts: readonly string[][], separator: string): string[] {
  return parts.reduce((starts, ends) =>
    starts.length * ends.length > MOST_PATTERNS
      ? ANYTHING
      : starts.flatMap((start) => ends.map((end) => start + separator + end)),
  );
}

function patternsOf(written: Node | null | undefined, table: BindingTable, steps: number): string[] {
  if (!written || steps > MOST_STEPS) return ANYTHING;

  const node = withoutCasts(written);
  const of = (inner: Node | null | undefined): string[] => patternsOf(inner, table, steps + 1);

  switch (node.type) {
    case 'StringLiteral':
      return [node.value];
    case 'TemplateLiteral':
      return concatenated(
        node.quasis.flatMap(({value, tail}, index) =>
          tail ? [[value.raw]] : [[value.raw], of(node.expressions[index])],
        ),
        '',
      );
    case 'BinaryExpression':
      return node.operator === '+' ? concatenated([of(node.left), of(node.right)], '') : ANYTHING;
    case 'ConditionalExpression':
      return [...of(node.consequent), ...of(node.alternate)];
    case 'MemberExpression':
      return isMeta(node, 'dirname')
        ? ['.']
        : !node.computed && dottedName(node.property) === 'href'
          ? of(node.object)
          : ANYTHING;
    case 'NewExpression':
      return dottedName(node.callee) === 'URL' && isMeta(node.arguments[1], 'url')
        ? of(node.arguments[0]).map((path) => (path.startsWith('*') ? path : `./${path}`))
        : ANYTHING;
    case 'Identifier': {
      const [declaration] = table.bindingOf(node)?.declarations ?? [];
      const {node: declarator, statement} = declaration ?? {};
      const isConstant = statement?.type === 'VariableDeclaration' && statement.kind === 'const';

      if (node.name === '__dirname') return ['.'];

      return isConstant && declarator?.type === 'VariableDeclarator' && declarator.id.type === 'Identifier'
        ? of(declarator.init)
        : ANYTHING;
    }
    case 'CallExpression': {
      const name = dottedName(node.callee);

      if (/^(?:url\.)?(?:pathToFileURL|fileURLToPath)$/.test(name)) return of(node.arguments[0]);

      if (!/^(?:path\.)?(?:join|resolve)$/.test(name) || node.arguments.length === 0) return ANYTHING;

      // Such a path counts from the working folder, unless it starts at the file's own.
      const [first] = node.arguments;
      const parts = node.arguments.map(of);

      return concatenated(first!.type === 'StringLiteral' ? [ANYTHING, ...parts] : parts, '/');
    }
    default:
      return ANYTHING;
  }
}

/** Undefined for any other node, and where nothing is known. */
export function computedLoadOf(node: Node, table: BindingTable): ComputedLoad | undefined {
  const isCall = node.type === 'CallExpression' && LOADER.test(dottedName(node.callee));
  const specifier = node.type === 'ImportExpression' ? node.source : isCall ? node.arguments[0] : undefined;

  if (!specifier || specifier.type === 'StringLiteral') return undefined;

  const patterns = patternsOf(specifier, table, 0);

  return patterns.some((pattern) => /^\*[*/]*$/.test(pattern))
    ? undefined
    : {start: specifier.start!, end: specifier.end!, patterns};
}
