// Which files a test needs afresh when it empties `require.cache`. An ES module is loaded only once.
import {encloses, isAssignment, keyOf} from '@coppice/analysis';
import {BUILTINS, FILES, originOf, OUTPUT, WORLD, type LoadEffects} from '@coppice/analysis/loading';
import type {Node} from '@coppice/syntax';
import type {Codebase} from './codebase.ts';
import {isInert} from './inert.ts';
import type {Load, Module} from './module.ts';
import {exportedLiteral} from './shapes.ts';

const OUTER = [WORLD, OUTPUT, FILES, BUILTINS];
const COMPARES_IDENTITY = /!==?|\bnot(?:Strict)?Equal\b|\.not\b/;

/** The members that are used. Undefined stands for all. */
type Wanted = ReadonlySet<string> | undefined;

export class Reloading {
  readonly #codebase: Codebase;
  readonly #loadEffects: LoadEffects;
  readonly #test: Module;

  constructor(codebase: Codebase, loadEffects: LoadEffects, test: Module) {
    this.#codebase = codebase;
    this.#loadEffects = loadEffects;
    this.#test = test;
  }

  /** Could the test tell a second instance of this file from the first? */
  isNoticed(path: string): boolean {
    const test = this.#test;
    const module = this.#codebase.modules.get(path);

    if (!module || !isInert(module)) return true;

    // It may take a member of another module, which the test replaces between two loads.
    const taken = new Set(module.loads.map(({key}) => key));

    return test.loads.some((load) => {
      const {isWhole, calledBare, patched} = test.usageOf(load);

      const isHandled = patched.size > 0 || (isWhole && !calledBare.has('')) || COMPARES_IDENTITY.test(test.unit.text);

      // Another file may pass its exports on.
      if (isHandled && load.key !== undefined && this.#codebase.loadedFrom([load.key]).has(path)) return true;

      return patched.size > 0 && taken.has(load.key);
    });
  }

  /** The files that must run again for `loads` to give the test what it uses of them. */
  neededFor(loads: readonly Load[]): Set<string> {
    const edges = new Map<string, Set<string>>();
    const seen = new Set<string>();

    const visit = (module: Module, wanted: Wanted): void => {
      const state = [module.path, ...(wanted ?? ['*'])].join('\0');

      if (seen.has(state)) return;

      seen.add(state);
      edges.set(module.path, edges.get(module.path) ?? new Set());

      for (const [load, names] of this.#sourcesOf(module, wanted)) {
        const target = this.#targetOf(load);

        if (!target) continue;

        edges.get(module.path)!.add(target.path);
        visit(target, names);
      }
    };

    const entries = loads.flatMap((load) => {
      const target = this.#targetOf(load);
      const {isWhole, names} = this.#test.usageOf(load);

      // One that is loaded for its effect has no members to go by.
      if (target) visit(target, isWhole || names.size === 0 ? undefined : names);

      return target ?? [];
    });

    // An effect shows whichever member is used.
    const others = [...this.#codebase.loadedFrom(entries.map(({path}) => path))].filter((path) => !edges.has(path));

    if (others.some((path) => this.#hasEffect(path))) for (const entry of entries) visit(entry, undefined);

    const needed = new Set([...edges.keys()].filter((path) => this.isNoticed(path)));

    for (const path of needed)
      for (const {from} of this.#codebase.linksTo(path)) if (edges.get(from)?.has(path)) needed.add(from);

    return needed;
  }

  #targetOf({key}: Load): Module | undefined {
    return key !== undefined && this.#codebase.files.has(key) && !key.endsWith('.json')
      ? this.#codebase.modules.get(key)
      : undefined;
  }

  /** Has the file a statement that is there for its effect? What only builds a value shows through that value. */
  #hasEffect(path: string): boolean {
    const module = path.endsWith('.json') ? undefined : this.#codebase.modules.get(path);

    return (module?.unit.body ?? []).some((statement, index) => {
      const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
      const buildsValue = isAssignment(expression)
        ? originOf(module!, expression.left)?.kind !== 'external'
        : statement.type.endsWith('Declaration');

      return !buildsValue && OUTER.some((item) => this.#loadEffects.ofStatement(module!, index).changes.has(item));
    });
  }

  /** The loads that some members come from. Only a file that does nothing but gather exports is taken apart. */
  #sourcesOf(module: Module, wanted: Wanted): [Load, Wanted][] {
    const {unit, loads, exports} = module;
    const [main] = exports.replacements;
    const literal = exportedLiteral(module);
    const forwarded = main && unit.body.length === 1 ? module.loadAt(main.value) : undefined;

    if (forwarded) return [[forwarded, wanted]];

    if (!wanted || !literal || !isInert(module)) return loads.map((load) => [load, undefined]);

    return literal.properties.flatMap((property): [Load, Wanted][] => {
      const spread = property.type === 'SpreadElement' ? module.loadAt(unit.valueOf(property.argument)) : undefined;
      const name = keyOf(property);

      if (spread) return [...wanted].some((member) => this.#mayExport(spread, member)) ? [[spread, wanted]] : [];

      if (name !== undefined && !wanted.has(name)) return [];

      // A method may reach every other member through `this`.
      const reached = unit.text.includes('this') ? [...unit.body.keys()] : [...unit.reachFrom([property])];
      const homes: Node[] = [property, ...reached.map((index) => unit.body[index]!)];

      return loads.filter(({node}) => homes.some((home) => encloses(home, node))).map((load) => [load, undefined]);
    });
  }

  #mayExport(load: Load, name: string, depth = 0): boolean {
    const module = depth < 8 ? this.#targetOf(load) : undefined;

    if (!module || module.knownMembers.has(name)) return true;

    const {form, replacements, uses} = module.exports;
    const value = replacements[0] && module.unit.valueOf(replacements[0].value);
    const inner = value && module.loadAt(value);

    if (uses.some((use) => use.name === undefined)) return true;

    if (inner) return this.#mayExport(inner, name, depth + 1);

    return value?.type === 'ObjectExpression'
      ? value.properties.some((property) => keyOf(property) === undefined)
      : form !== 'members';
  }
}
