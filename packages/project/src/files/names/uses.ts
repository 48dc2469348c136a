// What a file does with a module, or with a value that it has imported.
import {stringOf, withoutCasts} from '@coppice/analysis';
import {bindingsOf, walk, type Binding, type BindingTable, type File, type Node, type Reference} from '@coppice/syntax';

/** One property that is read, and what becomes of it. */
export interface Read {
  name: string;
  node: Node;
  isType: boolean;
  next(): Reads;
}

/** Undefined when the value is used whole: called, handed on, or indexed by something computed. */
export type Reads = Read[] | undefined;

/** The text of a name or a string, as a key or a specifier has it. */
export function nameIn(key: Node, isComputed = false): string | undefined {
  return !isComputed && (key.type === 'Identifier' || key.type === 'JSXIdentifier') ? key.name : stringOf(key);
}

/** The two sides of `a.b`, in code, in JSX or in a type. */
export function splitMember(node: Node | undefined): {object: Node; key: Node; name: string | undefined} | undefined {
  switch (node?.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return {object: node.object, key: node.property, name: nameIn(node.property, node.computed)};
    case 'JSXMemberExpression':
      return {object: node.object, key: node.property, name: node.property.name};
    case 'TSQualifiedName':
      return {object: node.left, key: node.right, name: node.right.name};
    default:
      return undefined;
  }
}

const allOf = (parts: readonly Reads[]): Reads => (parts.includes(undefined) ? undefined : (parts as Read[][]).flat());

const NOTABLE =
  /^(?:(?:Optional)?CallExpression|ImportExpression|TSImportType|TSExternalModuleReference|TSModuleDeclaration|ThisExpression|Decorator)$/;
const HAS_PARENT = /Expression$|^(?:TSQualifiedName|TSTypeAssertion|TSExternalModuleReference)$/;

export class Uses {
  readonly table: BindingTable;
  /** The nodes that may load a module, or that bear on the whole file. */
  readonly notable: Node[] = [];
  readonly #parents = new Map<Node, Node>();
  readonly #markup: string;
  readonly #following = new Set<Binding>();

  /** `markup` is the text of a component around its scripts. */
  constructor(file: File, markup: string) {
    this.table = bindingsOf(file);
    this.#markup = markup;

    walk(file.program, (node, parent) => {
      if (HAS_PARENT.test(node.type)) this.#parents.set(node, parent!);

      if (NOTABLE.test(node.type)) this.notable.push(node);
    });
  }

  /** For an expression, or the use of a name. */
  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node) ?? this.table.referenceOf(node)?.parent;
  }

  /** The node with the casts around it. */
  outermost(node: Node): Node {
    const parent = this.parentOf(node);

    return parent && parent !== node && withoutCasts(parent) === withoutCasts(node) ? this.outermost(parent) : node;
  }

  ofValue(inner: Node, isType = false): Reads {
    const node = this.outermost(inner);
    const parent = this.parentOf(node);
    const member = splitMember(parent);

    if (member?.object === node && member.name !== undefined)
      return [{name: member.name, node: member.key, isType, next: () => this.ofValue(parent!, isType)}];

    if (parent?.type === 'VariableDeclarator' && parent.init === node) return this.#ofPattern(parent.id);

    if (parent?.type === 'TSImportEqualsDeclaration') return this.#ofPattern(parent.id);

    return parent?.type === 'ExpressionStatement' ? [] : undefined;
  }

  /** For the promise of a module. */
  ofPromise(inner: Node): Reads {
    const node = this.outermost(inner);
    const parent = this.parentOf(node)!;
    const member = splitMember(parent);

    if (parent.type === 'AwaitExpression') return this.ofValue(parent);

    if (parent.type === 'ExpressionStatement' || (parent.type === 'UnaryExpression' && parent.operator === 'void'))
      return [];

    const call = member?.object === node && member.name === 'then' ? this.parentOf(parent) : undefined;
    const callback = call?.type === 'CallExpression' && call.callee === parent ? call.arguments[0] : undefined;

    // Any other function could get at the module through `arguments`.
    if (callback?.type !== 'ArrowFunctionExpression') return undefined;

    return callback.params[0] ? this.#ofPattern(callback.params[0]) : [];
  }

  /** `references` may leave out those that the caller follows itself. */
  ofBinding(binding: Binding, references: readonly Reference[] = binding.references): Reads {
    if (binding.scope.hasEval || this.#following.has(binding)) return undefined;

    this.#following.add(binding);

    const reads = references.map(({node, use}) => (use === 'write' ? [] : this.ofValue(node, use === 'type')));

    this.#following.delete(binding);

    return allOf([...reads, binding.isShared ? this.#inMarkup(binding) : []]);
  }

  /** `<Dialog.Root>` or `{format.date(now)}`. */
  #inMarkup({name, declarations}: Binding): Reads {
    const mention = new RegExp(String.raw`(?<![\w$])${name.replaceAll('$', '\\$')}(?![\w$])(?:\??\.([\w$]+))?`, 'g');
    const members = [...this.#markup.matchAll(mention)].map(([, member]) => member);
    const node = declarations[0]!.id;

    // Without a mention it is used under another spelling, as `<my-list>` or `$store`.
    if (members.length === 0 || this.#markup.includes(`$${name}`)) return undefined;

    return allOf(
      members.map((member) => (member ? [{name: member, node, isType: false, next: () => undefined}] : undefined)),
    );
  }

  #ofPattern(pattern: Node): Reads {
    if (pattern.type === 'AssignmentPattern') return this.#ofPattern(pattern.left);

    if (pattern.type === 'ObjectPattern') {
      return allOf(
        pattern.properties.map((property) => {
          if (property.type !== 'ObjectProperty') return undefined;

          const name = nameIn(property.key, property.computed);
          const next = (): Reads => this.#ofPattern(property.value);

          return name === undefined ? undefined : [{name, node: property.key, isType: false, next}];
        }),
      );
    }

    const binding = this.table.bindingOf(pattern);

    return binding && !binding.isExported ? this.ofBinding(binding) : undefined;
  }
}
