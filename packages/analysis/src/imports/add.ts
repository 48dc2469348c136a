// Gives a file a name from a module: one that it has, or else a new import in its own module system.
import {
  ANY_MEANING,
  type BindingScope,
  type BindingTable,
  type File,
  type Node,
  sourceOf,
  types,
} from '@coppice/syntax';
import {keyOfOrigin, namesTakenBy, originOf, originOfBinding, plainModule} from './origins.ts';

export interface ImportRequest {
  from: string;
  /** The export: a name, `default`, or `*` for the whole module. */
  name: string;
  /** What to call it, if that name is free. By default as the export. */
  as?: string;
  /** Only its type is needed. */
  isType?: boolean;
}

type Statement = types.Statement;

export const namesAskedBy = ({name}: ImportRequest): string[] => (name === '*' ? [] : [name]);

const isSameModule = (a: string, b: string): boolean => plainModule(a) === plainModule(b);

/** Or else `require`. */
export const writesImports = (file: File, {format}: BindingTable): boolean =>
  format === 'module' || (sourceOf(file)?.isTS === true && !file.program.body.some(isRequire));

/** Why the file cannot take an import, if it cannot. */
export function importObstacle(file: File, table: BindingTable): string | undefined {
  const {isJSON, isFragment} = sourceOf(file)?.options ?? {};

  if (isJSON) return 'data cannot import';

  return table.format === 'script' && !table.isFormatAssumed && !isFragment && !sourceOf(file)?.isTS
    ? 'a classic script cannot import'
    : undefined;
}

function isTypeImport({statement, node}: {statement: Node; node: Node}): boolean {
  return [statement, node].some((each) => 'importKind' in each && each.importKind === 'type');
}

/** A way to the export that the file has already: `[local]`, or `[namespace, member]`. It holds in each of `scopes`. */
export function findImport(
  table: BindingTable,
  request: ImportRequest,
  scopes: readonly BindingScope[],
): string[] | undefined {
  const wanted = keyOfOrigin({module: request.from, names: namesAskedBy(request)});
  let throughNamespace: string[] | undefined;

  for (const binding of table.root.bindings?.values() ?? []) {
    const origin = originOfBinding(table, binding);
    const [declaration] = binding.declarations;

    if (!origin || !isSameModule(origin.module, request.from) || (isTypeImport(declaration!) && !request.isType))
      continue;

    // A `const` has no value above its line, and no types.
    if (binding.kind !== 'import' && (request.isType || !isInHeader(table, declaration!.statement))) continue;

    if (scopes.some((scope) => scope.lookup(binding.name, ANY_MEANING) !== binding)) continue;

    // A namespace object cannot be called, as a default export can.
    const isNamespace = declaration!.node.type === 'ImportNamespaceSpecifier';

    if (keyOfOrigin(origin) === wanted && !(isNamespace && request.name === 'default')) return [binding.name];

    if (origin.names.length === 0 && request.name !== 'default' && types.isValidIdentifier(request.name, false))
      throughNamespace ??= [binding.name, request.name];
  }

  return throughNamespace;
}

/** `wanted`, or the same with a number, so that nothing in the file has or uses the name. */
export function freeName(table: BindingTable, wanted: string, taken: ReadonlySet<string> = new Set()): string {
  const names = new Set([
    ...table.bindings.map(({name}) => name),
    ...table.globals.map(({node}) => node.name),
    ...taken,
  ]);
  const base = types.toIdentifier(wanted);
  let name = base;

  for (let count = 2; names.has(name); count++) name = `${base}${count}`;

  return name;
}

function startsWithRequire(node: Node | null | undefined): boolean {
  if (node?.type === 'MemberExpression') return startsWithRequire(node.object);

  return node?.type === 'CallExpression' && types.isIdentifier(node.callee, {name: 'require'});
}

const isRequire = (node: Node): boolean =>
  node.type === 'VariableDeclaration' && node.declarations.some(({init}) => startsWithRequire(init));

const loadsModule = (node: Node): boolean =>
  node.type === 'ImportDeclaration' ||
  node.type === 'TSImportEqualsDeclaration' ||
  isRequire(node) ||
  (node.type === 'ExpressionStatement' && startsWithRequire(node.expression));

/** The number of statements at the top that only load modules. */
function headerLength(body: readonly Node[]): number {
  const length = body.findIndex((statement) => !loadsModule(statement));

  return length < 0 ? body.length : length;
}

function isInHeader(table: BindingTable, statement: Node): boolean {
  const {body} = table.root.node as types.Program;

  return body.slice(0, headerLength(body)).includes(statement as Statement);
}

function moduleLoadedBy(table: BindingTable, statement: Statement): string | undefined {
  if (statement.type === 'ImportDeclaration') return statement.source.value;

  const init = statement.type === 'VariableDeclaration' ? statement.declarations[0]?.init : undefined;

  return init ? originOf(table, init)?.module : undefined;
}

