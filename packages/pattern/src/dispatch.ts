import {childKeysOf, types, type Node, type NodePath} from '@coppice/syntax';
import {closestName} from '@coppice/syntax/text';
import {compilePattern, isTemplate, type Pattern} from './pattern.ts';
import {PatternError} from './read.ts';
import type {Vars} from './vars.ts';

/** One callback of one visitor. */
export interface Listener {
  /** A node type, an alias, `A|B`, a virtual type, a pattern, or `*` for every node. */
  key: string;
  /** The key is a pattern even if it looks like a node type. */
  isPattern?: boolean;
  onExit: boolean;
  /** Listeners with one owner stop and skip together. */
  owner: number;
  /** A first test on the bare node, which spares a path for each node that fails it. */
  when?: ((node: Node) => unknown) | undefined;
  visit(path: NodePath, vars: Vars): void;
}

/** A listener's place in the table. It holds a position, not the callback, so that one table serves many files. */
export interface Route {
  listener: number;
  pattern: Pattern | undefined;
  /** The method of a path that tests a virtual type. */
  test: string | undefined;
}

export interface TypeRoutes {
  childKeys: readonly string[];
  enter: Route[];
  /** In place of `enter`, for nodes with a name that some pattern spells out. */
  enterByName: Map<string, Route[]> | undefined;
  exit: Route[];
}

const VIRTUAL_TYPES = new Map<string, readonly string[]>([
  ['ReferencedIdentifier', ['Identifier', 'JSXIdentifier']],
  ['ReferencedMemberExpression', ['MemberExpression']],
  ['Referenced', ['Identifier', 'JSXIdentifier']],
  ['BindingIdentifier', ['Identifier']],
  ['Scope', [...types.FLIPPED_ALIAS_KEYS.Scopable!, ...types.FLIPPED_ALIAS_KEYS.Pattern!]],
  ['Statement', types.FLIPPED_ALIAS_KEYS.Statement!],
  ['Expression', types.FLIPPED_ALIAS_KEYS.Expression!],
  ['Var', ['VariableDeclaration']],
  ['ForAwaitStatement', ['ForOfStatement']],
  ['RestProperty', ['RestElement']],
  ['SpreadProperty', ['SpreadElement']],
]);

function typesNamed(name: string): readonly string[] | undefined {
  if (name === '*') return Object.keys(types.VISITOR_KEYS);

  if (Object.hasOwn(types.VISITOR_KEYS, name)) return [name];

  return Object.hasOwn(types.FLIPPED_ALIAS_KEYS, name) ? types.FLIPPED_ALIAS_KEYS[name] : undefined;
}

/** Which listeners each node must be offered to, by its type and then by its name. */
export class DispatchTable {
  readonly #routes = new Map<string, TypeRoutes>();
  readonly #listeners: readonly Pick<Listener, 'key' | 'onExit'>[];

  constructor(listeners: readonly Listener[]) {
    this.#listeners = listeners.map(({key, onExit}) => ({key, onExit}));

    for (const [listener, {key, isPattern, onExit}] of listeners.entries()) {
      if (isPattern || (key !== '*' && isTemplate(key))) this.#addPattern(listener, key, onExit);
      else for (const name of key.split('|')) this.#addType(listener, name, onExit);
    }
  }

  /** Throws for a key that is neither a node type nor a pattern. */
  static check(listeners: readonly Listener[]): void {
    void new DispatchTable(listeners);
  }

  /** Was it built for listeners with these very keys? */
  serves(listeners: readonly Listener[]): boolean {
    return (
      listeners.length === this.#listeners.length &&
      this.#listeners.every(
        ({key, onExit}, index) => listeners[index]!.key === key && listeners[index]!.onExit === onExit,
      )
    );
  }

  routesOf(type: string): TypeRoutes {
    let routes = this.#routes.get(type);

    if (!routes)
      this.#routes.set(
        type,
        (routes = {childKeys: childKeysOf({type} as Node), enter: [], enterByName: undefined, exit: []}),
      );

    return routes;
  }

  listensFor(type: string): boolean {
    const {enter, enterByName, exit} = this.routesOf(type);

    return enter.length + exit.length > 0 || enterByName !== undefined;
  }

  #addPattern(listener: number, key: string, onExit: boolean): void {
    const pattern = compilePattern(key);

    for (const type of pattern.types) this.#add(type, {listener, pattern, test: undefined}, onExit, pattern.indexName);
  }

  #addType(listener: number, name: string, onExit: boolean): void {
    const virtual = VIRTUAL_TYPES.get(name);
    const named = virtual ?? typesNamed(name);

    if (!named) {
      const meant = closestName(name, [...Object.keys(types.VISITOR_KEYS), ...Object.keys(types.FLIPPED_ALIAS_KEYS)]);

      // One word that is like no type, such as `JSON`, is a name to match.
      if (!meant && !/[a-z][A-Z]/.test(name)) return this.#addPattern(listener, name, onExit);

      throw new PatternError(`'${name}' is not a node type${meant ? `; did you mean '${meant}'?` : ''}`);
    }

    for (const type of named) this.#add(type, {listener, pattern: undefined, test: virtual && `is${name}`}, onExit);
  }

  #add(type: string, route: Route, onExit: boolean, name?: string): void {
    const routes = this.routesOf(type);

    if (onExit) {
      routes.exit.push(route);
    } else if (name === undefined) {
      routes.enter.push(route);
      routes.enterByName?.forEach((named) => named.push(route));
    } else {
      routes.enterByName ??= new Map();
      routes.enterByName.set(name, [...(routes.enterByName.get(name) ?? routes.enter), route]);
    }
  }
}

type Callback = Listener['visit'];
type Phases = Pick<Listener, 'when'> & {enter?: Callback; exit?: Callback};

/** The listeners of a Babel-style visitor object. */
export function listenersOf(visitor: object, owner: number): Listener[] {
  const listeners: Listener[] = [];

  for (const key of Object.keys(visitor)) {
    const value = (visitor as Record<string, Callback | Phases>)[key];

    if (typeof value === 'function') {
      const isForAll = key === 'enter' || key === 'exit';

      listeners.push({key: isForAll ? '*' : key, onExit: key === 'exit', owner, visit: value});
    } else if (value && typeof value === 'object') {
      if (value.enter) listeners.push({key, onExit: false, owner, when: value.when, visit: value.enter});

      if (value.exit) listeners.push({key, onExit: true, owner, when: value.when, visit: value.exit});
    }
  }

  return listeners;
}
