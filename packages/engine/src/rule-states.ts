import type {Rule, RuleOptions} from './rule.ts';

type Switch = 'on' | 'warn' | 'off' | boolean;

/** A rule's entry under `rules`. */
export type RuleState =
  | Switch
  | readonly [Switch]
  | readonly [Switch, RuleOptions]
  | readonly [Switch, string]
  | readonly [Switch, string, RuleOptions];

export interface ResolvedState {
  on: boolean;
  /** Its findings do not fail a run. */
  isWarning?: true;
  /** The entry that decided. */
  key: string;
  options?: RuleOptions;
  message?: string;
}

export interface ExpandedRule {
  name: string;
  rule: Rule;
  /** Shipped as `['off', rule]`: only a key with a slash turns it on. */
  shippedOff: boolean;
}

type NestedRules = Record<string, object | readonly [Switch, object]>;

const KINDS = ['find', 'traverse', 'replace', 'declare', 'include', 'scan', 'transform'] as const;

export type Kind = (typeof KINDS)[number];

/** The first of these exports that a rule has decides its kind. */
export const kindOf = (rule: object): Kind | undefined => KINDS.find((kind) => (rule as Record<string, unknown>)[kind]);

/** A key names one rule, a plugin, or with a slash every rule whose name starts with it. */
export const covers = (key: string, name: string): boolean =>
  name.startsWith(key) && (name.length === key.length || name[key.length] === '/' || key.includes('/'));

const isOn = (state: Switch): boolean => state === true || state === 'on' || state === 'warn';

function withoutModule(plugin: object): object {
  const inner = (plugin as {default?: unknown}).default;

  return inner && typeof inner === 'object' && !kindOf(plugin) && !('rules' in plugin) ? inner : plugin;
}

/** The rules of a plugin: itself, or `name/rule` for each of its `rules`, at any depth. */
export function expandPlugin(name: string, plugin: object, shippedOff = false): ExpandedRule[] {
  const rule = withoutModule(plugin ?? {});
  const {rules} = rule as {rules?: NestedRules};

  if (!rules) return [{name, rule, shippedOff}];

  return Object.entries(rules).flatMap(([key, entry]) =>
    Array.isArray(entry)
      ? expandPlugin(`${name}/${key}`, entry[1], shippedOff || !isOn(entry[0]))
      : expandPlugin(`${name}/${key}`, entry, shippedOff),
  );
}

function findKey(name: string, rules: Readonly<Record<string, RuleState>>): string | undefined {
  if (Object.hasOwn(rules, name)) return name;

  const keys = Object.keys(rules);

  return (
    keys.find((key) => key.includes('/') && name.startsWith(key)) ?? keys.find((key) => name.startsWith(`${key}/`))
  );
}

/** A rule's state by its exact key, then a key with a slash that its name starts with, then its plugin's key. */
export function resolveRuleState(name: string, rules: Readonly<Record<string, RuleState>>): ResolvedState | undefined {
  const key = findKey(name, rules);

  if (key === undefined) return undefined;

  const entry = rules[key]!;
  const [state, ...details] = typeof entry === 'object' ? entry : [entry];
  const resolved: ResolvedState = {on: isOn(state), key, ...(state === 'warn' && {isWarning: true})};

  for (const detail of key === name ? details : []) {
    if (typeof detail === 'object') resolved.options = detail;
    else if (detail) resolved.message = detail;
  }

  return resolved;
}
