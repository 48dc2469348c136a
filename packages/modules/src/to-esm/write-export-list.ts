// Exports as a list of declarations: `export function`, `export const`, `export {…}`.
import {keyOf, outerStart} from '@coppice/analysis';
import type {Node, types} from '@coppice/syntax';
import {indentAt} from '@coppice/syntax/text';
import type {Chain} from '../commonjs/exports.ts';
import type {Module} from './module.ts';
import {isPlainKey} from './names.ts';
import {definingChains, innerUses} from './shapes.ts';
import type {Writers} from './write-globals.ts';

/** The top-level name that a value is, if `export {name}` would give that same value for good. */
export function stableName({unit, imports}: Writers, value: Node): string | undefined {
  const binding = value.type === 'Identifier' ? unit.table.bindingOf(value) : undefined;

  const isSet =
    binding?.scope === unit.table.root &&
    binding.isConstant &&
    (binding.kind === 'function' || binding.declarations[0]!.node.end! <= value.start!);

  return value.extra?.parenthesized ? undefined : isSet ? binding.name : imports.substitutes.get(value);
}

export const specifierOf = ({imports}: Writers, local: string, name: string): string =>
  local === name ? name : `${local} as ${imports.exportName(name)}`;

/** Where the parameters of a function, or the rest of a class, start; if it can be a declaration called `name`. */
function declarationHead({editor}: Writers, value: Node, name: string): {head: string; from: number} | undefined {
  if (value.extra?.parenthesized) return undefined;

  if (value.type === 'ObjectMethod' || value.type === 'FunctionExpression') {
    const id = value.type === 'ObjectMethod' ? value.key : value.id;
    const keyword = /^(?:async\s+)?function\s*\*?/.exec(editor.slice(value))?.[0];
    const from = id ? id.end! : value.start! + (keyword?.length ?? NaN);
    const isOwnName = value.type === 'ObjectMethod' ? !value.computed : !value.id || value.id.name === name;
    const space = !id && editor.text[from - 1] === ' ' && /\bfunction [\w$]+ \(/.test(editor.text) ? ' ' : '';

    return isOwnName && from >= 0
      ? {head: `${value.async ? 'async ' : ''}function${value.generator ? '*' : ''} ${name}${space}`, from}
      : undefined;
  }

  if (value.type !== 'ClassExpression' || value.decorators?.length || (value.id && value.id.name !== name))
    return undefined;

  return {head: `class ${name}`, from: value.id?.end ?? value.start! + 'class'.length};
}

/** Turns `…target = value` into a declaration of `name`, with `prefix` before it. */
export function declare(writers: Writers, {statement, links, value}: Chain, prefix: string, name: string): void {
  const {editor} = writers;
  const declaration = declarationHead(writers, value, name);

  if (declaration) {
    editor.replace(statement.start!, declaration.from, prefix + declaration.head);
    editor.replace(value.end!, editor.endOf(statement), '');
  } else {
    editor.replace(statement.start!, links.at(-1)!.left.end!, `${prefix}const ${name}`);
  }
}

/** After `export default`, such a value would be read as a declaration, or would declare its name. */
export function needsOwnStatement({editor, names}: Writers, value: Node): boolean {
  if (value.type === 'FunctionExpression' || value.type === 'ClassExpression')
    return Boolean(value.id) && !names.isFree(value.id!.name);

  return /^(?:(?:async\s+)?function|class)\b/.test(editor.text.slice(outerStart(value), outerStart(value) + 30));
}

export function writeDefaultInPlace({editor, names}: Writers, {statement, value}: Chain): void {
  editor.replace(statement.start!, outerStart(value), 'export default ');

  if ((value.type !== 'FunctionExpression' && value.type !== 'ClassExpression') || value.extra?.parenthesized) return;

  if (value.id) names.claim([value.id.name]);

  editor.replace(value.end!, editor.endOf(statement), '');
}

/** The declaration that `export` can simply be put before. */
function ownDeclaration({unit, imports}: Writers, value: Node): Node | undefined {
  const [{node, statement} = {} as Partial<Record<'node' | 'statement', Node>>] =
    unit.table.bindingOf(value)?.declarations ?? [];
  const isAlone =
    statement?.type !== 'VariableDeclaration' ||
    (statement.declarations.length === 1 && statement.declarations[0]!.id.type === 'Identifier');
  const isChain = node?.type === 'VariableDeclarator' && node.init?.type === 'AssignmentExpression';

  return statement &&
    isAlone &&
    !isChain &&
    unit.body.includes(statement as types.Statement) &&
    !imports.declarators.has(node!) &&
    !statement.type.includes('Import')
    ? statement
    : undefined;
}

function writeChain(writers: Writers, chain: Chain, readers: readonly Node[], mayMove: boolean): string {
  const {editor, names, imports} = writers;
  const {statement, declarator, value, links} = chain;
  const exported = chain.uses.map(({name}) => name!);
  const list = (local: string, among: readonly string[]): string[] =>
    among.length > 0 ? [`export ${editor.braces(among.map((name) => specifierOf(writers, local, name)))}`] : [];

  const declared = declarator && (declarator.id as types.Identifier).name;

  if (declared && writers.unit.table.bindingOf(declarator.id)!.isConstant && names.isVisible(declared, readers)) {
    if (exported.includes(declared)) editor.insert(statement.start!, 'export ');

    editor.replace(links[0]!.start!, outerStart(value), '');
    editor.addAfter(
      statement,
      list(
        declared,
        exported.filter((name) => name !== declared),
      ),
    );

    return declared;
  }

  const stable = declarator ? undefined : stableName(writers, value);

  if (stable !== undefined && names.isVisible(stable, readers)) {
    const declaration =
      exported.join() === stable && mayMove && !editor.isCommented(statement) && ownDeclaration(writers, value);

    imports.substitutes.delete(value);

    if (declaration) {
      editor.insert(declaration.start!, 'export ');
      editor.remove(statement);
    } else {
      editor.replace(
        statement.start!,
        value.end!,
        exported.join() === 'default' ? `export default ${stable}` : list(stable, exported)[0]!,
      );
    }

    return stable;
  }

  if (exported.join() === 'default' && !declarator && readers.length === 0 && !needsOwnStatement(writers, value)) {
    writeDefaultInPlace(writers, chain);

    return 'default';
  }

  const ownName = (value.type === 'FunctionExpression' || value.type === 'ClassExpression') && value.id?.name;
  const wish =
    exported.findLast((name) => names.isFree(name, readers)) ??
    (ownName && names.isFree(ownName, readers) ? ownName : exported[0]!);
  const local = names.claimForExport(wish, readers);

  // A variable that is declared here and changed later starts as a copy.
  const copy = declarator ? [`${(statement as types.VariableDeclaration).kind} ${declared} = ${local}`] : [];

  declare(writers, chain, exported.includes(local) ? 'export ' : '', local);
  editor.addAfter(statement, [
    ...list(
      local,
      exported.filter((name) => name !== local),
    ),
    ...copy,
  ]);

  return local;
}

/** For `exports.a = …`. Returns the items of an object literal that holds the same members. */
export function writeMemberList(writers: Writers, module: Module): string[] {
  const {unit, editor} = writers;
  const {members, marker, replacements} = module.exports;
  const chains = definingChains(module);
  const inner = innerUses(module);

  for (const statement of new Set([
    marker,
    ...replacements.map((chain) => chain.statement),
    ...members.filter((chain) => !chains.includes(chain)).map((chain) => chain.statement),
  ]))
    if (statement) editor.remove(statement);

  let isUnderComment = false;

  return chains.flatMap((chain, index) => {
    const follows = index > 0 && unit.indexOf(chain.statement) === unit.indexOf(chains[index - 1]!.statement) + 1;

    // A comment above a run of `exports.a = a` is about the whole run, which therefore stays together.
    isUnderComment = editor.isCommented(chain.statement) || (follows && isUnderComment);

    const readers = inner.filter(({name}) => chain.uses.some((use) => use.name === name)).map(({member}) => member!);
    const local = writeChain(writers, chain, readers, !isUnderComment);

    for (const reader of readers) editor.replaceNode(reader, local);

    // The innermost assignment runs first.
    return chain.uses
      .toReversed()
      .map(({name}) => (name === local ? local : `${isPlainKey(name!) ? name : editor.string(name!)}: ${local}`));
  });
}

function writeSpecifier(writers: Writers, property: types.ObjectProperty, local: string): void {
  writers.imports.substitutes.delete(property.value);

  if (!property.shorthand) writers.editor.replaceNode(property, specifierOf(writers, local, keyOf(property)!));
}

/** Returns what must follow the declaration. */
function writeProperty(writers: Writers, property: types.ObjectProperty | types.ObjectMethod): string {
  const {editor, names} = writers;
  const name = keyOf(property)!;
  const value = property.type === 'ObjectProperty' ? property.value : property;
  const local = names.claimForExport(name);
  const prefix = local === name ? 'export ' : '';
  const declaration = declarationHead(writers, value, local);
  const indent = indentAt(editor.text, property.start!);

  if (declaration) editor.replace(property.start!, declaration.from, prefix + declaration.head);
  else editor.replace(property.start!, value.start!, `${prefix}const ${local} = `);

  if (indent) editor.shift([property], property.start!, {remove: indent});

  const alias = prefix
    ? ''
    : `${editor.eol}export ${editor.braces([specifierOf(writers, local, name)])}${editor.semicolon}`;

  return (declaration ? '' : editor.semicolon) + alias;
}

/** For `module.exports = {…}`: each run of plain names becomes `export {…}`, and each other member a declaration. */
export function writeLiteralList(writers: Writers, {statement}: Chain, literal: types.ObjectExpression): void {
  const {editor} = writers;
  const {text} = editor;
  const properties = literal.properties as (types.ObjectProperty | types.ObjectMethod)[];
  const locals = properties.map((property) =>
    property.type === 'ObjectProperty' ? stableName(writers, property.value) : undefined,
  );

  if (!locals.includes(undefined)) {
    editor.replace(statement.start!, literal.start!, 'export ');

    for (const [index, local] of locals.entries())
      writeSpecifier(writers, properties[index] as types.ObjectProperty, local!);

    return;
  }

  const [opening, closing] = editor.braces(['\0']).split('\0');
  const isTall = (node: Node | undefined): boolean => node !== undefined && editor.slice(node).includes('\n');
  let close: string | undefined;

  for (const [index, property] of properties.entries()) {
    const previous = properties[index - 1];
    const start = previous?.end ?? statement.start!;
    const local = locals[index];
    const continuesRun =
      local !== undefined && locals[index - 1] !== undefined && !/\/[/*]/.test(text.slice(start, property.start!));

    if (continuesRun) editor.replace(start, property.start!, ', ');
    else
      editor.split(start, property.start!, {
        close,
        open: local === undefined ? '' : `export ${opening}`,
        isSpaced: isTall(previous) || isTall(property),
      });

    if (local !== undefined) writeSpecifier(writers, property as types.ObjectProperty, local);

    close = local === undefined ? writeProperty(writers, property) : closing + editor.semicolon;
  }

  editor.split(properties.at(-1)!.end!, editor.endOf(statement), {close});
}
