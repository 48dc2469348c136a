// A pattern or a rewrite, parsed: its leading imports, its code, and where its placeholders are.
import {type ImportRequest, namesAskedBy, namesTakenBy, type Origin, splitMember} from '@coppice/analysis/imports';
import {bindingsOf, fieldsOf, type File, type Node, someNode, types, walk} from '@coppice/syntax';
import {keepComments, PatternError, statementsOf, tryParse} from '../read.ts';
import {isAnonymous, isList, placeholderOf, splitText, textIn} from './placeholders.ts';

export type Syntax = 'expression' | 'statements' | 'type' | 'members';

/** By their local names. */
export type Imports = ReadonlyMap<string, ImportRequest>;

const WRAPPERS: Record<Syntax, (code: string) => string> = {
  expression: (code) => `(${code.replace(/;\s*$/, '')}\n)`,
  statements: (code) => code,
  type: (code) => `type _ = ${code}\n`,
  members: (code) => `abstract class _ {${code}\n}`,
};

function codeIn(file: File, syntax: Syntax): Node[] | undefined {
  const statements = statementsOf(file);
  const [only, ...others] = statements;

  if (syntax === 'statements') return statements;

  if (others.length > 0) return undefined;

  if (syntax === 'expression') {
    if (only?.type !== 'ExpressionStatement') return undefined;

    delete only.expression.extra?.parenthesized;

    return [keepComments(only, only.expression)];
  }

  if (syntax === 'members') return only?.type === 'ClassDeclaration' ? only.body.body : undefined;

  return only?.type === 'TSTypeAliasDeclaration' ? [keepComments(only, only.typeAnnotation)] : undefined;
}

/** So that each placeholder among JSX children is a node of its own. */
function splitJsxText(node: Node): void {
  if (node.type !== 'JSXElement' && node.type !== 'JSXFragment') return;

  node.children = node.children.flatMap((child): types.JSXElement['children'] => {
    const parts = child.type === 'JSXText' ? splitText(child.value) : [];

    return parts.length > 1 ? parts.filter(Boolean).map((part) => types.jsxText(part)) : [child];
  });
}

export class Snippet {
  readonly syntax: Syntax;
  readonly nodes: readonly Node[];
  /** Each node that is a placeholder. Those without a name are numbered: `$_#1`. */
  readonly placeholders = new Map<Node, string>();
  /** Also those inside strings. */
  readonly names = new Set<string>();
  /** The identifiers that use one of the imports. */
  readonly imported = new Map<Node, ImportRequest>();
  /** The names that the code declares itself. */
  readonly declared: ReadonlySet<string>;
  /** The built-ins that it uses, such as `Object`. */
  readonly globals: ReadonlySet<string>;

  private constructor(syntax: Syntax, nodes: Node[], file: File, imports: Imports, mark: string) {
    const table = bindingsOf(file);
    const counts = new Map<string, number>();

    this.syntax = syntax;
    this.nodes = nodes;
    this.declared = new Set(table.bindings.filter(({kind}) => kind !== 'arguments').map(({name}) => name));
    this.globals = new Set(
      table.globals.map(({node}) => node.name).filter((name) => name in globalThis && !imports.has(name)),
    );

    for (const {node} of table.globals) if (imports.has(node.name)) this.imported.set(node, imports.get(node.name)!);

    const visit = (node: Node, parent: Node | undefined, key: string): boolean => {
      const written = placeholderOf(node);

      splitJsxText(node);

      for (const [index, part] of splitText(textIn(node) ?? '').entries())
        if (index % 2 && !isAnonymous(part)) this.names.add(part);

      if (!written) return key !== 'closingElement';

      if (
        isList(written) &&
        !(parent ? Array.isArray(fieldsOf(parent)[key]) : syntax === 'statements' || syntax === 'members')
      )
        throw new PatternError(`'${written}' stands for a list, but is in a place that takes one node`);

      counts.set(written, (counts.get(written) ?? 0) + 1);
      this.placeholders.set(node, isAnonymous(written) ? `${written}#${mark}${counts.get(written)}` : written);
      this.names.add(this.placeholders.get(node)!);

      if (node.type === 'Identifier' && node.typeAnnotation) walk(node.typeAnnotation, visit, node, 'typeAnnotation');

      return false;
    };

    for (const node of nodes) walk(node, visit);
  }

  /** Undefined if the code is not of this syntax. `mark` keeps its nameless placeholders apart from another snippet's. */
  static read(code: string, syntax: Syntax, imports: Imports, mark = ''): Snippet | undefined {
    for (const jsx of [true, false]) {
      const file = tryParse(WRAPPERS[syntax](code), jsx);
      const nodes = file instanceof Error ? undefined : codeIn(file, syntax);

      if (nodes) return new Snippet(syntax, nodes, file as File, imports, mark);
    }

    return undefined;
  }

