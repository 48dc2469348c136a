// One transform at work on one file.
import {
  ImportChanges,
  importObstacle,
  type ImportRequest,
  isRelativeModule,
  keyOfOrigin,
  type Origin,
  originOf,
  splitMember,
} from '@coppice/analysis/imports';
import {
  type BindingScope,
  type BindingTable,
  bindingsOf,
  fieldsOf,
  type File,
  generate,
  type Node,
  type ProjectView,
  someNode,
  sourceOf,
  types,
  walk,
} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {Misfit} from '../instantiate.ts';
import {Builder, type Plan} from './build.ts';
import type {Surroundings} from './conditions.ts';
import {valueOf} from './fields.ts';
import {Matcher} from './match.ts';
import {type Place, prepareEdit} from './place.ts';
import {checkReceivers} from './receivers.ts';
import {checkScopes} from './scopes.ts';
import type {Reading, Transform} from './transform.ts';

export interface Match {
  reading: Reading;
  place: Place;
  /** Several for statements in a row. */
  nodes: readonly Node[];
  state: Surroundings;
}

export interface Replacement {
  nodes: readonly Node[];
  /** Edited copies of the file's nodes. Unlike the other new nodes, they have offsets. */
  copies: readonly Node[];
  apply(): void;
}

const isName = ({type}: Node): boolean => type === 'Identifier' || type === 'JSXIdentifier';

export class FileSearch {
  readonly #transform: Transform;
  readonly #file: File;
  readonly #project: ProjectView | undefined;
  /** What the relative imports of the pattern and the rewrite count from. */
  readonly #folder: string | undefined;
  readonly #origins = new Map<Node, Origin | undefined>();
  #knownTable: BindingTable | undefined;
  #parents: Map<Node, Node | undefined> | undefined;

  constructor(transform: Transform, file: File, folder: string | undefined) {
    this.#transform = transform;
    this.#file = file;
    this.#project = sourceOf(file)?.options.project;
    this.#folder = folder;
  }

  /** Of the tree as it was found, which is what the edits of one pass go by. */
  get #table(): BindingTable {
    return (this.#knownTable ??= bindingsOf(this.#file));
  }

  /** Outer matches come before those inside them. */
  findAll(): Match[] {
    const matches: Match[] = [];
    const covered = new Set<Node>();
    const stack: Node[] = [];
    const keys: string[] = [];

    walk(this.#file.program, (node, parent, key) => {
      while (stack.length > 0 && stack.at(-1) !== parent) stack.length = --keys.length;

      stack.push(node);
      keys.push(key);

      for (const reading of covered.has(node) || !parent ? [] : this.#transform.readings) {
        if (!this.#mayStart(reading, node, parent!, key)) continue;

        const state = this.#newState();
        const nodes = this.#matchAt(reading, node, parent!, key, state);

        if (!nodes) continue;

        const place = stack.reduce<Place | undefined>(
          (outer, each, index) => ({node: each, key: keys[index]!, outer}),
          undefined,
        )!;

        matches.push({reading, place, nodes, state});

        for (const each of node.type === 'TSTypeReference' ? [node.typeName] : nodes) covered.add(each);

        break;
      }

      return key !== 'closingElement';
    });

    return matches;
  }

  /** The same place once more, after edits inside it. */
  matchAgain({reading, place}: Match): Match | undefined {
    const state = this.#newState();
    const field = fieldsOf(place.outer!.node)[place.key];
    const isThere = Array.isArray(field) ? field.includes(place.node) : field === place.node;
    const nodes = isThere ? this.#matchAt(reading, place.node, place.outer!.node, place.key, state) : undefined;

    return nodes && {reading, place, nodes, state};
  }

