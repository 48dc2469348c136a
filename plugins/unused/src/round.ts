// One round of the fix. The three rules share it, since what one of them may remove depends on what the others do.
import type {TreeRun} from '@coppice/engine';
import {setContent, type FileTree} from '@coppice/filesystem';
import {entryAt} from '@coppice/operator-references';
import {relativePath} from '@coppice/paths';
import type {UnusedNote} from '@coppice/project/unused';
import {ExportEditor, type ExportEdits} from './export-edits.ts';
import {Search, type Finding, type Found, type Kind} from './search.ts';

const MOST_NAMES = 10;

const MOST_GAPS = 5;

/** A large project has hundreds of gaps, which would bury the notes that ask for something. */
function describeNotes(notes: readonly UnusedNote[]): string[] {
  const gaps = notes.filter(({kind}) => kind === 'gap');
  const shown = [...notes.filter(({kind}) => kind !== 'gap'), ...gaps.slice(0, MOST_GAPS)].map(({message}) => message);
  const rest = `More could not be followed, in ${gaps.length - MOST_GAPS} places. 'redlint why FILE' tells what keeps a file.`;

  return gaps.length > MOST_GAPS ? [...shown, rest] : shown;
}

export class Round {
  readonly run: TreeRun;
  /** What is reported. */
  readonly findings: readonly Finding[];
  readonly notes: string[];
  readonly #tree: FileTree;
  readonly #search: Search;
  readonly #ruleOf: (kind: Kind) => string;
  /** The keys of the findings that stay because of another, or because their removal would not be sound. */
  readonly #blocked = new Set<string>();
  #texts: ExportEdits['texts'] = new Map();

  constructor(tree: FileTree, run: TreeRun, ruleOf: (kind: Kind) => string, isFirst: boolean) {
    this.run = run;
    this.#tree = tree;
    this.#ruleOf = ruleOf;
    this.#search = new Search(tree, run, ruleOf);

    const reported = this.#search.findReported();

    this.findings = reported.findings;
    this.notes = isFirst ? describeNotes(reported.unused.notes) : [];

    const allowed = this.#search.without(reported, (finding) => !this.#mayFix(finding));
    const removed = new Set((run.isFixing ? this.#planEdits(allowed) : allowed).findings.map(({key}) => key));

    for (const finding of this.findings)
      if (!removed.has(finding.key) && this.#mayFix(finding)) this.#blocked.add(finding.key);
  }

  canFix({key}: Finding): boolean {
    return !this.#blocked.has(key);
  }

  /** The exports of a round go all at once, so that a re-export never outlives what it leads to. */
  removeExports(): void {
    for (const [path, {text}] of this.#texts) setContent(entryAt(this.#tree, path)!, text);

    this.#texts = new Map();
  }

  #mayFix({kind, entry, message, risk}: Finding): boolean {
    return this.run.mayFix(this.#ruleOf(kind), entry, message, risk !== undefined);
  }

  #shown(path: string): string {
    return relativePath(this.#search.root, path);
  }

  /** Gives what is left to remove once the exports that cannot go are kept. */
  #planEdits(allowed: Found): Found {
    const own = new Set(this.#search.files);
    const mayEdit = (path: string): boolean =>
      own.has(path) && !this.run.isSilenced(this.#ruleOf('exports'), entryAt(this.#tree, path)!);

    const editor = new ExportEditor(this.#search, mayEdit);

    for (let found = allowed; ;) {
      const exports = found.findings.filter(({kind}) => kind === 'exports');
      const {texts, refused} = editor.plan(exports, found.unused.usage);

      if (refused.size === 0) {
        this.#texts = texts;
        this.#noteLeftovers();

        return found;
      }

      for (const {key, path, name} of exports)
        if (refused.has(key))
          this.notes.push(`${this.#shown(path)}: '${name}' is not removed, since ${refused.get(key)}.`);

      found = this.#search.without(found, (finding) => refused.has(finding.key) || !this.#mayFix(finding));
    }
  }

  #noteLeftovers(): void {
    const all = [...this.#texts].flatMap(([path, {leftovers}]) =>
      leftovers.map((name) => `'${name}' in ${this.#shown(path)}`),
    );
    const rest = all.length > MOST_NAMES ? `, and ${all.length - MOST_NAMES} more` : '';

    if (all.length > 0)
      this.notes.push(
        `No longer used, but left because it may have an effect: ${all.slice(0, MOST_NAMES).join(', ')}${rest}.`,
      );
  }
}

/** The rounds of one tree. */
export class Rounds {
  readonly #tree: FileTree;
  readonly #noted = new Set<string>();
  #current: Round | undefined;

  constructor(tree: FileTree) {
    this.#tree = tree;
  }

  /** The first rule of a pass starts the round. `name` is its own name, which a test may have chosen freely. */
  of(run: TreeRun, asking: Kind, name: string): Round {
    if (this.#current?.run === run) return this.#current;

    this.#current = new Round(this.#tree, run, (kind) => (kind === asking ? name : `unused/${kind}`), !this.#current);

    for (const note of this.#current.notes) {
      if (!this.#noted.has(note)) this.#tree.host?.note?.(note);

      this.#noted.add(note);
    }

    return this.#current;
  }
}
