import {takeSnapshot, type Snapshot} from '@coppice/patcher';
import {
  forgetBindings,
  isStackOverflow,
  isParseError,
  parseSource,
  recoveredErrors,
  type File,
  type SourceOptions,
} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {addEdits} from './edits.ts';
import {describeStray, verify, verifyOwners, type Patched} from './guard.ts';
import {blame} from './held-fixes.ts';
import {Isolation} from './isolation.ts';
import {languageOfText} from './language.ts';
import {DEFAULT_FIX_COUNT, MOST_CHARACTERS, MOST_STALLS, TRIAL_PASSES} from './limits.ts';
import type {TextOptions, TextResult} from './options.ts';
import {NO_MARKS, type SavedMarks} from './own-output.ts';
import {conflictIn, parseFailure} from './parse-failure.ts';
import {Pass} from './pass.ts';
import type {Place} from './place.ts';
import {printEdited} from './print-edited.ts';
import {NO_PROGRESS, progressAfter, type Progress} from './progress.ts';
import {messageOf} from './rule-error.ts';
import {hasWhatItNeeds, RuleGroup, type RuleSet} from './rule-set.ts';

/** A text that the loop has reached, and how it got there. */
interface Stage {
  text: string;
  marks: SavedMarks;
  /** The fixes that led here from the stage before. */
  fixed: Place[];
  /** The passes so far that count towards `fixCount`. */
  count: number;
  progress: Progress;
}

const rulesOf = (places: readonly Place[]): string[] => [...new Set(places.map(({rule}) => rule))];

const quoted = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(' and ');

/** Find, fix, print and verify, until nothing changes. Every pass starts from a fresh parse of a verified text. */
class FixLoop {
  readonly #group: RuleGroup;
  readonly #options: TextOptions;
  readonly #source: SourceOptions;
  readonly #fixCount: number;
  readonly #stages: Stage[];
  readonly #failures: Place[] = [];
  /** Rules whose fixes were dropped, and those whose fixes changed nothing. Both still report. */
  readonly #frozen = new Set<string>();
  readonly #idle = new Set<string>();
  /** The single fixes of this stage that would part a comment from its code. */
  readonly #held = new Set<string>();
  /** After the guard has refused a pass of several rules, they fix one at a time, which shows the faulty one. */
  #isOneRuleAtATime = false;
  readonly #isolations = new Map<string, Isolation>();
  /** The parse of the last stage, while no rule has touched it. */
  #untouchedTree: File | undefined;
  #charactersRead = 0;

  constructor(text: string, file: File, group: RuleGroup, source: SourceOptions, options: TextOptions) {
    this.#group = group;
    this.#options = options;
    this.#source = source;
    this.#fixCount = options.fixCount ?? DEFAULT_FIX_COUNT;
    this.#stages = [{text, marks: NO_MARKS, fixed: [], count: 0, progress: NO_PROGRESS}];
    this.#untouchedTree = file;
  }

  run(): TextResult {
    for (;;) {
      const result = this.#step();

      if (result) return result;
    }
  }

