import {compileRules, lintTree, type Place, type Rule} from '@coppice/engine';
import {contentOf, createTree, fromSimple, planOf, toBase64, visitEntries} from '@coppice/filesystem';
import {followRenames, keepReferences} from '@coppice/operator-references';
import type {ApplyOptions} from './apply-rule.ts';

/** Names from the root, or names with their content. A name that ends in `/` is an empty folder. */
export type Files = readonly string[] | Readonly<Record<string, string>>;

export interface Scanned<Given extends Files> {
  /** In the form that was given; a list is sorted. */
  files: Given extends readonly string[] ? string[] : Record<string, string>;
  /** Every finding in the tree as it was given, the unsafe ones included. */
  places: Place[];
}

/**
 * Fixes a tree in memory with one rule, or several, as `redlint fix` would: in one pass, with references following
 * each rename. The root is `/`. It throws if a rule throws, or if the changes would be refused.
 */
export function applyScanner<Given extends Files>(
  rule: Rule | readonly Rule[],
  files: Given,
  {options, unsafe = false}: Pick<ApplyOptions, 'options' | 'unsafe'> = {},
): Scanned<Given> {
  const isList = Array.isArray(files);
  const items = isList
    ? files.map((name) => `/${name}`)
    : Object.entries(files).map(([name, text]) => [`/${name}`, toBase64(text)] as const);
  const {file, tree} = createTree(fromSimple(['/', ...items]));
  const after: [name: string, text: string][] = [];

  const ruleSet = compileRules(
    [rule].flat().map((each, index) => ({
      name: `rule-${index + 1}`,
      rule: each,
      options,
      unsafe: unsafe ? 'fix' : 'report',
    })),
  );

  const {places} = lintTree(createTree(fromSimple(['/', ...items])).file, ruleSet, {rethrow: true});

  keepReferences(tree);
  lintTree(file, ruleSet, {rethrow: true, fix: true, fixCount: 1});
  followRenames(tree);
  planOf(tree);

  visitEntries(tree.root, (entry) => {
    if (entry.parent && entry.size === 1)
      after.push([entry.name.slice(1) + (entry.isDirectory ? '/' : ''), contentOf(entry)]);
  });

  return {
    files: (isList ? after.map(([name]) => name).sort() : Object.fromEntries(after)) as Scanned<Given>['files'],
    places,
  };
}
