// The effects of statements, of loading a module, and of calling into one.
import {walk, type Node} from '@coppice/syntax';
import {isSourceFile, memo} from '@coppice/syntax/text';
import {defers, dottedName, encloses, isAssignment, isCall, isFunction, isMember, keyOf, type Call} from '../nodes.ts';
import {usesThis} from '../receiver.ts';
import {addExternalEffect, BUILTINS, EffectSet, FILES, OUTPUT, WORLD} from './effect-set.ts';
import type {AnalysedModule, ModuleSource} from './module.ts';
import {originOf, type Origin} from './origins.ts';

const MUTATOR =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear|on|once|emit|use|register\w*)$/;
const WRITES_ARGUMENT = /^(?:Object\.(?:assign|definePropert\w+|setPrototypeOf)|Reflect\.(?:set|defineProperty))$/;

const SETS_GLOBAL = new RegExp(
  String.raw`\b(?:[eE]nv|global|globalThis)(?:\.\w+|\[.*?\])\s*(?:\|\||` +
    String.raw`\?\?)?=(?!=)|\((?:process\.env|global|globalThis),|\.chdir\(`,
);

// They read the environment, and print only when their product is called.
const LOGGER_FACTORY = /[\\/]node_modules[\\/](debug|depd)[\\/](?!.*node_modules)/;

// A dependency is read only so far. What lies beyond is taken to look at the environment, and to change nothing.
const MOST_DEPENDENCY_FILES = 12;
const LARGEST_DEPENDENCY_FILE = 60_000;

const isReturned = (node: Node, parent: Node | undefined): boolean =>
  (defers(node) ||
    (node.type === 'ObjectExpression' &&
      node.properties.every((item) => defers(item) || ('value' in item && defers(item.value))))) &&
  (parent?.type === 'ReturnStatement' || (parent?.type === 'ArrowFunctionExpression' && parent.body === node));

/** The calls in a statement or a function, outside the functions in it. */
function callsIn(root: Node): Node[] {
  const calls: Node[] = [];

  walk(root, (node) => {
    if (isCall(node) || node.type === 'TaggedTemplateExpression') calls.push(node);

    return (node === root && isFunction(node)) || !defers(node);
  });

  return calls;
}

export class LoadEffects {
  readonly #modules: ModuleSource;
  readonly #statements = new Map<Node, EffectSet>();
  readonly #functions = new Map<Node, EffectSet>();
  readonly #callees = new Map<Node, EffectSet>();
  readonly #loading = new Map<string, EffectSet>();
  readonly #calling = new Map<string, EffectSet>();
  readonly #needs = new Map<string, string[]>();
  readonly #readByPackage = new Map<string | undefined, Set<string>>();

  constructor(modules: ModuleSource) {
    this.#modules = modules;
  }

