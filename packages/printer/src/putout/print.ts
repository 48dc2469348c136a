import type {File, Node} from '@babel/types';
import {measure, willBreak, Writer} from '@coppice/doc/internals';
import {sourceOf} from '@coppice/syntax/parser';
import {mayHoldJsx} from '@coppice/syntax/text';
import {isTypeCast} from '../comments/type-casts.ts';
import {fieldOf, isBinary, isCast} from '../kinds.ts';
import {needsParens} from '../parens.ts';
import {checkTree, printTree} from '../print-tree.ts';
import {PLAIN_STYLE, type Style} from '../style.ts';
import {emptyLineRule} from './empty-lines.ts';
import {breaksList} from './lists.ts';
import {resolvePrintOptions, type Format, type PrintOptions, type PrintSettings} from './options.ts';
import {overridesFor} from './overrides.ts';
import {printersFor} from './visitors.ts';
import {EmptyLineWriter, SpacingWriter} from './writer.ts';

/** Data reaches the printer as one call, such as `__putout_processor_json({…})`. */
function isData(ast: Node): boolean {
  const [statement] = (ast.type === 'File' ? ast.program : (ast as File['program'])).body ?? [];
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;

  return (
    call?.type === 'CallExpression' &&
    call.callee.type === 'Identifier' &&
    call.callee.name.startsWith('__putout_processor_')
  );
}

function parensFor({format, semantics: {roundBraces}}: PrintSettings): Style['parens'] {
  const keepsAuthors = format.space !== '';

  return (node, ancestors, depth, p) => {
    const parent = ancestors[depth - 1]!;

    if (needsParens(node, ancestors, depth)) return true;

    const {type} = node;
    const isWrapped = node.extra?.parenthesized === true;

    if (!isWrapped && type !== 'SequenceExpression' && type !== 'AssignmentExpression') return false;

    if (parent.type === 'ParenthesizedExpression') return false;

    if (type === 'SequenceExpression') return roundBraces.sequence;

    if (type === 'AssignmentExpression' && roundBraces.assign)
      return !/^(?:Expression|For)Statement$|^(?:Sequence|Assignment)Expression$/.test(parent.type);

    if (!isWrapped) return false;

    const isCallee = fieldOf(parent, 'callee') === node && node.type === 'FunctionExpression';

    const cast = p.leadingNotes(node).findLast(({comment}) => isTypeCast(comment));

    // Parentheses after such a comment make a cast, so they stay exactly where it stood before them.
    if (cast) return (cast.comment.loc?.end.index ?? cast.comment.end!) <= (node.extra!.parenStart as number);

    return (
      keepsAuthors &&
      (isBinary(node) || isCast(node) || isCallee || /^(?:Await|Conditional)Expression$/.test(node.type))
    );
  };
}

function writerFor(format: Format): Writer {
  if (format.space !== ' ' || !/^\r?\n$/.test(format.newline)) return new SpacingWriter(format);

  return format.indentEmptyLines ? new EmptyLineWriter(format.newline) : new Writer(format.newline);
}

/** Prints any Babel tree in Putout's style. */
export function print(ast: Node, options?: PrintOptions): string {
  checkTree(ast, 'print');

  const settings = resolvePrintOptions(options);
  const {format, semantics} = settings;
  const json = (ast.type === 'File' || ast.type === 'Program') && isData(ast);
  const styled = overridesFor(settings);
  const tall = new Set<Node>();
  const source = ast.type === 'File' ? sourceOf(ast) : undefined;

  const style: Style = {
    ...PLAIN_STYLE,
    json,
    quote: json ? '"' : format.quote,
    indentUnit: format.indent,
    trailingComma: semantics.trailingComma && !json ? 'all' : 'none',
    arrowParens: semantics.roundBraces.arrow ? 'always' : 'avoid',
    clausesBelow: true,
    width: Infinity,
    tsx: mayHoldJsx(source?.options.filename ?? ''),
    parens: parensFor(settings),
    breakList: (owner, items, p) => breaksList(owner, items, settings, p),
    blankBetween: emptyLineRule(tall),
    overrides: {...styled, ...printersFor(settings, styled)},
  };

  const text = printTree(ast, style, {
    withComments: semantics.comments,
    writer: writerFor(format),
    decorate(node, doc) {
      const {type} = node;

      if (type !== 'VariableDeclaration' && type !== 'ReturnStatement') return doc;

      // Handed on with its measure, so that the block around it does not measure it again.
      const measured = measure(doc);

      if (willBreak(measured)) tall.add(node);

      return measured;
    },
  });

  return text && text + format.endOfFile;
}
