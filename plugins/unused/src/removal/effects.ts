// Which top-level code may go without anyone noticing. Beyond `isPure`, it takes the program to load without an error.
import {
  builtinNameOf,
  certainTypeOf,
  commentsBetween,
  dottedName,
  isDecorated,
  isFunction,
  isGlobalName,
  isMember,
  isPrimitiveType,
  isPure,
  keyOf,
  localBindingOf,
  stringOf,
  withoutCasts,
  type Member,
} from '@coppice/analysis';
import {someNode, sourceOf, types, type Binding, type Node, type NodePath} from '@coppice/syntax';
import {isKnownLibrary, onlyMakesValue} from './libraries.ts';

type Invocation = types.CallExpression | types.NewExpression;

const DECLARES_ONLY =
  /^(?:TS(?:Interface|TypeAlias)Declaration|TSDeclareFunction|TypeAlias|OpaqueType|InterfaceDeclaration|EmptyStatement)$/;
const PURE_ANNOTATION = /^\s*[#@]__PURE__\s*$/;
const RUNE = /^\$(?:state|state\.raw|derived|derived\.by)$/;
const SETTING = /^(?:process\.env\.[^.]+|process\.(?:platform|arch)|__dirname|__filename)$/;

const isAccessor = (node: Node): boolean => 'kind' in node && (node.kind === 'get' || node.kind === 'set');

const hasOnlyData = ({properties}: types.ObjectExpression): boolean =>
  properties.every((item) => item.type !== 'SpreadElement' && !isAccessor(item) && keyOf(item) !== '__proto__');

export class Effects {
  readonly #program: NodePath;
  readonly #loadMatters: (specifier: string) => boolean;
  readonly #following = new Set<Binding>();

  constructor(program: NodePath, loadMatters: (specifier: string) => boolean) {
    this.#program = program;
    this.#loadMatters = loadMatters;
  }

  /** The specifier of `require('a')`. */
  requiredBy(node: Node | null | undefined): string | undefined {
    return node?.type === 'CallExpression' &&
      dottedName(node.callee) === 'require' &&
      isGlobalName(this.#program, node.callee)
      ? stringOf(node.arguments[0])
      : undefined;
  }

  /** Can the declaration or expression be left unevaluated? */
  readonly isInert = (outer: Node | null | undefined): boolean => {
    if (!outer) return true;

    const node = withoutCasts(outer);
    const {isInert} = this;

    if (DECLARES_ONLY.test(node.type) || ('declare' in node && node.declare)) return true;

    switch (node.type) {
      case 'ExportNamedDeclaration':
        return isInert(node.declaration);
      case 'VariableDeclaration':
        return !node.kind.endsWith('using') && node.declarations.every(isInert);
      case 'VariableDeclarator':
        return isInert(node.init) && (node.id.type === 'Identifier' || this.picksPlainly(node));
      case 'TSEnumDeclaration':
        return node.body.members.every(({initializer}) => isInert(initializer));
      case 'TSModuleDeclaration':
        return isInert(node.body);
      case 'TSModuleBlock':
        return node.body.every(isInert);
      case 'TSImportEqualsDeclaration':
        return (
          node.moduleReference.type !== 'TSExternalModuleReference' ||
          !this.#loadMatters(node.moduleReference.expression.value)
        );
      case 'ClassDeclaration':
      case 'ClassExpression':
        return !isDecorated(node) && isInert(node.superClass) && node.body.body.every(this.#isInertMember);
      case 'Identifier':
        return (
          localBindingOf(this.#program, node) !== undefined || this.#isSetting(node) || isPure(this.#program, node)
        );
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.#isInertRead(node);
      case 'ArrayExpression':
        return node.elements.every(isInert);
      case 'ObjectExpression':
        return node.properties.every(isInert);
      case 'ObjectProperty':
        return this.#hasInertKey(node) && isInert(node.value);
      case 'ObjectMethod':
        return this.#hasInertKey(node);
      case 'SpreadElement':
        return isInert(node.argument) && this.#holdsData(node.argument);
      case 'TemplateLiteral':
        return node.expressions.every(this.#isPrimitive);
      case 'LogicalExpression':
        return isInert(node.left) && isInert(node.right);
      case 'ConditionalExpression':
        return [node.test, node.consequent, node.alternate].every(isInert);
      case 'UnaryExpression':
        return node.operator === '!' ? isInert(node.argument) : isPure(this.#program, node);
      case 'BinaryExpression':
        return [node.left, node.right].every(/^[=!]==$/.test(node.operator) ? isInert : this.#isPrimitive);
      case 'CallExpression':
      case 'NewExpression':
        return this.#isInertCall(node);
      case 'TaggedTemplateExpression':
        return this.#isFactory(node.tag) && node.quasi.expressions.every(isInert);
      case 'JSXElement':
      case 'JSXFragment':
        return this.#isInertMarkup(node);
      default:
        return isPure(this.#program, node);
    }
  };

  /** The parts of an object or an array that may have an effect, in order. Undefined if they cannot stand alone. */
  activePartsOf(outer: Node | null | undefined): types.Expression[] | undefined {
    const node = outer && withoutCasts(outer);
    const members =
      node?.type === 'ObjectExpression' ? node.properties : node?.type === 'ArrayExpression' && node.elements;

    if (!members) return undefined;

    const parts = members.flatMap((member) => {
      if (!member || this.isInert(member)) return [];

      const value = member.type === 'ObjectProperty' && this.#hasInertKey(member) ? member.value : member;

      // A callback may take the types of its parameters from the whole.
      const standsAlone = types.isExpression(value) && !someNode(value, isFunction);

      return this.activePartsOf(value) ?? [standsAlone ? value : undefined];
    });

    return parts.every((part) => part !== undefined) ? parts : undefined;
  }

  /** Is it `const {a, b: c} = value`, where to read a property runs no code? */
  picksPlainly({id, init}: types.VariableDeclarator): boolean {
    return (
      id.type === 'ObjectPattern' &&
      id.properties.every(
        (item) => item.type === 'ObjectProperty' && !item.computed && item.value.type === 'Identifier',
      ) &&
      Boolean(init && this.#holdsData(init))
    );
  }

  /** For `Button.displayName = 'Button'` and `Cart.prototype.add = …`: the binding that alone can see the result. */
  ownerOfAssignment(statement: Node): Binding | undefined {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;

    if (node?.type !== 'AssignmentExpression' || node.operator !== '=' || !isMember(node.left)) return undefined;

    const {object} = node.left;
    const isMethod = isMember(object) && keyOf(object) === 'prototype';
    const holder = withoutCasts(isMethod ? object.object : object);
    const value = this.#valueOf(holder);

    const isOwn =
      value !== undefined &&
      !/^(?:prototype|__proto__|)$/.test(keyOf(node.left) ?? '') &&
      (/Function/.test(value.type) ||
        ((value.type === 'ClassDeclaration' || value.type === 'ClassExpression') &&
          !value.body.body.some(isAccessor) &&
          (!value.superClass || /^(?:displayName|propTypes|defaultProps)$/.test(keyOf(node.left)!))) ||
        (!isMethod && value.type === 'ObjectExpression' && hasOnlyData(value)) ||
        (!isMethod &&
          value.type === 'CallExpression' &&
          /^(?:forwardRef|memo|createContext)$/.test(this.#libraryPath(value.callee)?.path ?? '')));

    return isOwn && this.isInert(node.right) ? localBindingOf(this.#program, holder) : undefined;
  }

  /** The declaration or the expression that a name certainly stands for. */
  #valueOf(node: Node): Node | undefined {
    const binding = node.type === 'Identifier' ? localBindingOf(this.#program, node) : undefined;
    const declaration = binding?.isConstant
      ? binding.declarations.findLast(({kind}) => kind === binding.kind)?.node
      : undefined;

    if (declaration?.type !== 'VariableDeclarator') return declaration;

    return declaration.id.type === 'Identifier' && declaration.init ? withoutCasts(declaration.init) : undefined;
  }

  /** Asks about the value of a constant. Constants may name each other in a circle. */
  #follow(node: Node, test: (value: Node) => boolean): boolean {
    const value = this.#valueOf(node);
    const binding = value && localBindingOf(this.#program, node);

    if (!binding || this.#following.has(binding)) return false;

    this.#following.add(binding);

    const holds = test(value);

    this.#following.delete(binding);

    return holds;
  }

  #isSetting(node: Node): boolean {
    let root = node;

    while (isMember(root)) root = root.object;

    if (root.type === 'MetaProperty') return isMember(node) && !node.computed;

    return SETTING.test(dottedName(node)) && isGlobalName(this.#program, root);
  }

  /** To make a string or a number of it runs no code. */
  readonly #isPrimitive = (outer: Node): boolean => this.isInert(outer) && this.#givesPrimitive(outer);

  readonly #givesPrimitive = (outer: Node): boolean => {
    const node = withoutCasts(outer);

    if (node.type === 'LogicalExpression') return this.#givesPrimitive(node.left) && this.#givesPrimitive(node.right);

    return (
      /^(?:BinaryExpression|TemplateLiteral)$/.test(node.type) ||
      this.#isSetting(node) ||
      isPrimitiveType(certainTypeOf(this.#program, node)) ||
      (isMember(node) && this.#valueOf(node.object)?.type === 'TSEnumDeclaration') ||
      this.#follow(node, this.#givesPrimitive)
    );
  };

  /** Its properties have no getters of the program's own. */
  readonly #holdsData = (outer: Node): boolean => {
    const node = withoutCasts(outer);

    if (node.type === 'ObjectExpression') return hasOnlyData(node);

    if (/^(?:ArrayExpression|TSEnumDeclaration)$/.test(node.type) || this.requiredBy(node) !== undefined) return true;

    const isNamespace = localBindingOf(this.#program, node)?.declarations[0]!.node.type === 'ImportNamespaceSpecifier';

    return (
      isNamespace || isKnownLibrary(this.#libraryPath(node)?.specifier ?? '') || this.#follow(node, this.#holdsData)
    );
  };

  #isInertRead(node: Member): boolean {
    if (this.#isSetting(node) || isPure(this.#program, node)) return true;

    return (
      (!node.computed || this.#isPrimitive(node.property)) &&
      (keyOf(node) === 'displayName' || this.#holdsData(node.object)) &&
      this.isInert(node.object)
    );
  }

  #hasInertKey(member: Node): boolean {
    if (isDecorated(member)) return false;

    if (!('computed' in member && member.computed && 'key' in member)) return true;

    return this.#isPrimitive(member.key) || builtinNameOf(this.#program, member.key)?.startsWith('Symbol.') === true;
  }

  readonly #isInertMember = (member: types.ClassBody['body'][number]): boolean =>
    member.type !== 'StaticBlock' &&
    this.#hasInertKey(member) &&
    (!member.static || !('value' in member) || this.isInert(member.value));

  /** The import that an expression starts from, and the members on the way. */
  #libraryPath(outer: Node): {specifier: string; path: string} | undefined {
    const node = withoutCasts(outer);
    const required = this.requiredBy(node);

    if (required !== undefined) return {specifier: required, path: ''};

    if (node.type === 'CallExpression') return this.#libraryPath(node.callee);

    if (isMember(node)) {
      const start = keyOf(node) === undefined ? undefined : this.#libraryPath(node.object);

      return start && {...start, path: start.path ? `${start.path}.${keyOf(node)}` : keyOf(node)!};
    }

    const {node: declaration, statement} = localBindingOf(this.#program, node)?.declarations[0] ?? {};

    if (statement?.type === 'ImportDeclaration') {
      const imported = declaration!.type === 'ImportSpecifier' ? dottedName(declaration!.imported) : '';

      return {specifier: statement.source.value, path: imported};
    }

    let found: {specifier: string; path: string} | undefined;

    this.#follow(node, (value) => Boolean((found = this.#libraryPath(value))));

    return found;
  }

  #isFactory(callee: Node): boolean {
    const {specifier, path} = this.#libraryPath(callee) ?? {};

    // The result of `promisify(f)` or `cache(f)` calls `f`.
    const callsResult =
      !isMember(callee) && (callee.type === 'CallExpression' || this.#valueOf(callee)?.type === 'CallExpression');

    return (
      specifier !== undefined &&
      onlyMakesValue(specifier, path!) &&
      (!callsResult || /styled/.test(specifier)) &&
      this.isInert(callee)
    );
  }

  #isAnnotated({start}: Node): boolean {
    const comment = commentsBetween(this.#program, Math.max(0, start! - 24), start!).at(-1);

    return (
      comment !== undefined &&
      PURE_ANNOTATION.test(comment.value) &&
      !sourceOf(this.#program)!.text.slice(comment.end, start!).trim()
    );
  }

  #isInertCall(node: Invocation): boolean {
    const required = this.requiredBy(node);

    if (required !== undefined) return !this.#loadMatters(required);

    if (!node.arguments.every(this.isInert)) return false;

    const first = node.arguments[0] && withoutCasts(node.arguments[0]);
    const isList = (list: Node | null | undefined): list is types.ArrayExpression => list?.type === 'ArrayExpression';

    switch (builtinNameOf(this.#program, node.callee)) {
      case 'Set':
        return !first || isList(first);
      case 'Map':
        return !first || (isList(first) && first.elements.every(isList));
      case 'Object.freeze':
        return isList(first) || first?.type === 'ObjectExpression';
      case 'RegExp':
      case 'Number':
      case 'String':
      case 'Symbol.for':
        return node.arguments.every(this.#givesPrimitive);
    }

    if (
      RUNE.test(dottedName(node.callee)) &&
      /\.svelte\.|^part\./.test(sourceOf(this.#program)!.options.filename ?? '')
    )
      return true;

    // The annotation speaks for the call, and not for the calls that give its function.
    if (this.#isAnnotated(node) && dottedName(node.callee)) return true;

    return this.#isFactory(node.callee) || isPure(this.#program, node);
  }

  /** Solid runs a component as soon as its element is made. */
  #isInertMarkup(node: types.JSXElement | types.JSXFragment): boolean {
    const isInertPart = (part: Node | null | undefined): boolean =>
      part?.type === 'JSXExpressionContainer'
        ? isInertPart(part.expression)
        : part?.type === 'JSXAttribute'
          ? isInertPart(part.value)
          : part?.type === 'JSXText' || part?.type === 'JSXEmptyExpression' || this.isInert(part);

    return (
      !sourceOf(this.#program)!.options.frameworks?.includes('solid') &&
      [...(node.type === 'JSXElement' ? node.openingElement.attributes : []), ...node.children].every(isInertPart)
    );
  }
}
