// Follows what a file loads from a package to the places that use it, through names, members and `promisify`.
import {bindingsOf, pathTo} from '@coppice/analysis';
import {originOf} from '@coppice/operator-ast';
import type {Binding, Node, NodePath, types} from '@coppice/syntax';

/** A name that holds the package, or a part of it. */
export interface Holder {
  binding: Binding;
  /** The import specifier, the declarator, or the property of a pattern. */
  path: NodePath;
}

export interface Use {
  dependency: string;
  /** The subpath, export and members: `v4`, `/v4`, `rimraf.sync`. Empty for the package itself. */
  name: string;
  /** The expression that stands for it. */
  path: NodePath;
  /** The names on the way from the import. */
  holders: readonly Holder[];
  /** The callee of the `promisify(…)` that it went through. */
  promisify?: Node;
  /** The last holder is never read. */
  isIdle?: true;
  /** Why it cannot be followed any further. */
  obstacle?: string;
}

/** Says whether a name is, or leads to, something that can be replaced. */
export type NameTest = (name: string) => boolean;

export function keyOf(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'ObjectProperty') return undefined;

  const key = node.type === 'MemberExpression' ? node.property : node.key;

  if (key.type === 'StringLiteral') return key.value;

  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** The name of the member that is read from this expression. */
export const memberReadFrom = ({key, parent}: NodePath): string | undefined =>
  key === 'object' ? keyOf(parent) : undefined;

export const callOf = (path: NodePath): NodePath<types.CallExpression> | undefined =>
  path.key === 'callee' && path.parent.type === 'CallExpression'
    ? (path.parentPath as NodePath<types.CallExpression>)
    : undefined;

/** `path.join` for that function of Node's, however it was imported. */
export function nodeNameOf(path: NodePath, node: Node): string | undefined {
  const origin = originOf(path, node);
  const parts = origin && [...origin.module.replace(/^node:/, '').split('/'), ...origin.names];

  return parts?.filter((part) => part !== 'default').join('.');
}

const withMember = (name: string, member: string): string =>
  member === 'default' && /^(?:\/.*)?$/.test(name) ? name : name ? `${name}.${member}` : member;

/** In a `try` or an `if`, the package may be optional. */
function isUnconditional({parentPath: statement}: NodePath): boolean {
  const block = statement!.parentPath!;

  return block.isProgram() || (block.isBlockStatement() && block.parentPath.isFunction());
}

class Search {
  readonly uses: Use[] = [];
  readonly #isKnown: NameTest;

  constructor(isKnown: NameTest) {
    this.#isKnown = isKnown;
  }

  fromName(use: Use, id: Node, path: NodePath): void {
    const table = bindingsOf(path);
    const binding = table.bindingOf(id)!;
    const holders = [...use.holders, {binding, path}];

    if (binding.writes.length > 0 || binding.declarations.length > 1) {
      this.uses.push({...use, path, obstacle: `'${binding.name}' is given another value`});

      return;
    }

    for (const {node, use: kind, isDynamic} of binding.references) {
      const next = {...use, holders, path: pathTo<Node>(path, node)};

      if (kind === 'type') this.uses.push({...next, obstacle: 'its type is used'});
      else if (next.path.parent.type.startsWith('Export')) this.uses.push({...next, obstacle: 'it is exported'});
      else if (isDynamic) this.uses.push({...next, obstacle: `'with' or 'eval' may change what the name means`});
      else this.fromValue(next);
    }

    if (binding.isExported) return;

    // In JSDoc, `Buffer` means the global once the import is gone.
    const isMentioned = !binding.isOpaque && /^(?:Buffer|AbortController)$/.test(binding.name);

    if (table.hasHiddenUse(binding) && !isMentioned)
      this.uses.push({...use, holders, path, obstacle: `JSDoc, 'eval' or another script may use '${binding.name}'`});
    else if (binding.references.length === 0) this.uses.push({...use, holders, path, isIdle: true});
  }

  fromValue(use: Use): void {
    const {name, path, promisify} = use;
    const outer = path.parentPath!;
    const {node} = outer;
    const member = memberReadFrom(path);

    if (member && !promisify && this.#isKnown(withMember(name, member)))
      this.fromValue({...use, name: withMember(name, member), path: outer});
    else if (
      node.type === 'CallExpression' &&
      path.key === 0 &&
      !promisify &&
      nodeNameOf(path, node.callee) === 'util.promisify'
    )
      this.fromValue({...use, promisify: node.callee, path: outer});
    else if (node.type === 'VariableDeclarator' && path.key === 'init') this.#fromDeclarator(use, outer, node);
    else this.uses.push(use);
  }

  #fromDeclarator(use: Use, declarator: NodePath, {id}: types.VariableDeclarator): void {
    const stop = (obstacle: string): void => void this.uses.push({...use, obstacle});

    if (declarator.parentPath!.parent.type === 'ExportNamedDeclaration') return stop('it is exported');

    if (!isUnconditional(declarator)) return stop('it is loaded only under a condition');

    if ('typeAnnotation' in id && id.typeAnnotation) return stop('it is given a type of its own');

    if (id.type === 'Identifier') return this.fromName(use, id, declarator);

    const properties = id.type === 'ObjectPattern' && !use.promisify ? id.properties : [];
    const isPlain = (each: Node): each is types.ObjectProperty =>
      each.type === 'ObjectProperty' && each.value.type === 'Identifier' && keyOf(each) !== undefined;

    if (properties.length === 0 || !properties.every(isPlain)) return stop('it is taken apart by a pattern');

    for (const property of properties)
      this.fromName(
        {...use, name: withMember(use.name, keyOf(property)!)},
        property.value,
        pathTo<Node>(declarator, property),
      );
  }
}

/** `source` is the string that names the package. It has no uses if it is no import. */
export function usesFrom(source: NodePath<types.StringLiteral>, dependency: string, isKnown: NameTest): Use[] {
  const search = new Search(isKnown);
  const path = source.parentPath;
  const {node} = path;
  const name = source.node.value.slice(dependency.length).replace(/\.js$/, '');
  const use: Use = {dependency, name, path, holders: []};

  if (node.type === 'ImportDeclaration') {
    if (node.specifiers.length === 0) return [{...use, obstacle: 'it is loaded for its effect'}];

    for (const specifier of node.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
      const member = imported?.type === 'Identifier' ? imported.name : (imported?.value ?? 'default');

      search.fromName({...use, name: withMember(name, member)}, specifier.local, pathTo<Node>(path, specifier));
    }
  } else if (node.type === 'TSExternalModuleReference') {
    const declaration = path.parent as types.TSImportEqualsDeclaration;

    if (!path.parentPath!.parentPath!.isProgram()) return [{...use, obstacle: 'it is exported'}];

    search.fromName(use, declaration.id, path.parentPath!);
  } else if (node.type === 'CallExpression' && originOf(path)) {
    if (path.parent.type === 'ExpressionStatement') return [{...use, obstacle: 'it is loaded for its effect'}];

    search.fromValue(use);
  } else if (source.key === 'source' && node.type.startsWith('Export')) {
    return [{...use, obstacle: 'it is exported'}];
  } else if (node.type === 'ImportExpression') {
    return [{...use, obstacle: `it is loaded with 'import()'`}];
  }

  return search.uses;
}
