// The only part of a run that loads the parser and the rules. It is the same on the main thread and on a worker.
import {loadProcessor, messageOf, RuleBook, type Settings} from '@coppice/config';
import {
  compileRules,
  lintText,
  type Place,
  type RuleSet,
  type RuleUse,
  type TextOptions,
  type TextResult,
} from '@coppice/engine';
import {builtinProcessors, type Piece, type Processor, processText} from '@coppice/processors';
import {isStackOverflow, isWrappedData} from '@coppice/syntax/text';
import {Stopped} from './death.ts';
import {depthOf} from './depth.ts';
import {GlobalTypes} from './global-types.ts';
import {tooDeep} from './limits.ts';
import {RuleVariants} from './lint/choice.ts';
import {chooseForEdits, withoutEdits} from './lint/edits.ts';
import {originOf} from './lint/origin.ts';
import {type EngineOptions, lintWithComments} from './lint/unused-comments.ts';
import type {PrettierLayout} from './prettier-layout.ts';
import {ProjectViews} from './project-view.ts';
import type {Restyled, Restyler} from './restyle.ts';
import {failurePlace, type LintOptions, type Observer, type Outcome, type Task} from './task.ts';
import {stopwatch} from './timing.ts';
import {tryUserRules} from './try-rules.ts';

class TooDeep extends Error {}

export class Linter {
  readonly #options: LintOptions;
  readonly #observer: Observer;
  readonly #books = new Map<Settings, RuleBook>();
  readonly #ruleSets = new Map<RuleUse[], {ruleSet: RuleSet; without: number}>();
  readonly #processors = new Map<string, Processor>();
  readonly #globalTypes = new GlobalTypes();
  readonly #projectViews = new ProjectViews();
  readonly #variants = new RuleVariants();
  #layout: Promise<PrettierLayout> | undefined;
  #restyling: Promise<Restyler> | undefined;

  constructor(options: LintOptions, observer: Observer = {}) {
    this.#options = options;
    this.#observer = observer;
  }

