import {fixedTextOf, type Position} from '@coppice/syntax';

/** Does it match only one fixed text? As in Putout, a single character does not count. */
export function isSimpleRegExp(regexp: RegExp | string): boolean {
  const [, pattern = ''] = /^\/(.*)\/g?$/.exec(String(regexp)) ?? [];

  return (fixedTextOf(pattern)?.length ?? 0) > 1;
}

/** The pattern of a regular expression, escaped to stand between single quotes. */
export const getStringFromRegExp = ({pattern}: {pattern: string}): string => pattern.replaceAll(/[\\']/g, '\\$&');

interface RegExpPath {
  node: {loc?: {start: Position}};
}

type RegExpItem = RegExpPath | {path: RegExpPath};

/** A rule on the tree that the regexp-tree library makes of a regular expression. */
export interface RegExpRule<Item> {
  report(item: Item): string;
  traverse(context: {push(item: Item): void}): object;
  fix(item: Item): void;
}

interface RegExpTree {
  parse(text: string, options: {captureLocations: boolean}): object;
  traverse(tree: object, visitor: object): void;
  generate(tree: object): string;
}

export function transformRegExp<Item extends RegExpItem>(
  text: string,
  rule: RegExpRule<Item>,
): [text: string, places: {message: string; position: Position}[]] {
  // Loaded on first use: building its parse tables would otherwise slow every start.
  const regexpTree = require('regexp-tree') as RegExpTree;
  const tree = regexpTree.parse(text, {captureLocations: true});
  const places: {message: string; position: Position}[] = [];

  regexpTree.traverse(
    tree,
    rule.traverse({
      push(item) {
        const {node} = 'path' in item ? item.path : (item as RegExpPath);

        places.push({position: node.loc?.start ?? {line: 1, column: 0}, message: rule.report(item)});
        rule.fix(item);
      },
    }),
  );

  return [places.length > 0 ? regexpTree.generate(tree) : text, places];
}
