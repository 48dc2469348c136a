// The top level of a file, as the smallest items that can be removed one by one.
import {keyOf, stringOf} from '@coppice/analysis';
import {namesIn, type Binding, type BindingTable, type Node, type types} from '@coppice/syntax';
import {definedExport, exportedObject, splitAssignments} from './commonjs.ts';
import type {Effects} from './effects.ts';

/** A declaration, a declarator, a specifier, a property of a pattern or of `module.exports`, or any other statement. */
export interface Item {
  node: Node;
  statement: types.Statement;
  /** The names under which it is exported. */
  exports: string[];
  /** It is needed as long as one of these is. */
  bindings: Binding[];
  /** The code whose uses of other names go with it. */
  code: Node[];
  /** What it takes its value from: for a property of a pattern, its declarator. */
  source?: Item;
  /** It may read other files, so ask last. */
  isInert(): boolean;
}

const always = (): boolean => true;
const never = (): boolean => false;

export const exportedName = ({exported}: {exported: types.Identifier | types.StringLiteral}): string =>
  exported.type === 'Identifier' ? exported.name : stringOf(exported)!;

function idsOf(declaration: Node): Node[] {
  let id: Node | null | undefined =
    'id' in declaration && /Declar|Alias|Opaque/.test(declaration.type) ? declaration.id : undefined;

  // `namespace A.B` declares `A`.
  while (id?.type === 'TSQualifiedName') id = id.left;

  return id?.type === 'Identifier' && !('kind' in declaration && declaration.kind === 'global') ? [id] : [];
}

export function itemsOf(statement: types.Statement, table: BindingTable, effects: Effects): Item[] {
  const isNamedExport = statement.type === 'ExportNamedDeclaration';

  function item(node: Node, ids: readonly Node[], rest: Partial<Item> = {}): Item {
    const bindings = ids.flatMap((id) => table.bindingOf(id) ?? []);
    const exports = isNamedExport ? bindings.map(({name}) => name) : [];

    return {node, statement, exports, bindings, code: [node], isInert: () => effects.isInert(node), ...rest};
  }

  function ofDeclarator(node: types.VariableDeclarator): Item[] {
    const {id, init} = node;

    if (id.type === 'ObjectPattern' && id.properties.length > 0 && effects.picksPlainly(node)) {
      const source = item(node, [], {code: [init!, ...(id.typeAnnotation ? [id.typeAnnotation] : [])]});
      const picks = id.properties.map((pick) =>
        item(pick, namesIn((pick as types.ObjectProperty).value), {code: [], source, isInert: always}),
      );

      return [source, ...picks];
    }

    const {names = [], value} = init ? splitAssignments(init) : {};

    return names.length > 0
      ? [item(node, namesIn(id), {exports: names, isInert: () => id.type === 'Identifier' && effects.isInert(value)})]
      : [item(node, namesIn(id))];
  }

  function ofExpression(expression: types.Expression): Item {
    const {names, value} = splitAssignments(expression);
    const defined = definedExport(expression);

    if (names.length > 0) return item(statement, [], {exports: names, isInert: () => effects.isInert(value)});

    if (defined)
      return item(statement, [], {exports: [defined.name], isInert: () => effects.isInert(defined.descriptor)});

    const owner = effects.ownerOfAssignment(statement);

    return item(statement, [], owner ? {bindings: [owner], isInert: always} : {isInert: never});
  }

  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.map((node) => item(node, [node.local], {code: [], isInert: always}));

  if (statement.type === 'ExportAllDeclaration') return [];

  if (statement.type === 'ExportDefaultDeclaration')
    return [item(statement.declaration, idsOf(statement.declaration), {exports: ['default']})];

  if (isNamedExport && !statement.declaration)
    return statement.specifiers.map((node) => item(node, [], {exports: [exportedName(node)], isInert: always}));

  const object = exportedObject(statement);

  if (object)
    return object.properties.map((node) => {
      const name = node.type === 'SpreadElement' ? undefined : keyOf(node);

      return item(node, [], name === undefined ? {isInert: never} : {exports: [name]});
    });

  const node = isNamedExport ? statement.declaration! : statement;

  if (node.type === 'VariableDeclaration' && !node.kind.endsWith('using'))
    return node.declarations.flatMap(ofDeclarator);

  return [node.type === 'ExpressionStatement' ? ofExpression(node.expression) : item(node, idsOf(node))];
}