  /** Throws a `UserError` for a plugin or a pattern that is refused. Whatever else goes wrong becomes a place. */
  async lint(task: Task): Promise<Outcome> {
    const {reformat, fix} = task.work;

    if (reformat !== undefined) return (await this.#restyler()).reformat(task, reformat, fix);

    if (task.work.onlyLoads) {
      const book = await this.#bookFor(task.settings);

      this.#compile(book, await book.usesFor(task.path, false), task);

      return {places: [], fixed: []};
    }

    const outcome = await this.#runRules(task);

    if (outcome.code === undefined) return outcome;

    const {code = outcome.code, failure, notes} = await this.#layOut(outcome.code, task);

    if (failure) return {...outcome, places: [...outcome.places, failure]};

    if (code === outcome.code || outcome.places.length === 0) return {...outcome, code, notes};

    // The findings that are left have moved.
    const {places} = await this.#runRules({...task, text: code, choice: {fix: false}});
    const kept = outcome.places.filter((place) => place.failure);

    return {
      ...outcome,
      code,
      notes,
      places: [...kept, ...places.filter((place) => !place.failure)],
    };
  }

  async #layOut(code: string, task: Task): Promise<Restyled> {
    // A review applies one rule at a time, and each has to be shown by itself.
    if (task.settings.printer !== undefined)
      return task.choice?.rule ? {} : (await this.#restyler()).restyle(code, task);

    this.#layout ??= import('./prettier-layout.ts').then(({PrettierLayout}) => new PrettierLayout(this.#options.cwd));

    return {code: await (await this.#layout).keep(task.path, task.text, code)};
  }

  #restyler(): Promise<Restyler> {
    return (this.#restyling ??= import('./restyle.ts').then(({Restyler}) => new Restyler(this.#options)));
  }

  async #runRules(task: Task): Promise<Outcome> {
    const {path} = task;
    const {onRule} = this.#observer;
    const book = await this.#bookFor(task.settings);
    let result: TextResult = {code: task.text, places: [], fixed: []};
    let overflowed = false;
    let hasAskedProject = false;
    let userProcessor: string | undefined;
    const timing = task.work.timing ? new Map<string, number>() : undefined;

    const onAsk = (): void => void (hasAskedProject = true);

    const lintPiece = async (piece: Piece): Promise<TextResult> => {
      const origin = originOf(piece, task);
      const uses = await book.usesFor(piece.name, piece.source.isJSON || isWrappedData(piece.text), origin);

      // Here, so that a rule which is refused ends the run.
      this.#compile(book, uses, task);

      try {
        onRule?.(undefined);

        const run = (chosen: RuleUse[], options?: EngineOptions): TextResult =>
          this.#lintPiece(piece, this.#compile(book, chosen, task), task, options, timing);

        if (task.choice?.fix) return run(this.#variants.chosenBy(task.choice, uses));

        // In a generated file most rules do not run, so a comment that suppresses nothing says nothing.
        if (origin !== 'own' || !piece.text.includes('putout-disable')) return run(uses);

        return lintWithComments(run, uses, this.#variants.revealed(uses), task.settings);
      } catch (error) {
        if (error instanceof Stopped) throw error;

        const isDeep = error instanceof TooDeep || isStackOverflow(error);

        overflowed ||= isDeep && !(error instanceof TooDeep);

        const place = isDeep
          ? tooDeep(task.settings.limits, task.checkDepth || !overflowed)
          : {
              ...failurePlace('coppice', `Internal error: ${messageOf(error)}`),
              stack: (error as Error | undefined)?.stack,
            };

        return {code: piece.text, places: [place], fixed: []};
      } finally {
        onRule?.(userProcessor);
      }
    };

    for (const source of task.processors) {
      if (!source.file && !(await this.#mayNeed(source.name, book, task))) continue;

      const processor = this.#processors.get(source.name) ?? (await loadProcessor(source));
      const file = {
        name: path,
        text: result.code,
        fix: task.choice?.fix ?? task.work.fix,
        source: {
          ...task.facts,
          filename: task.name,
          native: task.native,
          shallowText: task.isShallow ? task.text : undefined,
          bringsGlobalTypes: (name: string) => this.#globalTypes.areBroughtBy(name, task, onAsk),
          project: this.#projectViews.of(task, onAsk),
        },
      };

      this.#processors.set(source.name, processor);
      onRule?.((userProcessor = source.file && source.name));

      const {code, places, fixed} = await processText(processor, file, lintPiece);

      const earlier = code === result.code ? result.places : withoutEdits(result.places);

      result = {code, places: earlier.concat(places), fixed: result.fixed.concat(fixed)};
    }

    const {code, places, fixed} = result;

    onRule?.(undefined);
    overflowed ||= places.some((place) => place.overflowed);

    return {
      places,
      fixed,
      code: code === task.text ? undefined : code,
      overflowed,
      timing,
      transient:
        overflowed ||
        hasAskedProject ||
        Boolean(task.without?.length) ||
        places.some(({failure}) => failure && failure !== 'parse'),
    };
  }

  async #bookFor(settings: Settings): Promise<RuleBook> {
    const book = this.#books.get(settings) ?? (await RuleBook.open(settings, this.#observer.onLoad));

    this.#books.set(settings, book);

    return book;
  }

  #compile(book: RuleBook, uses: RuleUse[], {without = []}: Task): RuleSet {
    let compiled = this.#ruleSets.get(uses);

    if (compiled?.without !== without.length) {
      try {
        tryUserRules(book, uses, this.#observer.onLoad);
        compiled = {ruleSet: compileRules(uses.filter(({name}) => !without.includes(name))), without: without.length};
      } catch (error) {
        throw book.explain(error);
      }

      this.#ruleSets.set(uses, compiled);
    }

    return compiled.ruleSet;
  }

  /** The parsers of YAML and TOML are slow to load, and most runs have no rule for their data. */
  async #mayNeed(processor: string, book: RuleBook, task: Task): Promise<boolean> {
    const wrapper = builtinProcessors.find(({name}) => name === processor)?.wrapper;

    if (!wrapper || !this.#options.prefilter) return true;

    // A key of `match` may name the piece and not the file.
    if (task.settings.layers.some(({glob}) => glob?.endsWith('}'))) return true;

    const ruleSet = this.#compile(book, await book.usesFor(task.path, true), task);

    return ruleSet.groupFor('data').mayMatch(`${wrapper}(${task.text})`);
  }

  #lintPiece(
    piece: Piece,
    ruleSet: RuleSet,
    task: Task,
    options: EngineOptions = {},
    timing?: Map<string, number>,
  ): TextResult {
    const {source} = piece;
    const {settings, checkDepth, choice} = task;
    const {text = piece.text, fix = choice?.fix ?? task.work.fix, prefilter = this.#options.prefilter} = options;
    const {onRule: observe, confine = (work) => work()} = this.#observer;
    const onRule = timing ? stopwatch(timing, observe) : observe;

    const onTree: TextOptions['onTree'] = (file) => {
      if (checkDepth && depthOf(file.program) > settings.limits.depth) throw new TooDeep();

      options.onTree?.(file);
    };

    const request = options.text === undefined ? task.edits : undefined;
    const [first, last] = request?.lines ?? [0, Infinity];
    const isAsked = ({position}: Place): boolean =>
      [piece.locate(position)].some(({line}) => first <= line && line <= last);
    const edits =
      request && ((places: Place[]): Place[] => chooseForEdits(places.filter(isAsked), request, text.length));

    return confine(() =>
      lintText(text, ruleSet, {source, fix, prefilter, fixCount: settings.fixCount, onRule, onTree, edits}),
    );
  }
}
