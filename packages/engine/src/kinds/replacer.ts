import {
  checkPlaceholders,
  compilePattern,
  fill,
  mayMisfit,
  Misfit,
  placeholdersIn,
  type Listener,
  type Pattern,
  type Vars,
} from '@coppice/pattern';
import {isNode, isPath, nodeOf, remove, replaceWith, someNode, types, type Node, type NodePath} from '@coppice/syntax';
import type {Replacement, ReplacementValue, Replacer, RuleOptions} from '../rule.ts';
import {exclusionOf, expectFunctions, literalsOf, type Behaviour, type RuleHost} from './kind.ts';

type Gate = (vars: Vars, path: NodePath) => unknown;

interface Pair {
  key: string;
  pattern: Pattern;
  to: Replacement;
  gate: Gate | undefined;
  /** Some matches may be unable to take its template. */
  mayMisfit: boolean;
}

function entriesOf<T>(value: Record<string, T>, from: string): [string, T][] {
  if (!value || typeof value !== 'object') throw new Error(`its '${from}' must return an object of patterns`);

  return Object.entries(value);
}

function checkTemplate({key, pattern, to}: Pair): void {
  if (typeof to !== 'string' || !to.trim()) return;

  const missing = [...placeholdersIn(to)].find((name) => !pattern.placeholders.has(name));

  if (missing) throw new Error(`'${missing}' is used in '${to}', but the pattern '${key}' does not have it`);

  checkPlaceholders(pattern, to);
}

function takesStatement(path: NodePath): boolean {
  return (
    !path.isExpression() ||
    path.parentPath.isExpressionStatement() ||
    path.parentPath.isExportDefaultDeclaration() ||
    path.key === 'body' ||
    path.canHaveVariableDeclarationOrExpression()
  );
}

/** Throws a `Misfit` if this match cannot take the template. */
function build({pattern}: Pair, template: string, vars: Vars, path: NodePath): Node {
  const node = fill(pattern, template, path.node, vars);

  if (!types.isStatement(node)) return node;

  if (
    path.parentPath?.isExportDefaultDeclaration() &&
    !types.isFunction(node) &&
    !types.isClass(node) &&
    node.type !== 'BlockStatement'
  )
    throw new Misfit(`'${template}' cannot follow 'export default'`);

  if (takesStatement(path)) return node;

  if (node.type === 'BlockStatement') return fill(pattern, `(${template})`, path.node, vars);

  if (node.type === 'FunctionDeclaration') return {...node, type: 'FunctionExpression'};

  if (node.type === 'ClassDeclaration') return {...node, type: 'ClassExpression'};

  throw new Misfit(`'${template}' is a statement, but the match stands where only an expression fits`);
}

/** Why this match has no fix. A function's template is not known before the fix. */
function obstacleTo(pair: Pair, vars: Vars, path: NodePath): string | undefined {
  try {
    if (pair.mayMisfit) build(pair, pair.to as string, vars, path);

    return undefined;
  } catch (error) {
    if (error instanceof Misfit) return error.message;

    throw error;
  }
}

/** Would the template's own code fit the pattern again, whatever the placeholders hold? */
const reproduces = ({pattern}: Pair, template: string): boolean =>
  someNode(compilePattern(template).node, (node) => pattern.match(node) !== undefined);

/** Gives the path of the replacement, or undefined if the match was removed. */
function apply(pair: Pair, vars: Vars, path: NodePath, {ownOutput}: RuleHost): NodePath | undefined {
  const matched = path.node;
  const value: ReplacementValue = typeof pair.to === 'function' ? pair.to(vars, path) : pair.to;

  if (!value || (typeof value === 'string' && !value.trim())) return void remove(path);

  if (typeof value !== 'string' && !isNode(value) && !isPath(value))
    throw new Error(`The replacement of '${pair.key}' must be a template, a node or a path`);

  if (!path.node) return undefined;

  const node = typeof value === 'string' ? build(pair, value, vars, path) : nodeOf(value);

  if (!node) return undefined;

  ownOutput.add(pair, matched, node, typeof value === 'string' && reproduces(pair, value));

  return node === path.node ? path : replaceWith(path, node);
}

export function replacer(rule: Replacer, options: RuleOptions): Behaviour {
  expectFunctions(rule, ['replace', 'report'], ['match', 'filter', 'exclude']);

  const context = {options};
  const gates = new Map(rule.match ? entriesOf(rule.match(context), 'match') : []);
  const isExcluded = exclusionOf(rule, options);

  const pairs = entriesOf(rule.replace(context), 'replace').map(([key, to]): Pair => ({
    key,
    to,
    pattern: compilePattern(key),
    gate: gates.get(key),
    mayMisfit:
      typeof to === 'string' &&
      to.trim() !== '' &&
      (types.isStatement(compilePattern(to).node) || mayMisfit(compilePattern(key), to)),
  }));

  const gatePatterns = [...gates].map(([key, gate]) => ({pattern: compilePattern(key), gate}));

  pairs.forEach(checkTemplate);

  function isReportedByPutout(path: NodePath): unknown {
    if (rule.filter) return rule.filter(path, context);

    for (const {pattern, gate} of gatePatterns) {
      const vars = pattern.match(path.node);

      if (vars && gate) return gate(vars, path);
    }

    return true;
  }

  function isReported({gate}: Pair, vars: Vars, path: NodePath): unknown {
    if (!rule.meta) return isReportedByPutout(path);

    return (!gate || gate(vars, path)) && (!rule.filter || rule.filter(path, context));
  }

  /** Putout tries every pair in turn on whatever then stands in the place. */
  function applyEach(start: NodePath, run: RuleHost): void {
    const reported = start.node;
    let path: NodePath | undefined = start;

    for (const pair of pairs) {
      if (!path?.node) return;

      const vars = pair.pattern.match(path.node);

      if (!vars || run.ownOutput.has(pair, path.node)) continue;

      if (path.node !== reported && (isExcluded?.(path) || (rule.filter && !rule.filter(path, context)))) return;

      if ((!pair.gate || pair.gate(vars, path)) && !obstacleTo(pair, vars, path)) path = apply(pair, vars, path, run);
    }
  }

  return {
    literals: literalsOf(pairs.map(({key}) => key)),
    mayBeIn: (text, index) => pairs[index]!.pattern.mayBeIn(text),
    isDeclarative:
      !rule.match && !rule.filter && rule.report.length === 0 && pairs.every(({to}) => typeof to !== 'function'),
    listen(run) {
      let last: Node | undefined;

      return pairs.map((pair): Listener => ({
        key: pair.key,
        isPattern: true,
        onExit: false,
        owner: run.index,
        visit(path, vars) {
          const {node} = path;

          if (node === last || run.ownOutput.has(pair, node) || isExcluded?.(path) || !isReported(pair, vars, path))
            return;

          const found = {options, vars};

          last = node;
          run.push({
            path,
            item: path,
            context: found,
            obstacle: obstacleTo(pair, vars, path),
            fix: () => (rule.meta ? apply(pair, vars, path, run) : applyEach(path, run)),
          });
        },
      }));
    },
  };
}
