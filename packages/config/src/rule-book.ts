import {basename} from 'node:path';
import {isJsonObject} from '@coppice/json';
import type {Rule, RuleUse} from '@coppice/engine';
import {type ExpandedRule, expandPlugin, kindOf, type ResolvedState, resolveRuleState} from '@coppice/engine/states';
import {catalogue, type CatalogueEntry, type Subject} from './catalogue/entries.ts';
import {isGraphPack, loadPack} from './catalogue/packs.ts';
import {type Naming, treatmentOf} from './choose.ts';
import {messageOf, UserError} from './errors.ts';
import {INVALID_CONFIG, INVALID_OPTION} from './exit-codes.ts';
import {createLayerMatcher} from './match.ts';
import {covers, isBuiltIn, isBundledWithPutout, unknownRule} from './names.ts';
import {shortPath} from '@coppice/paths';
import type {NamedTransform, PluginSource, RuleStates, Settings} from './settings.ts';

// A generated file that is left in the wrong module system no longer loads.
const MODULE_CONVERSION = /^nodejs\/convert-(?:commonjs-to-esm|esm-to-commonjs)/;

/** Who wrote a file: a tool of the project, or others, whose bundle or copy it is. */
export type Origin = 'own' | 'generated' | 'vendored';

function runsOnCodeOf(origin: Origin, {name, optIn}: CatalogueEntry): boolean {
  // A page may load a bundle as a script whatever the package's type says, so its conversion has to be asked for.
  return origin === 'own' || (MODULE_CONVERSION.test(name) && (origin === 'generated' || optIn === true));
}

export const TREE_NAME = '.filesystem.json';

/** A rule from a plugin or from `transforms`. */
export interface UserRule extends ExpandedRule {
  source: PluginSource | NamedTransform;
}

export interface ChosenRule extends Omit<RuleUse, 'rule'> {
  entry: CatalogueEntry;
}

const isPlugin = (source: UserRule['source']): source is PluginSource => 'file' in source;

const cannotLoad = ({name, file}: PluginSource, mistake: string, cause?: unknown): UserError =>
  new UserError(`Cannot load the plugin '${name}' (${shortPath(file)}): ${mistake}`, INVALID_CONFIG, cause);

async function loadPlugin(source: PluginSource): Promise<UserRule[]> {
  const {importModule, describeImportError} = await import('./modules/import.ts');
  let rules: ExpandedRule[];

  try {
    const plugin = await importModule(source.file);

    if (!isJsonObject(plugin))
      throw new TypeError(`its export is ${typeof plugin}, but a plugin is an object or a module of functions.`);

    rules = expandPlugin(source.name, plugin);
  } catch (error) {
    throw cannotLoad(source, await describeImportError(error, source.file), error);
  }

  return rules
    .filter(({name}) => !source.fillsIn || !catalogue.some((entry) => entry.name === name))
    .map((rule) => ({...rule, source}));
}

function ruleOfTransform(source: NamedTransform): UserRule {
  if ('pattern' in source) {
    const {name, origin: _origin, ...transform} = source;

    return {name, rule: {transform}, shippedOff: false, source};
  }

  const {name, from, to, message = to ? `Use '${to}' in place of '${from}'` : `Remove '${from}'`} = source;
  const rule = {report: (): string => message, replace: (): Record<string, string> => ({[from]: to})};

  return {name, rule, shippedOff: false, source};
}

/** `only` names rules as the configuration would, and keeps the options that they have there. */
function stateOf(name: string, states: RuleStates, {only}: Settings): ResolvedState | undefined {
  const state = resolveRuleState(name, states);

  if (!only) return state;

  const keys = only.filter((key) => covers(key, name));
  const key = keys.find((each) => each === name || each.includes('/')) ?? keys[0];

  if (key === undefined) return {on: false, key: name};

  // A whole plugin does not bring back a rule that has an entry of its own.
  return namingOf(name, key) === 'plugin' && state && state.key !== key ? state : {...state, on: true, key};
}

const detailsOf = (state: ResolvedState | undefined): Pick<RuleUse, 'options' | 'message' | 'isWarning'> => ({
  options: state?.options,
  message: state?.message,
  isWarning: state?.isWarning,
});

const namingOf = (name: string, key: string): Naming => (key === name || key.includes('/') ? 'rule' : 'plugin');

/** The states that apply to a file, from the marks that `createLayerMatcher` gives it. */
export function statesOf({layers}: Settings, marks: string): RuleStates {
  return Object.fromEntries(
    layers.filter((_, index) => marks[index] === '1').flatMap(({rules}) => Object.entries(rules)),
  );
}

/** The built-in rules that run under these states. It loads no rule. */
export function chooseBuiltIn(settings: Settings, states: RuleStates): ChosenRule[] {
  return catalogue.flatMap((entry) => {
    const {name} = entry;
    const state = stateOf(name, states, settings);
    const unsafe =
      state?.on === false
        ? undefined
        : treatmentOf(entry, state && namingOf(name, state.key), settings, state?.isWarning);

    return unsafe ? [{name, entry, unsafe, ...detailsOf(state)}] : [];
  });
}

