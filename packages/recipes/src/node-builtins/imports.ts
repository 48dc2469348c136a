// The imports of one file: those of Node that come, and those of the packages that go.
import {bindingsOf, mayRunBefore, pathTo} from '@coppice/analysis';
import {addImport, dropImport, originOf, remove} from '@coppice/operator-ast';
import {type Binding, type Node, type NodePath, types} from '@coppice/syntax';
import {isBuiltin} from 'node:module';
import type {Platform} from './platform.ts';
import {type Holder, nodeNameOf, type Use} from './uses.ts';

export const dotted = (names: readonly string[], start?: types.Expression): types.Expression =>
  names.reduce<types.Expression | undefined>(
    (object, name) => (object ? types.memberExpression(object, types.identifier(name)) : types.identifier(name)),
    start,
  )!;

const rootOf = (node: Node): Node => (node.type === 'MemberExpression' ? rootOf(node.object) : node);

/** No source can spell it. */
const retiredName = ({binding}: Holder): string => `${binding.name}\0`;

/** Frees the name, which a global or a new import may want: `fetch`, `inherits`. */
function retire(holder: Holder): void {
  const {declarations, references} = holder.binding;

  for (const node of [declarations[0]!.id, ...references.map((each) => each.node)])
    (node as types.Identifier).name = retiredName(holder);
}

function removeHolder(program: NodePath, holder: Holder): void {
  const {binding, path} = holder;

  if (binding.kind === 'import') {
    dropImport(program, retiredName(holder));
  } else if (path.parent.type === 'ObjectPattern' && path.parent.properties.length === 1) {
    remove(path.parentPath!.parentPath!);
  } else {
    remove(path);
  }
}

/** Does the name have its value wherever one of the uses runs? */
function isReadyFor(uses: readonly Use[], {kind, declarations: [declaration]}: Binding): boolean {
  if (kind === 'import')
    return [declaration!.node, declaration!.statement].every(
      (node) => !('importKind' in node && node.importKind === 'type'),
    );

  return uses.every(({holders}) =>
    holders.at(-1)?.binding.references.every((each) => !mayRunBefore(each, declaration!)),
  );
}

export class Imports {
  readonly #program: NodePath<types.Program>;
  readonly #platform: Platform;
  readonly #replaced: readonly Use[];
  readonly #gone: readonly Holder[];
  readonly #oldStatements: readonly types.Statement[];
  /** The top-level names for Node's modules and their members, by what they stand for: `fs`, `path.join`. */
  readonly #imported = new Map<string, string>();
  readonly #hadOwnRequire: boolean;
  readonly #prefix: string;

  /** Make it before the edits, which have to replace every use of the names that are `gone`. */
  constructor(program: NodePath<types.Program>, platform: Platform, replaced: readonly Use[], gone: readonly Holder[]) {
    const modules: string[] = [];

    this.#program = program;
    this.#platform = platform;
    this.#replaced = replaced;
    this.#gone = gone;
    this.#hadOwnRequire = Boolean(bindingsOf(program).root.lookup('require')?.references.length);
    this.#oldStatements = [...program.node.body];

    for (const binding of bindingsOf(program).root.bindings?.values() ?? []) {
      const node = binding.references[0]?.node;
      const module = node && originOf(program, node)?.module;

      if (!module || !isBuiltin(module)) continue;

      modules.push(module);

      if (isReadyFor(replaced, binding)) this.#imported.set(nodeNameOf(program, node)!, binding.name);
    }

    const isUsual = modules.length === 0 || modules.some((module) => module.startsWith('node:'));

    this.#prefix = isUsual && platform.hasPrefix ? 'node:' : '';

    for (const holder of gone) retire(holder);
  }

  /** The expression for `fs.rmSync` or `fs.promises.rm` at `path`, in the way that the file already has, if any. */
  get(path: NodePath, title: string): types.Expression {
    const parts = title.split('.');
    const [module, name] = [parts.slice(0, -1), parts.at(-1)!];
    const hasSiblings = [...this.#imported.keys()].some((each) => each.startsWith(`${module.join('.')}.`));
    const isModule = module.length === 1 || this.#platform.hasPromisesModule;

    // Beside `import {open} from 'fs/promises'`, another name reads better than `fs.promises.rm`.
    const shortest = hasSiblings && isModule ? module.length : 1;

    for (let length = parts.length; length >= shortest; length--) {
      const local = this.#imported.get(parts.slice(0, length).join('.'));
      const table = bindingsOf(path);

      if (local && table.scopeAt(path).lookup(local) === table.root.lookup(local))
        return dotted([local, ...parts.slice(length)]);
    }

    return isModule && this.#isFree(path, name)
      ? this.#add(path, title, {from: module.join('/'), name})
      : dotted(parts.slice(1), this.#addWhole(path, parts[0]!));
  }

  /** Removes the names that only these uses needed. The new imports take the place and the keyword of the first. */
  finish(): void {
    const gone = this.#gone;
    const program = this.#program;
    const {body} = program.node;
    const added = body.filter((statement) => !this.#oldStatements.includes(statement));
    const old = body.find((statement) => gone.some(({binding}) => binding.declarations[0]!.statement === statement));

    for (const statement of old ? added : []) {
      if (statement.type === 'VariableDeclaration' && old!.type === 'VariableDeclaration') statement.kind = old!.kind;

      if (body.indexOf(old!) < body.indexOf(statement))
        body.splice(body.indexOf(old!), 0, ...body.splice(body.indexOf(statement), 1));
    }

    // An import can go only after the names that were made from it.
    const ordered = gone.toSorted((a, b) => Number(a.binding.kind === 'import') - Number(b.binding.kind === 'import'));

    for (const holder of ordered) removeHolder(program, holder);

    for (const {promisify} of this.#replaced) {
      const root = promisify && rootOf(promisify);

      if (root?.type === 'Identifier') dropImport(program, root.name);
    }

    if (this.#hadOwnRequire) this.#dropOwnRequire();
  }

  /** `const require = createRequire(import.meta.url)` may have served only the packages that went. */
  #dropOwnRequire(): void {
    const program = this.#program;

    // It is no import, and stays. Asking brings the table up to date.
    dropImport(program, 'require');

    const table = bindingsOf(program);
    const binding = table.root.lookup('require')!;
    const {node} = binding.declarations[0]!;
    const maker = node.type === 'VariableDeclarator' && node.init?.type === 'CallExpression' && node.init.callee;

    if (!maker || nodeNameOf(program, maker) !== 'module.createRequire') return;

    if (binding.references.length > 0 || table.hasHiddenUse(binding)) return;

    remove(pathTo(program, node));
    dropImport(program, (rootOf(maker) as types.Identifier).name);
  }

  #isFree(path: NodePath, name: string): boolean {
    const {bindings, globals} = bindingsOf(path);

    // By their nodes, since the table may be older than `retire`.
    return [...bindings.map(({declarations}) => declarations[0]?.id), ...globals.map(({node}) => node)].every(
      (node) => !types.isIdentifier(node, {name}),
    );
  }

  #add(path: NodePath, title: string, request: {from: string; name: string; as?: string}): types.Expression {
    const expression = addImport(path, {...request, from: this.#prefix + request.from});

    if (expression.type === 'Identifier') this.#imported.set(title, expression.name);

    return expression;
  }

  #addWhole(path: NodePath, module: string): types.Expression {
    const as = this.#isFree(path, module) ? module : `node${module[0]!.toUpperCase()}${module.slice(1)}`;

    return this.#add(path, module, {from: module, name: '*', as});
  }
}
