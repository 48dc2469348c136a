// Carries a sweep out on the tree.
import {isAction, isMember} from '@coppice/analysis';
import {bindingsOf, namesIn, types, walk, type Node, type NodePath} from '@coppice/syntax';
import {exportedObject, withoutAssignments} from './commonjs.ts';
import type {Effects} from './effects.ts';
import type {Sweep} from './sweep.ts';

type Statements = types.Statement[];

/** `void` tells readers and linters that a value is computed on purpose. */
const standingAlone = (node: types.Expression): types.Expression =>
  isAction(node) ? node : types.unaryExpression('void', node);

export class StatementEditor {
  readonly #program: NodePath<types.Program>;
  readonly #names: ReadonlySet<string>;
  readonly #sweep: Sweep;
  readonly #effects: Effects;
  readonly #refusesUnusedNames: boolean;

  constructor(
    program: NodePath<types.Program>,
    names: ReadonlySet<string>,
    sweep: Sweep,
    effects: Effects,
    refusesUnusedNames: boolean,
  ) {
    this.#program = program;
    this.#names = names;
    this.#sweep = sweep;
    this.#effects = effects;
    this.#refusesUnusedNames = refusesUnusedNames;
  }

  /** What takes the place of a statement that loads no module by its syntax. */
  edit(statement: types.Statement): Statements {
    const object = exportedObject(statement);

    if (this.#sweep.removed.has(statement)) return [];

    if (object) object.properties = this.#remaining(object.properties);
    else if (statement.type === 'ExportNamedDeclaration') return this.#editNamed(statement);
    else if (statement.type === 'ExportDefaultDeclaration') return this.#editDefault(statement);
    else if (statement.type === 'VariableDeclaration') return this.#editVariables(statement);
    else if (statement.type === 'ExpressionStatement')
      statement.expression = withoutAssignments(statement.expression, this.#names);

    return [statement];
  }

  #remaining<Item extends Node>(nodes: Item[]): Item[] {
    const left = nodes.filter((node) => !this.#sweep.removed.has(node));

    return left.length < nodes.length ? left : nodes;
  }

  #isStranded(id: Node): boolean {
    return this.#sweep.stranded.has(bindingsOf(this.#program).bindingOf(id)!);
  }

  #editDefault(statement: types.ExportDefaultDeclaration): Statements {
    const {declaration} = statement;

    if (!this.#names.has('default')) return [statement];

    if (this.#sweep.removed.has(declaration)) return [];

    if (types.isExpression(declaration)) return [types.expressionStatement(declaration)];

    return declaration.id ? [declaration] : [statement];
  }

  #editNamed(statement: types.ExportNamedDeclaration): Statements {
    const {declaration, specifiers} = statement;

    if (!declaration) {
      statement.specifiers = this.#remaining(specifiers);

      return specifiers.length > 0 && statement.specifiers.length === 0 ? [] : [statement];
    }

    if (this.#sweep.removed.has(declaration)) return [];

    if (declaration.type !== 'VariableDeclaration') {
      const {exports} = this.#sweep.itemOf(declaration)!;

      return exports.some((name) => this.#names.has(name)) ? [declaration] : [statement];
    }

    const edited = this.#editVariables(declaration);
    const declared = edited.flatMap((each) => (each.type === 'VariableDeclaration' ? each.declarations : []));
    const ids = declared.flatMap(({id}) => namesIn(id)) as types.Identifier[];
    const exported = ids.filter((id) => !this.#names.has(id.name) && !this.#isRenamed(id));

    if (edited.length === 1 && edited[0] === declaration && exported.length === ids.length) return [statement];

    const list = exported.map(({name}) => types.exportSpecifier(types.identifier(name), types.identifier(name)));

    return list.length > 0 ? [...edited, types.exportNamedDeclaration(null, list)] : edited;
  }

  #isRenamed(id: Node): boolean {
    return typeof id.start !== 'number';
  }

  #editVariables(statement: types.VariableDeclaration): Statements {
    const {removed, activeParts} = this.#sweep;

    const pieces = statement.declarations.flatMap((declarator): (types.VariableDeclarator | types.Expression)[] =>
      removed.has(declarator)
        ? (activeParts.get(declarator) ?? []).map(standingAlone)
        : [this.#editDeclarator(declarator) ?? declarator],
    );

    if (pieces.every((piece) => piece.type === 'VariableDeclarator')) {
      statement.declarations = this.#remaining(statement.declarations);

      return pieces.length > 0 ? [statement] : [];
    }

    const edited: Statements = [];

    for (const piece of pieces) {
      const last = edited.at(-1);

      if (piece.type !== 'VariableDeclarator') edited.push(types.expressionStatement(piece));
      else if (last?.type === 'VariableDeclaration') last.declarations.push(piece);
      else edited.push(types.variableDeclaration(statement.kind, [piece]));
    }

    return edited;
  }

  /** Gives an expression if only that is to stay of the declarator. */
  #editDeclarator(declarator: types.VariableDeclarator): types.Expression | undefined {
    const {id} = declarator;

    if (!declarator.init) return undefined;

    const init = (declarator.init = withoutAssignments(declarator.init, this.#names));

    if (id.type === 'ObjectPattern' && id.properties.length > 0) {
      id.properties = this.#remaining(id.properties);

      if (id.properties.length === 0) return init;
    }

    if (id.type !== 'Identifier') return this.#refusesUnusedNames ? this.#markUnused(id) : undefined;

    if (!this.#isStranded(id)) return undefined;

    const loaded = isMember(init) ? (init.object as types.Expression) : init;

    // The name would keep the other file's export alive.
    if (this.#effects.requiredBy(loaded) !== undefined) return loaded;

    if (!this.#refusesUnusedNames) return undefined;

    // The annotation may be what gives the parameters of a callback their types.
    if (id.typeAnnotation?.type === 'TSTypeAnnotation')
      return types.unaryExpression('void', types.tsAsExpression(init, id.typeAnnotation.typeAnnotation));

    return standingAlone(init);
  }

  /** In a pattern, the compiler accepts an unused name that starts with an underscore. */
  #markUnused(pattern: Node): undefined {
    const {root, globals} = bindingsOf(this.#program);
    const isTaken = (name: string): boolean => root.bindings!.has(name) || globals.some(({node}) => node.name === name);

    const marked = <Value extends Node | null>(node: Value): Value | types.Identifier =>
      node?.type === 'Identifier' && this.#isStranded(node) && !isTaken(`_${node.name}`)
        ? types.identifier(`_${node.name}`)
        : node;

    walk(pattern, (node) => {
      if (node.type === 'ArrayPattern') node.elements = node.elements.map(marked);
      else if (node.type === 'ObjectProperty' && marked(node.value) !== node.value)
        Object.assign(node, {value: marked(node.value), shorthand: false});

      return /^(?:ArrayPattern|ObjectPattern|ObjectProperty)$/.test(node.type);
    });

    return undefined;
  }
}
