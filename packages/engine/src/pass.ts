import {compilerObjection} from '@coppice/analysis/frameworks';
import {Walker, type Listener, type Vars, type WalkHost} from '@coppice/pattern';
import {
  isStackOverflow,
  finishFix,
  forgetBindings,
  markScopeStale,
  nodeOf,
  programPathOf,
  releaseScopes,
  sourceOf,
  type File,
  type Node,
  type NodePath,
} from '@coppice/syntax';
import {reasonAgainst} from '@coppice/syntax/text';
import {chooseIndependent, forgetSiblings, isAttached, type Waiting} from './batch.ts';
import {linesExpectingErrors, startsIn, type MadeFix} from './held-fixes.ts';
import type {Finding, RuleHost} from './kinds/kind.ts';
import {isFileList} from './kinds/scanner.ts';
import {locate} from './locate.ts';
import type {TextOptions, TreeOptions} from './options.ts';
import {OwnOutput, type SavedMarks} from './own-output.ts';
import type {Place} from './place.ts';
import {Rewrite} from './rewrite.ts';
import {messageOf} from './rule-error.ts';
import type {RuleMeta} from './rule.ts';
import {hasWhatItNeeds, isForFile, type CompiledRule, type RuleGroup} from './rule-set.ts';
import {suppressionsOf} from './suppression/suppressions.ts';
import {TreeRun} from './tree-run.ts';

export interface PassOptions extends TreeOptions {
  marks: SavedMarks;
  /** Asked once for each finding that could be fixed; absent in a pass that only looks. */
  mayFix?(rule: string): boolean;
  /** Rules whose fixes have failed on this text. */
  frozen?: ReadonlySet<string>;
  /** The keys of the fixes that would part a comment from its code. */
  held?: ReadonlySet<string>;
  /** Called before the tree can first change. */
  beforeEdit?(): void;
  /** The tree is printed and parsed again after the pass, so rules with `meta` can wait for an untouched one. */
  reparses?: boolean;
  prefilter?: TextOptions['prefilter'];
  /** Fill in `openFixes`. */
  keepsFixes?: boolean;
}

/** A finding with the fix that it would get. */
export interface OpenFix {
  place: Place;
  fix(): unknown;
  hasMeta: boolean;
  isHarmless: boolean;
}

interface Pending extends Waiting {
  finding: Finding;
  place: Place;
  run: RunningRule;
}

interface RunningRule extends RuleHost {
  readonly compiled: CompiledRule;
  readonly places: Place[];
  /** Undefined until its `needs` have been looked for. */
  isActive: boolean | undefined;
  /** While it searches: the fixes that follow the search. */
  searching: Pending[] | undefined;
}

function riskOf({rule}: CompiledRule, {item, context}: Finding): string | undefined {
  if (!rule.meta) return undefined;

  if (rule.risk) return rule.risk(item, context);

  return rule.meta.fix.safety === 'unsafe' ? (rule.meta.fix.reason ?? 'It can change behaviour.') : undefined;
}

const touchedBy = (file: File, {rule}: CompiledRule, {item, context, path}: Finding): readonly (Node | NodePath)[] =>
  rule.touches?.(item, context) ?? [path ?? file];

/** A fix that is known to be risky, from a rule that is, was asked for in spite of what it may do. */
const isHarmless = ({rule}: CompiledRule, {unsafe}: Place): boolean =>
  rule.meta !== undefined && (rule.meta.fix.safety !== 'unsafe' || !unsafe);

const keyOf = ({rule, message, position}: Place): string => `${rule} ${position.line}:${position.column} ${message}`;

/** Is a `@ts-expect-error` above the finding? It may be there for the very thing that the fix would repair. */
function isExpected(file: File, {rule}: CompiledRule, {path, item, context}: Finding): boolean {
  const lines = linesExpectingErrors(file);

  if (lines.length === 0 || !path) return false;

  const places = [path, ...(rule.alsoReportedAt?.(item, context) ?? []), ...(rule.touches?.(item, context) ?? [])];

  return places.some((place) => startsIn(nodeOf(place), lines));
}

const targetObjection = (file: File, {writes}: RuleMeta): string | undefined =>
  writes && reasonAgainst(writes, sourceOf(file)?.options.lacks);

function isSuppressed(file: File, compiled: CompiledRule, {path, item, context}: Finding): boolean {
  const suppressions = suppressionsOf(file);

  if (suppressions.isEmpty) return false;

  return suppressions.suppresses(compiled, {path, others: compiled.rule.alsoReportedAt?.(item, context).map(nodeOf)});
}

