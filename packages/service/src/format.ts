import {FormatOptionError, inferParser, isFormatOption, restyle, RestyleError} from '@coppice/printer/styles';
import {isParseError} from '@coppice/syntax/parser';

/** The text as Prettier writes it without plugins. Undefined for another language, a wrong option or a text that does not parse. */
export function formatIfPossible(text: string, filename: string, given: Record<string, unknown>): string | undefined {
  const options = Object.fromEntries(
    Object.entries(given).filter(([name]) => name !== 'plugins' && isFormatOption(name)),
  );

  try {
    return inferParser(filename) ? restyle(text, {name: 'prettier', options}, {filename}) : undefined;
  } catch (error) {
    const isExpected = [RestyleError, FormatOptionError, RangeError].some((kind) => error instanceof kind);

    if (isExpected || isParseError(error)) return undefined;

    throw error;
  }
}
