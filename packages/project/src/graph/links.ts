// The files that a reference leads to.
import {childPath, folderOf, isInside, isRelative, nameOf, pathFrom, relativePath, upFrom} from '@coppice/paths';
import type {Unknown} from '@coppice/syntax/text';
import {mayBeBuilt, sourceOfBuilt} from '../builds.ts';
import {foldersNamedBy, matcherOf, startOfPattern} from '../files/globs.ts';
import {memo} from '@coppice/syntax/text';
import {dependenciesOf, isPackageName, splitPackageName} from '../packages.ts';
import type {Reference} from '../references.ts';
import type {Repository} from '../repository.ts';
import {splitSuffix, type Resolver} from '../resolver.ts';
import {isInstalled} from '../root.ts';

export interface Link {
  from: string;
  reference: Reference;
  /** The project's files that it leads to. A module's declaration file comes after it. Installed files are left out. */
  targets: readonly string[];
  /** The package that it names, whether installed, missing or a member of the workspace. */
  package?: string;
  /** Why the targets are only those that it may lead to. */
  doubt?: Unknown;
  /** The folder that it names, if that is the doubt. */
  folder?: string;
}

type Destination = Omit<Link, 'from' | 'reference'>;

/** What is installed, and where tools keep their state. */
const NOT_THE_PROJECTS =
  /^(?:node_modules|bower_components|\.(?:git|hg|coppice|cache|parcel-cache|next|nuxt|output|svelte-kit|astro|angular|expo|turbo|nx|vercel|netlify|wrangler|docusaurus|contentlayer|nyc_output|pnpm-store|venv|fallow))$/;

const NOWHERE: Destination = {targets: []};
const stemOf = (path: string): string => nameOf(path).replace(/(?<=.)\..*/, '');

/** It remembers the folders that it has listed, so it is replaced once files have changed. */
export class Linker {
  readonly #resolver: Resolver;
  readonly #listings = new Map<string, string[]>();
  readonly #stems = new Map<string, Map<string, string[]>>();

  readonly #repository: Repository;
  /** By folder: the packages that the manifests above it declare. */
  readonly #declared = new Map<string, string[]>();
  readonly #companions = new Map<string, string[]>();

  constructor({repository, resolver}: {repository: Repository; resolver: Resolver}) {
    this.#repository = repository;
    this.#resolver = resolver;
  }

  linksOf(references: readonly Reference[], from: string): Link[] {
    const links = references.map((reference) => ({from, reference, ...this.#destinationOf(reference, from)}));

    return links.map((link) => {
      if (link.reference.kind !== 'glob') return link;

      const isOfSameCall = (other: Link): boolean => other.reference.list === link.reference.list;
      const excluded = links.filter((other) => other.reference.isNegated && isOfSameCall(other));
      const leftOut = new Set(excluded.flatMap(({targets}) => targets));

      return {...link, targets: link.targets.filter((path) => !leftOut.has(path))};
    });
  }

  /** All the files of a file's package. The same array each time, so that a caller need follow it only once. */
  filesNear(path: string): readonly string[] {
    return this.filesUnder(this.#homeOf(path));
  }

  #homeOf(path: string): string {
    return this.#resolver.packages.scopeOf(path)?.folder ?? folderOf(path);
  }

  filesUnder(top: string): string[] {
    const {host} = this.#resolver;

    return memo(this.#listings, top, () => {
      const files: string[] = [];
      const folders = host.kindOf(top) === 'directory' ? [top] : [];

      // A link may lead back up.
      const seen = new Set(folders.map((folder) => host.realPath(folder)));

      for (const folder of folders) {
        for (const name of host.list(folder)) {
          const path = childPath(folder, name);
          const kind = NOT_THE_PROJECTS.test(name) ? undefined : host.kindOf(path);

          if (kind === 'file') files.push(path);

          if (kind !== 'directory' || seen.has(host.realPath(path))) continue;

          seen.add(host.realPath(path));
          folders.push(path);
        }
      }

      return files;
    });
  }

  #destinationOf(reference: Reference, from: string): Destination {
    switch (reference.kind) {
      case 'computed':
        return this.#ofComputed(reference, from);
      case 'prefix':
      case 'context':
      case 'glob':
        return this.#ofPattern(reference, from);
      default:
        return this.#ofName(reference, from);
    }
  }

  #ofComputed({specifier}: Reference, from: string): Destination {
    const doubt = {unknown: `'${nameOf(from)}' loads a module by a computed name`};

    if (!isRelative(specifier)) return {targets: this.filesNear(from), doubt};

    const start = pathFrom(folderOf(from), specifier);
    const isFolder = this.#resolver.host.kindOf(start) === 'directory';

    return {
      targets: this.filesUnder(isFolder ? start : folderOf(start)).filter((path) => path.startsWith(start)),
      doubt,
    };
  }

