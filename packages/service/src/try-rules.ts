import type {RuleBook} from '@coppice/config';
import {compileRules, type RuleUse} from '@coppice/engine';
import type {Observer} from './task.ts';

/** Compiling calls a rule's `replace` or `include`. One at a time, so that one which never returns can be named. */
export function tryUserRules({userRules}: RuleBook, uses: readonly RuleUse[], onLoad: Observer['onLoad']): void {
  if (!onLoad) return;

  for (const use of uses.filter(({rule}) => userRules.some((each) => each.rule === rule))) {
    onLoad(use.name);
    compileRules([use]);
  }

  onLoad(undefined);
}
