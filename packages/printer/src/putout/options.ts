import {FormatOptionError} from '../format/options.ts';
import {checkChoice, withDefaults} from '../option-checks.ts';
import type {Quote} from '../style.ts';
import type {Visitors} from './visitor-types.ts';

export interface Format {
  indent: string;
  newline: string;
  /** Stands where a space is optional. */
  space: string;
  /** Stands for a line break that has to part two words, when `newline` is empty. */
  splitter: string;
  quote: Quote;
  endOfFile: string;
  /** An empty line in a block is indented like its neighbours, as Putout does it. */
  indentEmptyLines: boolean;
}

export interface RoundBraces {
  /** `(a) => b` and not `a => b`. */
  arrow: boolean;
  /** `(a, b);` and not `a, b;`. */
  sequence: boolean;
  /** `while ((a = b))` and not `while (a = b)`. */
  assign: boolean;
  /** `new A()` and not `new A`. */
  new: boolean;
}

export interface Semantics {
  comments: boolean;
  maxSpecifiersInOneLine: number;
  maxElementsInOneLine: number;
  maxElementLengthInOneLine: number;
  maxVariablesInOneLine: number;
  maxPropertiesInOneLine: number;
  maxPropertiesLengthInOneLine: number;
  maxLogicalsInOneLine: number;
  maxTypesInOneLine: number;
  maxArgsInOneLine: number;
  trailingComma: boolean;
  /** A string that holds the chosen quote escapes it. Otherwise it takes the other quote. */
  escapeSingleQuote: boolean;
  escapeDoubleQuote: boolean;
  roundBraces: RoundBraces;
}

export interface PrintOptions {
  format?: Partial<Format>;
  semantics?: Partial<Omit<Semantics, 'roundBraces'>> & {
    roundBraces?: Partial<RoundBraces> | boolean;
    /** Other names for `escapeSingleQuote` and `escapeDoubleQuote`. */
    encodeSingleQuote?: boolean;
    encodeDoubleQuote?: boolean;
  };
  visitors?: Visitors;
}

export interface PrintSettings {
  format: Format;
  semantics: Semantics;
  visitors: Visitors;
  /** `{a, b, c}` stays on its line, unless the user has set a limit of their own. */
  sparesShortNames: boolean;
}

const FORMAT: Format = {
  indent: '    ',
  newline: '\n',
  space: ' ',
  splitter: '\n',
  quote: `'`,
  endOfFile: '\n',
  indentEmptyLines: true,
};

const ROUND_BRACES: RoundBraces = {arrow: true, sequence: true, assign: false, new: true};

const SEMANTICS = {
  comments: true,
  maxSpecifiersInOneLine: 2,
  maxElementsInOneLine: 3,
  maxElementLengthInOneLine: 15,
  maxVariablesInOneLine: 4,
  maxPropertiesInOneLine: 2,
  maxPropertiesLengthInOneLine: 15,
  maxLogicalsInOneLine: 3,
  maxTypesInOneLine: 3,
  maxArgsInOneLine: 100,
  trailingComma: true,
  escapeSingleQuote: true,
  escapeDoubleQuote: false,
  encodeSingleQuote: true,
  encodeDoubleQuote: false,
  roundBraces: undefined as unknown,
};

function resolveSemantics(given: PrintOptions['semantics']): Semantics {
  const {encodeSingleQuote, encodeDoubleQuote, roundBraces, ...rest} = withDefaults(SEMANTICS, given, 'semantics');
  const all = typeof roundBraces === 'boolean' && {
    arrow: roundBraces,
    sequence: roundBraces,
    assign: roundBraces,
    new: roundBraces,
  };

  return {
    ...rest,
    escapeSingleQuote: given?.escapeSingleQuote ?? encodeSingleQuote,
    escapeDoubleQuote: given?.escapeDoubleQuote ?? encodeDoubleQuote,
    roundBraces: all || withDefaults(ROUND_BRACES, roundBraces, 'semantics.roundBraces'),
  };
}

export function resolvePrintOptions(options: PrintOptions | undefined): PrintSettings {
  const given = withDefaults<Required<PrintOptions>>({format: {}, semantics: {}, visitors: {}}, options);
  const format = withDefaults(FORMAT, given.format, 'format');

  checkChoice('format.quote', format.quote, [`'`, '"']);

  for (const name of ['indent', 'newline', 'space', 'splitter', 'endOfFile'] as const)
    if (/\S/.test(format[name]))
      throw new FormatOptionError(`The option 'format.${name}' must be white space, or empty.`);

  if (given.format.endOfFile === undefined && format.newline === '\r\n') format.endOfFile = format.newline;

  return {
    format,
    semantics: resolveSemantics(given.semantics),
    visitors: given.visitors,
    sparesShortNames: given.semantics.maxPropertiesInOneLine === undefined,
  };
}
