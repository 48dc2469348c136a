import type {RuleUse} from '@coppice/engine';
import {memo} from '@coppice/syntax/text';
import type {Choice} from '../task.ts';

type Treatment = NonNullable<RuleUse['unsafe']>;

const treated = (uses: RuleUse[], from: Treatment, to: Treatment): RuleUse[] =>
  uses.map((use) => ((use.unsafe ?? 'fix') === from ? {...use, unsafe: to} : use));

/** A file's rules, changed for one purpose. The same variant is the same array, since compiled rules are found by it. */
export class RuleVariants {
  readonly #variants = new Map<RuleUse[], Map<string, RuleUse[]>>();

  chosenBy({rule, rules = rule === undefined ? undefined : [rule], unsafe}: Choice, uses: RuleUse[]): RuleUse[] {
    if (!rules && unsafe === undefined) return uses;

    return this.#variant(uses, JSON.stringify([unsafe, rules]), () => {
      const named = uses.filter(({name}) => !rules || rules.includes(name));

      if (unsafe === undefined) return named;

      return unsafe ? treated(named, 'report', 'fix') : treated(named, 'fix', 'report');
    });
  }

  /** With the unsafe findings that a run hides. */
  revealed(uses: RuleUse[]): RuleUse[] {
    return this.#variant(uses, 'revealed', () => treated(uses, 'hide', 'report'));
  }

  #variant(uses: RuleUse[], key: string, create: () => RuleUse[]): RuleUse[] {
    return memo(
      memo(this.#variants, uses, () => new Map<string, RuleUse[]>()),
      key,
      create,
    );
  }
}
