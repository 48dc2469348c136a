// Removes exports from one script, through the patcher and the guard.
import {isTypeChecked} from '@coppice/analysis';
import {verify, verifyOwners} from '@coppice/engine';
import {patch, takeSnapshot} from '@coppice/patcher';
import {
  bindingsOf,
  formatOfExtension,
  isDeclarationFile,
  isNativeModule,
  parseSource,
  programPathOf,
  types,
  walk,
  type Answer,
  type File,
  type Node,
  type NodePath,
  type SourceOptions,
} from '@coppice/syntax';
import {isLoading, LoadEditor, type Loads} from './edit-loads.ts';
import {StatementEditor} from './edit-statements.ts';
import {Effects} from './effects.ts';
import {sweep} from './sweep.ts';

export interface Removal {
  names: ReadonlySet<string>;
  /** The specifiers of modules that neither export nor do anything. An `export *` from one goes. */
  emptyModules: ReadonlySet<string>;
}

export interface Surroundings {
  source: SourceOptions;
  loads: Loads;
  /** The compiler imports the JSX factory itself. */
  isJsxAutomatic: boolean;
}

export interface Edited {
  text: string;
  /** The declarations and the modules that stay only because they may have an effect. */
  leftovers: string[];
}

const makesModule = (node: Node): boolean =>
  types.isImportOrExportDeclaration(node) || node.type === 'TSExportAssignment';

const listsExports = (node: Node): boolean => node.type === 'ExportNamedDeclaration' && !node.declaration;

/** Does it take an `export {}` for the edited statements to mean what they did? */
function needsMarker(before: readonly Node[], after: readonly Node[], source: SourceOptions): boolean {
  const {filename = '', isModule} = source;

  // A declaration file without a list of exports exports all that it declares.
  if (isDeclarationFile(filename) && before.some(listsExports) && !after.some(listsExports)) return true;

  const isNamedModule = isModule || formatOfExtension(filename) === 'module' || isNativeModule(source);

  return !isNamedModule && before.some(makesModule) && !after.some(makesModule);
}

/** The top-level names that the compiler would report. */
function unreadNames(file: File): string[] {
  const table = bindingsOf(file);

  return [...(table.root.bindings?.values() ?? [])]
    .filter((binding) =>
      binding.references.every(
        ({use, parent}) => use === 'write' || (use === 'update' && parent.type !== 'MemberExpression'),
      ),
    )
    .filter((binding) => !binding.name.startsWith('_') && !table.hasHiddenUse(binding))
    .map(({name}) => name);
}

function editProgram(
  program: NodePath<types.Program>,
  {names, emptyModules}: Removal,
  around: Surroundings,
  isStrict: boolean,
): string[] {
  const {source, loads, isJsxAutomatic} = around;
  const effects = new Effects(program, (specifier) => loads.matters(specifier));
  const swept = sweep(program, names, effects, {refusesUnusedNames: isStrict, isJsxAutomatic});
  const gone = new Set<Node>();

  for (const root of swept.removed) walk(root, (node) => void gone.add(node));

  for (const part of [...swept.activeParts.values()].flat()) walk(part, (node) => void gone.delete(node));

  const loadEditor = new LoadEditor(program, loads, swept.removed, (node) => gone.has(node));
  const editor = new StatementEditor(program, names, swept, effects, isStrict);
  const {body} = program.node;

  const edited = body.flatMap((statement) => {
    if (!isLoading(statement)) return editor.edit(statement);

    return statement.type === 'ExportAllDeclaration' && emptyModules.has(statement.source.value)
      ? []
      : loadEditor.edit(statement);
  });

  program.node.body = needsMarker(body, edited, source) ? [...edited, types.exportNamedDeclaration()] : edited;

  const reduced = [...swept.activeParts.keys()].flatMap((node) =>
    swept.removed.has(node) ? swept.itemOf(node)!.bindings : [],
  );

  return [...[...swept.stranded, ...reduced].map(({name}) => name), ...loadEditor.leftBare];
}

/** Unknown, with the reason, if the result would not be sound. */
export function editScript(text: string, removal: Removal, around: Surroundings): Answer<Edited> {
  const {source} = around;
  const file = parseSource(text, source);
  const program = programPathOf(file);
  const comments = [...(file.comments ?? [])];
  const isStrict = Boolean(source.reportsUnusedNames || source.unknown?.reportsUnusedNames) && isTypeChecked(program);
  const wereUnread = new Set(isStrict ? unreadNames(file) : []);
  const snapshot = takeSnapshot(file);
  const leftovers = editProgram(program, removal, around, isStrict);
  const patched = patch(file, snapshot, {takesOwnComments: true});
  const result = verify(file, comments, patched, source);

  if (typeof result === 'string') return {unknown: result};

  if (verifyOwners(file, result, patched, true).length > 0) return {unknown: 'a comment would apply to other code'};

  const unread = isStrict ? unreadNames(result).find((name) => !wereUnread.has(name)) : undefined;

  return unread === undefined
    ? {text: patched.text, leftovers}
    : {unknown: `the compiler would report '${unread}' as unused`};
}
