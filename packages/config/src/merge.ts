import {statSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {currentNames} from '@coppice/engine/states';
import {catalogue} from './catalogue/entries.ts';
import {messageOf, UserError} from './errors.ts';
import {INVALID_CONFIG, INVALID_OPTION} from './exit-codes.ts';
import {listRulesFolder, pluginNameOf, resolveModule, specifiersOf} from './modules/resolve.ts';
import {covers, isBuiltIn, isBundledWithPutout, pluginOf, unknownRule} from './names.ts';
import {shortPath} from '@coppice/paths';
import {
  type ConfigFile,
  DEFAULT_LIMITS,
  isPreset,
  type NamedTransform,
  type Overrides,
  type PluginSource,
  type RuleLayer,
  type RuleState,
  type RuleStates,
  type Settings,
} from './settings.ts';
import {didYouMean} from './suggest.ts';

export interface MergeContext {
  cwd: string;
  rootOf(folder: string): string;
  overrides: Overrides;
  /** Where packages are looked up, after the folder of the file that names them. */
  searchFolders: readonly string[];
  /** `~/.putout`, when it exists and is to be read. */
  homeRules?: string;
  /** Collects the names of Putout's rules that are neither shipped nor installed. */
  missing: Set<string>;
  /** Collects what `untrusted` kept from loading. */
  skipped: Set<string>;
}

interface PluginRequest {
  name: string;
  origin: string;
  folder: string;
  exitCode: number;
}

const FROM_FLAG = '--plugins';

const isOn = (state: RuleState): boolean => ['on', 'warn', true].includes(Array.isArray(state) ? state[0] : state);

export const withoutExtension = (name: string): string => name.replace(/\.[cm]?[jt]s(?=\/|$)/, '');

function pluginsInFolder(folder: string): PluginSource[] {
  try {
    if (statSync(folder, {throwIfNoEntry: false})?.isDirectory()) return listRulesFolder(folder);
  } catch (error) {
    throw new UserError(`Cannot read the rules in ${shortPath(folder)}: ${messageOf(error)}`, INVALID_OPTION, error);
  }

  throw new UserError(`--rulesdir: ${shortPath(folder)} is not a folder.`, INVALID_OPTION);
}

function findPlugin({name, origin, folder, exitCode}: PluginRequest, context: MergeContext): PluginSource[] {
  const specifiers = specifiersOf('plugin', name);
  const isShortName = specifiers.length > 1;
  const fillsIn = isShortName && isBuiltIn(name);
  // An old name stands for the built-in rules only when no package of that name is installed.
  const isShipped = isShortName && currentNames(name).some(isBuiltIn);

  if (fillsIn && catalogue.some((entry) => entry.name === name)) return [];

  if (context.overrides.untrusted && origin !== FROM_FLAG) {
    if (!isShipped) context.skipped.add(name);

    return [];
  }

  const file = resolveModule('plugin', name, [folder, ...context.searchFolders]);

  if (file) return [{name: isShortName ? name : pluginNameOf(name), file, ...(fillsIn && {fillsIn})}];

  if (isShipped) return [];

  if (isShortName && origin !== FROM_FLAG && isBundledWithPutout(name)) {
    context.missing.add(name);

    return [];
  }

  const advice = isShortName
    ? didYouMean(
        name,
        catalogue.map((entry) => pluginOf(entry.name)),
      ) || ` Install ${specifiers.join(' or ')}.`
    : ` It was looked for from ${folder}.`;

  throw new UserError(`${origin}: cannot find the plugin '${name}'.${advice}`, exitCode);
}

function collectPlugins(files: readonly ConfigFile[], context: MergeContext): PluginSource[] {
  const {cwd, overrides, homeRules} = context;

  const requests: PluginRequest[] = [
    ...(overrides.plugins ?? []).map((name) => ({name, origin: FROM_FLAG, folder: cwd, exitCode: INVALID_OPTION})),
    ...files.toReversed().flatMap(({path, config}) =>
      (config.plugins ?? []).map((name) => ({
        name,
        origin: shortPath(path),
        folder: dirname(path),
        exitCode: INVALID_CONFIG,
      })),
    ),
  ];

  const found = [
    ...(overrides.rulesdirs ?? []).flatMap((folder) => pluginsInFolder(resolve(cwd, folder))),
    ...requests.flatMap((request) => findPlugin(request, context)),
    ...(homeRules ? pluginsInFolder(homeRules) : []),
  ];

  return found.filter(({file}, index) => found.findIndex((other) => other.file === file) === index);
}

function collectTransforms(files: readonly ConfigFile[], {transforms = []}: Overrides): NamedTransform[] {
  const byName = new Map(
    files.flatMap(({path, folder, config}) =>
      Object.entries(config.transforms ?? {}).map(
        ([name, transform]) =>
          [name, {...transform, ...('pattern' in transform && {folder}), name, origin: shortPath(path)}] as const,
      ),
    ),
  );

  return [...byName.values(), ...transforms];
}

/** Gives the names that a key stands for now. A rule of the user's own may have one of Putout's old names. */
function createRenamer(userNames: readonly string[]): (key: string) => readonly string[] {
  return (key) => {
    if (userNames.some((name) => covers(name, key))) return [key];

    const plugin = pluginOf(key);
    const file = userNames.find((name) => withoutExtension(name) === plugin);

    return file ? [file + key.slice(plugin.length)] : currentNames(key);
  };
}

function collectLayers(
  files: readonly ConfigFile[],
  {cwd, rootOf, overrides}: MergeContext,
  rename: (key: string) => readonly string[],
): RuleLayer[] {
  const layerOf = (origin: string, written: RuleStates, match?: Pick<RuleLayer, 'glob' | 'bases'>): RuleLayer => {
    const entries = Object.entries(written).flatMap(([key, state]) => rename(key).map((name) => ({key, name, state})));

    // Where an old name and the new one are both set, the new one wins.
    entries.sort((a, b) => Number(a.key === a.name) - Number(b.key === b.name));

    return {origin, ...match, rules: Object.fromEntries(entries.map(({name, state}) => [name, state]))};
  };

  const allOn = (names: readonly string[]): RuleStates => Object.fromEntries(names.map((name) => [name, 'on']));
  const isOneRule = (key: string): boolean => catalogue.some(({name}) => currentNames(key).includes(name));

  return [
    layerOf('--unused', allOn(overrides.unused ? ['unused'] : [])),
    // In Putout, listing a default plugin changes nothing, so listing a whole one must not turn on its unsafe fixes.
    ...files.map(({path, config}) => layerOf(shortPath(path), allOn((config.plugins ?? []).filter(isOneRule)))),
    ...files.flatMap(({path, folder, config}) => [
      layerOf(shortPath(path), config.rules ?? {}),
      ...Object.entries(config.match ?? {}).map(([glob, rules]) =>
        layerOf(shortPath(path), rules, {glob, bases: [rootOf(folder), rootOf(cwd)]}),
      ),
    ]),
    layerOf('the option "rules"', overrides.rules ?? {}),
    layerOf(FROM_FLAG, allOn((overrides.plugins ?? []).filter((name) => currentNames(name).some(isBuiltIn)))),
  ].filter(({glob, rules}) => glob !== undefined || Object.keys(rules).length > 0);
}

/** Refuses a name that exists nowhere. Gives the installed plugins that hold the rules of Putout which we lack. */
function checkNames({layers, plugins, transforms}: Settings, folder: string, context: MergeContext): PluginSource[] {
  const userNames = [...plugins, ...transforms].map(({name}) => name);
  const added = new Map<string, PluginSource>();

  for (const {origin, rules} of layers) {
    for (const [key, state] of Object.entries(rules)) {
      if (isBuiltIn(key) || userNames.some((name) => covers(name, key) || covers(key, name))) continue;

      if (context.overrides.untrusted) continue;

      if (!isBundledWithPutout(key)) throw unknownRule(key, origin, userNames);

      const name = pluginOf(key);
      const file = resolveModule('plugin', name, [folder, ...context.searchFolders]);

      if (!file) context.missing.add(key);
      else if (isOn(state)) added.set(name, {name, file, fillsIn: true, onlyNamed: true});
    }
  }

  return [...added.values()];
}

/** Joins configuration files, outermost first, with the command line. */
export function mergeSettings(files: readonly ConfigFile[], context: MergeContext): Settings {
  const {overrides} = context;
  const configs = files.map(({config}) => config);
  const plugins = collectPlugins(files, context);
  const transforms = collectTransforms(files, overrides);
  const rename = createRenamer([...plugins.filter(({fillsIn}) => !fillsIn), ...transforms].map(({name}) => name));

  const settings: Settings = {
    presets: overrides.noConfig
      ? []
      : [configs.findLast((config) => config.extends)?.extends ?? 'recommended'].flat().filter(isPreset),
    layers: collectLayers(files, context, rename),
    plugins,
    transforms,
    unsafe: overrides.unsafe ?? false,
    untrusted: overrides.untrusted,
    only: overrides.only?.flatMap(rename).concat(overrides.unused ? 'unused' : []),
    printer: configs.findLast((config) => config.printer)?.printer,
    fixCount: overrides.fixCount ?? configs.findLast((config) => config.fixCount)?.fixCount,
    limits: Object.assign({...DEFAULT_LIMITS}, ...configs.map((config) => config.limits)),
  };

  plugins.push(...checkNames(settings, files.at(-1)?.folder ?? context.cwd, context));

  return settings;
}