  #ofPattern(reference: Reference, from: string): Destination {
    const {kind, specifier} = reference;
    const base = startOfPattern(reference);
    const folders = base ? foldersNamedBy(this.#resolver, {...reference, specifier: base}, from) : [this.#homeOf(from)];
    const owner = folders.length === 0 ? this.#packageOf(specifier, from) : undefined;

    if (owner?.isDeclared) return {targets: [], package: owner.name};

    if (folders.length === 0 && !isRelative(base))
      return {targets: this.filesNear(from), doubt: {unknown: `It is not known which folder '${base}' stands for`}};

    const fits = matcherOf(reference);
    const targets = folders.flatMap((folder) =>
      this.filesUnder(folder).filter((path) => fits(relativePath(folder, path))),
    );

    return kind === 'prefix'
      ? {targets, doubt: {unknown: `'${nameOf(from)}' loads a file of '${specifier}' by a computed name`}}
      : {targets};
  }

  #ofName(reference: Reference, from: string): Destination {
    const {kind, specifier} = reference;
    const {host} = this.#resolver;
    const found = this.#resolver.resolveReference(reference, from);
    const isPlace = kind === 'path' || kind === 'url' || kind === 'link';

    // `fork(join(__dirname, 'worker'))` runs `worker.js`.
    const path =
      found.path ??
      (found.kind === 'missing' ? found.source : undefined) ??
      (kind === 'path' ? this.#resolver.resolve(`./${specifier}`, from, 'loose').path : undefined);

    if (path === undefined)
      return isPlace || found.kind === 'builtin' || found.kind === 'url' ? NOWHERE : this.#ofMissing(reference, from);

    if (isPlace && host.kindOf(path) === 'directory') {
      const doubt = {unknown: `'${nameOf(from)}' names the folder '${nameOf(path)}'`};

      // A folder above the file is only a starting point for other paths.
      return isInside(path, from) || isInstalled(host, childPath(path, 'a'), from)
        ? NOWHERE
        : {targets: this.filesUnder(path), doubt, folder: path};
    }

    const targets = isInstalled(host, path, from)
      ? []
      : [path, ...this.#companionsOf(path), ...this.#resolver.variantsOf(found, from)];

    return found.via === 'package' || (found.kind === 'missing' && this.#packageOf(specifier, from)?.isDeclared)
      ? {targets, package: this.#packageOf(specifier, from)?.name}
      : {targets};
  }

  /** A JavaScript file's declarations, and the source that it is built from. */
  #companionsOf(path: string): string[] {
    const match = /\.([cm]?)jsx?$/.exec(path);

    if (!match) return [];

    return memo(this.#companions, path, () => {
      const stem = path.slice(0, match.index);
      const beside = [`${stem}.d.${match[1]}ts`, `${stem}.${match[1]}ts`, `${stem}.tsx`];
      const source = mayBeBuilt(this.#repository, path) ? sourceOfBuilt(this.#repository, path)?.path : undefined;

      return [
        ...new Set([
          ...beside.filter((file) => this.#resolver.host.kindOf(file) === 'file'),
          ...(source ? [source] : []),
        ]),
      ];
    });
  }

  #packageOf(specifier: string, from: string): {name: string; isDeclared: boolean} | undefined {
    const {name} = splitPackageName(splitSuffix(specifier)[0].replace(/^(?:~|pkg:)/, ''));
    const folder = folderOf(from);

    if (!isPackageName(name)) return undefined;

    const declared = memo(this.#declared, folder, () =>
      [...upFrom(folder)].flatMap((above) => this.#resolver.packages.at(above) ?? []).flatMap(dependenciesOf),
    );

    return {name, isDeclared: declared.includes(name)};
  }

  /** A name that is no declared package may be behind an alias that is not known. It keeps the files that are called so. */
  #ofMissing({kind, specifier}: Reference, from: string): Destination {
    if (isRelative(specifier) || (kind === 'asset' && specifier.startsWith('/'))) return NOWHERE;

    const owner = this.#packageOf(specifier, from);

    if (owner?.isDeclared) return {targets: [], package: owner.name};

    if (this.#resolver.tools?.resolutionOf(from).isVirtual(splitSuffix(specifier)[0]) && !specifier.startsWith('#'))
      return NOWHERE;

    const targets = this.#byStem(this.#homeOf(from)).get(stemOf(splitSuffix(specifier)[0])) ?? [];

    return {
      targets,
      ...(owner && kind !== 'asset' && {package: owner.name}),
      ...(targets.length > 0 && {doubt: {unknown: `It is not known where '${specifier}' leads`}}),
    };
  }

  #byStem(folder: string): Map<string, string[]> {
    return memo(this.#stems, folder, () => {
      const files = new Map<string, string[]>();

      for (const path of this.filesUnder(folder)) {
        const stem = stemOf(path).replace(/^_/, '');

        for (const name of new Set([stem, stemOf(path), stem === 'index' ? stemOf(folderOf(path)) : stem]))
          memo(files, name, () => []).push(path);
      }

      return files;
    });
  }
}
