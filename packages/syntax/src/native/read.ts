// A faster way to the tree that Babel would give. Whatever it does not cover, errors included, it leaves to Babel.
import type {Comment, File, Node, Program} from '@babel/types';
import type {Source} from '../source.ts';
import {isStackOverflow} from '../stack-overflow.ts';
import {begin, convertAll} from './build.ts';
import {mayClash} from './clashes.ts';
import {attachComments} from './comments.ts';
import {type Built, type Context, UNCOVERED, uncovered} from './context.ts';
import {convert} from './convert.ts';
import {takeDirectives} from './functions.ts';
import {loadOxc, type OxcTree} from './load.ts';
import {Locator} from './locator.ts';
import {mayBeDeep} from './nesting.ts';

export interface Dialect {
  lang: 'js' | 'jsx' | 'ts' | 'tsx' | 'dts';
  sourceType: 'module' | 'script';
}

/** Its buffer and its own tree are in memory beside the converted one, which a very large file cannot afford. */
const MOST_CHARACTERS = 6_000_000;

const hasRareLineEnd = (text: string): boolean =>
  text.includes('\u2028') || text.includes('\u2029') || (text.includes('\r') && /\r(?!\n)/.test(text));

function contextFor(source: Source, {lang}: Dialect): Context {
  const {text, isTS, options} = source;

  return {
    text,
    isTS,
    locator: options.detailed ? new Locator(source.lines) : undefined,
    parentheses: [],
    declarations: [],
    convert,
    functionDepth: 0,
    ambientDepth: Number(lang === 'dts'),
    hasTopLevelAwait: false,
  };
}

function convertFile({program, comments: found}: OxcTree, {sourceType}: Dialect, context: Context): File {
  const {hashbang, body} = program;
  const whole = {start: 0, end: context.text.length};
  const built: Built = Object.assign(begin('Program', whole, context), {
    sourceType,
    interpreter: hashbang && Object.assign(begin('InterpreterDirective', hashbang, context), {value: hashbang.value}),
    directives: takeDirectives(body, context),
    body: convertAll(body, context),
    extra: sourceType === 'module' ? {topLevelAwait: context.hasTopLevelAwait} : undefined,
  });

  if (context.isTS && mayClash(built as unknown as Program, context.declarations as unknown as Node[])) uncovered();

  const comments = found.map((comment): Comment => ({
    type: comment.type === 'Line' ? 'CommentLine' : 'CommentBlock',
    value: comment.value,
    start: comment.start,
    end: comment.end,
    loc: context.locator?.of(comment.start, comment.end),
  }));

  if (context.locator) attachComments(built as unknown as Program, comments, context);

  return Object.assign(begin('File', whole, context), {errors: [], program: built, comments}) as unknown as File;
}

export function readNatively(source: Source, dialect: Dialect): File | undefined {
  const {text} = source;
  const parse = text.length <= MOST_CHARACTERS && loadOxc();

  // Half of a surrogate pair would not survive the way through UTF-8.
  if (!parse || !text.isWellFormed()) return undefined;

  if (text !== source.options.shallowText && mayBeDeep(text)) return undefined;

  // Babel's `loc` does not always count these as line ends.
  if (source.options.detailed && hasRareLineEnd(text)) return undefined;

  try {
    const result = parse(text, {...dialect, showSemanticErrors: true});

    return result.errors.length > 0 ? undefined : convertFile(result, dialect, contextFor(source, dialect));
  } catch (error) {
    if (error === UNCOVERED || isStackOverflow(error)) return undefined;

    throw error;
  }
}