  /** What a top-level statement does, up to an offset, leaving out the modules that it loads. */
  ofStatement(module: AnalysedModule, index: number, until = Infinity): EffectSet {
    const statement = module.unit.body[index]!;

    const compute = (): EffectSet => {
      const effects = this.#scan(module, statement, until, false);
      const isCalling = (until === Infinity || effects.reads.has(BUILTINS)) && !this.#onlyWraps(module, statement);

      for (const reached of isCalling ? module.unit.reachOf(index) : [])
        effects.add(this.#ofFunctionsIn(module, reached));

      return effects;
    };

    return until === Infinity ? memo(this.#statements, statement, compute) : compute();
  }

  /** The modules that a file loads while it loads. */
  neededBy(key: string): readonly string[] {
    return memo(this.#needs, key, () => {
      const module = this.#moduleAt(key);

      return (
        module?.loads.flatMap(({key: other, timing, node}) =>
          other && (timing !== 'lazy' || module.unit.mayRunBy(node)) ? other : [],
        ) ?? []
      );
    });
  }

  /** The modules that loading `key` loads, itself included, apart from those that are `loaded` already. */
  closureOf(key: string, loaded: ReadonlySet<string> = new Set(), withDependencies = true): Set<string> {
    const closure = new Set(loaded.has(key) ? [] : [key]);

    for (const path of closure)
      if (withDependencies || !this.#modules.isDependency(path))
        for (const other of this.neededBy(path)) if (!loaded.has(other)) closure.add(other);

    return closure;
  }

  ofLoading(key: string, loaded?: ReadonlySet<string>): EffectSet {
    return [...this.closureOf(key, loaded)].reduce((total, path) => total.add(this.#ofTopLevel(path)), new EffectSet());
  }

  #isLoggerFactory(key: string): boolean {
    return this.#modules.isDependency(key) && LOGGER_FACTORY.test(key);
  }

  #moduleAt(key: string): AnalysedModule | undefined {
    if (!isSourceFile(key) || this.#isLoggerFactory(key) || !/^(?:[a-z]:)?[\\/]/i.test(key)) return undefined;

    if (this.#modules.isDependency(key)) {
      const read = memo(this.#readByPackage, this.#modules.packageFolderOf(key), () => new Set<string>());

      if (
        !read.has(key) &&
        (read.size >= MOST_DEPENDENCY_FILES || (this.#modules.textOf(key)?.length ?? 0) > LARGEST_DEPENDENCY_FILE)
      )
        return undefined;

      read.add(key);
    }

    return this.#modules.get(key);
  }

  /** Fills in the stored value, so that a cycle finds what is known so far. */
  #summarize(
    table: Map<string, EffectSet>,
    key: string,
    ofStatement: (module: AnalysedModule, index: number) => EffectSet,
  ): EffectSet {
    if (table.has(key)) return table.get(key)!;

    const effects = new EffectSet();
    const module = this.#moduleAt(key);

    table.set(key, effects);

    if (key.endsWith('.json')) effects.reads.add(FILES);
    else if (!module && !key.startsWith('node:')) effects.reads.add(WORLD).add(BUILTINS);

    for (const index of module?.unit.body.keys() ?? []) effects.add(ofStatement(module!, index));

    return effects;
  }

  #ofTopLevel(key: string): EffectSet {
    return this.#summarize(this.#loading, key, (module, index) => {
      const effects = new EffectSet().add(this.ofStatement(module, index));

      // What an ES module imports is not followed.
      if (module.unit.body[index]!.type === 'ImportDeclaration') effects.reads.add(WORLD);

      // Nobody sees a module's own state before it has loaded.
      effects.changes.delete(key);
      effects.reads.delete(key);

      return effects;
    });
  }

  #ofCalling(key: string): EffectSet {
    // `debug` reads the environment once, as it loads.
    if (this.#isLoggerFactory(key) && LOGGER_FACTORY.exec(key)![1] === 'debug') return new EffectSet();

    return this.#summarize(this.#calling, key, (module, index) => this.#ofFunctionsIn(module, index));
  }

  /** One exported function, if it can be found. */
  #calleeOf(key: string, members: readonly string[] | undefined): {module: AnalysedModule; callee: Node} | undefined {
    const module = members && members.length <= 1 ? this.#moduleAt(key) : undefined;
    const [name] = members ?? [];
    const value = module?.exportedValue(name);
    const callee = value && module!.unit.valueOf(value);

    if (!callee || !isFunction(callee) || usesThis(callee) || (name !== undefined && module!.isWrittenLate(name)))
      return undefined;

    return {module: module!, callee};
  }

  /** Is each call of the statement like `promisify(read)`, which keeps its argument for later and runs nothing? */
  #onlyWraps(module: AnalysedModule, statement: Node): boolean {
    return callsIn(statement).every((call) => {
      const origin = isCall(call) ? originOf(module, call.callee) : undefined;
      const callee = origin?.kind === 'module' ? this.#calleeOf(origin.key, origin.members)?.callee : undefined;

      return (
        module.loadAt(call) !== undefined ||
        (callee !== undefined &&
          callsIn(callee).every((inner) => isCall(inner) && WRITES_ARGUMENT.test(dottedName(inner.callee))))
      );
    });
  }

  /** What such a function does itself, without the functions that it returns. */
  #ofCallee(key: string, members: readonly string[] | undefined): EffectSet | undefined {
    const found = this.#calleeOf(key, members);

    if (!found) return undefined;

    const {module, callee} = found;