  /** Of an imported name, or of members that are written out after one. */
  originOf(node: Node): Origin | undefined {
    const [object, name] = splitMember(node) ?? [];

    if (object) {
      const origin = splitText(name!).length > 1 ? undefined : this.originOf(object);

      return origin && {module: origin.module, names: [...origin.names, name!]};
    }

    const request = this.imported.get(node);

    return request && {module: request.from, names: namesAskedBy(request)};
  }
}

const hasPlaceholder = (root: Node): boolean =>
  someNode(root, (node) => placeholderOf(node) !== undefined || splitText(textIn(node) ?? '').length > 1);

function leadingImport(text: string): types.ImportDeclaration | undefined {
  if (!/^\s*import[\s{*]/.test(text)) return undefined;

  // What follows may be a type or a member, so the import is parsed by itself. It ends with its module's name.
  for (const {index, 0: quoted} of text.matchAll(/(['"]).*?\1[ \t]*;?/g)) {
    const file = tryParse(text.slice(0, index + quoted.length), false);
    const [first, ...others] = file instanceof Error ? [] : file.program.body;

    if (first?.type === 'ImportDeclaration' && others.length === 0) return first;
  }

  return undefined;
}

/** With `keepsLast`, an import that nothing follows is the code itself. */
export function splitImports(text: string, keepsLast: boolean): {imports: Imports; code: string} {
  const imports = new Map<string, ImportRequest>();
  let code = text;

  for (let found; (found = leadingImport(code));) {
    const rest = code.slice(found.end!);

    if (hasPlaceholder(found) || (keepsLast && !rest.trim())) break;

    if (found.specifiers.length === 0)
      throw new PatternError(
        `The leading import of '${found.source.value}' names nothing. Name what the code takes from it`,
      );

    for (const specifier of found.specifiers) {
      const isType = found.importKind === 'type' || ('importKind' in specifier && specifier.importKind === 'type');
      const {name: as} = specifier.local;

      imports.set(as, {from: found.source.value, name: namesTakenBy(specifier)[0] ?? '*', as, isType});
    }

    code = rest;
  }

  return {imports, code: code.trim()};
}

const TYPE_WORD = /^(?:any|bigint|boolean|never|number|object|string|symbol|undefined|unknown)$/;

/** `$A | 0` and `$A[0]` parse as types too, but nobody means them so. */
function mayMeanType(node: Node): boolean {
  const isTypeWord = (operand: Node): boolean =>
    operand.type === 'NullLiteral' ||
    operand.type === 'TSInstantiationExpression' ||
    (operand.type === 'Identifier' && TYPE_WORD.test(operand.name)) ||
    (operand.type === 'BinaryExpression' && (isTypeWord(operand.left) || isTypeWord(operand.right)));

  return isTypeWord(node) || splitMember(node) !== undefined || (node.type === 'Identifier' && !placeholderOf(node));
}

/** The ways in which a pattern's code can be meant. `kinds` are the node types that its condition asks for. */
export function readingsOf(code: string, imports: Imports, kinds: readonly string[], mark?: string): Snippet[] {
  const read = (syntax: Syntax): Snippet[] => [Snippet.read(code, syntax, imports, mark) ?? []].flat();
  const asksFor = (pattern: RegExp): boolean => kinds.some((kind) => pattern.test(kind));

  if (!code) throw new PatternError('The pattern holds no code');

  const [expression] = /^\$\$\$\w*;?$/.test(code) ? [] : read('expression');
  const root = expression?.nodes[0];
  const isDeclaration = (root?.type === 'FunctionExpression' || root?.type === 'ClassExpression') && root.id;
  const members = (): Snippet[] => read('members').filter(({nodes}) => nodes.length === 1);

  if (root)
    return [
      ...(isDeclaration ? read('statements') : []),
      expression!,
      ...(!placeholderOf(root) && (mayMeanType(root) || asksFor(/^TS/)) ? read('type') : []),
      ...(!placeholderOf(root) && asksFor(/^Class\w*(?:Property|Method)$/) ? members() : []),
    ];

  for (const found of [() => read('statements'), members, () => read('type')]) {
    const snippets = found();

    if (snippets.length > 0) return snippets;
  }

  const error = tryParse(code, true);

  throw new PatternError(
    `'${code}' is no expression, statement, type or class member${error instanceof Error ? `: ${error.message}` : ''}`,
  );
}
