import {compileRules, lintText, type Place, type Rule, type RuleOptions} from '@coppice/engine';
import type {SourceOptions} from '@coppice/syntax';
import {wrapData} from './wrap-data.ts';

export interface ApplyOptions extends Pick<
  SourceOptions,
  | 'packageType'
  | 'keepsUnusedImports'
  | 'isTypeChecked'
  | 'allowsJs'
  | 'reportsUnusedNames'
  | 'lacks'
  | 'shadowedModules'
  | 'isFragment'
  | 'usedOutside'
  | 'project'
> {
  /** Chooses the dialect, or JSON or an ignore file; `example.js` by default. */
  filename?: string;
  options?: RuleOptions;
  /** Apply the unsafe fixes too. */
  unsafe?: boolean;
}

export interface Applied {
  code: string;
  /** Every finding in the text as it was given, the unsafe ones included. */
  places: Place[];
}

/** Fixes a text with one rule, or several. It throws if a rule throws, the guard drops a fix or fixes never settle. */
export function applyRule(rule: Rule | readonly Rule[], code: string, options: ApplyOptions = {}): Applied {
  const {filename = 'example.js', options: ruleOptions, unsafe = false, ...reading} = options;
  const {source: text, unwrap} = wrapData(code, filename);
  const source: SourceOptions = {...reading, filename, isJSON: text.startsWith('__putout_processor_')};

  const ruleSet = compileRules(
    [rule].flat().map((each, index) => ({
      name: index === 0 ? 'rule' : `rule-${index + 1}`,
      rule: each,
      options: ruleOptions,
      unsafe: unsafe ? 'fix' : 'report',
    })),
  );

  const {places} = lintText(text, ruleSet, {source, rethrow: true});
  const result = lintText(text, ruleSet, {source, rethrow: true, fix: true});
  const failure = result.places.find((place) => place.failure);

  if (failure) throw new Error(`${failure.message}\n\n${code}`);

  return {code: unwrap(result.code), places};
}
