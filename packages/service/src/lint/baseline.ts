import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {
  BASELINE_NAME,
  type BaselineData,
  covers,
  damagedBaseline,
  type KnownFindings,
  parseBaseline,
  printBaseline,
} from '@coppice/config';
import {causeOf, hashOf, readSource, type SourceFile} from '@coppice/disk';
import type {Place} from '@coppice/engine';
import {relativePath} from '@coppice/paths';
import {plural, SourceText} from '@coppice/reporters';
import {saveFile} from '../commit.ts';
import type {Service} from '../service.ts';
import type {BaselineMode} from './baselines.ts';
import type {Changes} from './changes.ts';
import {FileResult} from './result.ts';

interface Printed {
  place: Place;
  print: string;
}

/** For a run of redlint: would it have found all that the rule has to say about the file? */
export type TreeJudge = (rule: string, path: string) => boolean;

interface BaselineOptions {
  mode: BaselineMode;
  seesProject: boolean;
  judgesTree: TreeJudge | undefined;
}

/** Marks the rules of redlint in the record, so that neither command drops the findings of the other as gone. */
const TREE_MARK = 'redlint:';

const MAX_SIZE = 500 * 2 ** 20;

/** The first part is the finding's own code. The second, its neighbourhood, only tells equal findings apart. */
function fingerprint(source: SourceText, place: Place): string {
  const around = [-1, 0, 1].map((offset) =>
    source
      .line(place.position.line + offset)
      ?.slice(0, 400)
      .trim(),
  );

  return `${hashOf(source.essenceOf(place)).slice(0, 8)}.${hashOf(around.join('\n')).slice(0, 4)}`;
}

const LIKENESSES = [(print: string): string => print, (print: string): string => print.split('.')[0]!];

/** Pairs findings with recorded ones, the likest first. Returns each pair's recorded print. */
function pair(found: Printed[], recorded: readonly string[], wasFixed: boolean): Map<Printed, string> {
  const pairs = new Map<Printed, string>();
  let left = recorded;

  // A fix may have rewritten the code of another finding.
  for (const keyOf of wasFixed ? [...LIKENESSES, (): string => ''] : LIKENESSES) {
    const pools = new Map<string, string[]>(left.map((print) => [keyOf(print), []]));

    for (const print of left) pools.get(keyOf(print))!.push(print);

    for (const finding of found) {
      const print = pairs.has(finding) ? undefined : pools.get(keyOf(finding.print))?.pop();

      if (print !== undefined) pairs.set(finding, print);
    }

    left = [...pools.values()].flat();
  }

  return pairs;
}

const sizeOf = (known: KnownFindings): number => [...known.values()].reduce((sum, {length}) => sum + length, 0);

/** Finds the recorded findings among a run's results, and keeps the record up to date. */
export class Baseline {
  readonly folder: string;
  readonly #service: Service;
  readonly #mode: BaselineMode;
  readonly #seesProject: boolean;
  readonly #judgesTree: TreeJudge | undefined;
  readonly #path: string;
  readonly #records: boolean;
  readonly #original: SourceFile | undefined;
  readonly #data: BaselineData = {unsafe: false, files: new Map()};
  readonly #before: number;
  readonly #seen = new Set<string>();

