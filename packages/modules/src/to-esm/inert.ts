// Modules that come out the same each time that they are loaded.
import {isCalledBy, isFunction, isMember, isWrittenBy, keyOf} from '@coppice/analysis';
import type {Binding, Node} from '@coppice/syntax';
import type {Module} from './module.ts';
import {exportedLiteral} from './shapes.ts';

const READS_TABLE = /^(?:includes|indexOf|join|map|filter|find|some|every|slice|concat)$/;

function isFixed(module: Module, node: Node | null | undefined): boolean {
  if (!node || isFunction(node)) return true;

  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'BigIntLiteral':
    case 'NullLiteral':
      return true;
    case 'RegExpLiteral':
      return !/[gy]/.test(node.flags);
    case 'Identifier':
      return node.name === 'undefined' || module.unit.table.bindingOf(node) !== undefined;
    case 'TemplateLiteral':
      return node.expressions.every((part) => isFixed(module, part));
    case 'UnaryExpression':
      return isFixed(module, node.argument);
    case 'BinaryExpression':
      return isFixed(module, node.left) && isFixed(module, node.right);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return (
        isFixed(module, node.superClass) &&
        node.body.body.every(
          (item) => isFunction(item) || (item.type !== 'StaticBlock' && !('static' in item && item.static)),
        )
      );
    default: {
      const load = module.loadAt(isMember(node) ? node.object : node);

      return load?.key !== undefined;
    }
  }
}

/** A flat list or object that the file only looks things up in. */
function isTable(module: Module, value: Node, {references}: Binding): boolean {
  const items =
    value.type === 'ArrayExpression'
      ? value.elements
      : value.type === 'ObjectExpression'
        ? value.properties.map((item) => (item.type === 'ObjectProperty' && !item.computed ? item.value : item))
        : undefined;

  return (
    items?.every((item) => isFixed(module, item)) === true &&
    references.every(({node, parent}) => {
      const [above, further] = isMember(parent) && parent.object === node ? module.unit.ancestorsOf(parent) : [];

      return (
        above !== undefined &&
        !isWrittenBy(parent, above, further) &&
        (!isCalledBy(parent, above) || READS_TABLE.test(keyOf(parent) ?? ''))
      );
    })
  );
}

/** It has no state, and only declares functions and constants as it loads. What it loads is not looked at. */
export function isInert(module: Module): boolean {
  const {unit, exports} = module;
  const literal = exportedLiteral(module);
  const chains = new Map([...exports.replacements, ...exports.members].map((chain) => [chain.statement, chain]));
  const bindings = [...(unit.table.root.bindings?.values() ?? [])];

  const isWrittenTo = ({node, parent}: Binding['references'][number]): boolean => {
    const [above, further] = isMember(parent) && parent.object === node ? unit.ancestorsOf(parent) : [];

    return above !== undefined && isWrittenBy(parent, above, further);
  };

  if (
    exports.form === 'dynamic' ||
    bindings.some(({writes, references}) => writes.length > 0 || references.some(isWrittenTo)) ||
    [...module.knownMembers.keys()].some((name) => module.isWrittenLate(name)) ||
    exports.uses.some(({node, isWritten}) => isWritten && unit.isDeferred(node))
  )
    return false;

  return unit.body.every((statement) => {
    const value = chains.get(statement)?.value;

    if (literal && value === literal)
      return literal.properties.every((item) =>
        isFixed(
          module,
          item.type === 'ObjectProperty' ? item.value : item.type === 'SpreadElement' ? item.argument : item,
        ),
      );

    if (value || statement.type !== 'VariableDeclaration') return isFixed(module, value ?? statement);

    return statement.declarations.every(({id, init}) => {
      const binding = unit.table.bindingOf(id);

      return isFixed(module, init) || (binding !== undefined && isTable(module, init!, binding));
    });
  });
}