    if (!this.#callees.has(callee)) {
      const effects = new EffectSet();

      this.#callees.set(callee, effects);
      effects.add(this.#scan(module, callee, Infinity, true, isReturned));

      for (const index of module.unit.reachFrom([callee])) effects.add(this.#ofFunctionsIn(module, index));
    }

    return this.#callees.get(callee);
  }

  #ofFunctionsIn(module: AnalysedModule, index: number): EffectSet {
    const statement = module.unit.body[index]!;

    return memo(this.#functions, statement, () => {
      const effects = new EffectSet();

      walk(statement, (node) => {
        if (defers(node)) effects.add(this.#scan(module, node, Infinity, true));

        return !defers(node);
      });

      // `module.exports = require('./other')` hands the call on.
      for (const {key, node} of module.loads)
        if (key && encloses(statement, node) && statement.type === 'ExpressionStatement')
          effects.add(this.#ofCalling(key));

      return effects;
    });
  }

  #addWrite(module: AnalysedModule, target: Node, effects: EffectSet): void {
    const binding = module.unit.table.bindingOf(target);

    if (binding) {
      if (binding.scope === module.unit.table.root) effects.changes.add(module.path);

      return;
    }

    this.#addChange(module, originOf(module, target), effects);
  }

  #addChange(module: AnalysedModule, origin: Origin | undefined, effects: EffectSet): void {
    if (origin?.kind === 'external') return addExternalEffect(effects, origin.name, 'write');

    // What a dependency stores in its own objects is nearly always a cache, and what it returns is the caller's.
    if (origin && !this.#modules.isDependency(module.path))
      effects.changes.add(
        origin.kind === 'own' || (!origin.members && this.#modules.isDependency(origin.key)) ? module.path : origin.key,
      );
  }

  #addCall(module: AnalysedModule, call: Call, isStatement: boolean, effects: EffectSet): void {
    const origin = originOf(module, call.callee);
    const [first] = call.arguments;

    if (first && WRITES_ARGUMENT.test(dottedName(call.callee)))
      this.#addChange(module, originOf(module, first), effects);

    if (dottedName(call.callee) !== 'require') effects.reads.add(BUILTINS);

    if (origin?.kind === 'external') return addExternalEffect(effects, origin.name, 'call');

    if (isMember(call.callee) && MUTATOR.test(keyOf(call.callee) ?? '')) this.#addWrite(module, call.callee, effects);

    if (origin?.kind !== 'module') return;

    effects.add(this.#ofCallee(origin.key, origin.members) ?? this.#ofCalling(origin.key));

    // A call whose result is dropped is there for its effect, even if none was found.
    if (isStatement && origin.members && !this.#modules.isDependency(module.path)) {
      effects.changes.add(origin.key);

      if (!this.#moduleAt(origin.key)) effects.changes.add(this.#isLoggerFactory(origin.key) ? OUTPUT : WORLD);
    }
  }

  #scan(module: AnalysedModule, root: Node, until: number, isDeep: boolean, isSkipped?: typeof isReturned): EffectSet {
    const effects = new EffectSet();

    walk(root, (node, parent) => {
      if (node.start! >= until || (!isDeep && defers(node)) || isSkipped?.(node, parent)) return false;

      if (node.end! > until) return true;

      const key = node.type === 'CallExpression' ? module.loadAt(node)?.key : undefined;

      if (key !== undefined) {
        if (
          parent?.type !== 'ExpressionStatement' &&
          !(parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier')
        )
          effects.reads.add(key);

        return false;
      }

      if (node.type === 'AssignmentExpression') this.#addWrite(module, node.left, effects);
      else if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
        this.#addWrite(module, node.argument, effects);
      else if (isCall(node)) this.#addCall(module, node, parent?.type === 'ExpressionStatement', effects);
      else if (node.type === 'ThrowStatement' && !isDeep) effects.reads.add(WORLD).add(OUTPUT);

      const isWholeRead =
        (isMember(node) || (node.type === 'Identifier' && module.unit.table.referenceOf(node))) &&
        !(isMember(parent) && parent.object === node) &&
        !(isAssignment(parent) && parent.left === node);

      const origin = isWholeRead ? originOf(module, node) : undefined;

      if (origin?.kind === 'external') addExternalEffect(effects, origin.name, 'read');
      else if (origin) effects.reads.add(origin.kind === 'own' ? module.path : origin.key);

      return true;
    });

    // Most libraries have a function that could patch a built-in or run a program. Few call it unasked.
    if (isDeep && this.#modules.isDependency(module.path)) {
      effects.changes.delete(BUILTINS);
      effects.changes.delete(FILES);

      if (!SETS_GLOBAL.test(module.unit.text.slice(root.start!, root.end!))) effects.changes.delete(WORLD);
    }

    return effects;
  }
}
