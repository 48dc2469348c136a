// What, in a file's own text, keeps it from becoming an ES module.
import {defers, dottedName, encloses, isCall, isMember, keyOf} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import {walk, type Node} from '@coppice/syntax';
import type {ExportFacts} from './exports.ts';
import {topLevelReturns} from './sites.ts';
import {sloppyObstacles, type Obstacle} from './sloppy.ts';

export interface CausedObstacle extends Obstacle {
  cause: 'umd' | 'loader' | 'sloppy' | 'other';
}

export const WRAPPER_NAMES = ['require', 'module', 'exports', '__dirname', '__filename'];

/** `require.main === module`, `!module.parent`, or one of their opposites. */
export interface MainTest {
  node: Node;
  isNegated: boolean;
}

function isOnlyTested(node: Node, [parent, ...above]: Node[]): boolean {
  if (parent?.type === 'LogicalExpression') return isOnlyTested(parent, above);

  return (parent?.type === 'IfStatement' || parent?.type === 'ConditionalExpression') && parent.test === node;
}

export function mainTests(unit: Unit): MainTest[] {
  return unit.globals('module').flatMap(({node, parent}): MainTest[] => {
    if (parent.type === 'BinaryExpression' && /^[!=]==?$/.test(parent.operator)) {
      const other = dottedName(parent.left === node ? parent.right : parent.left);

      return other === 'require.main' || other === 'process.mainModule'
        ? [{node: parent, isNegated: parent.operator[0] === '!'}]
        : [];
    }

    const ancestors = dottedName(parent) === 'module.parent' ? unit.ancestorsOf(parent) : [];

    if (ancestors[0]?.type === 'UnaryExpression' && ancestors[0].operator === '!')
      return [{node: ancestors[0], isNegated: false}];

    return isOnlyTested(parent, ancestors) ? [{node: parent, isNegated: true}] : [];
  });
}

/** `typeof module` and the like: the file asks where it is running, as a UMD header does. */
export function loaderProbe(unit: Unit): Node | undefined {
  return WRAPPER_NAMES.flatMap((name) => unit.globals(name)).find(
    ({parent}) => parent.type === 'UnaryExpression' && parent.operator === 'typeof',
  )?.node;
}

function* wrapperObstacles(unit: Unit): Generator<Obstacle> {
  const tests = mainTests(unit);
  const isInTest = (node: Node): boolean => tests.some((test) => encloses(test.node, node));

  for (const {node, parent} of unit.globals('module')) {
    const name = isMember(parent) && parent.object === node ? dottedName(parent) : 'module';

    if (!/^module\.(?:exports|filename|path)$/.test(name) && !isInTest(node)) yield {node, reason: `uses \`${name}\``};
  }

  for (const {node, parent} of unit.globals('require')) {
    const name = isMember(parent) && parent.object === node ? dottedName(parent) : '';

    if (name && name !== 'require.resolve' && !isInTest(node)) yield {node, reason: `uses \`${name}\``};
  }

  for (const {node, parent} of unit.globals('process'))
    if (keyOf(parent) === 'mainModule' && !isInTest(node)) yield {node, reason: 'uses `process.mainModule`'};

  for (const name of WRAPPER_NAMES.filter((wrapper) => wrapper !== 'exports'))
    for (const {node, use} of unit.globals(name)) if (use !== 'read') yield {node, reason: `assigns to \`${name}\``};

  // A top-level `var` of one of these names starts out with Node's value.
  for (const binding of WRAPPER_NAMES.flatMap((name) => unit.table.root.bindings?.get(name) ?? [])) {
    const {node, order} = binding.declarations[0]!;
    const early = binding.reads.find((read) => read.order < order && !unit.isDeferred(read.node));

    if (binding.kind === 'var' && (early || (node.type === 'VariableDeclarator' && !node.init)))
      yield {node, reason: `declares its own \`${binding.name}\``};
  }
}

/** An ES module runs inside a promise job, so its `then` callbacks overtake its `nextTick` ones. */
function tickRace(unit: Unit): Node | undefined {
  const tick = unit.globals('process').find(({node, parent}) => keyOf(parent) === 'nextTick' && !unit.isDeferred(node));
  let hasJob = false;

  if (tick) {
    walk(unit.file.program, (node, parent) => {
      hasJob ||=
        node.type === 'AwaitExpression' ||
        (isCall(node) && (keyOf(node.callee) === 'then' || dottedName(node.callee) === 'queueMicrotask'));

      return !defers(node) || (isCall(parent) && parent.callee === node);
    });
  }

  return hasJob ? tick?.node : undefined;
}

function* otherObstacles(unit: Unit, facts: ExportFacts): Generator<Obstacle> {
  for (const {node} of unit.globals('arguments')) yield {node, reason: 'uses `arguments` outside a function'};

  for (const {node, parent, scope} of unit.globals('eval')) {
    const isHarmless =
      scope.isStrict &&
      isCall(parent) &&
      parent.arguments[0]?.type === 'StringLiteral' &&
      !WRAPPER_NAMES.some((name) => (parent.arguments[0] as {value: string}).value.includes(name));

    if (isCall(parent) && parent.callee === node && !isHarmless)
      yield {node, reason: 'calls `eval`, which can see `require` and `module`'};
  }

  for (const node of topLevelReturns(unit)) yield {node, reason: 'returns from the top level'};

  for (const {node, via, isReplaced} of facts.uses) {
    if (via === 'module' && isReplaced && unit.isDeferred(node))
      yield {node, reason: 'replaces `module.exports` inside a function'};

    if (via === 'this' && facts.uses.some((use) => use.via === 'exports' && use.isReplaced))
      yield {node, reason: 'uses `this` as well as a reassigned `exports`'};
  }

  const race = tickRace(unit);

  if (race)
    yield {
      node: race,
      reason: 'queues both `process.nextTick` and promise callbacks as it loads, whose order would change',
    };
}

export function* obstaclesIn(unit: Unit, facts: ExportFacts): Generator<CausedObstacle> {
  const probe = loaderProbe(unit);

  if (probe) yield {node: probe, reason: 'tests for its module system, as UMD files do', cause: 'umd'};

  for (const obstacle of wrapperObstacles(unit)) yield {...obstacle, cause: 'loader'};

  for (const obstacle of otherObstacles(unit, facts)) yield {...obstacle, cause: 'other'};

  for (const obstacle of sloppyObstacles(unit)) yield {...obstacle, cause: 'sloppy'};
}