/** The rules of one set of settings. Built-in rules are loaded only when a file needs them. */
export class RuleBook {
  readonly settings: Settings;
  readonly userRules: readonly UserRule[];
  readonly #marksOf: (path: string) => string;
  readonly #uses = new Map<string, Promise<RuleUse[]>>();

  private constructor(settings: Settings, userRules: readonly UserRule[]) {
    this.settings = settings;
    this.userRules = userRules;
    this.#marksOf = createLayerMatcher(settings.layers);
  }

  /** Imports the plugins, which runs their code. `onLoad` is told each name first, and undefined at the end. */
  static async open(settings: Settings, onLoad?: (plugin: string | undefined) => void): Promise<RuleBook> {
    const rules: UserRule[] = [];

    for (const source of settings.plugins) {
      onLoad?.(source.name);
      rules.push(...(await loadPlugin(source)));
    }

    onLoad?.(undefined);

    const book = new RuleBook(settings, [...rules, ...settings.transforms.map(ruleOfTransform)]);

    book.#checkNames();

    return book;
  }

  /**
   * The rules for an absolute name, which may end in a piece such as `{js}`. Scanners come only for `.filesystem.json`.
   * Names with the same rules get the same array.
   */
  usesFor(path: string, isData = false, origin: Origin = 'own'): Promise<RuleUse[]> {
    const subject = basename(path).startsWith(TREE_NAME) ? 'tree' : isData ? 'data' : 'code';
    const marks = this.#marksOf(path);
    const key = `${subject} ${marks} ${origin}`;
    let uses = this.#uses.get(key);

    if (!uses) this.#uses.set(key, (uses = this.#collect(subject, statesOf(this.settings, marks), origin)));

    return uses;
  }

  /** Turns the engine's `RuleError` into a message that also names where the rule came from. */
  explain(error: unknown): unknown {
    const name = error instanceof Error && 'rule' in error ? error.rule : undefined;
    const source = this.userRules.find((rule) => rule.name === name)?.source;

    if (name === undefined) return error;

    const cause = (error as Error).cause ?? error;

    if (!source) return new UserError(messageOf(error), INVALID_CONFIG, cause);

    if (isPlugin(source))
      return new UserError(
        `Plugin '${source.name}' (${shortPath(source.file)}): ${messageOf(error)}`,
        INVALID_CONFIG,
        cause,
      );

    return source.origin
      ? new UserError(`${source.origin}: transforms["${source.name}"]: ${messageOf(cause)}`, INVALID_CONFIG, cause)
      : new UserError(`--${'pattern' in source ? 'pattern' : 'transform'}: ${messageOf(cause)}`, INVALID_OPTION, cause);
  }

  /** Until the plugins were loaded, any name under one of theirs had to be taken on trust. */
  #checkNames(): void {
    const {layers, plugins} = this.settings;
    const names = this.userRules.map(({name}) => name);

    for (const {origin, rules} of layers) {
      for (const key of Object.keys(rules)) {
        const isOurs = plugins.some(({name}) => covers(name, key)) && !isBuiltIn(key) && !isBundledWithPutout(key);

        if (isOurs && !names.some((name) => covers(key, name))) throw unknownRule(key, origin, names);
      }
    }
  }

  #chooseUserRules(subject: Subject, states: RuleStates): RuleUse[] {
    return this.userRules.flatMap(({name, rule, shippedOff, source}) => {
      const state = stateOf(name, states, this.settings);
      const equivalents = catalogue.find((entry) => entry.name === name)?.equivalents;
      const isOn = shippedOff
        ? state?.on && state.key.includes('/')
        : (state?.on ?? !(isPlugin(source) && source.onlyNamed));

      return isOn && (subject === 'tree' || kindOf(rule) !== 'scan')
        ? [{name, rule, equivalents, ...detailsOf(state)}]
        : [];
    });
  }

  /** A rule about the graph also runs if `match` turns it on for some files only. */
  #chooseForTree(states: RuleStates): ChosenRule[] {
    const {settings} = this;
    const chosen = chooseBuiltIn(settings, states);

    const forSome = settings.layers
      .flatMap(({glob, rules}) => (glob === undefined ? [] : chooseBuiltIn(settings, {...states, ...rules})))
      .filter(({entry}) => isGraphPack(entry.pack));

    return catalogue.flatMap((entry) => [...chosen, ...forSome].find((rule) => rule.entry === entry) ?? []);
  }

  async #collect(subject: Subject, states: RuleStates, origin: Origin): Promise<RuleUse[]> {
    const taken = new Set(this.userRules.map(({name}) => name));

    const chosen = (subject === 'tree' ? this.#chooseForTree(states) : chooseBuiltIn(this.settings, states)).filter(
      ({name, entry}) =>
        !taken.has(name) &&
        (entry.subject === subject || (subject === 'tree' && entry.subject === 'data')) &&
        (subject !== 'code' || runsOnCodeOf(origin, entry)),
    );

    const packs = await Promise.all([...new Set(chosen.map(({entry}) => entry.pack))].map(loadPack));
    const rules: Record<string, Rule> = Object.assign({}, ...packs);

    return [
      ...chosen.map(({entry, ...use}) => ({...use, rule: rules[entry.name]!})),
      ...this.#chooseUserRules(subject, states),
    ];
  }
}
