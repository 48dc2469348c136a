// What a scanner may ask about the run that it is part of.
import {askContent, peekContent, type Entry} from '@coppice/filesystem';
import type {Position} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {TreeOptions} from './options.ts';
import type {CompiledRule} from './rule-set.ts';
import type {RuleOptions} from './rule.ts';
import {suppressionsInText} from './suppression/in-text.ts';
import type {Suppressions} from './suppression/suppressions.ts';

/** What the configuration says about a tree. Files go by their names in it. */
export interface TreeSettings {
  /** Absolute globs of more entry points. */
  readonly entries: readonly string[];
  /** False where `match`, or a nearer configuration, turns the rule off. */
  isOn(rule: string, file: string): boolean;
  /** The folder that the globs in the rule's options count from. */
  folderOf(rule: string): string;
}

/** One pass of the scanners over a tree. It lets a rule whose fix depends on other findings learn what becomes of them. */
export class TreeRun {
  readonly isFixing: boolean;
  readonly #rules: ReadonlyMap<string, CompiledRule>;
  readonly #options: TreeOptions;
  readonly #suppressions = new Map<Entry, Suppressions | undefined>();

  constructor(rules: readonly CompiledRule[], options: TreeOptions, isFixing: boolean) {
    this.#rules = new Map(rules.map((rule) => [rule.name, rule]));
    this.#options = options;
    this.isFixing = isFixing;
  }

  get settings(): TreeSettings | undefined {
    return this.#options.settings;
  }

  /** Undefined if the rule does not run. */
  optionsOf(rule: string): RuleOptions | undefined {
    return this.#rules.get(rule)?.options;
  }

  /** Is the rule off for the file, or does a comment there suppress it? Without a position, the whole file is meant. */
  isSilenced(rule: string, file: Entry, position?: Position): boolean {
    const compiled = this.#rules.get(rule);

    if (!compiled || this.settings?.isOn(rule, file.name) === false) return true;

    if (this.#options.suppressions === false) return false;

    const read = (): Suppressions | undefined =>
      memo(this.#suppressions, file, () => suppressionsInText(peekContent(file), file.name));
    const suppressions = askContent(file, 'may suppress', () => read() !== undefined) ? read() : undefined;

    return (position ? suppressions?.suppressesAt(compiled, position) : suppressions?.suppressesFile(rule)) ?? false;
  }

  /** Would a fix be made for this finding? */
  mayFix(rule: string, file: Entry, message: string, isUnsafe: boolean): boolean {
    const compiled = this.#rules.get(rule);

    return (
      compiled !== undefined &&
      (!isUnsafe || compiled.unsafe === 'fix') &&
      !this.#options.isHeldBack?.(file.name, rule, compiled.message ?? message)
    );
  }
}