  constructor(service: Service, folder: string, {mode, seesProject, judgesTree}: BaselineOptions) {
    this.folder = folder;
    this.#mode = mode;
    this.#seesProject = seesProject;
    this.#judgesTree = judgesTree;
    this.#service = service;
    this.#path = join(folder, BASELINE_NAME);
    this.#records = mode === 'record';

    try {
      this.#original = existsSync(this.#path) ? readSource(this.#path, {maxSize: MAX_SIZE}) : undefined;
    } catch (error) {
      throw damagedBaseline(`${this.#name}: ${causeOf(error)}`);
    }

    try {
      if (this.#original) this.#data = parseBaseline(this.#original.text, this.#name);
    } catch (error) {
      if (!this.#records) throw error;
    }

    this.#before = this.#size;
  }

  get isAtRoot(): boolean {
    return this.folder === this.#service.root;
  }

  /** How many findings of each rule it records for a file. */
  countsFor(path: string): [rule: string, count: number][] {
    return [...(this.#data.files.get(relativePath(this.folder, path)) ?? [])].map(([rule, {length}]) => [rule, length]);
  }

  get #name(): string {
    return this.#service.shownName(this.#path);
  }

  get #size(): number {
    return [...this.#data.files.values()].reduce((sum, known) => sum + sizeOf(known), 0);
  }

  /** Whether this run would have found everything that the rule has to say about the file. */
  #judges(rule: string, {path, fixed}: FileResult): boolean {
    const {only, presets, unsafe, untrusted} = this.#service.configuration.settingsFor(path);

    if (this.#data.unsafe && !unsafe && !this.#records) return false;

    if (rule.startsWith(TREE_MARK)) return this.#judgesTree?.(rule.slice(TREE_MARK.length), path) ?? false;

    if (this.#judgesTree) return false;

    return (
      only?.some((key) => covers(key, rule)) ??
      ((presets.length > 0 && !untrusted) || fixed.some((place) => place.rule === rule))
    );
  }

  /** Gives those of `places` that it records. */
  match(result: FileResult, places: readonly Place[]): Set<Place> {
    const name = relativePath(this.folder, result.path);
    const known = this.#data.files.get(name) ?? new Map<string, string[]>();

    if (!known.size && !(this.#records && places.length)) return new Set();

    const findings = places.filter(({failure}) => !failure);
    const isWhole = findings.length === places.length;
    const source = new SourceText(findings.length && !this.#judgesTree ? result.source : '');
    const keyOf = ({rule}: Place): string => (this.#judgesTree ? TREE_MARK + rule : rule);

    // The message of a finding about the tree names its subject, and it may have no code.
    const printOf = (place: Place): string =>
      this.#judgesTree ? hashOf(place.message).slice(0, 8) : fingerprint(source, place);
    const accepted = new Set<Place>();

    for (const rule of new Set([...known.keys(), ...findings.map(keyOf)])) {
      const found = findings.filter((place) => keyOf(place) === rule).map((place) => ({place, print: printOf(place)}));
      const wasFixed = result.code !== undefined;
      const pairs = this.#records
        ? new Map(found.map((each) => [each, each.print]))
        : pair(found, known.get(rule) ?? [], wasFixed);

      for (const {place} of pairs.keys()) accepted.add(place);

      if (!(this.#records && found.length) && !(isWhole && this.#judges(rule, result))) continue;

      if (pairs.size)
        known.set(
          rule,
          [...pairs].map(([{print}, recorded]) => (wasFixed ? print : recorded)),
        );
      else known.delete(rule);
    }

    if (known.size) this.#data.files.set(name, known);
    else this.#data.files.delete(name);

    this.#seen.add(name);

    return accepted;
  }

  /** Writes what has to be written, with the run's fixes if there are any. Returns notes for the user. */
  async finish(changes: Changes | undefined): Promise<string[]> {
    const {only, unsafe} = this.#service.options;
    const saves = this.#seesProject && (this.#mode !== 'hide' || changes !== undefined);

    if (saves)
      for (const name of this.#data.files.keys())
        if (!existsSync(join(this.folder, name))) this.#data.files.delete(name);

    const gone = this.#before - this.#size;

    if (this.#records) {
      const isOfOtherCommand = (rule: string): boolean => rule.startsWith(TREE_MARK) === !this.#judgesTree;
      const keepsOldRecords =
        only ||
        [...this.#data.files].some(
          ([name, known]) => !this.#seen.has(name) || [...known.keys()].some(isOfOtherCommand),
        );

      this.#data.unsafe = Boolean(unsafe || (keepsOldRecords && this.#data.unsafe));
      await this.#save(changes);

      return [`${this.#name} now holds ${plural(this.#size, 'finding')}. Commit it; only new findings will fail.`];
    }

    if (saves) await this.#save(changes);
    if (!gone || !this.#seesProject) return [];

    return [
      saves
        ? `${this.#name} shrank by ${gone}, to ${plural(this.#size, 'finding')}.`
        : `${gone} of the baseline's findings ${gone === 1 ? 'is' : 'are'} gone. --prune-baseline drops what is gone, and so does ${this.#judgesTree ? `'redlint fix'` : '--fix'}.`,
    ];
  }

  async #save(changes: Changes | undefined): Promise<void> {
    const original = this.#original;
    const printed = printBaseline(this.#data);

    if (original && !this.#records && printed === printBaseline(parseBaseline(original.text, this.#name))) return;

    const code = original?.text.includes('\r\n') ? printed.replaceAll('\n', '\r\n') : printed;

    if (!changes)
      return saveFile(
        this.#service,
        `${this.#judgesTree ? 'redlint scan' : 'putout'} --${this.#records ? 'write' : 'prune'}-baseline`,
        this.#path,
        original,
        code,
      );

    const result = Object.assign(new FileResult(this.#path, BASELINE_NAME), {original, code});

    await changes.apply([result]);

    for (const {message} of result.places) this.#service.note(`${this.#name}: ${message}`);
  }
}
