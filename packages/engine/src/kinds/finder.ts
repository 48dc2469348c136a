import {traverse} from '@coppice/pattern';
import {generate, types} from '@coppice/syntax';
import type {Finder, RuleOptions} from '../rule.ts';
import {expectFunctions, findingOf, type Behaviour} from './kind.ts';

export function finder(rule: Finder<unknown>, options: RuleOptions): Behaviour {
  expectFunctions(rule, ['find', 'report', 'fix']);

  return {
    search(run) {
      const push = (item: unknown, extra?: object): void => run.push(findingOf(rule, item, {options, ...extra}));
      const returned = rule.find(run.file, {push, traverse, types, generate, options});

      if (Array.isArray(returned)) for (const item of returned) push(item);

      run.flush();
    },
  };
}
