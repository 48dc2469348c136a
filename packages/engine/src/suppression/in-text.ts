// The suppression comments of a file that a scanner reports on, which is not the tree that it runs on.
import {isParseError, isSourceFile, parseSource, type File} from '@coppice/syntax';
import {MENTION} from './directives.ts';
import {Suppressions} from './suppressions.ts';

const COMMENT_OR_CHARACTER = /(\/\/.*|\/\*[^]*?\*\/)|<!--([^]*?)-->|./g;

/** For markup, and for a script that does not parse: each comment in its place, and spaces for the rest. */
const onlyComments = (text: string): string =>
  text.replaceAll(COMMENT_OR_CHARACTER, (_, script?: string, markup?: string) =>
    markup === undefined ? (script ?? ' ') : `/*  ${markup.replaceAll('*/', '  ')} */`,
  );

function parseComments(text: string, filename: string): File {
  try {
    if (isSourceFile(filename)) return parseSource(text, {filename, allowDuplicates: true});
  } catch (error) {
    if (!isParseError(error)) throw error;
  }

  return parseSource(onlyComments(text));
}

export const suppressionsInText = (text: string, filename: string): Suppressions | undefined =>
  MENTION.test(text) ? new Suppressions(parseComments(text, filename)) : undefined;
