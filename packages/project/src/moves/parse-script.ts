import {isParseError, parseSource, type File} from '@coppice/syntax';

/** Undefined for a text that does not parse. */
export function parseScript(text: string, filename: string): File | undefined {
  try {
    return parseSource(text, {filename, allowDuplicates: true});
  } catch (error) {
    if (isParseError(error) || error instanceof RangeError) return undefined;

    throw error;
  }
}
