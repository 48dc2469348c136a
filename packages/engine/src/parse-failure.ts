import {LineIndex, type ParseError} from '@coppice/syntax';
import type {Place} from './place.ts';

// Data is wrapped in a call, which opens on its first line.
const CONFLICT_START = /(?<=^(?:\uFEFF|__putout_processor_\w+\()?)<{7}(?: |$)/m;

/** The offset of the first marker of a merge conflict, or -1. */
export const conflictIn = (text: string): number => (text.includes('<<<<<<<') ? text.search(CONFLICT_START) : -1);

/** The parser says "Unexpected token" for much that has a plainer cause. */
export function parseFailure(text: string, {message, loc}: ParseError): Place {
  const place = {rule: 'parser', failure: 'parse', position: {line: loc.line, column: loc.column}} as const;
  const conflict = conflictIn(text);

  if (conflict >= 0) {
    const position = new LineIndex(text).positionAt(conflict);

    return {...place, position, message: 'The file has an unresolved merge conflict. Resolve it, and run again.'};
  }

  if (/^\s*<\?xml\b/.test(text)) return {...place, message: 'This is XML, not a program. Add the file to "ignore".'};

  return {...place, message: message.replace(/ \(\d+:\d+\)$/, '')};
}
