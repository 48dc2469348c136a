// Moves an export to another file, with its comments and the helpers that it needs.
import {TextEditor} from '@coppice/patcher/text';
import {hasOwnEffect} from '@coppice/plugin-unused/loading';
import {modulesLoadedBy} from '@coppice/project/structure';
import {isUnknown, type Binding} from '@coppice/syntax';
import {declaredFormat, isDeclarationFile, isSourceFile} from '@coppice/syntax/text';
import {LoadOrder, newEarlyReads, TopLevel} from '../load-order.ts';
import {adviceOnGenerated, exportNamed, toolEntryAt, type Refactoring} from '../refactoring.ts';
import {withStandIns} from '../rename/carriers.ts';
import {quoted, Refusal, type Sources} from '../sources.ts';
import {Move, type MoveRequest} from './move.ts';
import {isInert, refuseOtherLanguage, refuseReordering, refuseSplitVariables} from './obstacles.ts';
import {select, type Selection} from './selection.ts';
import {Transfer} from './transfer.ts';
import {Users} from './users.ts';

interface Outcome extends Refactoring {
  addsCycle: boolean;
}

function refuseUnfitFiles(sources: Sources, {source, name, target, isUnsafe}: MoveRequest): void {
  const {project} = sources;

  for (const path of [source, target]) {
    const tool = isUnsafe ? undefined : toolEntryAt(sources, path);
    const {format, exports, exportsAll, imports} = sources.namesOf(path);
    const isScript = format !== 'module' && sources.documentOf(path).scripts[0]?.file.program.body.length !== 0;

    if (!isSourceFile(path) || isDeclarationFile(path) !== isDeclarationFile(source))
      throw new Refusal(
        `${quoted(path)} is not a JavaScript or TypeScript module${isSourceFile(path) ? ' of the same kind' : ''}`,
      );

    if (isScript)
      throw new Refusal(
        exports.length + exportsAll.length + imports.length > 0
          ? `${quoted(path)} is CommonJS, and only an ES module's exports can be moved. 'putout --migrate esm' converts it`
          : `${quoted(path)} is not a module. Add 'export {}' to it if its names are not meant to be global`,
      );

    if (tool)
      throw new Refusal(
        `a tool may read the exports of ${quoted(path)} by their names, since ${tool.reason}. If that does not matter, pass --unsafe`,
      );
  }

  const formats = [source, target].map((filename) =>
    declaredFormat({filename, packageType: project.factsOf(filename).packageType}),
  );
  const [, standIn] = withStandIns(sources, source, name).filter((path) => !path.includes('__mocks__'));

  if (formats[0] !== formats[1] && formats[1] === 'commonjs') throw new Refusal(`${quoted(target)} runs as CommonJS`);

  if (standIn) throw new Refusal(`${quoted(standIn)} stands in for the file, and exports it too`);
}

/** The target, and each file that passes its names on, must not have another export of the name. */
function refuseRivals(move: Move): void {
  const {sources, source, name, target} = move;

  for (const path of [target, ...(name === 'default' ? [] : move.starsOver(target))]) {
    const origin = sources.project.graph.originOf(path, name);

    if (origin && !isUnknown(origin) && (origin.path !== source || origin.name !== name))
      throw new Refusal(`${quoted(path)} exports another '${name}' already`);
  }
}

/** Undefined unless the export shares its `const` with others. */
function withOwnStatement(level: TopLevel, {declarations: [first]}: Binding): string | undefined {
  const {statement, node} = first!;

  if (statement.type !== 'VariableDeclaration' || statement.declarations.length === 1) return undefined;

  const editor = new TextEditor(level.file);
  const open = level.text.slice(level.body[level.indexOf(node)]!.start!, statement.start!) + `${statement.kind} `;

  for (const [index, next] of statement.declarations.slice(1).entries()) {
    const previous = statement.declarations[index]!;

    if (previous === node || next === node) editor.split(previous.end!, next.start!, {close: editor.semicolon, open});
  }

  return editor.finish();
}

function adviseOnLostEffects(move: Move, result: Sources): void {
  const {sources, source, target} = move;
  const loadedIn = ({project}: Sources): string[] => modulesLoadedBy(project, source).flatMap(({targets}) => targets);
  const now = loadedIn(result);

  for (const path of now.includes(target) ? [] : loadedIn(sources))
    if (!now.includes(path) && hasOwnEffect(sources.project, path))
      move.advise(source, `This file no longer loads ${quoted(path)}, which may do something when it loads.`);
}

