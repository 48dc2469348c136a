import {normalizeTree} from '@coppice/engine';
import {patch, takeSnapshot, type Snapshot} from '@coppice/patcher';
import {print as printWhole, restyle, styleChoiceOf, type PrinterSetting} from '@coppice/printer/styles';
import {
  Attached,
  isWrappedData,
  finishFix,
  parseSource,
  sourceOf,
  type File,
  type Node,
  type SourceOptions,
} from '@coppice/syntax';
import type {ParseOptions} from './options.ts';

export function sourceOptionsOf(
  source: string,
  {isTS, isJSX, filename, parser = 'babel'}: ParseOptions,
): SourceOptions {
  if (typeof source !== 'string') throw new TypeError(`The source must be a string, but is of type ${typeof source}`);

  if (parser !== 'babel') throw new TypeError(`The only parser is 'babel'; remove the 'parser' option`);

  return {isTS, isJSX: isJSX || undefined, filename, recover: true, isJSON: isWrappedData(source)};
}

/** A tree from `parse` holds what it was at first, so that `print` can tell what was edited. */
const snapshots = new Attached<Snapshot>();

export function parse(source: string, options: ParseOptions = {}): File {
  const file = parseSource(source, {...sourceOptionsOf(source, options), detailed: true});

  snapshots.set(file, takeSnapshot(file));

  return file;
}

/** For a tree that was given the program of another parse. */
const successors = new Attached<File>();

/** Makes a tree stand for another text. */
export function replaceText(ast: File, text: string): void {
  const successor = parse(text, {isTS: sourceOf(ast)?.isTS, filename: sourceOf(ast)?.options.filename});

  Object.assign(ast, {program: successor.program, comments: successor.comments});
  successors.set(ast, successor);
}

/**
 * The text that `parse` was given, with only the edited code changed; or all of it in the style that `printer` names.
 * Any other tree or node is printed in Putout's style.
 */
export function print(given: Node, {printer}: {printer?: PrinterSetting} = {}): string {
  const ast = (given?.type === 'File' && successors.get(given)) || given;
  const snapshot = ast?.type === 'File' ? snapshots.get(ast) : undefined;
  const choice = styleChoiceOf(printer);

  if (ast?.type === 'File') finishFix(ast);

  // Visitors have to meet the very nodes that their author made.
  if (choice?.name === 'putout' && (!snapshot || choice.options.visitors)) return printWhole(ast, choice.options);

  if (!snapshot || ast.type !== 'File')
    return choice ? restyle(printWhole(ast), choice, {isTS: true}) : printWhole(ast);

  normalizeTree(ast.program);

  const {text} = patch(ast, snapshot, {});

  return choice ? restyle(text, choice, sourceOf(ast)!.options) : text;
}
