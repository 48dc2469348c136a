// What a plugin may ask about imports, and do to them. Each call looks at the tree as it is.
import {
  dottedName,
  dropIfUnused,
  findImport,
  freeName,
  hasModuleSyntax,
  importObstacle,
  type ImportRequest,
  insertImport,
  keepAModule,
  keyOfOrigin,
  namesAskedBy,
  type Origin,
  originOf as directOriginOf,
} from '@coppice/analysis/imports';
import {
  ANY_MEANING,
  type BindingTable,
  bindingsOf,
  fileOf,
  forgetBindings,
  type Node,
  type NodePath,
  sourceOf,
  type SourceOptions,
  type types,
} from '@coppice/syntax';

function currentTable(path: NodePath): BindingTable {
  forgetBindings(fileOf(path));

  return bindingsOf(path);
}

/** The module and the export that a name or a member of one stands for, as the file's imports spell them. */
export const originOf = (path: NodePath, node: Node = path.node): Origin | undefined =>
  directOriginOf(bindingsOf(path), node);

/** Is it this export, through aliases, namespaces, `require` and the project's re-exports? `from` counts from the file. */
export function isImported(
  path: NodePath,
  request: Pick<ImportRequest, 'from' | 'name'>,
  node: Node = path.node,
): boolean {
  const origin = originOf(path, node);
  const wanted = {module: request.from, names: namesAskedBy(request)};
  const project = sourceOf(path)?.options.project;

  if (!origin || keyOfOrigin(origin) === keyOfOrigin(wanted)) return origin !== undefined;

  const keys = project?.sourcesOf(wanted).map(keyOfOrigin) ?? [];

  return project?.sourcesOf(origin).some((source) => keys.includes(keyOfOrigin(source))) ?? false;
}

/** Makes sure that the file has an export, and gives the expression that stands for it at `path`. */
export function addImport(path: NodePath, request: ImportRequest): types.Identifier | types.MemberExpression {
  const file = fileOf(path);
  const table = currentTable(path);
  const obstacle = importObstacle(file, table);
  const known = findImport(table, request, [table.scopeAt(path)]);

  if (known) return dottedName(known, 'expression') as types.Identifier;

  if (obstacle) throw new Error(`Cannot import '${request.from}': ${obstacle}`);

  const fallback =
    request.name === '*' || request.name === 'default'
      ? request.from
          .split(/[/:]/)
          .at(-1)!
          .replace(/\.\w+$/, '')
      : request.name;
  const local = freeName(table, request.as ?? fallback);

  insertImport(file, table, request, local);
  forgetBindings(file);

  return dottedName([local], 'expression') as types.Identifier;
}

/** Removes the import, or the `require`, of a top-level name if nothing uses it any more. Says whether it did. */
export function dropImport(path: NodePath, name: string): boolean {
  const file = fileOf(path);
  const table = currentTable(path);
  const binding = table.root.lookup(name, ANY_MEANING);
  const wasModule = hasModuleSyntax(file);
  const isDropped = binding !== undefined && dropIfUnused(file, table, binding) !== undefined;

  if (isDropped && wasModule) keepAModule(file);

  forgetBindings(file);

  return isDropped;
}

export interface FileInfo extends Pick<
  SourceOptions,
  'packageType' | 'isTypeChecked' | 'target' | 'lacks' | 'unknown'
> {
  /** From the project's root. Undefined for a text that is no file. */
  name: string | undefined;
  format: BindingTable['format'];
  isTypeScript: boolean;
}

export function fileInfoOf(path: NodePath): FileInfo {
  const source = sourceOf(path);
  const {filename: name, packageType, isTypeChecked, target, lacks, unknown} = source?.options ?? {};

  return {
    name,
    format: bindingsOf(path).format,
    isTypeScript: source?.isTS === true,
    packageType,
    isTypeChecked,
    target,
    lacks,
    unknown,
  };
}

/** The absolute path that a specifier leads to from this file. Undefined if it leads nowhere, or outside a project's run. */
export const resolveImport = (path: NodePath, specifier: string): string | undefined =>
  sourceOf(path)?.options.project?.resolve(specifier);
