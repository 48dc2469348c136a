import {DispatchTable, type Listener} from '@coppice/pattern';
import type {Node} from '@coppice/syntax';
import {declarator} from './kinds/declarator.ts';
import {finder} from './kinds/finder.ts';
import {includer} from './kinds/includer.ts';
import type {Behaviour} from './kinds/kind.ts';
import {replacer} from './kinds/replacer.ts';
import {scanner} from './kinds/scanner.ts';
import {transformer} from './kinds/transform.ts';
import {traverser} from './kinds/traverser.ts';
import {messageOf, RuleError} from './rule-error.ts';
import type {Equivalents, RuleBase, RuleOptions, RuleUse} from './rule.ts';
import {kindOf, type Kind} from './rule-states.ts';

export type Language = 'javascript' | 'typescript' | 'data';

export interface CompiledRule {
  readonly name: string;
  readonly kind: Kind;
  readonly rule: Partial<RuleBase<unknown>>;
  readonly behaviour: Behaviour;
  readonly options: RuleOptions;
  readonly message: string | undefined;
  readonly isWarning: boolean;
  readonly unsafe: NonNullable<RuleUse['unsafe']>;
  readonly equivalents: Equivalents | undefined;
}

const BEHAVIOURS: Record<Kind, (rule: never, options: RuleOptions) => Behaviour> = {
  find: finder,
  traverse: traverser,
  replace: replacer,
  declare: declarator,
  include: includer,
  scan: scanner,
  transform: (rule, options) => transformer(rule, options),
};

function compileRule(use: RuleUse): CompiledRule {
  const {name, rule, options = {}, message, isWarning = false, unsafe = 'fix'} = use;
  const equivalents = rule.meta?.equivalents ?? use.equivalents;
  const kind = kindOf(rule);

  if (!kind)
    throw new RuleError(
      name,
      `it exports none of 'replace', 'traverse', 'include', 'scan', 'find', 'declare' and 'transform'`,
    );

  try {
    const behaviour = BEHAVIOURS[kind](rule as never, options);

    return {
      name,
      kind,
      rule: rule as CompiledRule['rule'],
      behaviour,
      options,
      message,
      isWarning,
      unsafe,
      equivalents,
    };
  } catch (error) {
    throw new RuleError(name, messageOf(error), {cause: error});
  }
}

function runsOn({rule: {meta}, kind, behaviour: {literals}}: CompiledRule, language: Language): boolean {
  if (kind === 'scan') return language === 'data';

  if (!meta) return true;

  const wanted =
    meta.runsOn ?? (literals?.some((names) => names[0]!.startsWith('__putout_processor_')) ? 'data' : 'code');

  return wanted === language || (wanted === 'code' && language !== 'data');
}

export const hasWhatItNeeds = ({rule: {meta}}: CompiledRule, text: string): boolean =>
  !meta?.needs || meta.needs.some((literal) => text.includes(literal));

export const isForFile = ({rule: {meta}}: CompiledRule, filename: string | undefined): boolean =>
  !meta?.files || filename === undefined || meta.files.includes(filename.split(/[/\\]/).at(-1)!);

