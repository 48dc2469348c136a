import {resolveRuleState} from '@coppice/engine/states';
import {memo} from '@coppice/syntax/text';
import {createLayerMatcher} from './match.ts';
import {chooseBuiltIn, statesOf} from './rule-book.ts';
import type {RuleStates, Settings} from './settings.ts';

/** Gives the states for a file. An entry of `match` counts if it fits the file or `treePath`. */
function createStateFinder(settings: Settings, treePath: string): (path: string) => RuleStates {
  const marksOf = createLayerMatcher(settings.layers);
  const ofTree = marksOf(treePath);
  const states = new Map<string, RuleStates>();

  // A negated glob fits the tree's own name too, and must still leave its files out.
  const fitsTree = (index: number): boolean => ofTree[index] === '1' && !settings.layers[index]!.glob?.startsWith('!');

  return (path) => {
    const marks = [...marksOf(path)].map((mark, index) => (fitsTree(index) ? '1' : mark)).join('');

    return memo(states, marks, () => statesOf(settings, marks));
  };
}

/** Gives a test of whether a built-in rule about the tree at `treePath` is on for one of its files. */
export function createTreeRuleTest(
  settingsFor: (path: string) => Settings,
  treePath: string,
): (rule: string, path: string) => boolean {
  const finders = new Map<Settings, (path: string) => RuleStates>();
  const chosen = new Map<RuleStates, Set<string>>();
  const statesFor = (path: string): RuleStates =>
    memo(finders, settingsFor(path), () => createStateFinder(settingsFor(path), treePath))(path);

  function choose(path: string, states: RuleStates): Set<string> {
    const isOff = (name: string, among: RuleStates): boolean => resolveRuleState(name, among)?.on === false;

    // `--rule` overrides the setting for the whole tree, and not an exception that protects some files.
    const isExcepted = (name: string): boolean => isOff(name, states) && !isOff(name, statesFor(treePath));

    return new Set(chooseBuiltIn(settingsFor(path), states).flatMap(({name}) => (isExcepted(name) ? [] : name)));
  }

  return (rule, path) => {
    const states = statesFor(path);

    return memo(chosen, states, () => choose(path, states)).has(rule);
  };
}
