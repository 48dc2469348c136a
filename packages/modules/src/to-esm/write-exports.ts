// A module's exports, in the shape that the planner chose.
import {isAssignment, outerStart} from '@coppice/analysis';
import type {Node, types} from '@coppice/syntax';
import type {Module} from './module.ts';
import {capitalized, isPlainKey} from './names.ts';
import {exportedLiteral, startsEmpty, type Shape} from './shapes.ts';
import {
  declare,
  needsOwnStatement,
  specifierOf,
  stableName,
  writeDefaultInPlace,
  writeLiteralList,
  writeMemberList,
} from './write-export-list.ts';
import {replaceName, type Writers} from './write-globals.ts';

export interface ExportsPlan {
  shape: Shape;
  /** `require()` must still return the exports themselves, not a namespace. */
  isRequired: boolean;
  /** A name for the exports, after the file or the package. */
  name: string;
}

const markerFor = ({editor}: Writers, name: string): string =>
  `export ${editor.braces([`${name} as ${editor.string('module.exports')}`])}`;

function claimName({names}: Writers, {name, shape}: ExportsPlan, uses: readonly Node[], value?: Node): string {
  const own =
    (value?.type === 'FunctionExpression' || value?.type === 'ClassExpression') && value.id ? [value.id.name] : [];

  // Inside the function, its own name means the same value.
  const outside = own.length > 0 ? uses.filter(({start}) => start! < value!.start! || start! >= value!.end!) : uses;

  if (own.length > 0 && names.isFree(own[0]!, outside)) return names.claim(own, outside);

  // A member that is exported by name has the first claim to it.
  const wishes = [...(shape.extras.has(name) ? [] : [name]), `${name}Exports`];

  return names.claim(value?.type === 'ClassExpression' ? [capitalized(name)] : wishes, uses);
}

/** The `a` of `const a = exports.a = value`. */
function declaredWith({unit}: Writers, value: Node): string | undefined {
  const holder = unit.ancestorsOf(value).find((node) => !isAssignment(node));
  const binding = holder?.type === 'VariableDeclarator' ? unit.table.bindingOf(holder.id) : undefined;

  return binding?.isConstant && binding.scope === unit.table.root ? binding.name : undefined;
}

/** The members that are exported by name as well. */
function extraLines(writers: Writers, {extras}: Shape, holder: () => string): string[] {
  const {editor, names} = writers;
  const listed: string[] = [];
  const direct: string[] = [];
  const renamed: string[] = [];

  for (const [name, value] of extras) {
    const stable = value && (stableName(writers, value) ?? declaredWith(writers, value));
    const local = stable ?? names.claimForExport(name);

    if (stable !== undefined || local !== name) listed.push(specifierOf(writers, local, name));

    if (stable === undefined && local === name) direct.push(name);
    else if (stable === undefined) renamed.push(`${isPlainKey(name) ? name : editor.string(name)}: ${local}`);
  }

  return [
    ...(direct.length > 0 ? [`export const ${editor.braces(direct)} = ${holder()}`] : []),
    ...(renamed.length > 0 ? [`const ${editor.braces(renamed)} = ${holder()}`] : []),
    ...(listed.length > 0 ? [`export ${editor.braces(listed)}`] : []),
  ];
}

/** Are there imports or members still to come? The export then reads better at the end. */
const isFollowed = ({loads, exports}: Module, statement: Node): boolean =>
  exports.members.length > 0 || loads.some(({node, timing}) => timing === 'top' && node.start! > statement.end!);

