// Sends the files that use a moved export to its new file.
import {freeName} from '@coppice/analysis/imports';
import type {Link} from '@coppice/project';
import {splitMember} from '@coppice/project/names';
import {ANY_MEANING, isUnknown} from '@coppice/syntax';
import {TopLevel} from '../load-order.ts';
import {IMPORTING, isBlind, publicEntryAt} from '../refactoring.ts';
import {Sites, type Site} from '../sites.ts';
import {quoted, Refusal} from '../sources.ts';
import {hasWord} from '../words.ts';
import type {Move} from './move.ts';

/** For `namespace.name`, where a plain import can take its place. */
function namespaceOf({kind, piece, node}: Site): string | undefined {
  const object = kind === 'member' && piece.role === 'module' ? splitMember(piece.parentOf(node))!.object : undefined;
  const binding = object && piece.table.bindingOf(object);

  return binding?.declarations[0]!.node.type === 'ImportNamespaceSpecifier' ? binding.name : undefined;
}

export class Users {
  /** Why the old file has to go on exporting the name. */
  reasonToStay: string | undefined;
  readonly #move: Move;
  readonly #hasEffect: boolean;

  /** `hasEffect` tells whether what stays behind does something when it loads. */
  constructor(move: Move, hasEffect: boolean) {
    const entry = publicEntryAt(move.sources, move.source);

    this.#move = move;
    this.#hasEffect = hasEffect;
    this.reasonToStay = entry && `it is an entry point (${entry.reason})`;
  }

  redirect(): void {
    const {sources, source, name} = this.#move;

    for (const link of sources.linksTo(source)) this.#follow(link);

    for (const path of sources.withReexporters([source])) {
      for (const link of sources.linksTo(path)) {
        const sites = link.reference.isType && hasWord(sources.textOf(link.from), name) && Sites.of(sources, link);

        if (sites && sites.found.some((site) => site.kind === 'augmentation' && site.name === name))
          throw new Refusal(`${quoted(link.from)} adds to it with 'declare module'`);
      }
    }

    if (!this.reasonToStay) for (const link of sources.reexportsOf(source)) this.#completeBarrel(link);
  }

  #stay({from, reference}: Link, reason: string): void {
    this.reasonToStay ??= `line ${this.#move.sources.lineAt(from, reference.start)} of ${quoted(from)} ${reason}`;
  }

  #follow(link: Link): void {
    const move = this.#move;
    const {sources, name, source} = move;
    const {from, reference} = link;
    const isNamed = name === 'default' || hasWord(sources.textOf(from), name);

    if (isBlind(link)) return isNamed || reference.kind !== 'computed' ? this.#stay(link, 'may load it') : undefined;

    if (!IMPORTING.test(reference.kind) || reference.specifier.includes('?')) return;

    if (!isNamed && isUnknown(sources.project.files.namesOf(from))) return;

    if (reference.kind === 'mock' && !move.isType)
      move.advise(
        from,
        `This mocks a file that no longer declares '${name}'. Mock ${quoted(move.target)} too if it should.`,
        reference.start,
      );

    const sites = Sites.of(sources, link);
    const taken = sources.project.graph.importOf(link);
    const direct = sites?.found.filter(({modules}) => modules === link.targets);
    const names = (direct ?? taken?.names ?? []).map((each) => each.name);
    const isNamespace = sources
      .namesOf(from)
      .exports.some((each) => each.from?.start === reference.start && each.from.name === '*');

    if (
      isNamespace ||
      (sites ? sites.escapes.some(({modules}) => modules === link.targets) : (taken?.escapes ?? isNamed))
    )
      this.#stay(link, 'uses it as a whole');

    if (!names.includes(name)) return;

    if (from === source || link.package) return this.#stay(link, 'imports it');

    if (direct && /^(?:import|export)$/.test(reference.kind)) return this.#redirectNames(link, direct);

    const isForItAlone = names.every((each) => each === name) && !taken?.escapes && reference.kind !== 'mock';

    if (isForItAlone && from !== move.target && (reference.isType || taken?.isType || !this.#hasEffect))
      move.renamerOf(from).add({start: reference.start, end: reference.end, text: move.specifierLike(link)});
    else this.#stay(link, 'loads it for more than this name');
  }

  #redirectNames(link: Link, sites: readonly Site[]): void {
    const move = this.#move;
    const {name} = move;
    const {from, reference} = link;
    const own = sites.filter((site) => site.name === name);
    const edits = move.editsOf(from);
    const others = own.filter(({kind}) => kind !== 'specifier');

    if (this.#hasEffect && !move.sources.project.graph.isTypeOnly(link) && !move.isType) {
      edits.keptLoading.add(reference.specifier);
    }

    if (others.length < own.length && from !== move.target)
      edits.redirect({from: reference.specifier, name}, {from: move.specifierLike(link), name});

    if (others.length === 0) return;

    if (!others.every(namespaceOf) || name === 'default') return this.#stay(link, 'reads it from a namespace');

    this.#replaceMembers(link, others);
  }

  #replaceMembers(link: Link, sites: readonly Site[]): void {
    const move = this.#move;
    const {name} = move;
    const document = move.sources.documentOf(link.from);
    const edits = move.editsOf(link.from);
    const [{piece}] = sites as [Site];
    const objects = sites.map((site) => splitMember(site.piece.parentOf(site.node))!.object);
    const isShadowed = objects.some((node) => piece.table.referenceOf(node)?.scope.lookup(name, ANY_MEANING));
    const local = document.isFree(name) && !isShadowed ? name : freeName(piece.table, name, new Set([name]));
    const isTarget = link.from === move.target;
    const namespace = piece.table.bindingOf(objects[0]!)!;

    // In the target, the declaration comes last.
    if (isTarget) {
      const level = new TopLevel(piece);
      const declared = move.sources.project.graph.exportOf(move.source, name)!.local;

      if (local !== declared || (!move.isType && objects.some((node) => level.mayRunBy(node))))
        return this.#stay(link, 'reads it from a namespace');
    }

    if (objects.some(({type}) => type === 'JSXIdentifier') && /^[a-z]/.test(local))
      return this.#stay(link, 'reads it from a namespace');

    for (const site of sites)
      move.renamerOf(link.from).replace({piece: site.piece, node: site.piece.parentOf(site.node)!}, local);

    const isType =
      objects.every((node) => piece.table.referenceOf(node)?.use === 'type') && (move.isType || link.reference.isType);

    if (!isTarget)
      edits.imports.push({from: move.specifierLike(link), name, as: local, isType, after: link.reference.specifier});

    if (document.usesOf(piece, namespace).length === sites.length && !document.hides(piece, namespace))
      edits.unused.add(namespace.name);
  }

  /** A file with `export *` goes on exporting the name. */
  #completeBarrel(link: Link): void {
    const move = this.#move;
    const {sources, name, source, target} = move;
    const {from, reference} = link;
    const star = sources.namesOf(from).exportsAll.find(({start}) => start === reference.start);
    const [holder] = sources.project.graph.barrelOf(from).holdersOf(name);

    if (
      !star ||
      from === target ||
      holder?.path !== source ||
      move.starsOver(target, !move.isType && !star.isType).includes(from)
    )
      return;

    if (reference.kind !== 'export' || link.package) return this.#stay(link, 'passes it on as a whole');

    move.editsOf(from).exports.push({
      local: name,
      name,
      isType: move.isType || star.isType,
      from: move.specifierLike(link),
      after: reference.specifier,
    });
  }
}
