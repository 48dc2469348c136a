// The places where a file loads another.
import {defers, dottedName, encloses, isCall, isMember, keyOf, stringOf} from '@coppice/analysis';
import type {Timing, Unit} from '@coppice/analysis/loading';
import {walk, type Node} from '@coppice/syntax';

export interface Site {
  /** The `require(…)`, `import(…)` or TypeScript's `require(…)` after `import x =`. */
  node: Node;
  argument: Node | undefined;
  /** Undefined if it is computed. */
  specifier: string | undefined;
  timing: Timing;
  /** It stands in a `try` that has a `catch`, so its failure may be expected. */
  isOptional: boolean;
}

function isAlwaysEvaluated(child: Node, parent: Node): boolean {
  switch (parent.type) {
    case 'LogicalExpression':
    case 'AssignmentPattern':
      return parent.left === child;
    case 'AssignmentExpression':
      return parent.left === child || !/^(?:&&|\|\||\?\?)=$/.test(parent.operator);
    case 'ConditionalExpression':
    case 'IfStatement':
      return parent.test === child;
    case 'OptionalMemberExpression':
      return parent.object === child;
    case 'OptionalCallExpression':
      return parent.callee === child;
    case 'SwitchStatement':
      return parent.discriminant === child;
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.right === child;
    case 'ExpressionStatement':
      return true;
    default:
      return !parent.type.endsWith('Statement') && parent.type !== 'TSModuleBlock';
  }
}

function timingOf(unit: Unit, node: Node): Timing {
  const ancestors = unit.ancestorsOf(node);

  if (ancestors.some(defers)) return 'lazy';

  return ancestors.every((parent, index) => isAlwaysEvaluated(ancestors[index - 1] ?? node, parent))
    ? 'top'
    : 'conditional';
}

/** The `return` statements outside any function. */
export function topLevelReturns(unit: Unit): Node[] {
  const found: Node[] = [];

  for (const statement of unit.body) {
    walk(statement, (node) => {
      if (node.type === 'ReturnStatement') found.push(node);

      return /Statement$|^(?:SwitchCase|CatchClause)$/.test(node.type);
    });
  }

  return found;
}

const isCaught = (unit: Unit, node: Node): boolean =>
  unit.ancestorsOf(node).some((above) => above.type === 'TryStatement' && above.handler && encloses(above.block, node));

function siteAt(unit: Unit, node: Node, argument: Node | undefined, exit: Node | undefined): Site {
  const timing = timingOf(unit, node);

  return {
    node,
    argument,
    specifier: stringOf(argument),
    timing: timing === 'top' && exit && exit.start! < node.start! ? 'conditional' : timing,
    isOptional: timing !== 'top' && isCaught(unit, node),
  };
}

/** The uses of Node's `require`, or of the one that `createRequire` made under that name. */
function requireUses(unit: Unit): Unit['table']['references'] {
  const made = unit.table.root.bindings?.get('require');
  const value = made && unit.valueOf(made.declarations[0]!.id);

  return made && isCall(value) && dottedName(value.callee).endsWith('createRequire')
    ? made.references
    : unit.globals('require');
}

/** In the order of the text. AMD's `require([…])` is not one. */
export function requireSites(unit: Unit): Site[] {
  const [exit] = topLevelReturns(unit);

  const calls = requireUses(unit).flatMap(({node, parent}) =>
    parent.type === 'CallExpression' && parent.callee === node && parent.arguments[0]?.type !== 'ArrayExpression'
      ? siteAt(unit, parent, parent.arguments[0], exit)
      : [],
  );

  const declarations = unit.body.flatMap((statement) =>
    statement.type === 'TSImportEqualsDeclaration' && statement.moduleReference.type === 'TSExternalModuleReference'
      ? siteAt(unit, statement.moduleReference, statement.moduleReference.expression, exit)
      : [],
  );

  return [...calls, ...declarations].sort((a, b) => a.node.start! - b.node.start!);
}

export function dynamicImportSites(unit: Unit): Site[] {
  const sites: Site[] = [];

  if (/\bimport\s*[(/]/.test(unit.text)) {
    walk(unit.file.program, (node) => {
      if (node.type === 'ImportExpression') sites.push(siteAt(unit, node, node.source, undefined));
    });
  }

  return sites;
}

/** The `require.resolve(…)` calls. */
export function resolveSites(unit: Unit): Site[] {
  return unit.globals('require').flatMap(({parent}) => {
    const [call] = isMember(parent) && dottedName(parent) === 'require.resolve' ? unit.ancestorsOf(parent) : [];

    return call?.type === 'CallExpression' && call.callee === parent
      ? siteAt(unit, call, call.arguments.length === 1 ? call.arguments[0] : undefined, undefined)
      : [];
  });
}

/** What is known of a computed path: its text up to the first unknown part, with `.` for `__dirname`. */
export function knownStart(unit: Unit, node: Node | undefined, depth = 0): {text: string; isWhole: boolean} {
  const value = node && depth < 8 ? unit.valueOf(node) : undefined;
  const text = value?.type === 'TemplateElement' ? value.value.raw : stringOf(value);

  if (text !== undefined) return {text, isWhole: true};

  if (value?.type === 'Identifier' && value.name === '__dirname') return {text: '.', isWhole: true};

  const isJoin = isCall(value) && /^(?:join|resolve)$/.test(keyOf(value.callee) ?? dottedName(value.callee));

  const parts = isJoin
    ? value.arguments
    : value?.type === 'BinaryExpression' && value.operator === '+'
      ? [value.left, value.right]
      : value?.type === 'TemplateLiteral'
        ? value.quasis.flatMap((quasi, index) => [quasi, value.expressions[index] ?? []].flat())
        : [undefined];

  const known: string[] = [];
  const separator = isJoin ? '/' : '';

  for (const part of parts) {
    const start = part ? knownStart(unit, part, depth + 1) : {text: '', isWhole: false};

    known.push(start.text);

    if (!start.isWhole) return {text: known.join(separator), isWhole: false};
  }

  return {text: known.join(separator), isWhole: true};
}
