import {printParseErrorCode, visit, type ParseOptions} from 'jsonc-parser';
import {FormatError} from './contract.ts';

export const WITH_COMMENTS: ParseOptions = {allowTrailingComma: true, allowEmptyContent: true};
const STRICT: ParseOptions = {disallowComments: true};

/** The first syntax error of a JSON text, with comments and trailing commas or without. */
export function findJsonError(text: string, {strict = false} = {}): FormatError | undefined {
  let found: FormatError | undefined;

  visit(text, {
    onError(code, _offset, _length, line, column) {
      const cause = printParseErrorCode(code).replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();

      found ??= new FormatError(`${cause} at line ${line + 1}`, {line: line + 1, column});
    },
  }, strict ? STRICT : WITH_COMMENTS);

  return found;
}
