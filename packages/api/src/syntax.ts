import {mend} from '@coppice/engine';
import {patch, takeSnapshot, type Snapshot} from '@coppice/printer/patch';
import {isWrappedData, parseSource, type File, type SourceOptions} from '@coppice/syntax';
import type {ParseOptions} from './options.ts';

export function sourceOptionsOf(source: string, {isTS, isJSX, filename, parser = 'babel'}: ParseOptions): SourceOptions {
  if (typeof source !== 'string') throw new TypeError(`The source must be a string, but is of type ${typeof source}`);

  if (parser !== 'babel') throw new TypeError(`The only parser is 'babel'; remove the 'parser' option`);

  return {isTS, isJSX: isJSX || undefined, filename, recover: true, isJSON: isWrappedData(source)};
}

const snapshots = new WeakMap<object, Snapshot>();

export function parse(source: string, options: ParseOptions = {}): File {
  const file = parseSource(source, {...sourceOptionsOf(source, options), detailed: true});

  snapshots.set(file, takeSnapshot(file));

  return file;
}

/** The text that `parse` was given, with only the edited code changed. */
export function print(ast: File): string {
  const snapshot = snapshots.get(ast);

  if (!snapshot) throw new TypeError(`'print' takes a tree from 'parse'`);

  mend(ast.program);

  return patch(ast, snapshot, {}).text;
}
