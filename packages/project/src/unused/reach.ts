// What is in use: first what the entry points reach, and then all that may be loaded in some other way.
import {folderOf, isInside, isRelative, nameOf} from '@coppice/paths';
import {isDeclarationFile, isUnknown, memo} from '@coppice/syntax/text';
import {filesFitting} from '../graph/computed.ts';
import {entriesOf, filesMatching} from '../graph/entries.ts';
import type {Link} from '../graph/links.ts';
import type {Entry, Usage} from '../graph/usage.ts';
import {globsByPlace} from '../placed-files.ts';
import type {Project} from '../project.ts';
import {runsIn, type Run} from './commands.ts';
import {isDocument, loadsOfDocument, type DocumentLoads} from './documents.ts';
import {Excuses} from './excuses.ts';
import {isCode, type Inventory, type Member} from './inventory.ts';
import {listedFiles} from './listed.ts';
import {Locator} from './locator.ts';
import {Mentions, type Mention} from './mentions.ts';
import type {UnusedNote, UnusedOptions} from './model.ts';
import {isAt, isSample} from './places.ts';
import {exposedFiles} from './published.ts';
import {isForChecks, kindOfText, settingsInManifest, wordsOfFile, type TextKind} from './texts.ts';

export interface Text {
  kind: TextKind;
  words: readonly string[];
}

/** Fewer dead files than this are listed, however small their package is. */
const FEWEST_FOR_MOSTLY_DEAD = 5;

const entriesAt = (paths: readonly string[], reason: string): Entry[] =>
  paths.map((path) => ({path, reason, uses: 'all'}));

export class Reach {
  readonly usage: Usage;
  readonly entries: Entry[];
  readonly runs: readonly Run[];
  readonly texts = new Map<string, Text>();
  readonly documents = new Map<string, DocumentLoads>();
  readonly notes: UnusedNote[] = [];
  /** The packages of which too little is known for any finding. */
  readonly heldBack = new Set<Member>();
  readonly #project: Project;
  readonly #inventory: Inventory;
  readonly #locator: Locator;
  readonly #mentions: Mentions;
  readonly #code = new Map<Member, string[]>();
  readonly #narrowed = new Map<readonly string[], readonly string[]>();
  /** How many of the reached files have had their strings read. */
  #done = 0;

