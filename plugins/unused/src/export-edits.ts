// The new texts of the files that lose exports.
import type {Link, Project, Usage} from '@coppice/project';
import {isUnknown, memo, type Answer} from '@coppice/syntax/text';
import {Loading} from './loading/loading.ts';
import {editFile} from './removal/edit-file.ts';
import type {Edited} from './removal/edit-script.ts';
import type {Finding, Search} from './search.ts';

export interface ExportEdits {
  texts: Map<string, Edited>;
  /** The exports that cannot be removed, by their keys, each with the reason. */
  refused: Map<string, string>;
}

/** Above this, the exports of a file that was refused are not tried one by one, since each try parses it. */
const MOST_TRIES = 40;

export class ExportEditor {
  readonly #project: Project;
  readonly #loading: Loading;
  readonly #mayEdit: (path: string) => boolean;
  readonly #results = new Map<string, Answer<Edited>>();
  /** By a package's specifier: the used files that import it and are not edited. */
  readonly #importers = new Map<string, string[]>();

  /** `mayEdit` is asked about the files that have no finding, and only pass on a file that is left empty. */
  constructor({project, root, files}: Search, mayEdit: (path: string) => boolean) {
    this.#project = project;
    this.#loading = new Loading(project, root, files);
    this.#mayEdit = mayEdit;
  }

  plan(findings: readonly Finding[], usage: Usage): ExportEdits {
    const byFile = new Map<string, Finding[]>();
    const edits: ExportEdits = {texts: new Map(), refused: new Map()};

    for (const finding of findings) memo(byFile, finding.path, () => []).push(finding);

    const emptyModules = this.#emptyModules(byFile, usage);

    this.#importers.clear();

    for (const {from, reference, package: name} of usage.links)
      if (name && reference.kind === 'import' && !byFile.has(from))
        memo(this.#importers, reference.specifier, () => []).push(from);

    for (const path of new Set([...byFile.keys(), ...emptyModules.keys()])) {
      const own = byFile.get(path) ?? [];
      const result = this.#edit(path, own, emptyModules.get(path));

      if (!isUnknown(result)) edits.texts.set(path, result);
      else for (const [{key}, reason] of this.#blame(path, own, result.unknown)) edits.refused.set(key, reason);
    }

    return edits;
  }

  #isNamedElsewhere(specifier: string, path: string): boolean {
    const {tsconfigs} = this.#project;
    const config = tsconfigs.ownerOf(path);

    return this.#importers.get(specifier)?.some((other) => config && tsconfigs.includes(config, other)) ?? false;
  }

  #blame(path: string, findings: readonly Finding[], reason: string): [Finding, string][] {
    const accepted: Finding[] = [];
    const blamed: [Finding, string][] = [];

    for (const finding of findings.length > MOST_TRIES ? [] : findings) {
      const result = this.#edit(path, [...accepted, finding]);

      if (isUnknown(result)) blamed.push([finding, result.unknown]);
      else accepted.push(finding);
    }

    return blamed.length > 0 ? blamed : findings.map((finding) => [finding, reason]);
  }

  /** By importer: the specifiers of the files that will export nothing and do nothing. Without those, they are unused. */
  #emptyModules(byFile: ReadonlyMap<string, readonly Finding[]>, usage: Usage): Map<string, Set<string>> {
    const {files, graph} = this.#project;
    const byImporter = new Map<string, Set<string>>();
    const empty = new Set<string>();
    const queue = [...byFile.keys()];

    const leadsToEmpty = (link: Link | undefined): boolean =>
      link !== undefined && !link.doubt && link.targets.length > 0 && link.targets.every((path) => empty.has(path));

    for (const path of queue) {
      const names = files.namesOf(path);

      if (empty.has(path) || isUnknown(names) || names.format !== 'module' || names.declaresGlobals) continue;

      if (names.exports.length > (byFile.get(path)?.length ?? 0)) continue;

      if (!names.exportsAll.every(({start}) => leadsToEmpty(graph.linkAt(path, start)))) continue;

      if (!this.#loading.isQuiet(path)) continue;

      empty.add(path);

      for (const link of usage.usersOf(path)) {
        if (link.reference.kind !== 'export' || !leadsToEmpty(link) || !this.#mayEdit(link.from)) continue;

        memo(byImporter, link.from, () => new Set()).add(link.reference.specifier);
        queue.push(link.from);
      }
    }

    return byImporter;
  }

  #edit(path: string, findings: readonly Finding[], emptyModules: ReadonlySet<string> = new Set()): Answer<Edited> {
    const project = this.#project;
    const names = new Set(findings.map(({name}) => name));

    return memo(this.#results, JSON.stringify([path, [...names], [...emptyModules]]), () => {
      const before = project.files.namesOf(path);
      const text = project.host.readText(path);

      if (text === undefined || isUnknown(before)) return {unknown: 'the file cannot be read or parsed'};

      return editFile(
        text,
        path,
        before,
        {names, emptyModules},
        {
          source: {...project.factsOf(path), filename: path},
          loads: this.#loading.loadsFrom(path, (specifier) => this.#isNamedElsewhere(specifier, path)),
          isJsxAutomatic: /^react-jsx/i.test(String(project.tsconfigs.ownerOf(path)?.options.jsx)),
        },
      );
    });
  }
}
