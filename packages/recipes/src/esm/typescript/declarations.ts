// The type declarations of a converted file.
import type {Codebase} from '@coppice/modules';
import {TextEditor} from '@coppice/patcher/text';
import {pathFrom} from '@coppice/paths';
import {namesIn, type Node} from '@coppice/syntax';

function declarationsFor(codebase: Codebase, path: string): string | undefined {
  const scope = codebase.project.packages.scopeOf(path);
  const named = scope?.manifest.types ?? scope?.manifest.typings;
  const isMain =
    scope && codebase.resolver.resolve('./', pathFrom(scope.folder, 'package.json'), 'require').path === path;
  const types =
    isMain && typeof named === 'string'
      ? pathFrom(scope.folder, named)
      : (codebase.declarationsOf(path) ?? (isMain ? pathFrom(scope.folder, 'index.d.ts') : undefined));

  return types?.endsWith('.d.ts') && codebase.files.has(types) ? types : undefined;
}

/** The members of a namespace, each with whether it is only a type. */
function membersOf(statements: readonly Node[]): [name: string, isType: boolean][] {
  const hasList = statements.some((statement) => statement.type === 'ExportNamedDeclaration' && !statement.declaration);

  return statements.flatMap((statement): [string, boolean][] => {
    // Without an export list, an ambient namespace exports all that it declares.
    const declaration =
      statement.type === 'ExportNamedDeclaration' ? statement.declaration : hasList ? undefined : statement;

    if (statement.type === 'ExportNamedDeclaration' && !declaration)
      return statement.specifiers.flatMap(({exported}) =>
        exported.type === 'Identifier' ? [[exported.name, statement.exportKind === 'type']] : [],
      );

    if (declaration?.type === 'VariableDeclaration')
      return declaration.declarations.flatMap(({id}) => namesIn(id)).map(({name}) => [name, false]);

    const id = declaration && 'id' in declaration ? declaration.id : undefined;

    return id?.type === 'Identifier' ? [[id.name, /^TS(?:Interface|TypeAlias)/.test(declaration!.type)]] : [];
  });
}

/** Turns `export = name` into a default export, and exports by name what the namespace of that name holds. */
export function convertDeclarations(codebase: Codebase, path: string, texts: Map<string, string>): void {
  const types = declarationsFor(codebase, path);
  const module = types === undefined || texts.has(types) ? undefined : codebase.modules.get(types);
  const assignment = module?.exportAssignment;
  const code = texts.get(path)!;

  if (!module || assignment?.expression.type !== 'Identifier' || !/^export default\b/m.test(code)) return;

  const {unit} = module;
  const {name} = assignment.expression;
  const editor = new TextEditor(unit.file);
  const exported = new Set(
    code
      .match(/^export (?:(?:const )?\{[^}]*|(?:async )?\w+\*? [\w$]+)/gm)
      ?.join(' ')
      .match(/[\w$]+/g),
  );

  const members = unit.body.flatMap((statement) =>
    statement.type === 'TSModuleDeclaration' && statement.id.type === 'Identifier' && statement.id.name === name
      ? membersOf(statement.body?.body ?? [])
      : [],
  );

  const names = new Set(
    members
      .filter(([member, isType]) => member !== 'default' && (isType || exported.has(member)))
      .map(([member]) => member),
  );

  editor.replace(assignment.start!, assignment.expression.start!, 'export default ');

  editor.addAfter(
    assignment,
    [...names].flatMap((member) =>
      unit.table.root.bindings?.has(member)
        ? [`import ${member}Member = ${name}.${member}`, `export ${editor.braces([`${member}Member as ${member}`])}`]
        : `export import ${member} = ${name}.${member}`,
    ),
  );

  texts.set(types!, editor.finish());
}
