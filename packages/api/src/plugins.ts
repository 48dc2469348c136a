import {expandPlugin, resolveRuleState, type RuleUse} from '@coppice/engine';
import type {Options, Place, PluginEntry} from './options.ts';

export type NamedPlugin = readonly [name: string, plugin: object];

export function namedPlugins(entry: PluginEntry): NamedPlugin[] {
  if (typeof entry === 'string') throw new Error(`Cannot find the plugin '${entry}'`);

  return Array.isArray(entry) ? [entry as unknown as NamedPlugin] : Object.entries(entry as Record<string, object>);
}

export function usesOf(plugins: readonly NamedPlugin[], {rules = {}}: Options): RuleUse[] {
  return plugins.flatMap(([name, plugin]) => expandPlugin(name, plugin)).flatMap(({name, rule, shippedOff}) => {
    const state = resolveRuleState(name, rules);
    const isOn = shippedOff ? state?.on && state.key.includes('/') : state?.on ?? true;

    return isOn ? {name, rule, options: state?.options, message: state?.message} : [];
  });
}

export function strayRules(plugins: readonly NamedPlugin[], {rules = {}}: Options): Place[] {
  return Object.keys(rules)
    .filter((key) => !plugins.some(([name]) => key.includes(name)))
    .map((key) => ({rule: 'loader', message: `No plugin found for a rule: '${key}'`, position: {line: 1, column: 1}}));
}