  get #stage(): Stage {
    return this.#stages.at(-1)!;
  }

  #takeTree(): File {
    const file = this.#untouchedTree ?? parseSource(this.#stage.text, this.#source);

    this.#untouchedTree = undefined;

    return file;
  }

  /** It makes progress, but too slowly. One that only stalls has been dropped before this many passes. */
  get #isExhausted(): boolean {
    return this.#stages.length > this.#fixCount + MOST_STALLS + TRIAL_PASSES && this.#charactersRead > MOST_CHARACTERS;
  }

  #step(): TextResult | undefined {
    if (this.#isExhausted)
      return this.#stage.count > this.#fixCount
        ? this.#stopAtLimit()
        : this.#stop(`after ${this.#stages.length - 1} passes`, 'Run again');

    this.#charactersRead += this.#stage.text.length;

    const file = this.#takeTree();
    const comments = [...(file.comments ?? [])];
    let snapshot: Snapshot | undefined;
    let onlyRule: string | undefined;

    for (const isolation of this.#isolations.values()) isolation.restart();

    const pass = new Pass(file, this.#group, {
      ...this.#options,
      marks: this.#stage.marks,
      reparses: true,
      keepsFixes: Boolean(this.#options.edits),
      frozen: this.#idle.size > 0 ? new Set([...this.#frozen, ...this.#idle]) : this.#frozen,
      held: this.#held,
      mayFix: (rule) =>
        this.#isolationOf(rule)?.admits() !== false && (!this.#isOneRuleAtATime || (onlyRule ??= rule) === rule),
      beforeEdit: () => void (snapshot ??= takeSnapshot(file)),
    }).run();

    if (pass.crashes.length > 0) return this.#giveUp(pass.crashes);

    if (pass.fixed.length === 0) {
      if (this.#stage.count > this.#fixCount) return this.#stopAtLimit();

      addEdits(file, pass.openFixes, this.#options);

      // What is left of such a rule are the matches that another run would skip too.
      for (const place of pass.places) if (this.#isolations.get(place.rule)?.hasRefused) place.fixable = false;

      return this.#result(pass.places);
    }

    // The guard's parse doubles the trees in memory, so what only served the fixes is let go before it.
    forgetBindings(file);

    try {
      const patched = printEdited(file, snapshot!, {
        needsRepair: this.#group.editsFreely,
        isProven: pass.isProven,
        hasMeta: pass.made.length === pass.fixed.length,
        rewrite: pass.rewrite,
      });

      snapshot!.release();

      const verdict = patched.text === this.#stage.text ? undefined : verify(file, comments, patched, this.#source);

      if (verdict === undefined) rulesOf(pass.fixed).forEach((rule) => this.#rest(rule));
      else if (typeof verdict === 'string') this.#refuse(pass.fixed, verdict);
      else if (this.#keepsOwners(pass, file, verdict, patched)) this.#advance(pass, patched.text, verdict);
    } catch (error) {
      this.#refuse(pass.fixed, `the result cannot be printed: ${messageOf(error)}`, isStackOverflow(error));
    }

    return undefined;
  }

  #isolationOf(rule: string): Isolation | undefined {
    return this.#group.withLoneMatches.has(rule) ? memo(this.#isolations, rule, () => new Isolation()) : undefined;
  }

  /** Its fixes changed nothing. */
  #rest(rule: string): void {
    const isolation = this.#isolations.get(rule);

    if (isolation?.hasMore) isolation.passOver();
    else this.#idle.add(rule);
  }

  /** If not, the pass is to run again without the fixes that are to blame. */
  #keepsOwners({made, fixed}: Pass, intended: File, actual: File, patched: Patched): boolean {
    const strays = verifyOwners(intended, actual, patched, !made.some(({isHarmless}) => isHarmless));
    const blamed = blame(strays, made, made.length === fixed.length);
    const harmful = strays.find(({isHarmful}) => isHarmful);

    for (const {key} of blamed) this.#held.add(key);

    if (blamed.length === 0 && harmful) this.#refuse(fixed, describeStray(harmful));

    return blamed.length === 0 && !harmful;
  }

  #advance(pass: Pass, text: string, file: File): void {
    const repeated = this.#stages.findIndex((stage) => stage.text === text);

    // Dead code goes one layer a pass, however deep it is. Only a limit that the user set applies to that.
    const isShorter = text.length < this.#stage.text.length;
    const isPruning = this.#options.fixCount === undefined && pass.isProven && isShorter;
    const isolations = rulesOf(pass.fixed).flatMap((rule) => this.#isolations.get(rule) ?? []);
    const isPartial = pass.postponed || isolations.some(({hasMore}) => hasMore);
    const count = this.#stage.count + (isPartial || this.#isOneRuleAtATime || isPruning ? 0 : 1);
    const progress = progressAfter(this.#stage.progress, pass.places, isShorter);

    for (const isolation of isolations) isolation.accept();

    this.#stages.push({text, marks: pass.ownOutput.save(), fixed: pass.fixed, count, progress});
    this.#untouchedTree = file;
    this.#idle.clear();
    this.#held.clear();

    if (repeated >= 0) this.#dropUnsettled(repeated + 1);
    else if (count > this.#fixCount + TRIAL_PASSES || progress.stalls >= this.#fixCount + MOST_STALLS)
      this.#dropUnsettled(-3);
  }

  #refuse(fixed: readonly Place[], reason: string, overflowed = false): void {
    const [rule, ...others] = rulesOf(fixed);

    this.#isOneRuleAtATime = others.length > 0;

    if (this.#isOneRuleAtATime) return;

    const outcome = overflowed ? undefined : this.#isolations.get(rule!)?.refuse();

    if (outcome === 'narrowed') return;

    if (outcome !== 'found') this.#frozen.add(rule!);

    this.#failures.push({
      rule: rule!,
      message: `Its fix was dropped, since ${reason}`,
      position: fixed[0]!.position,
      failure: 'guard',
      ...(overflowed && {overflowed}),
    });
  }

  /** Starts again from the first text, without the fixes of the rules that were still at work from a stage on. */
  #dropUnsettled(from: number): void {
    const fixed = this.#stages.slice(from).flatMap((stage) => stage.fixed);
    const rules = rulesOf(fixed);

    const cause =
      rules.length > 1
        ? `${quoted(rules)} keep changing each other's work. Their fixes were not applied; turn one of them off`
        : `${quoted(rules)} keeps changing its own work. Its fixes were not applied`;

    for (const rule of rules) this.#frozen.add(rule);

    this.#failures.push({
      rule: rules[0]!,
      message: `Fixes never settle: ${cause}`,
      position: fixed[0]!.position,
      failure: 'unsettled',
    });
    this.#rewindTo(0);
  }

  #rewindTo(index: number): void {
    this.#stages.length = index + 1;
    this.#isolations.clear();
    this.#untouchedTree = undefined;
    this.#idle.clear();
    this.#held.clear();
  }

  #findOnly(): Pass {
    const {marks} = this.#stage;

    return new Pass(this.#takeTree(), this.#group, {
      ...this.#options,
      marks,
      reparses: true,
      frozen: this.#frozen,
    }).run();
  }

  /** The fixes do settle, but in more passes than were allowed: the text of the last allowed one is the result. */
  #stopAtLimit(): TextResult {
    this.#rewindTo(
      Math.max(
        0,
        this.#stages.findIndex(({count}) => count >= this.#fixCount),
      ),
    );

    return this.#stop(`at --fix-count ${this.#fixCount}`, 'Run again, or raise it');
  }

  #stop(when: string, advice: string): TextResult {
    const {places} = this.#findOnly();
    const unfinished = places.filter(({fixable}) => fixable);

    if (unfinished.length > 0) {
      this.#failures.push({
        rule: unfinished[0]!.rule,
        message: `Fixing stopped ${when}, with work left for ${quoted(rulesOf(unfinished))}. ${advice}`,
        position: unfinished[0]!.position,
        failure: 'unsettled',
      });
    }

    return {...this.#result(places), lastPass: this.#stage.fixed};
  }

  /** A rule that throws may have left half an edit, so the file stays as it was. */
  #giveUp(crashes: readonly Place[]): TextResult {
    this.#rewindTo(0);

    return this.#result([...this.#findOnly().places, ...crashes]);
  }

  #result(places: readonly Place[]): TextResult {
    return {
      code: this.#stage.text,
      places: [...places, ...this.#failures],
      fixed: this.#stages.flatMap(({fixed}) => fixed),
    };
  }
}

