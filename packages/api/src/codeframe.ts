import {codeFrameColumns} from '@babel/code-frame';
import type {Position} from '@coppice/syntax';

export interface CodeframeOptions {
  source: string;
  error: {message: string; loc?: Position};
  highlightCode?: boolean;
}

/** The lines around an error, with its place marked. */
export function codeframe({source, error: {message, loc}, highlightCode = true}: CodeframeOptions): string {
  return loc ? codeFrameColumns(source, {start: loc}, {highlightCode, message}) : message;
}
