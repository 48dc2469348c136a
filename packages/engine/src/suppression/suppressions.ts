import {Attached, fileOf, type File, type Node, type NodePath, type Position} from '@coppice/syntax';
import {currentNames} from '../aliases.ts';
import {locate} from '../locate.ts';
import {covers} from '../rule-states.ts';
import type {Equivalents} from '../rule.ts';
import {readDirectives, type Directive, type Linter} from './directives.ts';
import {isOwnLine} from './own-lines.ts';

/** A rule, by its name here and in other linters. */
export interface RuleNames {
  name: string;
  equivalents?: Equivalents | undefined;
}

/** Where a finding is. */
export interface Site {
  path: NodePath | undefined;
  /** Other nodes at which other linters report it. */
  others?: readonly Node[] | undefined;
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

const isBefore = (a: Position, b: Position): boolean => a.line < b.line || (a.line === b.line && a.column <= b.column);

/** Whether a comment is about the rule that its own linter calls `rule`. */
export function isAboutRule({linter, name}: Directive, rule: string): boolean {
  if (name === undefined) return true;

  if (linter === 'putout') return [name, ...currentNames(name)].some((key) => covers(key, rule));

  // ESLint's plugins repeat its rules under a prefix, and Biome's rules move from group to group.
  return lastPart(name) === lastPart(rule) || (linter === 'biome' && rule.startsWith(`${name}/`));
}

/** The comment that opened the range in which a position is. Biome's ranges nest. */
function openRangeAt(directives: readonly Directive[], position: Position): Directive | undefined {
  let open: Directive[] = [];

  for (const directive of directives) {
    if (!isBefore(directive.position, position)) break;

    if (directive.form === 'disable') open.push(directive);

    if (directive.form !== 'enable') continue;

    const closed = open.findLast(({name}) => name === directive.name);

    open = directive.linter === 'biome' ? open.filter((each) => each !== closed) : [];
  }

  return open.at(-1);
}

/** The comments about one rule, ready to be asked for each of its findings. */
class RuleDirectives {
  readonly byLine = new Map<number, Directive[]>();
  readonly #wide: Directive[];

  constructor(directives: readonly Directive[]) {
    this.#wide = directives.filter(({lines}) => lines.length === 0);

    for (const directive of directives)
      for (const line of directive.lines) this.byLine.set(line, [...(this.byLine.get(line) ?? []), directive]);
  }

  at(position: Position): Directive[] {
    const range = openRangeAt(this.#wide, position);

    return [
      ...(this.byLine.get(position.line) ?? []),
      ...this.#wide.filter(({form}) => form === 'disable-file'),
      ...(range ? [range] : []),
    ];
  }
}

/** The suppression comments of one tree. */
export class Suppressions {
  readonly #file: File;
  readonly #directives: readonly Directive[];
  readonly #byRule = new Map<string, RuleDirectives>();
  readonly #used = new Set<Directive>();

  constructor(file: File) {
    this.#file = file;
    this.#directives = readDirectives(file);
  }

  get isEmpty(): boolean {
    return this.#directives.length === 0;
  }

  /** The comments of ours that have suppressed nothing so far. Other linters judge their own. */
  get unused(): Directive[] {
    return this.#directives.filter(
      (each) => each.linter === 'putout' && each.form !== 'enable' && !this.#used.has(each),
    );
  }

  /** Marks the comments that do so as used. */
  suppresses({name, equivalents}: RuleNames, {path, others = []}: Site): boolean {
    if (this.isEmpty) return false;

    // A node that a fix has made has no position, and is where its parent is.
    const node = path?.find((each) => typeof each.node?.start === 'number')?.node;
    const {position, end = position} = locate(this.#file, node);
    const own = this.#about('putout', name).at(position);

    for (const directive of own) this.#used.add(directive);

    if (own.length > 0 || !equivalents) return own.length > 0;

    const positions = [position, ...others.map((other) => locate(this.#file, other).position)];

    const isCovered = (directives: RuleDirectives): boolean => {
      for (let line = position.line + 1; node && line <= end.line; line++)
        if (directives.byLine.has(line) && isOwnLine(this.#file, node, line)) return true;

      return positions.some((each) => directives.at(each).length > 0);
    };

    return (['eslint', 'biome'] as const).some((linter) =>
      equivalents[linter]?.some((rule) => isCovered(this.#about(linter, rule))),
    );
  }

  /** The same for a finding that has only a position. */
  suppressesAt({name, equivalents}: RuleNames, position: Position): boolean {
    const others = (equivalents?.eslint ?? []).map((rule) => this.#about('eslint', rule));

    return [this.#about('putout', name), ...others].some((directives) => directives.at(position).length > 0);
  }

  /** For a finding about the whole file: any comment that names the rule, or one for the file that names none. */
  suppressesFile(rule: string): boolean {
    return this.#directives.some(
      (each) =>
        each.linter === 'putout' &&
        (each.name === undefined
          ? each.form === 'disable-file' || (each.form === 'disable' && each.position.line === 1)
          : each.form !== 'enable' && isAboutRule(each, rule)),
    );
  }

  /** Whether a comment switches off ESLint's rule by its name, where a node starts. */
  namesEslintRule(rule: string, node: Node): boolean {
    if (this.isEmpty || typeof node.start !== 'number') return false;

    const {position} = locate(this.#file, node);

    return this.#about('eslint', rule, true).at(position).length > 0;
  }

  #about(linter: Linter, rule: string, needsName = false): RuleDirectives {
    const key = `${linter} ${rule} ${needsName}`;
    let found = this.#byRule.get(key);

    if (!found) {
      const about = this.#directives.filter((each) => each.linter === linter && isAboutRule(each, rule));

      found = new RuleDirectives(needsName ? about.filter(({name, form}) => name || form === 'enable') : about);
      this.#byRule.set(key, found);
    }

    return found;
  }
}

const byFile = new Attached<Suppressions>();

export function suppressionsOf(file: File): Suppressions {
  if (!byFile.get(file)) byFile.set(file, new Suppressions(file));

  return byFile.get(file)!;
}

/** Has the author switched off ESLint's rule of this name here? A rule with `meta.equivalents` need not ask. */
export const isWaived = (path: NodePath, eslintRule: string): boolean =>
  suppressionsOf(fileOf(path)).namesEslintRule(eslintRule, path.node);
