// Where a string may lead in one state of the project, without knowing who reads it.
import {extensionOf, folderOf, isRelative, nameOf, pathFrom} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {foldersNamedBy} from '../files/globs.ts';
import type {Host} from '../host.ts';
import {Project} from '../project.ts';
import type {Resolver} from '../resolver.ts';

/** The ways in which a string may count, the likeliest first. */
export const READINGS = ['folder', 'package', 'root', 'served', 'static', 'alias', 'sources'] as const;

export type Reading = (typeof READINGS)[number];

/** Without what a reference may leave out: an extension, and the underscore of a Sass partial. */
const shortName = (name: string): string => name.replace(/^_(?=.*\.s[ac]ss$)/, '').replace(/(?<=.)(?:\.d)?\.\w+$/, '');

export class Places {
  readonly host: Host;
  readonly project: Project;
  readonly resolver: Resolver;
  readonly #root: string;
  readonly #shortNames = new Map<string, Map<string, string>>();

  constructor(host: Host, root: string) {
    this.host = host;
    this.project = new Project(host);
    this.resolver = this.project.resolver;
    this.#root = root;
  }

  packageOf(file: string): string {
    return this.resolver.packages.scopeOf(file)?.folder ?? this.#root;
  }

  /** The path that `written` spells in `file`. It need not exist. */
  spelled(written: string, file: string, reading: Reading): string | undefined {
    if (reading === 'alias') return this.#behindAlias(written, file);

    const owner = this.packageOf(file);

    if (reading === 'served' || reading === 'static')
      return written.startsWith('/') && extensionOf(written)
        ? pathFrom(owner, reading === 'served' ? 'public' : 'static', `.${written}`)
        : undefined;

    // Angular's `assets/a.png`, and the like.
    if (reading === 'sources')
      return /^\/?\w[^*]*\/[^*]*\.\w+$/.test(written) ? pathFrom(owner, 'src', `./${written}`) : undefined;

    return pathFrom({folder: folderOf(file), package: owner, root: this.#root}[reading], `./${written}`);
  }

  /** The file or folder at a path that may leave out its extension. */
  find(path: string): string | undefined {
    if (this.host.kindOf(path)) return path;

    const folder = folderOf(path);

    if (this.host.kindOf(folder) !== 'directory') return undefined;

    const names = memo(this.#shortNames, folder, () => {
      const all = this.host.list(folder).toReversed();
      const compiled = all.filter((name) => /\.[cm]?tsx?$/.test(name));

      return new Map([
        ...all.map((name) => [shortName(name), name] as const),
        ...compiled.map((name) => [name.replace(/tsx?$/, 'js'), name] as const),
      ]);
    });

    const name = names.get(nameOf(path));

    return name && pathFrom(folder, name);
  }

  #behindAlias(written: string, file: string): string | undefined {
    if (isRelative(written) || written.startsWith('/')) return undefined;

    const [head, rest] = /^(@[\w-]+\/[^/]+|[^/]+)\/?(.*)$/s.exec(written.replace(/^~(?=[@\w])/, ''))?.slice(1) ?? [];

    if (!head) return undefined;

    const [aliased] = foldersNamedBy(this.resolver, {specifier: `${head}/`}, file);
    const folder = aliased ?? (rest ? this.resolver.packages.findWorkspace(head, file)?.folder : undefined);

    return folder && pathFrom(folder, `./${rest}`);
  }
}
