import type {ReporterContext} from './reporter.ts';

// Controls move the cursor or start escape sequences, and the bidirectional ones reorder what is shown.
const HARMFUL = /[\0-\x08\x0a-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

/** Text that a terminal shows and does not obey, on one line. Each character stays one character. */
export const harmless = (text: string): string =>
  text.replace(HARMFUL, (char) => {
    if (char < ' ') return String.fromCharCode(0x2400 + char.charCodeAt(0));

    return char === '\x7f' ? '\u2421' : '\ufffd';
  });

/** The same for text of several lines. */
export const harmlessLines = (text: string): string => text.split(/\r?\n/).map(harmless).join('\n');

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : nouns}`;

const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  underline: [4, 24],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
};

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter({color}: Pick<ReporterContext, 'color'>): Paint {
  return (style, text) => (color && text ? `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : text);
}

/** JSON leaves DEL, the C1 controls and the bidirectional ones raw, and it is often read in a terminal. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replace(HARMFUL, (char) =>
    char === '\n' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