  openImports(): ImportChanges {
    return new ImportChanges(this.#file);
  }

  /** Undefined if the match is as the rewrite would write it. Throws a `Misfit` if it cannot take the rewrite. */
  replacementFor({reading, place, nodes: matched, state}: Match, imports?: ImportChanges): Replacement | undefined {
    const plan = reading.plan!;

    const builder = new Builder(plan, state, (request) => {
      const obstacle = importObstacle(this.#file, this.#table);
      const isType = request.isType || (plan.rewrite.syntax === 'type' && this.#usesTypeImport(plan, state));
      const located = this.#locate({...request, isType});

      if (obstacle) throw new Misfit(obstacle);

      return imports?.standInFor(located) ?? request.as!;
    });

    const nodes = builder.build();

    if (nodes.length === matched.length && nodes.every((node, index) => node === matched[index])) return undefined;

    this.#refuseCapture(plan, state);
    this.#refuseHiddenGlobal(plan, place);
    checkReceivers(plan, matched, nodes);

    if (plan.rewrite.syntax === 'statements' || plan.pattern.declared.size + plan.rewrite.declared.size > 0)
      checkScopes(this.#table, {
        matched,
        values: [...state.values.values()].flat().filter(Boolean),
        built: nodes,
        scope: this.#scopeAround(place),
      });

    return {
      nodes,
      copies: [...builder.copies.values()],
      apply: prepareEdit(place, matched.length, nodes, plan.rewrite.syntax),
    };
  }

  /** What replaces a name from `import type` is imported so too, as `verbatimModuleSyntax` demands. */
  #usesTypeImport({pattern}: Plan, {counterparts}: Surroundings): boolean {
    const isImportedAsType = (name: Node): boolean => {
      const {node, statement} = this.#table.bindingOf(name)?.declarations[0] ?? {};

      return [node, statement].some((each) => each && valueOf(each, 'importKind') === 'type');
    };

    return [...counterparts].some(([source, found]) => pattern.originOf(source) && someNode(found, isImportedAsType));
  }

  /** A name at the top of the file may well be meant, as `crypto` is after its import. */
  #refuseHiddenGlobal({pattern, rewrite}: Plan, place: Place): void {
    for (const name of rewrite.globals) {
      const binding = pattern.globals.has(name) ? undefined : this.#scopeAround(place).lookup(name);

      if (binding && binding.scope !== this.#table.root) throw new Misfit(`a local name hides the global '${name}'`);
    }
  }

  #scopeAround({outer}: Place): BindingScope {
    return outer ? (this.#table.scopeOpenedBy(outer.node) ?? this.#scopeAround(outer)) : this.#table.root;
  }

  #locate(request: ImportRequest): ImportRequest {
    if (!this.#project || !isRelativeModule(request.from)) return request;

    const from = this.#project.respell(request.from, this.#folder);

    if (from === undefined) throw new Misfit('the file would import itself');

    return {...request, from};
  }

  /** `$LIST.map((item) => item + $STEP)` must not take an `item` that `$STEP` uses. */
  #refuseCapture({pattern, rewrite}: Plan, {values}: Surroundings): void {
    const names = [...rewrite.declared].filter(
      (name) => !pattern.declared.has(name) && !name.startsWith('$') && name !== '_',
    );
    const moved =
      names.length > 0 ? [...new Set(rewrite.placeholders.values())].flatMap((name) => values.get(name)!) : [];

    for (const name of names) {
      const usesIt = (root: Node): boolean =>
        someNode(root, (node) => {
          const {binding, node: use} = this.#table.referenceOf(node) ?? {};
          const declaredAt = binding?.declarations[0]?.id.start ?? -1;

          return use?.name === name && !(root.start! <= declaredAt && declaredAt < root.end!);
        });

      if (moved.some((root) => root && usesIt(root)))
        throw new Misfit(`the rewrite declares '${name}', which the matched code uses`);
    }
  }

  #mayStart({pattern}: Reading, node: Node, parent: Node, key: string): boolean {
    const root = pattern.nodes[0]!;

    if (pattern.syntax !== 'expression')
      return pattern.placeholders.has(root) ? types.isStatement(node) : root.type === node.type;

    if (pattern.placeholders.has(root))
      return (
        this.#transform.hasKind ||
        (isName(node) ? this.#isUse(node) && node.type === 'Identifier' : types.isExpression(node))
      );

    // `const {v4} = uuid` declares an alias, and it is the alias's uses that match.
    if (pattern.originOf(root))
      return (
        (isName(node) || splitMember(node) !== undefined) &&
        !(parent.type === 'VariableDeclarator' && key === 'init' && this.#isAlias(parent))
      );

    return (
      root.type === node.type &&
      (root.type !== 'Identifier' || (root.name === (node as types.Identifier).name && this.#isUse(node)))
    );
  }

  #isUse(node: Node): boolean {
    return this.#table.referenceOf(node) !== undefined;
  }

  #isAlias({id}: types.VariableDeclarator): boolean {
    const binding = this.#table.bindingOf(id);

    return id.type === 'ObjectPattern' || (binding !== undefined && !binding.isExported && binding.writes.length === 0);
  }

  #matchAt({pattern}: Reading, node: Node, parent: Node, key: string, state: Surroundings): Node[] | undefined {
    const {where} = this.#transform;
    const field = fieldsOf(parent)[key];
    const row = pattern.nodes.length > 1 && Array.isArray(field) ? (field as Node[]) : [node];
    const start = row.indexOf(node);
    let nodes: Node[] = [];

    const isMatch = new Matcher(pattern, state).row(pattern.nodes, row, start, (end) => {
      nodes = row.slice(start, end);

      return where?.(nodes, state, () => true) ?? true;
    });

    return isMatch ? nodes : undefined;
  }

  #newState(): Surroundings {
    return {
      values: new Map(),
      counterparts: new Map(),
      comesFrom: this.#comesFrom,
      parentOf: this.#parentOf,
      textOf: this.textOf,
    };
  }

  readonly #comesFrom = (node: Node, wanted: Origin): boolean => {
    const origin = memo(this.#origins, node, () => originOf(this.#table, node));
    const project = this.#project;

    if (!origin) return false;

    if (!(project && isRelativeModule(wanted.module)) && keyOfOrigin(origin) === keyOfOrigin(wanted)) return true;

    if (!project) return false;

    const keys = project
      .sourcesOf(wanted, isRelativeModule(wanted.module) ? {folder: this.#folder} : undefined)
      .map(keyOfOrigin);

    return project.sourcesOf(origin).some((source) => keys.includes(keyOfOrigin(source)));
  };

  readonly #parentOf = (node: Node): Node | undefined => {
    if (!this.#parents) {
      const parents = (this.#parents = new Map<Node, Node | undefined>());

      walk(this.#file.program, (each, parent) => void parents.set(each, parent));
    }

    return this.#parents.get(node);
  };

  readonly textOf = (nodes: readonly Node[]): string => {
    const [first, last] = [nodes.find(Boolean), nodes.findLast(Boolean)];
    const text = sourceOf(this.#file)?.text;

    if (text !== undefined && typeof first?.start === 'number' && typeof last?.end === 'number')
      return text.slice(first.start, last.end);

    return nodes
      .map((node) => (node?.type === 'StringLiteral' ? node.value : node ? generate(node).code : ''))
      .join(', ');
  };
}