function attempt(
  sources: Sources,
  request: MoveRequest,
  level: TopLevel,
  subject: Binding,
  selection: Selection,
  before: LoadOrder,
): Outcome {
  const {source, name, target} = request;
  const move = new Move(sources, request);
  const active = selection.statements.find((index) => !isInert(level, index));

  refuseRivals(move);
  refuseSplitVariables(level, selection);
  refuseOtherLanguage(
    selection.statements.map((index) => level.body[index]!),
    source,
    target,
  );

  if (!request.isUnsafe) refuseReordering(level, selection);

  new Transfer(move, level, subject, selection).run();

  const rest = sources.with(new Map([[source, move.textOf(source)]]));
  const users = new Users(move, hasOwnEffect(rest.project, source));

  users.redirect();

  if (users.reasonToStay && !move.starsOver(target, !move.isType).includes(source)) {
    move.editsOf(source).exports.push({local: name, name, isType: move.isType, from: move.specifierIn(source)});
    move.advise(source, `It still exports '${name}', from the new file, since ${users.reasonToStay}.`);
  }

  if (active !== undefined)
    move.advise(target, `The code of '${name}' may do something when it loads, and now runs when this file does.`);

  if (!move.isType && hasOwnEffect(sources.project, target))
    move.advise(target, `This file may do something when it loads, and the users of '${name}' now load it.`);

  const texts = move.texts();
  const result = sources.with(texts);
  const after = new LoadOrder(result);
  const [early] = newEarlyReads(before, after, (path) => (path === target ? source : path));

  if (early)
    throw new Refusal(
      `the files would import each other, and if ${quoted(early.start)} is loaded first, ${quoted(early.reader)} reads '${early.name}' before it has its value`,
    );

  const isInCycle = (order: LoadOrder, path: string): boolean => order.groups.some(({files}) => files.includes(path));
  const addsCycle = isInCycle(after, target) && !isInCycle(before, target) && !isInCycle(before, source);
  const {exports, exportsAll} = result.namesOf(source);

  adviseOnLostEffects(move, result);

  if (addsCycle) move.advise(target, 'This file is now in a cycle of imports, in which no value is read too early.');

  if (exports.length + exportsAll.length === 0) move.advise(source, 'This file exports nothing any more.');

  return {texts, advice: [...move.advice, ...adviceOnGenerated(texts)], addsCycle};
}

/** Throws a `Refusal`. */
export function moveExport(given: Sources, request: MoveRequest): Refactoring {
  const {source, name, target} = request;
  const sources = given.project.host.kindOf(target) ? given : given.with(new Map([[target, '']]));
  const {from, local} = exportNamed(sources, source, name);

  if (source === target) return {texts: new Map(), advice: []};

  if (from) {
    const origin = sources.project.graph.originOf(source, name);
    const isOwn = origin && !isUnknown(origin) && origin.path !== source && origin.name !== '*';

    throw new Refusal(`the file only passes it on${isOwn ? `. It is '${origin.name}' in ${quoted(origin.path)}` : ''}`);
  }

  refuseUnfitFiles(sources, request);

  const level = new TopLevel(sources.documentOf(source).scripts[0]!);
  const subject = local === undefined ? undefined : level.table.root.bindings?.get(local);

  if (!subject) throw new Refusal('it is an expression without a name. Declare it first');

  const split = withOwnStatement(level, subject);

  if (split !== undefined) return moveExport(sources.with(new Map([[source, split]])), request);

  const before = new LoadOrder(sources);
  const selections = [false, true].map((takesShared) => select(level, subject, name, takesShared));
  const outcomes: Outcome[] = [];
  const refusals: Refusal[] = [];

  // Helpers that both files use stay, unless taking them along saves a cycle.
  for (const selection of selections.slice(0, selections[0]!.moved.size === selections[1]!.moved.size ? 1 : 2)) {
    try {
      outcomes.push(attempt(sources, request, level, subject, selection, before));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;

      refusals.push(error);
    }

    if (outcomes.at(-1)?.addsCycle === false) return outcomes.at(-1)!;
  }

  if (outcomes[0]) return outcomes[0];

  throw refusals[0]!;
}
