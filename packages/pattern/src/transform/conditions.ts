// `where`: a condition on a match.
import {type Node, someNode, types} from '@coppice/syntax';
import {closestName} from '@coppice/syntax/text';
import {PatternError} from '../read.ts';
import {all, Matcher, type MatchState, type Next} from './match.ts';
import {isPlaceholderName} from './placeholders.ts';
import {type Imports, readingsOf, splitImports} from './snippet.ts';

/** All of its keys must hold. A string in the place of a condition is short for `{pattern: …}`. */
export type Condition<Name extends string = `$${string}`> = {
  /** A type of Babel's tree, an alias such as `Function`, or a list of them. */
  kind?: string | readonly string[];
  /** Tested on the source text. */
  regex?: string;
  pattern?: string;
  /** Some node around it. */
  inside?: Condition<Name> | string;
  /** Some node in it. */
  has?: Condition<Name> | string;
  not?: Condition<Name> | string;
  any?: readonly (Condition<Name> | string)[];
  all?: readonly (Condition<Name> | string)[];
} & {[Placeholder in Name]?: Condition<Name> | string};

export interface Surroundings extends MatchState {
  parentOf(node: Node): Node | undefined;
  textOf(nodes: readonly Node[]): string;
}

/** `nodes` are several for statements in a row. */
export type Test = (nodes: readonly Node[], state: Surroundings, next: Next) => boolean;

const KEYS = ['kind', 'regex', 'pattern', 'inside', 'has', 'not', 'any', 'all'];

function mistake(at: string, problem: string, meant?: string): never {
  throw new PatternError(`${at}${problem}${meant ? `; did you mean '${meant}'?` : ''}`);
}

function compileKind(value: unknown, at: string): Test {
  const known = [...Object.keys(types.VISITOR_KEYS), ...Object.keys(types.FLIPPED_ALIAS_KEYS)];
  const kinds = [value].flat().map(String);

  for (const kind of kinds)
    if (!known.includes(kind)) mistake(at, `: '${kind}' is not a node type`, closestName(kind, known));

  return ([node], _state, next) => kinds.some((kind) => types.isType(node?.type, kind)) && next();
}

function compileRegex(value: unknown, at: string): Test {
  if (typeof value !== 'string') mistake(at, ' must be a string');

  try {
    const regExp = new RegExp(value);

    return (nodes, state, next) => regExp.test(state.textOf(nodes)) && next();
  } catch (error) {
    return mistake(at, `: ${(error as Error).message}`);
  }
}

export class ConditionCompiler {
  /** The placeholders that are sure to have a value: the pattern's, and those of conditions that have to hold. */
  readonly names: Set<string>;
  readonly #imports: Imports;
  #count = 0;

  constructor(names: Iterable<string>, imports: Imports) {
    this.names = new Set(names);
    this.#imports = imports;
  }

  compile(condition: unknown, at: string): Test {
    if (typeof condition === 'string') return this.#pattern(condition, at, []);

    if (!condition || typeof condition !== 'object' || Array.isArray(condition))
      mistake(at, ` must be an object with any of ${KEYS.join(', ')} and $NAME`);

    const {kind} = condition as Condition;

    // A placeholder's condition may be about one that `has` or `inside` finds, and so may `not`.
    const rank = (key: string): number => Number(key.startsWith('$') || key === 'not');
    const tests = Object.entries(condition)
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([key, value]) => this.#compileKey(key, value, `${at}.${key}`, [kind ?? []].flat()));

    return (nodes, state, next) => all(tests, (test, rest) => test(nodes, state, rest), next);
  }

  /** What it binds may be missing afterwards. */
  #optional(condition: unknown, at: string): Test {
    const before = [...this.names];
    const test = this.compile(condition, at);

    this.names.clear();

    for (const name of before) this.names.add(name);

    return test;
  }

  #compileKey(key: string, value: unknown, at: string, kinds: readonly string[]): Test {
    switch (key) {
      case 'kind':
        return compileKind(value, at);
      case 'regex':
        return compileRegex(value, at);
      case 'pattern':
        return typeof value === 'string' ? this.#pattern(value, at, kinds) : mistake(at, ' must be a string');
      case 'inside':
        return inside(this.compile(value, at));
      case 'has':
        return has(this.compile(value, at));
      case 'not':
        return not(this.#optional(value, at));
      case 'any':
      case 'all':
        return this.#list(key, value, at);
      default:
        return isPlaceholderName(key)
          ? this.#placeholder(key, value, at)
          : mistake(at, ' is not a condition', closestName(key, KEYS));
    }
  }

  #list(key: 'any' | 'all', value: unknown, at: string): Test {
    if (!Array.isArray(value)) mistake(at, ' must be a list of conditions');

    const tests = value.map((each, index) =>
      key === 'any' ? this.#optional(each, `${at}[${index}]`) : this.compile(each, `${at}[${index}]`),
    );

    return key === 'any'
      ? (nodes, state, next) => tests.some((test) => test(nodes, state, next))
      : (nodes, state, next) => all(tests, (test, rest) => test(nodes, state, rest), next);
  }

  /** For a list, it has to hold for every item. */
  #placeholder(key: string, value: unknown, at: string): Test {
    const name = [key, `$$${key}`].find((each) => this.names.has(each));

    if (!name) mistake(at, `: the pattern has no '${key}'`, closestName(key, [...this.names]));

    const test = name.startsWith('$$$') ? this.#optional(value, at) : this.compile(value, at);

    return (_nodes, state, next) => {
      const found = state.values.get(name)!;

      return Array.isArray(found)
        ? found.every((item) => item && holds(test, [item], state)) && next()
        : test([found], state, next);
    };
  }

  #pattern(text: string, at: string, kinds: readonly string[]): Test {
    try {
      const {imports, code} = splitImports(text, true);
      const readings = readingsOf(code, new Map([...this.#imports, ...imports]), kinds, `${++this.#count}.`);

      for (const name of readings[0]!.names) this.names.add(name);

      return (nodes, state, next) =>
        readings.some((snippet) => {
          const matcher = new Matcher(snippet, state);
          const [first] = nodes;
          const parent = snippet.nodes.length > 1 && first && state.parentOf(first);
          const row =
            parent &&
            Object.values(parent).find((field): field is Node[] => Array.isArray(field) && field.includes(first));

          if (row) return matcher.row(snippet.nodes, row, row.indexOf(first), next);

          return snippet.nodes.length === 1 && first !== undefined && matcher.node(snippet.nodes[0]!, first, next);
        });
    } catch (error) {
      return error instanceof PatternError ? mistake(at, `: ${error.message}`) : mistake(at, `: ${String(error)}`);
    }
  }
}

/** Tests without keeping what the test binds. */
function holds(test: Test, nodes: readonly Node[], state: Surroundings): boolean {
  let isHeld = false;

  test(nodes, state, () => !(isHeld = true));

  return isHeld;
}

const not =
  (test: Test): Test =>
  (nodes, state, next) =>
    !holds(test, nodes, state) && next();

const inside =
  (test: Test): Test =>
  ([node], state, next) => {
    for (let outer = node && state.parentOf(node); outer; outer = state.parentOf(outer))
      if (test([outer], state, next)) return true;

    return false;
  };

const has =
  (test: Test): Test =>
  (nodes, state, next) =>
    nodes.some((root) => someNode(root, (node) => (node !== root || nodes.length > 1) && test([node], state, next)));