/** A package goes before the project's own files, and a file after all. */
function placeFor(table: BindingTable, body: readonly Statement[], from: string): number {
  const header = body.slice(0, headerLength(body));
  const isOwn = (module: string | undefined): boolean => /^(?:[.~#]|[@$]\/|\$\w)/.test(module ?? '');

  if (isOwn(from)) return header.length;

  // A leading `import './setup.js'` is there to run first.
  const isBare = (node: Node): boolean =>
    node.type === 'ExpressionStatement' || (node as types.ImportDeclaration).specifiers?.length === 0;
  const lastPackage = header.findLastIndex(
    (statement) => !isOwn(moduleLoadedBy(table, statement)) && !isBare(statement),
  );
  const firstNamed = header.findIndex((statement) => !isBare(statement));

  return lastPackage >= 0 ? lastPackage + 1 : firstNamed < 0 ? header.length : firstNamed;
}

const keyNode = (name: string): types.Identifier | types.StringLiteral =>
  types.isValidIdentifier(name, false) ? {type: 'Identifier', name} : types.stringLiteral(name);

function specifierFor({name}: ImportRequest, local: string): types.ImportDeclaration['specifiers'][number] {
  if (name === '*') return types.importNamespaceSpecifier(types.identifier(local));

  return name === 'default'
    ? types.importDefaultSpecifier(types.identifier(local))
    : types.importSpecifier(types.identifier(local), keyNode(name));
}

/** Adds the specifiers of `added` to an import of the same module. False if none can take them all. */
export function mergeImport(body: readonly Statement[], added: types.ImportDeclaration): boolean {
  const kindsOf = ({specifiers}: types.ImportDeclaration): string[] => specifiers.map(({type}) => type);
  const isType = (node: types.ImportDeclaration): boolean => node.importKind === 'type';

  function canTake(node: Statement): node is types.ImportDeclaration {
    if (node.type !== 'ImportDeclaration' || !isSameModule(node.source.value, added.source.value)) return false;

    const kinds = [...kindsOf(node), ...kindsOf(added)];
    const count = (kind: string): number => kinds.filter((each) => each === kind).length;
    const isPlain = [node, added].every(
      (each) => !each.phase && !each.attributes?.length && each.specifiers.length > 0,
    );

    return (
      isPlain &&
      isType(node) === isType(added) &&
      count('ImportNamespaceSpecifier') === 0 &&
      count('ImportDefaultSpecifier') <= (isType(node) ? 0 : 1)
    );
  }

  const target = body.find(canTake);

  for (const specifier of target ? added.specifiers : [])
    target!.specifiers[
      namesTakenBy(specifier)[0] === 'default' && specifier.type !== 'ImportSpecifier' ? 'unshift' : 'push'
    ](specifier);

  return target !== undefined;
}

/** The same for `const {a} = require('b')`. */
export function mergeRequire(body: readonly Statement[], added: types.VariableDeclaration): boolean {
  function partsOf({id, init}: types.VariableDeclarator): [types.ObjectPattern, string] | undefined {
    const source = init?.type === 'CallExpression' && startsWithRequire(init) ? init.arguments[0] : undefined;
    const isOpen = id.type === 'ObjectPattern' && !id.typeAnnotation && id.properties.at(-1)?.type !== 'RestElement';

    return isOpen && source?.type === 'StringLiteral' ? [id, source.value] : undefined;
  }

  const [pattern, from] = (added.declarations.length === 1 && partsOf(added.declarations[0]!)) || [];

  const target = body
    .slice(0, headerLength(body))
    .flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []))
    .map(partsOf)
    .find((parts) => parts && from !== undefined && isSameModule(parts[1], from));

  target?.[0].properties.push(...pattern!.properties);

  return target !== undefined;
}

function requireFor(request: ImportRequest, local: string): types.VariableDeclaration {
  const {name, from} = request;
  const id =
    name === '*' || name === 'default'
      ? types.identifier(local)
      : types.objectPattern([types.objectProperty(keyNode(name), types.identifier(local), false, name === local)]);
  const call = types.callExpression(types.identifier('require'), [types.stringLiteral(from)]);

  return types.variableDeclaration('const', [types.variableDeclarator(id, call)]);
}

export interface ImportPlacement {
  /** The index for a new statement. It counts only if it is among the imports. */
  at?: number | undefined;
  /** For a file that has lost the imports which showed its module system. */
  asImport?: boolean;
}

/** Declares `local`, which has to be free. */
export function insertImport(
  file: File,
  table: BindingTable,
  request: ImportRequest,
  local: string,
  {at, asImport = writesImports(file, table)}: ImportPlacement = {},
): void {
  const {body} = file.program;
  let statement: Statement;

  if (asImport || request.isType) {
    statement = types.importDeclaration([specifierFor(request, local)], types.stringLiteral(request.from));

    if (request.isType) statement.importKind = 'type';

    if (mergeImport(body, statement)) return;
  } else {
    statement = requireFor(request, local);

    if (mergeRequire(body, statement)) return;
  }

  body.splice(at !== undefined && at <= headerLength(body) ? at : placeFor(table, body, request.from), 0, statement);
}