/** One search of one tree by every rule, and the fixes of what it finds. */
export class Pass implements WalkHost {
  /** Its findings that were fixed. */
  readonly fixed: Place[] = [];
  /** Those of them that came from rules with `meta`. */
  readonly made: MadeFix[] = [];
  readonly crashes: Place[] = [];
  /** They can be made only as long as the pass has fixed nothing. */
  readonly openFixes: OpenFix[] = [];
  readonly ownOutput: OwnOutput;
  readonly mutable: boolean;
  readonly mayHoldMatch: WalkHost['mayHoldMatch'];
  /** A fix waits for another pass, because it overlapped with one of this. */
  postponed = false;
  /** Only fixes that their rules have proved safe were applied. */
  isProven = true;
  /** The file's new text, if a fix gave one. */
  rewrite: Rewrite | undefined;

  readonly #file: File;
  readonly #group: RuleGroup;
  readonly #options: PassOptions;
  readonly #rules: RunningRule[];
  readonly #waiting: Pending[] = [];
  #treeRun: TreeRun | undefined;

  constructor(file: File, group: RuleGroup, options: PassOptions) {
    this.#file = file;
    this.#group = group;
    this.#options = options;
    options.onTree?.(file);
    this.ownOutput = new OwnOutput(file, options.marks);
    this.mutable = Boolean(options.mayFix) && group.rules.some(({rule}) => !rule.meta);
    this.mayHoldMatch =
      options.reparses && options.prefilter !== false ? group.nameTestFor(sourceOf(file)!.text) : undefined;
    this.#rules = group.rules.map((compiled, index) => this.#start(compiled, index));
  }

  /** Every finding, fixed or not, grouped by rule. */
  get places(): Place[] {
    return this.#rules.flatMap(({places}) => places);
  }

