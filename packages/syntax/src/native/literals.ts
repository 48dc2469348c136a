// The nodes for which Babel keeps a spelling or a comma under `extra`.
import type * as Oxc from 'oxc-parser';
import {type Built, type Context, uncovered} from './context.ts';
import {begin} from './build.ts';
import {nextToken} from './tokens.ts';

function spelled(type: Built['type'], span: Oxc.Span, value: unknown, raw: string, {locator}: Context): Built {
  const {start, end} = span;

  return {type, start, end, loc: locator?.of(start, end), extra: {rawValue: value, raw}, value, raw: locator && raw};
}

export function convertLiteral(node: Extract<Oxc.Node, {type: 'Literal'}>, context: Context): Built {
  const {value} = node;
  const raw = node.raw!;

  if (typeof value === 'string') return spelled('StringLiteral', node, value, raw, context);

  if (typeof value === 'number') return spelled('NumericLiteral', node, value, raw, context);

  if (typeof value === 'bigint') return spelled('BigIntLiteral', node, value, raw, context);

  if (typeof value === 'boolean') return Object.assign(begin('BooleanLiteral', node, context), {value});

  if (!('regex' in node)) return begin('NullLiteral', node, context);

  return Object.assign(begin('RegExpLiteral', node, context), {
    extra: {raw},
    pattern: node.regex.pattern,
    flags: raw.slice(raw.lastIndexOf('/') + 1),
    raw: context.locator && raw,
  });
}

export function convertDirective(node: Oxc.Directive, context: Context): Built {
  const {expression} = node;
  const value = spelled('DirectiveLiteral', expression, node.directive, expression.raw!, context);

  value.extra!.expressionValue = expression.value;

  return Object.assign(begin('Directive', node, context), {value});
}

const NAMED: Record<string, string> = {amp: '&', apos: `'`, gt: '>', lt: '<', nbsp: '\u00A0', quot: '"'};

/** JSX has hundreds of named entities. A text with any but the usual ones is left to Babel. */
function readJSX(raw: string): string {
  if (!raw.includes('&')) return raw;

  return raw.replaceAll(/&([^&;\s]*);/g, (_, name: string) => {
    if (/^#[1-9]\d{0,4}$/.test(name)) return String.fromCodePoint(Number(name.slice(1)));

    return Object.hasOwn(NAMED, name) ? NAMED[name]! : uncovered();
  });
}

export function convertJSXText(node: Oxc.JSXText, context: Context): Built {
  const raw = node.raw!;

  return spelled('JSXText', node, readJSX(raw.includes('\r') ? raw.replaceAll('\r\n', '\n') : raw), raw, context);
}

export const convertAttributeString = (node: Oxc.StringLiteral, context: Context): Built =>
  spelled('StringLiteral', node, readJSX(node.raw!.slice(1, -1)), node.raw!, context);

export function convertTemplateElement(node: Oxc.TemplateElement, context: Context): Built {
  const {tail, value} = node;

  // In TypeScript's trees the element includes the marks around it.
  const {start, end} = context.isTS ? {start: node.start + 1, end: node.end - (tail ? 1 : 2)} : node;

  return {type: 'TemplateElement', start, end, loc: context.locator?.of(start, end), value, tail};
}

/** Call it before the items are converted, while they still include their parentheses. */
export function withTrailingComma(
  built: Built,
  items: readonly (Oxc.Span | null | undefined)[],
  context: Context,
): Built {
  const last = items[items.length - 1];

  if (last === null) uncovered();

  if (last) {
    const next = nextToken(context.text, last.end);

    if (context.text[next] === ',') built.extra = {trailingComma: next};
  }

  return built;
}
