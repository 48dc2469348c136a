import {fieldAt, isJsonObject, parseJsonTree} from '@coppice/json';
import {childPath, folderOf, nameOf, relativePath} from '@coppice/paths';
import {isDeclarationFile, isSourceFile, isUnknown, LineIndex} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {entriesOf} from '../graph/entries.ts';
import type {Entry, Usage} from '../graph/usage.ts';
import type {Project} from '../project.ts';
import {isDeclared} from '../resolution/explain.ts';
import type {
  PackageUse,
  Span,
  UnlistedImport,
  UnusedDependency,
  UnusedExport,
  UnusedNote,
  UnusedOptions,
} from './model.ts';

/** What a project does not use. Each answer is worked out when it is first asked for. */
export class Unused {
  readonly #project: Project;
  readonly #options: UnusedOptions;
  readonly #files: readonly string[];
  #usage: Usage | undefined;

  constructor(project: Project, options: UnusedOptions) {
    this.#project = project;
    this.#options = options;
    this.#files = [...(options.files ?? project.graph.filesNear(childPath(options.root, 'package.json')))];
  }

  /** The entry points of the whole project. A file comes once for each reason. */
  get entries(): readonly Entry[] {
    const {root, entries = [], kept = []} = this.#options;
    const fits = picomatch([...entries], {dot: true});
    const named = this.#files.filter((path) => fits(relativePath(root, path)));

    return [
      ...this.#manifests().flatMap(
        (path) => entriesOf(this.#project, this.#project.packages.at(folderOf(path))!).entries,
      ),
      ...named.map((path): Entry => ({path, reason: '"entries" in .putout.json', uses: 'all'})),
      ...kept,
    ];
  }

  get usage(): Usage {
    return (this.#usage ??= this.#project.graph.usageFrom(this.entries));
  }

  get files(): readonly string[] {
    return this.#files.filter((path) => isSourceFile(path) && !isDeclarationFile(path) && !this.usage.useOf(path));
  }

  /** Those of the files that are in use. A re-export that nothing imports is one, and so is what it leads to. */
  get exports(): readonly UnusedExport[] {
    return this.#files.flatMap((path) => {
      const names = this.usage.useOf(path) && this.#project.files.namesOf(path);

      return (names && !isUnknown(names) ? names.exports : [])
        .filter(({name}) => !this.usage.useOf(path, name))
        .map(({name, isType, isUsedInFile, start, end}) => ({
          path,
          name,
          isType,
          isUsedInFile,
          ...this.#span(path, start, end),
        }));
    });
  }

  get dependencies(): readonly UnusedDependency[] {
    return this.#manifests().flatMap((manifest) => {
      const {dependencies} = this.#project.packages.at(folderOf(manifest))!.manifest;
      const tree = parseJsonTree(this.#project.host.readText(manifest) ?? '');

      return Object.keys(isJsonObject(dependencies) ? dependencies : {})
        .filter((name) => this.usesOfPackage(name).length === 0)
        .map((name): UnusedDependency => {
          const {offset, length} = fieldAt(tree, ['dependencies', name])!.parent!.children![0]!;

          return {manifest, field: 'dependencies', name, ...this.#span(manifest, offset, offset + length)};
        });
    });
  }

  get unlisted(): readonly UnlistedImport[] {
    return this.usage.links.flatMap(({from, package: name, reference}) =>
      name && !isDeclared(this.#project.packages, name, from)
        ? {path: from, name, manifest: this.#manifestOf(from), ...this.#span(from, reference.start, reference.end)}
        : [],
    );
  }

  /** Why there may be more unused files, exports or dependencies. */
  get notes(): readonly UnusedNote[] {
    return this.usage.gaps.map(({path, unknown}) => ({kind: 'gap', path, message: `${unknown}.`}));
  }

  /** Why a declared package stays, in each package.json that declares it. */
  usesOfPackage(name: string): PackageUse[] {
    return this.usage.links
      .filter((link) => link.package === name)
      .map((link) => ({manifest: this.#manifestOf(link.from), path: link.from, reason: 'it is imported', link}));
  }

  #manifestOf(path: string): string {
    return childPath(this.#project.packages.scopeOf(path)?.folder ?? this.#options.root, 'package.json');
  }

  #manifests(): string[] {
    return this.#files.filter((path) => nameOf(path) === 'package.json');
  }

  #span(path: string, start: number, end: number): Span {
    return {start, end, position: new LineIndex(this.#project.host.readText(path) ?? '').positionAt(start)};
  }
}
