import {isNode, isSameTree, LAYOUT_FIELDS, type Node} from '@coppice/syntax';
import {bareName, isLinked, isListName, placeholderOf, typesOfPlaceholder} from './placeholder.ts';
import {unwrapStatement} from './read.ts';
import type {Vars} from './vars.ts';

/** Tests a value, and records in `vars` what the placeholders matched. */
export type Matcher<T = unknown> = (value: T, vars: Vars) => boolean;

/** What compiling learns about a pattern on the way. */
export interface Traits {
  /** Names that every match spells out. */
  literals: Set<string>;
  placeholders: Set<string>;
  /** It is code of a file, in which an empty block or a class body stands for itself. */
  isCode?: boolean;
  /** Told what each place of a placeholder met, also one that keeps nothing. */
  onBind?(carrier: Node, value: Node | Node[] | null | undefined): unknown;
}

type Data = Record<string, unknown>;

const UNCOMPARED = new Set([...LAYOUT_FIELDS, 'type', 'directives', 'importKind', 'exportKind']);

const always: Matcher = () => true;
const isAbsent: Matcher = (value) => value === undefined || value === null || value === false;

const isName = (node: Node): node is Node & {name: string} =>
  node.type === 'Identifier' || node.type === 'JSXIdentifier';

export function isSameValue(a: Node | Node[], b: Node | Node[]): boolean {
  if (Array.isArray(a) || Array.isArray(b))
    return (
      Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSameValue(item, b[i]!))
    );

  if (!a || !b) return a === b;

  // A declared name and its use are the same name, although only one has a type.
  const [left, right] = [bareName(a), bareName(b)];

  return isName(left) && isName(right) ? left.name === right.name : isSameTree(a, b);
}

function binder(name: string, carrier: Node, traits: Traits): Matcher<Node | Node[]> {
  const {onBind} = traits;

  if (onBind) return (value) => Boolean(onBind(carrier, value) ?? true);

  if (name === '__') return always;

  const linked = isLinked(name);

  traits.placeholders.add(name);

  return (value, vars) => {
    const earlier = vars[name];

    if (earlier) return !linked || isSameValue(earlier, value);

    vars[name] = value;

    return true;
  };
}

const hasEmptyBody = ({body}: Node & {body?: unknown}): boolean =>
  isNode(body) && body.type === 'BlockStatement' && body.body.length === 0;

function compilePlaceholder(name: string, carrier: Node, traits: Traits): Matcher {
  const bind = binder(name, carrier, traits);
  const fitting = typesOfPlaceholder(name, carrier);

  // A plain `__` also fits a part that is left out, as in `return;`.
  if (!fitting) return name === '__' ? (bind as Matcher) : (value, vars) => Boolean(value) && bind(value as Node, vars);

  return (value, vars) =>
    isNode(value) && fitting.includes(value.type) && (name !== '__nop' || hasEmptyBody(value)) && bind(value, vars);
}

function compileList(items: readonly unknown[], traits: Traits): Matcher {
  const name = isNode(items[0]) ? placeholderOf(items[0]) : undefined;

  if (name && isListName(name)) {
    const bind = binder(name, items[0] as Node, traits);

    if (items.length === 1) return (value, vars) => bind((value as Node[] | null) ?? [], vars);

    // What follows the list is compared with the last items.
    const count = items.length - 1;
    const matchLast = compileItems(items.slice(1), traits);

    return (value, vars) =>
      Array.isArray(value) && matchLast(value.slice(-count), vars) && bind(value.slice(0, -count) as Node[], vars);
  }

  if (items.length === 0) return (value) => !value || (value as unknown[]).length === 0;

  return compileItems(items, traits);
}

function compileItems(items: readonly unknown[], traits: Traits): Matcher {
  const matchers = items.map((item) => compileValue(item, traits));

  return (value, vars) => {
    if (!Array.isArray(value) || value.length !== matchers.length) return false;

    for (let index = 0; index < matchers.length; index++) if (!matchers[index]!(value[index], vars)) return false;

    return true;
  };
}

function compileValue(expected: unknown, traits: Traits): Matcher {
  if (Array.isArray(expected)) return compileList(expected, traits);

  if (isNode(expected)) return compileNode(expected, traits);

  return isAbsent(expected, {}) ? isAbsent : (value) => value === expected;
}

function compileFields(pattern: Node, traits: Traits): Matcher {
  const {type} = pattern;
  const data = pattern as unknown as Data;

  // On a function, `expression` only repeats what its body says.
  const fields = Object.keys(pattern).filter(
    (field) => !UNCOMPARED.has(field) && (field !== 'expression' || typeof data[field] !== 'boolean'),
  );

  // Scalars are tested first: they are cheap, and they bind nothing.
  fields.sort((a, b) => Number(typeof data[a] === 'object') - Number(typeof data[b] === 'object'));

  const matchers = fields.map((field) => compileValue(data[field], traits));

  return (value, vars) => {
    if (!value || (value as Node).type !== type) return false;

    for (let index = 0; index < fields.length; index++)
      if (!matchers[index]!((value as Data)[fields[index]!], vars)) return false;

    return true;
  };
}

function compileName(pattern: Node & {name: string}, traits: Traits): Matcher {
  traits.literals.add(pattern.name);

  return compileFields(pattern, traits);
}

function compileAnnotatedPlaceholder(name: string, pattern: Node, traits: Traits): Matcher {
  const matchName = compilePlaceholder(name, pattern, traits);

  if (pattern.type !== 'Identifier' || !pattern.typeAnnotation) return matchName;

  const matchType = compileNode(pattern.typeAnnotation, traits);

  return (value, vars) => matchName(value, vars) && matchType((value as Data | null)?.typeAnnotation, vars);
}

export function compileNode(pattern: Node, traits: Traits): Matcher {
  const name = placeholderOf(pattern);

  if (name) return compileAnnotatedPlaceholder(name, pattern, traits);

  switch (pattern.type) {
    case 'ExpressionStatement': {
      const inner = compileNode(pattern.expression, traits);

      return (value, vars) => inner(value && unwrapStatement(value as Node), vars);
    }
    case 'BlockStatement':
      return pattern.body.length === 0 && !traits.isCode ? always : compileFields(pattern, traits);
    case 'ClassBody':
      return traits.isCode ? compileFields(pattern, traits) : always;
    case 'TemplateElement':
      return (value) => isNode(value) && isSameTree(pattern, value);
    case 'Identifier':
    case 'JSXIdentifier':
      return compileName(pattern, traits);
    case 'DebuggerStatement':
      traits.literals.add('debugger');

      return compileFields(pattern, traits);
    default:
      return compileFields(pattern, traits);
  }
}
