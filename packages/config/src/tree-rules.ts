import {memo} from '@coppice/syntax/text';
import {createLayerMatcher} from './match.ts';
import {chooseBuiltIn, statesOf} from './rule-book.ts';
import type {Settings} from './settings.ts';

/** Is a built-in rule about the tree on for one file? An entry of `match` counts if it fits the file or `treePath`. */
export function createTreeRuleTest(settings: Settings, treePath: string): (rule: string, path: string) => boolean {
  const marksOf = createLayerMatcher(settings.layers);
  const ofTree = marksOf(treePath);
  const chosen = new Map<string, Set<string>>();

  function choose(ofFile: string): Set<string> {
    // A negated glob fits the tree's own name too, and must still leave its files out.
    const fitsTree = (index: number): boolean =>
      ofTree[index] === '1' && !settings.layers[index]!.glob?.startsWith('!');
    const marks = [...ofFile].map((mark, index) => (fitsTree(index) ? '1' : mark)).join('');

    return new Set(chooseBuiltIn(settings, statesOf(settings, marks)).map(({name}) => name));
  }

  return (rule, path) => {
    const marks = marksOf(path);

    return memo(chosen, marks, () => choose(marks)).has(rule);
  };
}
