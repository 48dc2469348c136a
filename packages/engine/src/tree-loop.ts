import {forgetBindings, markScopeStale, programPathOf, type File} from '@coppice/syntax';
import {languageOfTree} from './language.ts';
import {DEFAULT_FIX_COUNT, MOST_STALLS} from './limits.ts';
import type {TreeOptions, TreeResult} from './options.ts';
import {NO_MARKS} from './own-output.ts';
import {Pass} from './pass.ts';
import type {Place} from './place.ts';
import {NO_PROGRESS, progressAfter} from './progress.ts';
import type {RuleSet} from './rule-set.ts';

const always = (): boolean => true;

/** Runs rules on a tree, and with `fix` edits it in place. Nothing is printed, so the guard does not see the result. */
export function lintTree(file: File, ruleSet: RuleSet, options: TreeOptions = {}): TreeResult {
  const {fix = false, fixCount = DEFAULT_FIX_COUNT} = options;
  const group = ruleSet.groupFor(languageOfTree(file));
  const mayFix = fix && fixCount > 0 ? always : undefined;
  let fixed: Place[] = [];
  let marks = NO_MARKS;
  let progress = NO_PROGRESS;

  for (let counted = 0; ;) {
    // The caller, or the last pass, may have edited the tree.
    forgetBindings(file);
    markScopeStale(programPathOf(file), {isNewPass: true});

    const pass = new Pass(file, group, {...options, marks, mayFix}).run();
    const {places} = pass;

    fixed = fixed.concat(pass.fixed);

    if (pass.fixed.length === 0 || pass.crashes.length > 0) return {places: [...places, ...pass.crashes], fixed};

    progress = progressAfter(progress, places);

    if ((!pass.postponed && ++counted >= fixCount) || progress.stalls >= fixCount + MOST_STALLS) {
      const done = new Set(pass.fixed);

      return {places: places.filter((place) => !done.has(place)), fixed, lastPass: places};
    }

    marks = pass.ownOutput.save();
  }
}
