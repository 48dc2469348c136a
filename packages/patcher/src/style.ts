import type {Node} from '@babel/types';
import {DEFAULT_SOURCE_STYLE, type SourceStyle} from '@coppice/printer/fragments';
import type {SourceOptions} from '@coppice/syntax';
import type {Changes} from './changes.ts';
import type {OriginalText} from './original.ts';
import {isList, slotsOf} from './slots.ts';
import type {Snapshot} from './snapshot.ts';

// A habit shows long before the end of a large file.
const SAMPLE_NODES = 20_000;
const SAMPLE_LENGTH = 100_000;

export type Habits = Omit<SourceStyle, 'json' | 'lineEnd'>;

type History = Pick<Changes, 'before' | 'parentOf'>;

export class Tally<T> {
  readonly #votes = new Map<T, number>();

  add(choice: T): void {
    this.#votes.set(choice, (this.#votes.get(choice) ?? 0) + 1);
  }

  /** Of equals, the one that came first. */
  get winner(): T | undefined {
    let best: T | undefined;
    let most = 0;

    for (const [choice, count] of this.#votes) if (count > most) [best, most] = [choice, count];

    return best;
  }
}

export function detectLineEnd(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lineEnds = new Tally<string>();

  if (sample.includes('\r')) for (const [lineEnd] of sample.matchAll(/\r\n?|\n/g)) lineEnds.add(lineEnd);

  return lineEnds.winner ?? '\n';
}

function detectWidth(sample: string): number {
  const lengths = sample
    .split(/\r\n?|\n/)
    .map(({length}) => length)
    .sort((a, b) => b - a);
  const usual = lengths[Math.floor(lengths.length / 50)]!;

  // A few short lines do not show that the author wraps early.
  return usual > 100 || lengths.length < 50 ? 120 : usual > 80 ? 100 : 80;
}

/** What some nodes of a file show of its habits. One that they do not show is undefined. */
export function observeHabits(
  nodes: readonly Node[],
  changes: History,
  original: OriginalText,
  json = false,
): Partial<Habits> {
  const {text} = original;
  const quote = new Tally<'"' | `'`>();
  const jsxQuote = new Tally<'"' | `'`>();
  const semicolons = new Tally<boolean>();
  const indentUnit = new Tally<string>();
  const bracketSpacing = new Tally<boolean>();
  const literalComma = new Tally<boolean>();
  const callComma = new Tally<boolean>();
  const arrowParens = new Tally<boolean>();
  const clausesBelow = new Tally<boolean>();

  function tallyList(node: Node, key: string, commas?: Tally<boolean>): void {
    const items = slotsOf(node, (child) => changes.before(child)).get(key);

    if (!isList(items) || !items[0] || !items.at(-1)) return;

    const {start} = original.outerRangeOf(items[0]);
    const {end} = original.outerRangeOf(items.at(-1)!);
    const open = original.previousToken(start);
    const next = original.nextToken(end);

    if (!original.spansLines({start: open, end: start})) {
      if (commas && text[open - 1] === '{') bracketSpacing.add(start > open);

      return;
    }

    const [outer, inner] = [original.indentAt(open), original.indentAt(start)];

    if (inner.length > outer.length && inner.startsWith(outer)) indentUnit.add(inner.slice(outer.length));

    if (items.at(-1)!.type !== 'RestElement') commas?.add(text[next] === ',');
  }

  for (const live of nodes) {
    const node = changes.before(live);

    switch (node.type) {
      case 'StringLiteral':
      case 'DirectiveLiteral':
        if (!/['"]/.test(node.value))
          (changes.parentOf(live)?.type === 'JSXAttribute' ? jsxQuote : quote).add(text[node.start!] as '"');

        break;
      case 'VariableDeclaration':
      case 'ExpressionStatement':
      case 'ReturnStatement':
      case 'Directive':
      case 'ClassProperty':
      case 'TSTypeAliasDeclaration':
      case 'TSImportEqualsDeclaration':
        if (!changes.parentOf(live)?.type.startsWith('For'))
          semicolons.add(text[original.rangeOf(live).end - 1] === ';');

        break;
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
        if (!('declaration' in node && node.declaration)) semicolons.add(text[original.rangeOf(live).end - 1] === ';');

        tallyList(node, 'specifiers', literalComma);
        break;
      case 'ObjectExpression':
      case 'ObjectPattern':
        tallyList(node, 'properties', literalComma);
        break;
      case 'ArrayExpression':
        tallyList(node, 'elements', literalComma);
        break;
      case 'CallExpression':
        tallyList(node, 'arguments', callComma);
        break;
      case 'BlockStatement':
      case 'ClassBody':
      case 'TSInterfaceBody':
        tallyList(node, 'body');
        break;
      case 'IfStatement': {
        const {type, start} = changes.before(node.consequent);

        if (type !== 'BlockStatement')
          clausesBelow.add(original.spansLines({start: original.previousToken(start!), end: start!}));

        break;
      }
      case 'ArrowFunctionExpression':
        if (node.params.length === 1 && node.params[0]!.type === 'Identifier' && !node.params[0]!.typeAnnotation)
          arrowParens.add(text[original.nextToken(changes.before(node.params[0]!).end!)] !== '=');

        break;
      default:
    }
  }

  const hasCallCommas = json ? false : callComma.winner;
  const hasCommas = literalComma.winner ?? hasCallCommas;

  return {
    quote: json ? '"' : quote.winner,
    jsxQuote: jsxQuote.winner,
    semicolons: semicolons.winner,
    indentUnit: indentUnit.winner,
    bracketSpacing: bracketSpacing.winner,
    trailingComma: hasCommas === undefined ? undefined : !hasCommas ? 'none' : hasCallCommas ? 'all' : 'es5',
    arrowParens: arrowParens.winner === false ? 'avoid' : arrowParens.winner && 'always',
    clausesBelow: clausesBelow.winner,
  };
}

function detectHabits(snapshot: Snapshot, changes: Changes, original: OriginalText, options: SourceOptions): Habits {
  const {isJSON: json = false, spacesBraces} = options;
  const {text} = original;
  const seen = observeHabits(snapshot.nodes.slice(0, SAMPLE_NODES), changes, original, json);

  return {
    width: detectWidth(text.slice(0, SAMPLE_LENGTH)),
    quote: seen.quote ?? `'`,
    jsxQuote: seen.jsxQuote ?? '"',
    semicolons: seen.semicolons ?? true,
    indentUnit:
      seen.indentUnit ?? /^(?:\t| {2,})(?=[^\s*])/m.exec(text)?.[0] ?? (json ? '  ' : DEFAULT_SOURCE_STYLE.indentUnit),
    bracketSpacing: seen.bracketSpacing ?? (!json && spacesBraces?.()) ?? false,
    trailingComma: seen.trailingComma ?? 'es5',
    arrowParens: seen.arrowParens ?? 'always',
    clausesBelow: seen.clausesBelow ?? false,
  };
}

/** The habits of a file, for the code that is added to it. Most fixes add none, so they are found on first use. */
export function detectStyle(
  snapshot: Snapshot,
  changes: Changes,
  original: OriginalText,
  options: SourceOptions,
): SourceStyle {
  const style = {...DEFAULT_SOURCE_STYLE, json: options.isJSON ?? false, lineEnd: detectLineEnd(original.text)};
  let habits: Habits | undefined;

  for (const name of Object.keys(style).filter((key) => key !== 'json' && key !== 'lineEnd') as (keyof Habits)[])
    Object.defineProperty(style, name, {
      get: () => (habits ??= detectHabits(snapshot, changes, original, options))[name],
    });

  return style;
}
