// The files of a migration, and who refers to whom.
import {findJsonError, stringsIn} from '@coppice/json';
import {
  extensionOf,
  folderOf,
  isInside,
  isRelative,
  nameOf,
  pathFrom,
  relativePath,
  relativeSpecifier,
} from '@coppice/paths';
import {
  collectReferences,
  matchStar,
  rewriteScript,
  type Host,
  type Package,
  type Project,
  type Reference,
  type Resolver,
} from '@coppice/project';
import {isTestFile, isDeclarationFile, isSourceFile, memo} from '@coppice/syntax/text';
import {knownStart} from '../commonjs/sites.ts';
import {Modules, type Load, type Module, type ParseGuard} from './module.ts';

export interface Link extends Reference {
  from: string;
  to: string;
}

/** The files that a computed `require` may load. */
export interface ComputedLoad {
  from: Module;
  load: Load;
  /** Every such path starts with this. Undefined if nothing is known. */
  prefix: string | undefined;
}

/** A path that is only handed on, as to another process, is not loaded. */
export const isLoading = ({kind}: Link): boolean => kind !== 'path' && kind !== 'url' && kind !== 'require-resolve';

const WRITES_FILES = /\b(?:(?:write|output|append|copy)(?:File|Json)|createWriteStream|rename|unlink)/;

export const isNodeScript = (text: string): boolean => /^\uFEFF?#!.*\bnode(?:js)?\b/.test(text);

function pathsInScript(script: string): string[] {
  const words: string[] = [];

  rewriteScript(script, (word) => {
    words.push(word);

    return [word];
  });

  return words;
}

/** The part of a project that one conversion takes into account. */
export class Codebase {
  readonly project: Project;
  /** The names of the folders above it mean nothing. */
  readonly root: string;
  readonly host: Host;
  readonly resolver: Resolver;
  readonly modules: Modules;
  readonly files: ReadonlySet<string>;
  /** The files that hold code, with the scripts that have no extension. */
  readonly sources: readonly string[];
  readonly packages: readonly Package[];
  readonly #outgoing = new Map<string, Link[]>();
  readonly #incoming = new Map<string, Link[]>();
  #entries: Set<string> | undefined;
  #commands: Set<string> | undefined;
  /** The texts that may write files. */
  #writers: string[] | undefined;

  constructor(project: Project, root: string, files: Iterable<string>, guard?: ParseGuard) {
    this.project = project;
    this.root = root;
    this.host = project.host;
    this.resolver = project.resolver;
    this.modules = new Modules(this.resolver, root, guard);

    const all = new Set(files);
    const sources = [...all].filter(
      (path) => isSourceFile(path) || (!extensionOf(path) && isNodeScript(this.textOf(path))),
    );

    this.files = all;
    this.sources = sources;
    this.packages = [...all].flatMap(
      (path) => (nameOf(path) === 'package.json' && project.packages.at(folderOf(path))) || [],
    );

    for (const from of sources) {
      const links = collectReferences(this.textOf(from), from, {all: true}).flatMap((reference) => {
        const {path} =
          reference.isType || reference.kind === 'prefix'
            ? {path: undefined}
            : this.resolver.resolveReference(reference, from);

        return path === undefined ? [] : {...reference, from, to: path};
      });

      this.#outgoing.set(from, links);

      for (const link of links) {
        memo(this.#incoming, link.to, () => []).push(link);

        // A file that git ignores must still load afterwards.
        if (
          link.kind === 'require' &&
          link.to.endsWith('.js') &&
          !all.has(link.to) &&
          this.packages.includes(project.packages.scopeOf(link.to)!)
        ) {
          all.add(link.to);
          sources.push(link.to);
        }
      }
    }
  }

  textOf(path: string): string {
    return this.host.readText(path) ?? '';
  }

  isTestFile(path: string): boolean {
    return isTestFile(relativePath(this.root, path));
  }

  linksFrom(path: string): readonly Link[] {
    return this.#outgoing.get(path) ?? [];
  }

  linksTo(path: string): readonly Link[] {
    return this.#incoming.get(path) ?? [];
  }

  /** `start`, and the project's files that it leads to; or with `backwards`, those that lead to it. */
  reachable(start: Iterable<string>, backwards = false): Set<string> {
    const found = new Set(start);

    for (const path of found)
      for (const {from, to} of backwards ? this.linksTo(path) : this.linksFrom(path))
        if (this.files.has(to)) found.add(backwards ? from : to);

    return found;
  }

  /** `start`, and the project's files that it loads, directly or through others. */
  loadedFrom(start: Iterable<string>): Set<string> {
    const found = new Set(start);

    for (const path of found)
      for (const link of this.linksFrom(path)) if (isLoading(link) && this.files.has(link.to)) found.add(link.to);

    return found;
  }

  /** The files that other packages can load by the package's name. */
  get entries(): ReadonlySet<string> {
    return (this.#entries ??= new Set(
      this.packages.flatMap(({folder, manifest}) => {
        const from = pathFrom(folder, 'package.json');
        const targets = stringsIn([manifest.exports, manifest.browser]).filter(isRelative);

        return [
          ...['./', ...targets].flatMap((target) => this.resolver.resolve(target, from, 'require').path ?? []),
          ...targets
            .filter((target) => target.includes('*'))
            .flatMap((target) =>
              this.sources.filter(
                (path) => isInside(folder, path) && matchStar(target, relativeSpecifier(folder, path)),
              ),
            ),
        ];
      }),
    ));
  }

  /** The files that `bin` and `scripts` run. */
  get commands(): ReadonlySet<string> {
    return (this.#commands ??= new Set(
      this.packages.flatMap(({folder, manifest}) => {
        const words = stringsIn(manifest.bin);

        for (const script of stringsIn(manifest.scripts)) words.push(...pathsInScript(script));

        return words.flatMap(
          (word) => this.resolver.resolve(`./${word}`, pathFrom(folder, 'package.json'), 'require').path ?? [],
        );
      }),
    ));
  }

  computedLoadsOf(from: Module): ComputedLoad[] {
    return from.loads
      .filter(({specifier}) => specifier === undefined)
      .map((load) => {
        const {text, isWhole} = knownStart(from.unit, load.argument);
        const whole = isWhole && isRelative(text) ? this.resolver.resolve(text, from.path, 'require').path : undefined;
        const prefix = isRelative(text) ? pathFrom(folderOf(from.path), `${text}\0`).slice(0, -1) : undefined;

        return {from, load, prefix: whole ?? prefix};
      });
  }

  /** A JSON file that parses, and that no code of the project could be writing. */
  isFixedData(path: string): boolean {
    const stem = nameOf(path).replace(/\.json$/, '');

    if (findJsonError(this.textOf(path), path, {strict: true})) return false;

    this.#writers ??= this.sources.map((source) => this.textOf(source)).filter((text) => WRITES_FILES.test(text));

    return !this.#writers.some((text) => text.includes(`${stem}.json`));
  }

  /** The type declarations that stand beside a JavaScript file. */
  declarationsOf(path: string): string | undefined {
    const sibling = path.replace(/\.js$/, '.d.ts');

    return isDeclarationFile(sibling) && this.files.has(sibling) ? sibling : undefined;
  }
}
