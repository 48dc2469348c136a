import type {Place} from '@coppice/engine';
import {diffLines, splitLines} from '@coppice/reporters/diffs';
import {type Diagnostic, DiagnosticSeverity, DiagnosticTag, type Position, type Range} from 'vscode-languageserver';
import type {Source} from './source.ts';

export interface Finding {
  place: Place;
  range: Range;
  /** It comes from a rule about the whole project, as `redlint scan` reports it. */
  isOfProject: boolean;
}

/** Code that could go. Editors fade it. */
const UNUSED = /(?:^|\/|remove-)(?:unused|unreachable|unreferenced)\b/;

/** For a finding that has only a start: a name, a string, or the specifier that starts after a quote. */
function tokenLength(text: string, start: number): number {
  const rest = text.slice(start, start + 400);
  const quote = /['"`]/.exec(text[start - 1] ?? '')?.[0];
  const token = quote ? /^[^'"`\r\n]+/ : /^(?:(['"`]).*?\1|[\p{ID_Continue}$]+|.)/u;

  return token.exec(rest)?.[0].length ?? 0;
}

export function findingOf(source: Source, place: Place, isOfProject: boolean): Finding {
  if (place.end) return {place, range: source.rangeBetween(place.position, place.end), isOfProject};

  const start = source.offsetOf(place.position);
  const isWholeFile = start === 0 && place.failure !== 'parse';
  const length = isWholeFile ? /^.*/.exec(source.text)![0].length : tokenLength(source.text, start);

  return {place, range: source.rangeOf(start, start + length), isOfProject};
}

export function diagnosticOf({place, range}: Finding): Diagnostic {
  const {rule, message, severity, failure} = place;

  return {
    range,
    message,
    code: rule,
    source: 'coppice',
    severity: severity ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error,
    ...(!failure && UNUSED.test(rule) && {tags: [DiagnosticTag.Unnecessary]}),
  };
}

/** Moves findings in an earlier text to where their lines are now. One whose line has changed waits for the next scan. */
export function followLines(places: readonly Place[], before: string, after: string): Place[] {
  const changes = places.length === 0 || before === after ? [] : diffLines(splitLines(before), splitLines(after));

  return places.flatMap((place) => {
    const {line, column} = place.position;
    const last = changes.findLast(({oldStart}) => oldStart < line);

    if (!last || (line === 1 && column === 0)) return place;

    return line <= last.oldEnd ? [] : {...place, position: {line: line + last.newEnd - last.oldEnd, column}};
  });
}

const isAfter = (a: Position, b: Position): boolean =>
  a.line > b.line || (a.line === b.line && a.character > b.character);

export const overlaps = (a: Range, b: Range): boolean => !isAfter(a.start, b.end) && !isAfter(b.start, a.end);