  run(): this {
    // A plugin for Putout may edit the tree as it looks, before it pushes anything. A scanner works on the object
    // form of a file tree, which it puts in the place of a list.
    const editsEarly =
      this.#group.editsFreely || (this.#group.rules.some(({kind}) => kind === 'scan') && isFileList(this.#file));

    if (this.#options.mayFix && editsEarly) this.#options.beforeEdit?.();

    for (const run of this.#rules) if (run.compiled.behaviour.search) this.#search(run);

    const listeners: Listener[] = [];

    for (const run of this.#rules) {
      const {listen} = run.compiled.behaviour;

      if (listen) this.#guarded(run, undefined, () => listeners.push(...listen(run)));
    }

    if (listeners.length > 0)
      new Walker(this.#group.tableFor(listeners), listeners, this).walk(programPathOf(this.#file));

    if (this.#waiting.length > 0 && !this.#mustWait) this.#applyBatch();

    if (this.#group.editsFreely) releaseScopes();

    return this;
  }

  wants({owner}: Listener): boolean {
    return this.#isActive(this.#rules[owner]!);
  }

  call(listener: Listener, path: NodePath, vars: Vars): void {
    const run = this.#rules[listener.owner]!;
    const {node} = path;

    // The same as `#guarded`, without a closure: this runs for every node that a rule receives.
    this.#options.onRule?.(run.name);

    try {
      listener.visit(path, vars);
    } catch (error) {
      this.#crash(run, node, error);
    }

    this.#options.onRule?.(undefined);
  }

  /** The tree has changed under the rules with `meta`, whose proofs hold only for an untouched one. */
  get #mustWait(): boolean {
    return this.fixed.length > 0 && this.#options.reparses === true;
  }

  #isActive(run: RunningRule): boolean {
    if (run.isActive === undefined) {
      const source = sourceOf(this.#file);
      const text = this.#options.reparses ? source?.text : undefined;

      run.isActive =
        isForFile(run.compiled, source?.options.filename) && (text === undefined || hasWhatItNeeds(run.compiled, text));
    }

    return run.isActive && !(run.compiled.rule.meta && this.#mustWait);
  }

  #start(compiled: CompiledRule, index: number): RunningRule {
    const run: RunningRule = {
      compiled,
      index,
      name: compiled.name,
      file: this.#file,
      ownOutput: this.ownOutput,
      progress: this.#options.progress,
      places: [],
      isActive: undefined,
      searching: undefined,
      treeRun: () => (this.#treeRun ??= new TreeRun(this.#group.rules, this.#options, Boolean(this.#options.mayFix))),
      push: (finding) => this.#push(run, finding),
      isSuppressed: (path) => suppressionsOf(this.#file).suppresses(compiled, {path}),
      flush: () => run.searching?.splice(0).forEach((pending) => this.#apply(pending)),
    };

    return run;
  }

  #guarded(run: RunningRule, node: Node | undefined, action: () => unknown): void {
    this.#options.onRule?.(run.name);

    try {
      action();
    } catch (error) {
      this.#crash(run, node, error);
    }

    this.#options.onRule?.(undefined);
  }

  #crash(run: RunningRule, node: Node | undefined, error: unknown): void {
    if (this.#options.rethrow) throw error;

    run.isActive = false;

    this.crashes.push({
      rule: run.name,
      message: `The rule threw: ${messageOf(error)}`,
      ...locate(this.#file, node ?? this.#file),
      failure: 'crash',
      ...(isStackOverflow(error) && {overflowed: true}),
      ...(error instanceof Error && {stack: error.stack}),
    });
  }

  #search(run: RunningRule): void {
    if (run.compiled.kind !== 'scan' && !this.#isActive(run)) return;

    const {behaviour, rule} = run.compiled;

    run.searching = behaviour.fixesAtOnce && !rule.meta ? undefined : [];
    this.#guarded(run, undefined, () => behaviour.search!(run));
    run.searching = undefined;
  }

  #push(run: RunningRule, finding: Finding): void {
    const {compiled} = run;
    const {rule, behaviour} = compiled;
    const {item, context, path} = finding;
    const unsafe = riskOf(compiled, finding);

    // First, since a comment that is there for a hidden finding is not unused.
    if (this.#options.suppressions !== false && isSuppressed(this.#file, compiled, finding)) return;

    if (unsafe && compiled.unsafe === 'hide') return;

    const objection =
      rule.meta &&
      (targetObjection(this.#file, rule.meta) ??
        compilerObjection(this.#file, () => touchedBy(this.#file, compiled, finding)));

    // A likely bug is still worth knowing of.
    if (objection && !rule.meta?.likelyBug) return;

    const message = compiled.message ?? String(behaviour.report?.(item) ?? rule.report!(item, context));
    const place: Place = {rule: run.name, message, ...locate(this.#file, path?.node)};
    const obstacle = objection || finding.obstacle || this.#commentObjection(compiled, finding, place, unsafe);
    const hasFix = !obstacle && finding.canFix !== false && !this.#options.frozen?.has(run.name);
    const fixable = hasFix && (!unsafe || compiled.unsafe === 'fix');

    place.fixable = fixable;

    if (obstacle) place.message += `. It has no fix: ${obstacle}`;
    else if (unsafe) place.unsafe = unsafe;

    if (compiled.isWarning) place.severity = 'warning';

    if (finding.about) place.about = finding.about;

    if (rule.meta) place.why = rule.meta.why;
    if (rule.meta && rule.details) place.details = rule.details(item, context);

    run.places.push(place);

    if (this.#options.keepsFixes && hasFix && compiled.kind !== 'scan')
      this.openFixes.push({
        place,
        fix: finding.fix,
        hasMeta: Boolean(rule.meta),
        isHarmless: isHarmless(compiled, place),
      });

    if (!fixable || !this.#options.mayFix?.(run.name)) return;

    if (place.about && this.#options.isHeldBack?.(place.about.name, run.name, place.message)) return;

    const pending: Pending = {path, finding, place, run, touched: []};

    if (run.searching) {
      run.searching.push(pending);
    } else if (rule.meta) {
      pending.touched = touchedBy(this.#file, compiled, finding).map(nodeOf);
      this.#waiting.push(pending);
    } else {
      this.#apply(pending);
    }
  }

  #commentObjection(compiled: CompiledRule, finding: Finding, place: Place, unsafe?: string): string | undefined {
    const {held} = this.#options;

    if (held?.size && held.has(keyOf(place))) return 'a comment would no longer apply to the same code';

    return !unsafe && finding.canFix !== false && compiled.rule.meta && isExpected(this.#file, compiled, finding)
      ? 'a @ts-expect-error may be there for it'
      : undefined;
  }

  #apply({finding, place, run, touched}: Pending): void {
    if (this.fixed.length === 0) this.#options.beforeEdit?.();

    this.fixed.push(place);

    if (touched.length > 0) {
      const ranges = touched.map(({start, end}) => ({start: start ?? 0, end: end ?? Infinity}));

      this.made.push({key: keyOf(place), ranges, isHarmless: isHarmless(run.compiled, place)});
    }

    this.isProven &&= Boolean(run.compiled.rule.meta) && !place.unsafe;

    if (finding.path && !run.searching && (run.compiled.rule.meta || run.compiled.behaviour.isDeclarative))
      forgetSiblings(finding.path);

    const result = finding.fix();

    finishFix(this.#file);

    if (result instanceof Rewrite) this.rewrite = result;

    // The fixes of a batch go on reading the table of the untouched tree, since a new one for each would be quadratic.
    if (run.compiled.rule.meta) return;

    forgetBindings(this.#file);
    markScopeStale(programPathOf(this.#file));
  }

  #applyBatch(): void {
    const chosen = chooseIndependent(this.#waiting);
    const before = this.fixed.length;

    for (const pending of chosen) {
      const {path, run} = pending;

      if (run.isActive && (!path || isAttached(path))) this.#guarded(run, path?.node, () => this.#apply(pending));
    }

    this.postponed = this.fixed.length - before < this.#waiting.length;
  }
}
