import {parse, type ParserOptions, type ParserPlugin} from '@babel/parser';
import {isParseError, recoveredErrors, types, type File, type Node, type ParseError} from '@coppice/syntax';

/** A pattern or template that cannot be used. The message quotes it. */
export class PatternError extends Error {
  override name = 'PatternError';
}

const PLUGINS: ParserPlugin[] = [
  'typescript',
  'decorators-legacy',
  'decoratorAutoAccessors',
  'exportDefaultFrom',
  'throwExpressions',
  ['optionalChainingAssign', {version: '2023-07'}],
];

// A pattern has no surroundings, so `break`, `yield` and repeated names are all in order.
const OPTIONS: ParserOptions = {
  sourceType: 'module',
  strictMode: false,
  errorRecovery: true,
  allowImportExportEverywhere: true,
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowUndeclaredExports: true,
  allowYieldOutsideFunction: true,
  locations: false,
};

// Recovery would take `a b` for two statements.
const isTypo = ({reasonCode}: ParseError): boolean => reasonCode === 'MissingSemicolon';

export function tryParse(text: string, jsx: boolean): File | ParseError {
  try {
    const file = parse(text, {...OPTIONS, plugins: jsx ? [...PLUGINS, 'jsx'] : PLUGINS}) as File;

    return recoveredErrors(file).find(isTypo) ?? file;
  } catch (error) {
    if (isParseError(error)) return error;

    throw error;
  }
}

export function statementsOf({program}: File): types.Statement[] {
  const strings = program.directives.map(({value}) =>
    types.expressionStatement(
      Object.assign(types.stringLiteral((value.extra?.expressionValue as string) ?? value.value), {extra: value.extra}),
    ),
  );

  return [...strings, ...program.body];
}

export function readStatements(text: string): types.Statement[] {
  let firstError: ParseError | undefined;

  // The parentheses admit what only an expression can be: `function () {}`, `{a: 1, b: 2}`.
  for (const source of [text, `(${text}\n)`]) {
    for (const jsx of [true, false]) {
      const result = tryParse(source, jsx);

      if (!(result instanceof Error)) return statementsOf(result);

      firstError ??= result;
    }
  }

  throw new PatternError(`'${text}' does not parse: ${firstError!.message}`);
}

export const unwrapStatement = (node: Node): Node => (node.type === 'ExpressionStatement' ? node.expression : node);

/** The comments around a statement go to the code that is taken out of it. */
export function keepComments<Inner extends Node>({leadingComments, trailingComments}: Node, inner: Inner): Inner {
  if (leadingComments?.length) inner.leadingComments = [...leadingComments, ...(inner.leadingComments ?? [])];

  if (trailingComments?.length) inner.trailingComments = [...(inner.trailingComments ?? []), ...trailingComments];

  return inner;
}

/** The one expression or statement that a text holds. */
export function readNode(text: string): Node {
  const [first, ...rest] = readStatements(text);

  if (!first) throw new PatternError(`'${text}' holds no code`);

  if (rest.length > 0) throw new PatternError(`'${text}' holds several statements; put them in { }`);

  return first.type === 'ExpressionStatement' ? keepComments(first, first.expression) : first;
}