function writeValue(writers: Writers, module: Module, plan: ExportsPlan): void {
  const {editor, names, imports} = writers;
  const {
    replacements: [first, ...aliases],
    uses,
    local,
  } = module.exports;
  const main = first!;
  const {statement, declarator, value, links} = main;
  const nodes = uses.map(({node}) => node);
  const held = declarator ? (declarator.id as types.Identifier) : undefined;
  const existing = held
    ? !local && module.unit.table.bindingOf(held)!.isConstant
      ? held.name
      : undefined
    : stableName(writers, value);
  let name = existing !== undefined && names.isVisible(existing, nodes) ? existing : undefined;
  const isNamedAlready = name !== undefined;
  const holder = (): string => (name ??= claimName(writers, plan, nodes, value));

  if (nodes.length > 0 || held || plan.isRequired || needsOwnStatement(writers, value)) holder();

  const lines = [
    ...extraLines(writers, plan.shape, holder),
    ...(plan.isRequired ? [markerFor(writers, holder())] : []),
  ];

  for (const alias of aliases) editor.remove(alias.statement);

  for (const node of nodes) replaceName(writers, node, name!);

  if (name === undefined) {
    writeDefaultInPlace(writers, main);
  } else if (!isNamedAlready) {
    declare(writers, main, '', name);

    if (held && !local)
      editor.addAfter(statement, [`${(statement as types.VariableDeclaration).kind} ${held.name} = ${name}`]);

    lines.unshift(`export default ${name}`);
  } else if (held) {
    editor.replace(links[0]!.start!, outerStart(value), '');
    lines.unshift(`export default ${name}`);
  } else if (isFollowed(module, statement) && !editor.isCommented(statement)) {
    imports.substitutes.delete(value);
    editor.remove(statement);
    lines.unshift(`export default ${name}`);
  } else {
    writeDefaultInPlace(writers, main);
  }

  editor.append(lines);
}

/** The exports stay one object, under a name of their own. Returns the declarations that go at the top. */
function writeObject(writers: Writers, module: Module, plan: ExportsPlan): string[] {
  const {editor, names} = writers;
  const {form, uses} = module.exports;
  const name = claimName(
    writers,
    plan,
    uses.map(({node}) => node),
  );
  const stale = form === 'dynamic' ? uses.filter(({via}) => via !== 'module') : [];
  const initial =
    stale.length > 0
      ? names.claim(
          ['initialExports'],
          stale.map(({node}) => node),
        )
      : name;
  const keyword = (among: typeof uses): string => (among.some(({isReplaced}) => isReplaced) ? 'let' : 'const');

  for (const use of uses) replaceName(writers, use.node, use.via === 'module' ? name : initial);

  editor.append([
    `export default ${name}`,
    ...extraLines(writers, plan.shape, () => name),
    ...(plan.isRequired ? [markerFor(writers, name)] : []),
  ]);

  return [
    `${keyword(uses.filter(({via}) => via === 'module'))} ${name} = {}`,
    ...(stale.length > 0 ? [`${keyword(stale)} ${initial} = ${name}`] : []),
  ];
}

function writeExportAssignment(writers: Writers, statement: types.TSExportAssignment, plan: ExportsPlan): void {
  const {expression: value} = statement;
  const isNamed = value.type === 'Identifier';
  const name = isNamed
    ? value.name
    : plan.isRequired || plan.shape.extras.size > 0
      ? claimName(writers, plan, [])
      : undefined;

  writers.editor.replace(
    statement.start!,
    outerStart(value),
    name === undefined || isNamed ? 'export default ' : `const ${name} = `,
  );

  writers.editor.append([
    ...(name === undefined || isNamed ? [] : [`export default ${name}`]),
    ...extraLines(writers, plan.shape, () => name!),
    ...(plan.isRequired ? [markerFor(writers, name!)] : []),
  ]);
}

/** Returns the declarations that go at the top of the file. */
export function writeExports(writers: Writers, module: Module, plan: ExportsPlan): string[] {
  const {editor} = writers;
  const {
    form,
    replacements: [main],
  } = module.exports;
  const {shape, isRequired} = plan;
  const assignment = module.exportAssignment;

  if (assignment) {
    writeExportAssignment(writers, assignment, plan);
  } else if (shape.kind === 'object') {
    if (form !== 'value') return writeObject(writers, module, plan);

    writeValue(writers, module, plan);
  } else if (main && !startsEmpty(module)) {
    writeLiteralList(writers, main, exportedLiteral(module)!);
  } else {
    const items = writeMemberList(writers, module);
    const name = shape.hasDefault && isRequired && claimName(writers, plan, []);

    if (name)
      editor.append([`const ${name} = ${editor.braces(items)}`, `export default ${name}`, markerFor(writers, name)]);
    else if (shape.hasDefault) editor.append([`export default ${editor.braces(items)}`]);
  }

  return [];
}