/** A name can be spelled with escapes. Those in strings are mostly of characters that no such name has. */
const hasEscapedLetter = (text: string): boolean => /\\u(?:\{0*|00)[2-7][\da-f]/i.test(text);

function mayMatch(rule: CompiledRule, text: string): boolean {
  const {literals, mayBeIn} = rule.behaviour;

  const holds = (names: readonly string[], index: number): boolean =>
    names.every((name) => text.includes(name)) && (!mayBeIn || mayBeIn(text, index));

  return (!literals || literals.some(holds)) && hasWhatItNeeds(rule, text);
}

const withoutEscapes = (text: string): string =>
  text.replace(/\\u(?:([\da-f]{4})|\{0*([\da-f]{1,5})\})/gi, (_, short, long) =>
    String.fromCodePoint(Number.parseInt(short ?? long, 16)),
  );

const MOST_NAMES = 8;

/** The longest name of each pattern. */
function namesInEveryMatch(rules: readonly CompiledRule[]): string[] | undefined {
  if (!rules.every(({kind, behaviour}) => kind === 'replace' && behaviour.isDeclarative && behaviour.literals))
    return undefined;

  const names = rules.flatMap(({behaviour}) =>
    behaviour.literals!.map((list) => list.reduce((longest, name) => (name.length > longest.length ? name : longest))),
  );

  return names.length <= MOST_NAMES ? names : undefined;
}

/** The rules that run on one language. */
export class RuleGroup {
  readonly rules: readonly CompiledRule[];
  /** One of them is written for Putout and has code that sees the tree, so it may read or edit anything at any time. */
  readonly editsFreely: boolean;
  /** The user's rules of patterns, whose fixes do not depend on each other. */
  readonly withLoneMatches: ReadonlySet<string>;
  readonly #wantsEveryText: boolean;
  readonly #names: readonly string[] | undefined;
  #table: DispatchTable | undefined;

  constructor(rules: readonly CompiledRule[]) {
    this.rules = rules;
    this.editsFreely = rules.some(({rule, behaviour}) => !rule.meta && !behaviour.isDeclarative);
    this.withLoneMatches = new Set(
      rules.filter(({rule, kind}) => !rule.meta && (kind === 'replace' || kind === 'transform')).map(({name}) => name),
    );
    this.#names = namesInEveryMatch(rules);
    this.#wantsEveryText = rules.some(
      ({rule, behaviour}) => !behaviour.literals && !rule.meta?.needs && !rule.meta?.files,
    );
  }

  /** False only if no rule can find anything in the text, so that it need not be parsed. */
  mayMatch(text: string, filename?: string): boolean {
    if (this.#wantsEveryText) return true;

    const rules = this.rules.filter((rule) => isForFile(rule, filename));

    const spellings = hasEscapedLetter(text) ? [text, withoutEscapes(text)] : [text];

    return rules.some((rule) => spellings.some((spelling) => mayMatch(rule, spelling)));
  }

  /**
   * If the rules are a few plain patterns, each match has one of their names in its own text. This then tells the nodes of
   * a tree from `text` that have none.
   */
  nameTestFor(text: string): ((node: Node) => boolean) | undefined {
    if (!this.#names || hasEscapedLetter(text)) return undefined;

    return ({start, end}) => {
      if (typeof start !== 'number') return true;

      const own = text.slice(start, end!);

      return this.#names!.some((name) => own.includes(name));
    };
  }

  /** Visitors are made anew for each file, but their keys stay, and with them the table. */
  tableFor(listeners: readonly Listener[]): DispatchTable {
    if (!this.#table?.serves(listeners)) this.#table = new DispatchTable(listeners);

    return this.#table;
  }
}

/** Rules that are checked and compiled once, to run on any number of files. */
export class RuleSet {
  readonly rules: readonly CompiledRule[];
  readonly #groups = new Map<Language, RuleGroup>();

  constructor(rules: readonly CompiledRule[]) {
    this.rules = rules;
  }

  groupFor(language: Language): RuleGroup {
    let group = this.#groups.get(language);

    if (!group)
      this.#groups.set(language, (group = new RuleGroup(this.rules.filter((rule) => runsOn(rule, language)))));

    return group;
  }
}

const findsOnlyHidden = ({rule, unsafe}: RuleUse): boolean =>
  unsafe === 'hide' && rule.meta?.fix.safety === 'unsafe' && !('risk' in rule);

export function compileRules(uses: readonly RuleUse[]): RuleSet {
  const rules = uses.filter((use) => !findsOnlyHidden(use)).map(compileRule);

  // Places are given in this order, and Putout gives those of finders first.
  return new RuleSet([...rules.filter(({kind}) => kind === 'find'), ...rules.filter(({kind}) => kind !== 'find')]);
}
