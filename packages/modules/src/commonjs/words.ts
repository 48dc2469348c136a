// A first look for CommonJS, which needs no parser.
import {Scanner} from '@coppice/project/references';
import {mayHoldJsx} from '@coppice/syntax/text';

const HINT = /\brequire\s*[(.]|\bmodule\s*[.[]|\bexports\b|__(?:dir|file)name\b|\bexport\s*=/;
const USE = new RegExp(
  String.raw`(?:require\s*[(.]|module\s*(?:\[|\.\s*(?:exports|parent|filename)\b)|` +
    String.raw`exports\s*(?:[.[]|=(?!=)|,\s*['"])|__\w+|export\s*=)`,
  'y',
);

export const hasModuleStatements = (text: string): boolean => /^\s*(?:import\s*[\w{*'"]|export\s*[\w{*])/m.test(text);

/** False only if the text has no use for `require`, `module`, `exports`, `__dirname` or `__filename` from Node. */
export function mayUseCommonJs(text: string, filename: string): boolean {
  if (!HINT.test(text)) return false;

  const found = new Set<string>();

  const scanner: Scanner = new Scanner(
    text,
    {
      words: 'require|module|exports|export|__dirname|__filename',
      word(start, name) {
        const isMember = text[scanner.previousEnd(start) - 1] === '.' && !text.endsWith('...', start);

        USE.lastIndex = start;

        if (!isMember && USE.test(text)) found.add(name);
      },
    },
    mayHoldJsx(filename),
  );

  scanner.scan(text.length);

  // An ES module may make its own `require` or `__dirname`.
  return [...found].some((name) => !new RegExp(String.raw`^(?:const|let) ${name}\b`, 'm').test(text));
}