/** Gives a text that does not parse to the rules that repair its kind of error, and to no other. */
function repair(text: string, {rules}: RuleGroup, strict: SourceOptions, options: TextOptions): TextResult | undefined {
  const group = new RuleGroup(rules.filter((each) => each.rule.meta?.repairs && hasWhatItNeeds(each, text)));
  const source = {...strict, recover: true};
  let file: File;

  if (group.rules.length === 0) return undefined;

  try {
    file = parseSource(text, source);
  } catch (error) {
    if (isParseError(error)) return undefined;

    throw error;
  }

  const isRepairable = (code: string | undefined): boolean => group.rules.some(({rule}) => rule.meta!.repairs === code);

  if (!recoveredErrors(file).every(({reasonCode}) => isRepairable(reasonCode))) return undefined;

  const result = lintParsed(text, file, group, source, options);

  return result.places.length + result.fixed.length > 0 ? result : undefined;
}

function lintParsed(
  text: string,
  file: File,
  group: RuleGroup,
  source: SourceOptions,
  options: TextOptions,
): TextResult {
  if (options.fix && options.fixCount !== 0) return new FixLoop(text, file, group, source, options).run();

  const pass = new Pass(file, group, {
    ...options,
    marks: NO_MARKS,
    reparses: true,
    keepsFixes: Boolean(options.edits),
  }).run();

  if (pass.crashes.length === 0) addEdits(file, pass.openFixes, options);

  return {code: text, places: [...pass.places, ...pass.crashes], fixed: []};
}

/** Lints one text, and with `fix` gives it back fixed. Whatever is returned has passed the guard. */
export function lintText(text: string, ruleSet: RuleSet, options: TextOptions = {}): TextResult {
  const group = ruleSet.groupFor(languageOfText(text, options.source ?? {}));
  const source: SourceOptions = {detailed: group.editsFreely, ...options.source};
  let file: File;

  if (options.prefilter !== false && !group.mayMatch(text, source.filename) && conflictIn(text) < 0)
    return {code: text, places: [], fixed: []};

  try {
    file = parseSource(text, source);
  } catch (error) {
    const repaired = isParseError(error) && repair(text, group, source, options);

    if (repaired && repaired.code === text) return repaired;

    if (repaired) {
      const rest = lintText(repaired.code, ruleSet, options);

      return {...rest, fixed: [...repaired.fixed, ...rest.fixed]};
    }

    if (options.rethrow || !isParseError(error)) throw error;

    return {code: text, places: [parseFailure(text, error)], fixed: []};
  }

  return lintParsed(text, file, group, source, options);
}