  constructor(project: Project, inventory: Inventory, options: UnusedOptions) {
    const {entries = [], kept = []} = options;
    const {members} = inventory;

    this.#project = project;
    this.#inventory = inventory;
    this.#locator = new Locator(project, inventory);
    this.#mentions = new Mentions(project, inventory, this.#locator);
    this.runs = runsIn(project, inventory);

    for (const member of members) this.#readTexts(member);

    const listed = listedFiles(inventory, entries);

    this.notes.push(...listed.notes);
    this.entries = [
      ...members.flatMap((member) => this.#entriesOf(member)),
      ...entriesAt(listed.paths, '"entries" in .putout.json'),
    ];
    this.usage = project.graph.quickUsageFrom(this.entries, (link) => this.#narrow(link));
    this.#guess([...this.runs.flatMap((run) => this.#mentions.inRun(run)), ...this.#namedInTexts()]);

    const named = new Set(this.entries.map(({path}) => path));
    const excuses = new Excuses(project, this.usage, inventory.top);

    this.#guess(members.flatMap((member) => excuses.entriesOf(member)));
    this.#guess(members.flatMap((member) => this.#holdBack(member, named)));

    // Whatever stays has to go on compiling.
    const others = members
      .flatMap((member) => this.unreachedIn(member))
      .filter((path) => !inventory.reportable.has(path));

    this.#guess([...kept, ...entriesAt(others, 'it is not among the files that are checked')]);
  }

  /** The code of a package that nothing reaches. */
  unreachedIn(member: Member): string[] {
    return this.#codeOf(member).filter((path) => !this.usage.useOf(path));
  }

  /** Does it only run while the package is developed? */
  isTooling(path: string): boolean {
    return (
      this.texts.has(path) ||
      isAt(this.#inventory.memberOf(path), path, 'test', 'amongTests', 'amongBenchmarks') ||
      isSample(this.#inventory.top, path)
    );
  }

  #codeOf(member: Member): string[] {
    return memo(this.#code, member, () => member.files.filter(isCode));
  }

  #readTexts(member: Member): void {
    for (const path of member.files) {
      const kind = kindOfText(path, member);

      if ((!kind && !isDocument(path)) || isSample(this.#inventory.top, path)) continue;

      if (kind) this.texts.set(path, {kind, words: wordsOfFile(this.#project.files, path, kind)});
      else this.documents.set(path, loadsOfDocument(this.#project.files, path));
    }
  }

  #entriesOf(member: Member): Entry[] {
    const project = this.#project;
    const {manifestPath, files} = member;
    const code = this.#codeOf(member);
    const {entries, doubts} = entriesOf(project, member, files);
    const exposed = exposedFiles(project, member, code);

    for (const {unknown} of doubts.slice(0, 1))
      this.#note('gap', manifestPath, `${unknown.replace(/\.$/, '')}. The package may have more entry points.`);

    if (exposed.length > 0)
      this.#note(
        'published',
        manifestPath,
        `'${this.#inventory.nameOf(manifestPath)}' has no "exports", so every file that it publishes counts as used. Add "exports", or "private": true, to have them checked.`,
      );

    return [
      ...entries,
      ...entriesAt(exposed, 'it is published, and package.json has no "exports"'),
      ...globsByPlace(project.host, member).flatMap(({sign, globs}) =>
        entriesAt(filesMatching(code, member.folder, globs), `it is found by its place, in a package with '${sign}'`),
      ),
      ...entriesAt(
        code.filter((path) => isAt(member, path, 'test')),
        'it is named like a test',
      ),
      ...this.#settingsOf(member),
    ];
  }

  /** In a tool's own folder, such as `.vitepress`, a file that the others import is a module like any other. */
  #settingsOf(member: Member): Entry[] {
    const settings = this.#codeOf(member).filter((path) => this.texts.has(path));

    const imported = new Set(
      settings.flatMap((path) => {
        const links = isAt(member, path, 'test') ? [] : this.#project.graph.linksFrom(path);

        return isUnknown(links)
          ? []
          : links.flatMap(({reference, targets}) => (reference.kind === 'import' ? targets : []));
      }),
    );

    return settings.map((path) => ({
      path,
      reason: 'it is named like the settings of a tool',
      uses:
        imported.has(path) && isAt(member, path, 'hidden') && !/^(?:index|config|main)\./.test(nameOf(path))
          ? ['default']
          : 'all',
    }));
  }

  #namedInTexts(): Mention[] {
    const mentions = this.#mentions;

    return [
      ...[...this.texts].flatMap(([path, {kind, words}]) => (isCode(path) ? [] : mentions.inText(path, kind, words))),
      ...[...this.documents].flatMap(([path, loads]) => mentions.inDocument(path, loads)),
      ...this.#inventory.members.flatMap((member) =>
        settingsInManifest(member).flatMap(([key, words]) =>
          mentions.inText(member.manifestPath, isForChecks(key) ? 'checks' : 'settings', words),
        ),
      ),
    ];
  }

  /** `named` are the files that something names or finds, as opposed to those that are only excused. */
  #holdBack(member: Member, named: ReadonlySet<string>): Entry[] {
    const {manifestPath, folder, unknown} = member;
    const {root, reportable} = this.#inventory;
    const counts = (path: string): boolean => reportable.has(path) || !isInside(root, path);
    const dead = this.unreachedIn(member).filter(counts);
    const product = this.#codeOf(member).filter(
      (path) => counts(path) && !this.isTooling(path) && !isDeclarationFile(path),
    );
    const where = `'${this.#inventory.nameOf(folder) || '.'}'`;
    const advice = 'so nothing in it is reported. List its entry points under "entries" in .putout.json.';

    if (dead.length === 0 && !unknown) return [];

    if (unknown) this.#note('no-entry', manifestPath, `In ${where}, ${unknown} Nothing in the package is reported.`);
    else if (!this.#hasEntry(member, product, named))
      this.#note('no-entry', manifestPath, `The package in ${where} has no known entry point, ${advice}`);
    else if (dead.length >= FEWEST_FOR_MOSTLY_DEAD && dead.length * 2 > product.length)
      this.#note(
        'mostly-dead',
        manifestPath,
        `No known entry point reaches ${dead.length} of the ${product.length} source files in ${where}. One is probably missing, ${advice}`,
      );
    else return [];

    this.heldBack.add(member);

    return entriesAt(this.#codeOf(member), 'too little is known of its package');
  }

  /** Is any of its own code reached by more than its tests and settings? */
  #hasEntry(member: Member, product: readonly string[], named: ReadonlySet<string>): boolean {
    const isOutside = ({from}: Link): boolean =>
      !isCode(from) ||
      this.#inventory.memberOf(from) !== member ||
      (this.texts.has(from) && !isAt(member, from, 'test', 'amongTests'));

    return product.some((path) => named.has(path)) || product.some((path) => this.usage.usersOf(path).some(isOutside));
  }

  /** Follows the mentions, and then the strings of all that they reach, until nothing is new. */
  #guess(first: readonly Mention[]): void {
    const loose: Mention[] = [];
    let mentions = first;

    do {
      const sure = mentions.filter(({isLoose}) => !isLoose);

      for (const mention of mentions) if (mention.isLoose) loose.push(mention);

      const entries = sure.length > 0 ? sure : loose.splice(0).filter(({path}) => !this.usage.useOf(path));

      for (const {path, reason, uses} of entries) this.entries.push({path, reason, uses, isGuess: true});

      this.usage.guess(entries);

      const reached = this.usage.files(this.#done);

      this.#done += reached.length;
      mentions = reached.filter(isCode).flatMap((path) => this.#mentions.inStrings(path, this.texts.get(path)?.kind));
    } while (mentions.length + loose.length > 0);
  }

  #narrow(link: Link): readonly string[] {
    const {from, reference, targets, folder} = link;
    const patterns = this.#project.graph.patternsOf(link);
    const kind = this.texts.get(from)?.kind;

    const isTooling = this.isTooling(from) || isAt(this.#inventory.memberOf(from), from, 'buildScript');

    if (
      folder !== undefined &&
      (kind
        ? kind === 'checks' || this.#mentions.isExplained(from, folder)
        : isTooling && this.#locator.isWhole(folder))
    )
      return [];

    if (patterns) {
      const isAnchored = patterns.every(isRelative);

      return filesFitting(
        this.#locator.codeUnder(isAnchored ? this.#inventory.top : this.#inventory.memberOf(from).folder),
        patterns,
        from,
      );
    }

    // Tests, benchmarks, settings and build scripts load what they made themselves, what lies beside them, or what their strings name.
    if (reference.kind === 'computed' && !reference.specifier.startsWith('.') && isTooling)
      return this.#locator.isWhole(folderOf(from)) ? [] : this.#locator.codeUnder(folderOf(from));

    return memo(this.#narrowed, targets, () => {
      const home = reference.kind === 'computed' && !reference.specifier ? this.#inventory.memberOf(from) : undefined;

      return targets.filter(
        (path) =>
          (this.#inventory.files.has(path) || !isInside(this.#inventory.top, path) || reference.kind === 'prefix') &&
          (!home || this.#inventory.memberOf(path) === home),
      );
    });
  }

  #note(kind: UnusedNote['kind'], path: string, message: string): void {
    this.notes.push({kind, path, message});
  }
}
