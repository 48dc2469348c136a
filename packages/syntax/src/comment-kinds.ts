// What the wording of a comment says about the code that it is for.
import type {Comment} from '@babel/types';

const ABOUT_THE_FILE = new RegExp(
  String.raw`^(?:\*?!|/|\s*global)|@(?:(?:no)?flow|ts-(?:no)?check|jsx|jest-|vitest-|file|format|module|author)|` +
    'eslint|jshint|licen[cs]e|copyright|(?:istanbul|[cv]8) ignore file',
  'i',
);
const ABOUT_THE_NEXT_LINE = /next-line|@ts-(?:expect-error|ignore)|-ignore\b/;

const STANDALONE = new RegExp(
  [
    String.raw`^[ \t*]*(?:[-=~#_/*\u2500\u2501\u2550]{3,}|#(?:end)?region\b|MARK:)`,
    String.raw`^(?:\*?!|/\s*<|[#@] source\w*URL=)`,
    String.raw`^\s*(?:(?:es|ox)lint|putout)-(?:disable|enable|env)(?!-(?:next-)?line)`,
    String.raw`^\s*(?:biome-ignore-|[cv]8 ignore (?:start|stop)|eslint\s+[\w@/-]+\s*:)`,
    String.raw`(?:^|[\s*])@(?:typedef|callback|import|license|preserve|fileoverview)\s`,
  ].join('|'),
);

const FOR_THE_COMPILER = /^[\s*/]*@ts-(?:ignore|expect-error)/;
const FOR_THE_NEXT_LINE = /^[\s*]*(?:[\w-]+-disable-next-line|biome-ignore\s|\$Flow(?:FixMe|ExpectedError))/;
const FOR_ITS_LINE = /^[\s*]*[\w-]+-disable-line/;
const FOR_THE_NEXT_NODE = /^\s*(?:prettier|deno-lint)-ignore(?!-)/;
const FOR_COVERAGE = /^\s*(?:istanbul|[cv]8) ignore (?:next|if|else)\b/;

const LINE = /.*(?:\r\n|[^])?/y;
const WITHOUT_CODE = /^\s*(?:\/\/|$)/;

/** Is a comment at the top about the whole file? Above a directive or an import, it is unless it says otherwise. */
export const isFileHeader = ({value}: Comment, isAbovePreamble = false): boolean =>
  !ABOUT_THE_NEXT_LINE.test(value) && (isAbovePreamble || ABOUT_THE_FILE.test(value));

/** A section's banner, a licence, a pragma for a range, or a JSDoc type: wherever it stands, it is no node's. */
export const isStandalone = ({value}: Comment): boolean => STANDALONE.test(value);

export const isDocComment = ({type, value}: Comment): boolean => type === 'CommentBlock' && value.startsWith('*');

/** It is an error itself once its line has none. */
export const expectsError = ({value}: Comment): boolean => /^[\s*/]*@ts-expect-error/.test(value);

/** Does it tell a tool how to treat the code beside it? Left behind, it would apply to other code. */
export const isToolDirective = ({value}: Comment): boolean =>
  FOR_THE_COMPILER.test(value) ||
  FOR_THE_NEXT_LINE.test(value) ||
  FOR_ITS_LINE.test(value) ||
  FOR_THE_NEXT_NODE.test(value) ||
  FOR_COVERAGE.test(value);

export const isCoverageDirective = ({value}: Comment): boolean => FOR_COVERAGE.test(value);

function lineFrom(text: string, start: number): {start: number; end: number} {
  LINE.lastIndex = start;

  return {start, end: start + LINE.exec(text)![0].length};
}

/** The line that a directive for one line applies to. */
export function coveredLine(text: string, {value, start, end}: Comment): {start: number; end: number} | undefined {
  if (FOR_ITS_LINE.test(value)) return lineFrom(text, text.lastIndexOf('\n', start) + 1);

  const isForCompiler = FOR_THE_COMPILER.test(value);

  if (!isForCompiler && !FOR_THE_NEXT_LINE.test(value)) return undefined;

  let line = lineFrom(text, lineFrom(text, end!).end);

  while (isForCompiler && line.end < text.length && WITHOUT_CODE.test(text.slice(line.start, line.end)))
    line = lineFrom(text, line.end);

  return line;
}
