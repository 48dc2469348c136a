// One attempt at a move, while its parts work on it.
import {isRelative} from '@coppice/paths';
import type {Link} from '@coppice/project';
import {applyEdits} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Advice} from '../../plan.ts';
import {ImportEdits} from '../import-edits.ts';
import {Renamer} from '../renamer.ts';
import {quoted, Refusal, type Sources} from '../sources.ts';
import {Speller} from '../spell.ts';

export interface MoveRequest {
  source: string;
  name: string;
  target: string;
  /** Move it although a framework may look for it, or statements lose their order. */
  isUnsafe?: boolean;
}

export class Move {
  /** It has the target, if only as an empty file. */
  readonly sources: Sources;
  readonly source: string;
  readonly name: string;
  readonly target: string;
  /** The export is a type and nothing else. */
  readonly isType: boolean;
  readonly advice: Advice[] = [];
  readonly #speller: Speller;
  readonly #renamers = new Map<string, Renamer>();
  readonly #edits = new Map<string, ImportEdits>();

  constructor(sources: Sources, {source, name, target}: MoveRequest) {
    this.sources = sources;
    this.source = source;
    this.name = name;
    this.target = target;
    this.isType = sources.project.graph.exportOf(source, name)!.isType;
    this.#speller = new Speller(sources);
  }

  /** Edits by offset, which are made first. */
  renamerOf(path: string): Renamer {
    return memo(this.#renamers, path, () => new Renamer(this.sources.documentOf(path)));
  }

  editsOf(path: string): ImportEdits {
    return memo(this.#edits, path, () => new ImportEdits());
  }

  /** How `from` names `to`, in the manner of a link. */
  specifierLike(link: Link, from = link.from, to = this.target): string {
    const found = this.#speller.like(link, from, to);

    if (found === undefined)
      throw new Refusal(
        `${quoted(from)} would have to import ${quoted(to)}, and no specifier like '${link.reference.specifier}' leads there`,
      );

    return this.#crosses(link.from, link.targets[0]!) ? found : this.#withinPackage(found, from, to);
  }

  /** For an import between the source and the target. */
  specifierIn(from: string): string {
    const to = from === this.source ? this.target : this.source;
    const known = this.sources
      .linksFrom(from)
      .find(({targets, reference}) => targets[0] === to && /^(?:import|export)$/.test(reference.kind));

    return known?.reference.specifier ?? this.#withinPackage(this.#speller.between(from, to, [from, to]), from, to);
  }

  #crosses(from: string, to: string): boolean {
    const names = [from, to].map((path) => this.sources.project.packages.scopeOf(path)?.manifest.name);

    return !names.includes(undefined) && names[0] !== names[1];
  }

  /** A path into another package leads nowhere once either is published or built. */
  #withinPackage(specifier: string, from: string, to: string): string {
    if (isRelative(specifier) && this.#crosses(from, to))
      throw new Refusal(`${quoted(from)} would have to import ${quoted(to)}, a file of another package, by its path`);

    return specifier;
  }

  /** The files that pass a file's names on with `export *`, directly or not. `export type *` counts unless `asValues`. */
  starsOver(path: string, asValues = false): string[] {
    const {sources} = this;
    const found = new Set([path]);

    for (const each of found)
      for (const {from, reference} of sources.reexportsOf(each))
        if (
          sources.namesOf(from).exportsAll.some(({start, isType}) => start === reference.start && !(asValues && isType))
        )
          found.add(from);

    return [...found].slice(1);
  }

  advise(path: string, message: string, offset?: number): void {
    this.advice.push({path, message, line: offset === undefined ? undefined : this.sources.lineAt(path, offset)});
  }

  /** The file's text after the edits so far. */
  textOf(path: string): string {
    const draft = applyEdits(this.sources.textOf(path), this.#renamers.get(path)?.edits() ?? []);

    return this.editsOf(path).applyTo(this.sources.parse(path, draft, {allowDuplicates: true}));
  }

  texts(): Map<string, string> {
    const {sources} = this;
    const texts = new Map<string, string>();

    for (const path of new Set([...this.#renamers.keys(), ...this.#edits.keys()])) {
      const text = this.textOf(path);

      if (text !== sources.textOf(path)) texts.set(path, sources.parse(path, text).text);
    }

    return texts;
  }
}
