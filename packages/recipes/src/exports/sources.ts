// One state of a project's files, with the questions that every refactoring across them asks.
import {shortPath} from '@coppice/paths';
import {entriesOf, filesFitting, Project, withTexts, type Entry, type FileNames, type Link} from '@coppice/project';
import {isParseError, isStackOverflow, isUnknown, LineIndex, type SourceOptions} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import {spacesBracesIn} from '../braces.ts';
import {Document} from './document.ts';
import {requiredMembersOf} from './required-members.ts';

/** The refactoring cannot be made. The message is a clause that gives the cause, and what to do. */
export class Refusal extends Error {}

export const quoted = (path: string): string => `'${shortPath(path)}'`;

export class Sources {
  readonly project: Project;
  readonly root: string;
  /** The files that may be changed. */
  readonly files: ReadonlySet<string>;
  readonly #documents = new Map<string, Document>();
  readonly #entries = new Map<string, Entry[]>();
  readonly #lines = new Map<string, LineIndex>();
  readonly #requiredMembers = new Map<string, ReadonlyMap<string, readonly string[]>>();
  #spacesBraces: boolean | undefined;
  #incoming: Map<string, Link[]> | undefined;

  constructor(project: Project, root: string, files: Iterable<string>) {
    this.project = project;
    this.root = root;
    this.files = new Set(files);
  }

  /** The project as it will be with these texts. */
  with(texts: ReadonlyMap<string, string>): Sources {
    const project = new Project(withTexts(this.project.host, texts));

    return new Sources(project, this.root, [...this.files, ...texts.keys()]);
  }

  textOf(path: string): string {
    return this.project.host.readText(path) ?? '';
  }

  lineAt(path: string, offset: number): number {
    return memo(this.#lines, path, () => new LineIndex(this.textOf(path))).positionAt(offset).line;
  }

  namesOf(path: string): FileNames {
    const names = this.project.files.namesOf(path);

    if (isUnknown(names)) throw new Refusal(`${quoted(path)} may need a change, and cannot be read. ${names.unknown}`);

    return names;
  }

  documentOf(path: string): Document {
    return memo(this.#documents, path, () => this.parse(path, this.textOf(path)));
  }

  parse(path: string, text: string, options: SourceOptions = {}): Document {
    const spacesBraces = (): boolean => (this.#spacesBraces ??= spacesBracesIn(this.project.host, [...this.files]));

    try {
      return new Document(text, path, {...this.project.factsOf(path), spacesBraces, ...options});
    } catch (error) {
      if (isStackOverflow(error)) throw new Refusal(`${quoted(path)} may need a change, and is nested too deeply`);

      if (!isParseError(error)) throw error;

      const verb = text === this.textOf(path) ? 'may need a change, and does' : 'would';

      throw new Refusal(`${quoted(path)} ${verb} not parse: ${error.message}`);
    }
  }

  linksFrom(path: string): Link[] {
    const links = this.project.graph.linksFrom(path);

    return isUnknown(links) ? [] : links;
  }

  linksTo(path: string): readonly Link[] {
    if (!this.#incoming) {
      this.#incoming = new Map();

      for (const link of [...this.files].flatMap((file) => this.linksFrom(file)))
        for (const target of this.#targetsOf(link)) memo(this.#incoming, target, () => []).push(link);
    }

    return this.#incoming.get(path) ?? [];
  }

  /** Without those that the known part of a computed specifier rules out. */
  #targetsOf(link: Link): readonly string[] {
    const patterns = this.project.graph.patternsOf(link);

    return patterns ? filesFitting(link.targets, patterns, link.from) : link.targets;
  }

  /** Why something outside the project's code loads the file. */
  entriesAt(path: string): Entry[] {
    const owner = this.project.packages.scopeOf(path);
    const entries = owner ? memo(this.#entries, owner.folder, () => entriesOf(this.project, owner).entries) : [];

    return entries.filter((entry) => entry.path === path);
  }

  /** The links by which other files export a file's names, or the file as a namespace. */
  reexportsOf(path: string): Link[] {
    return this.linksTo(path).filter(({from, reference, doubt}) => {
      const names = !doubt && /^(?:import|export|require)$/.test(reference.kind) && this.project.files.outlineOf(from);

      if (!names || isUnknown(names)) return false;

      return [...names.exportsAll, ...names.exports.map((each) => each.from)].some(
        (each) => each?.start === reference.start,
      );
    });
  }

  requiredMembersOf(path: string): ReadonlyMap<string, readonly string[]> {
    return memo(this.#requiredMembers, path, () => requiredMembersOf(this, path));
  }

  /** The files, and all that pass on something of theirs. */
  withReexporters(paths: Iterable<string>): Set<string> {
    const all = new Set(paths);

    for (const path of all) for (const {from} of this.reexportsOf(path)) all.add(from);

    return all;
  }
}
