// Why each declared package stays.
import {isBuiltin} from 'node:module';
import {stringsIn, type JsonObject} from '@coppice/json';
import {childPath, isInside, nameOf, relativePath} from '@coppice/paths';
import {isTypeScriptFile, isUnknown, memo} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {toolsOf} from '../graph/entries.ts';
import type {Link} from '../graph/links.ts';
import {splitPackageName} from '../packages.ts';
import type {Project} from '../project.ts';
import {isTsConfigFile} from '../tsconfig.ts';
import {SYSTEM_PROGRAMS} from './commands.ts';
import {companionsOf, reasonWithoutMention} from './implied.ts';
import {
  commandsOf,
  hasOwnTypes,
  installedAt,
  peersOf,
  type Installed,
  keysAt,
  shortNamesOf,
  toolOf,
} from './installed.ts';
import {isCode, type Inventory, type Member} from './inventory.ts';
import {lockedPackages} from './locked.ts';
import type {PackageUse} from './model.ts';
import type {Reach} from './reach.ts';
import {settingsInManifest, wordsIn} from './texts.ts';

export interface Declared {
  member: Member;
  name: string;
  field: 'dependencies' | 'devDependencies' | 'optionalDependencies';
  installed: Installed | undefined;
  uses: PackageUse[];
}

type Use = Omit<PackageUse, 'manifest'>;

const FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'] as const;

export const typesPackageOf = (name: string): string => `@types/${name.replace(/^@(.*)\//, '$1__')}`;

/** The packages that a word may name: `plugin:react/recommended`, `~normalize.css/a.css`, `tsx@4`. */
function namesIn(word: string): string[] {
  return word
    .replace(/^.*node_modules\/(?:\.bin\/)?/, '')
    .split(/[:!?=,]/)
    .flatMap((part) => {
      const {name} = splitPackageName(part.replace(/^[~$]/, ''));

      return name.startsWith('@') ? [name.replace(/(?<=.)@.*/, ''), name.split('/', 1)[0]!] : name.replace(/@.*/, '');
    });
}

export class Dependencies {
  readonly #project: Project;
  readonly #inventory: Inventory;
  readonly #reach: Reach;
  readonly #byMember = new Map<Member, Map<string, Declared>>();
  readonly #byName = new Map<string, Declared[]>();
  readonly #byCommand = new Map<string, Declared[]>();
  readonly #byShortName = new Map<string, Declared[]>();
  readonly #locks = new Map<Member, Map<string, JsonObject>>();
  /** Those that are used, and whose own needs are still to be followed. */
  readonly #queue: Declared[] = [];

  constructor(project: Project, inventory: Inventory, reach: Reach) {
    this.#project = project;
    this.#inventory = inventory;
    this.#reach = reach;

    for (const member of inventory.members) this.#declare(member);

    for (const link of reach.usage.links) this.#fromLink(link);

    if (inventory.members.length > 1) this.#fromBorrowedSources();

    this.#fromCommands();

    for (const member of inventory.members) {
      this.#fromTools(member);
      this.#fromCompiler(member);
      this.#fromManifest(member);
    }

    this.#fromTexts();
    this.#fromDocuments();
    this.#fromStrings();
    this.#followNeeds();
    this.#fromThemselves();
    this.#followNeeds();
    this.#fromUnlisted();
    this.#followNeeds();
  }

  declaredBy(member: Member): Declared[] {
    return [...(this.#byMember.get(member)?.values() ?? [])];
  }

  usesOf(name: string): PackageUse[] {
    return (this.#byName.get(name) ?? []).flatMap(({uses}) => uses);
  }

  /** The commands of a package's scripts that nothing is known to bring. */
  unknownCommandsOf({folder}: Member): string[] {
    return [...this.#project.tools.scriptsOf(folder).values()]
      .flatMap(({commands}) => commands)
      .filter(({name, files, program}) => name && !files.includes(program!))
      .map(({name}) => name)
      .filter((name) => !SYSTEM_PROGRAMS.has(name) && !this.#byCommand.has(name));
  }

  #declare(member: Member): void {
    const own = memo(this.#byMember, member, () => new Map<string, Declared>());

    for (const field of FIELDS) {
      for (const name of keysAt(member.manifest, field).filter((key) => !own.has(key))) {
        const installed = this.#installed(member, name);
        const declared = {member, name, field, installed, uses: []};

        own.set(name, declared);
        memo(this.#byName, name, () => []).push(declared);

        for (const command of commandsOf(name, installed)) memo(this.#byCommand, command, () => []).push(declared);

        for (const short of shortNamesOf(name)) memo(this.#byShortName, short, () => []).push(declared);
      }
    }
  }

  #installed(member: Member, name: string): Installed | undefined {
    const {host, packages} = this.#project;
    const found = installedAt(this.#project, member.folder, name) ?? packages.findWorkspace(name, member.manifestPath);

    for (let at: Member | undefined = member; at && !found; at = at.parent) {
      const {folder} = at;
      const manifest = memo(this.#locks, at, () => lockedPackages(host, folder)).get(name);

      if (manifest) return {manifest};
    }

    return found;
  }

  #add(declared: Declared, use: Use): void {
    const last = declared.uses.at(-1);

    if (!last) this.#queue.push(declared);

    if (use.link || last?.path !== use.path) declared.uses.push({manifest: declared.member.manifestPath, ...use});
  }

  /**
   * The nearest declaration of each package answers for a use. Without one, any of the workspace may, through hoisting.
   * Settings and commands may also hold for the packages below their own.
   */
  #credit(candidates: readonly Declared[] | undefined, from: Member, use: Use, reach: 'up' | 'hoisted' | 'down'): void {
    for (const name of new Set(candidates?.map((declared) => declared.name))) {
      let nearest: Declared | undefined;

      for (let at: Member | undefined = from; at && !nearest; at = at.parent)
        nearest = this.#byMember.get(at)?.get(name);

      if (nearest) this.#add(nearest, use);

      if (reach === 'up' || (nearest && reach === 'hoisted')) continue;

      for (const other of candidates!)
        if (
          other.name === name &&
          other !== nearest &&
          (reach === 'hoisted' || isInside(from.folder, other.member.folder))
        )
          this.#add(other, use);
    }
  }

  #creditName(name: string, from: Member, use: Use, reach: 'up' | 'hoisted' | 'down'): void {
    const own = this.#byMember.get(from)?.get(name);

    if (own && reach !== 'down') this.#add(own, use);
    else this.#credit(this.#byName.get(name), from, use, reach);
  }

  /** A plugin goes by a short name only where its tool is concerned. `isFor` says that of the first word of a package's name. */
  #creditWords(
    words: readonly string[],
    from: Member,
    use: Use,
    reach: 'up' | 'down',
    isFor: (tool: string) => boolean = () => false,
  ): void {
    for (const name of new Set(words.flatMap(namesIn))) {
      const plugins = this.#byShortName.get(name)?.filter((declared) => isFor(toolOf(declared.name)));

      for (const found of [this.#byName.get(name), this.#byCommand.get(name), plugins])
        if (found) this.#credit(found, from, use, reach);
    }
  }

  #fromLink(link: Link): void {
    const {from, reference} = link;
    const {specifier, kind} = reference;

    if (specifier.startsWith('.') && !specifier.includes('node_modules/')) return;

    // The usual aliases of the project's own files are no package's names.
    if (/^[@~#]\//.test(specifier) && link.targets.length > 0 && !link.doubt) return;

    const member = this.#inventory.memberOf(from);
    const use = {path: from, reason: 'it is imported', link};

    if (kind === 'computed' || (kind === 'prefix' && /^@[^/]+\/$/.test(specifier))) {
      const isOpen = (declared: Declared): boolean =>
        specifier
          ? declared.name.startsWith(specifier)
          : declared.field !== 'devDependencies' &&
            !this.#project.graph
              .patternsOf(link)
              ?.every((pattern) => !pattern.includes('*') || pattern.startsWith('.') || /\.\w+$/.test(pattern)) &&
            !this.#reach.isTooling(from);

      for (const declared of this.declaredBy(member).filter(isOpen))
        this.#add(declared, {...use, reason: 'a module is loaded by a computed name'});

      return;
    }

    // Where a bundler runs, the name of a built-in module means the package. An alias may stand for one too.
    const found = link.package ? [link.package] : [...namesIn(specifier), ...this.#behindAlias(link)];

    for (const name of /!|node_modules\//.test(specifier) ? [...found, ...namesIn(specifier)] : found) {
      this.#creditName(name, member, use, link.package ? 'hoisted' : 'up');
      if ((specifier !== name && !/\.(?:s?css|less|json)$/.test(specifier)) || !this.#hasOwnTypes(name))
        this.#creditName(
          typesPackageOf(name),
          member,
          {...use, reason: `it has the types of '${name}'`},
          link.package ? 'hoisted' : 'up',
        );
    }
  }

  /** Then the compiler never asks `@types` about the package's main file. */
  #hasOwnTypes(name: string): boolean {
    return (
      this.#byName.has(typesPackageOf(name)) &&
      (this.#byName.get(name)?.every(({installed}) => installed && hasOwnTypes(installed)) ?? false)
    );
  }

  #behindAlias({from, reference, targets}: Link): string[] {
    if (targets.length > 0 || isBuiltin(reference.specifier)) return [];

    const {path} = this.#project.resolver.resolveReference(reference, from);

    return path === undefined ? [] : namesIn(path.replaceAll('\\', '/'));
  }

  #fromCommands(): void {
    for (const {command, path, origin, folder} of this.#reach.runs) {
      const {name, program, args, files, environment} = command;
      const member = this.#inventory.memberOf(folder === undefined ? path : childPath(folder, 'package.json'));
      const words = [...(program ? [program] : []), ...args, ...files, ...environment.map(({value}) => value)];
      const runs = {path, reason: `${origin} runs '${name}'`};

      this.#credit(this.#byCommand.get(name), member, runs, 'hoisted');

      if (name !== 'echo')
        this.#creditWords(
          words.flatMap(({text}) => wordsIn(text)),
          member,
          {path, reason: `${origin} names it`},
          /^(?:npm|pnpm|yarn|bun|lerna|turbo|nx)$/.test(name) ? 'down' : 'up',
          (tool) =>
            name.includes(tool) ||
            words.some(({text}) => /^--?(?:R|reporter|format|preset|p|use|u|plugins?)\b/.test(text)),
        );
    }
  }

  #fromTools(member: Member): void {
    const own = this.declaredBy(member);

    for (const use of toolsOf(this.#project, member.files)) {
      const {tool, settingsFile, commands} = use;
      const path = settingsFile ?? member.manifestPath;
      const named = use.packages().flatMap((found) => (isUnknown(found) ? [] : found.names));
      const isPeer = picomatch([...(tool.peers ?? [])]);

      for (const name of named)
        this.#creditName(name, member, {path, reason: `the settings of ${tool.name} name it`}, 'hoisted');

      if (settingsFile || commands.length > 0)
        for (const name of tool.packages)
          this.#creditName(name, member, {path, reason: `the package uses ${tool.name}`}, 'up');

      for (const declared of own.filter(({name}) => isPeer(name)))
        this.#add(declared, {path, reason: `${tool.name} loads it if it is installed`});
    }
  }

  #fromCompiler(member: Member): void {
    const configs = member.files.filter(isTsConfigFile).flatMap((path) => this.#project.tsconfigs.read(path) ?? []);
    const typed = configs[0]?.path ?? member.files.find(isTypeScriptFile);

    if (typed) this.#creditName('typescript', member, {path: typed, reason: 'the package has TypeScript'}, 'up');

    for (const {path, options} of configs) {
      const types = stringsIn(options.types).flatMap(namesIn);
      const named = [
        ...types,
        ...types.map(typesPackageOf),
        ...stringsIn([options.jsxImportSource, options.plugins]).flatMap(namesIn),
      ];

      for (const name of options.importHelpers ? [...named, 'tslib'] : named)
        this.#creditName(name, member, {path, reason: `'${this.#inventory.nameOf(path)}' needs it`}, 'up');
    }

    for (const {name, path, reason} of companionsOf(member)) this.#creditName(name, member, {path, reason}, 'up');
  }

  #fromManifest(member: Member): void {
    const {manifest, manifestPath: path} = member;

    for (const [key, words] of settingsInManifest(member))
      this.#creditWords([key, ...words], member, {path, reason: `"${key}" in package.json names it`}, 'up', () => true);

    for (const name of keysAt(manifest, 'peerDependencies'))
      this.#creditName(name, member, {path, reason: 'it is a peer dependency too'}, 'up');

    for (const text of stringsIn([manifest.overrides, manifest.pnpm, manifest.main]).filter((value) =>
      /^\$|^[\w@][^.]*\//.test(value),
    ))
      this.#creditWords([text], member, {path, reason: 'package.json refers to it'}, 'up');
  }

  #fromTexts(): void {
    for (const [path, {kind, words}] of this.#reach.texts) {
      const member = this.#inventory.memberOf(path);
      const use = {path, reason: `'${this.#inventory.nameOf(path)}' names it`};

      // `.prettierrc`, `commitlint.config.js` and `.husky/pre-commit` are named after their tools.
      const owners = [nameOf(path), relativePath(member.folder, path)].flatMap(
        (name) => /^\.?([a-z][\w-]*?)(?:rc|file)?(?:[./]|$)/i.exec(name)?.[1]?.toLowerCase() ?? [],
      );

      if (kind === 'data') {
        this.#creditWords(
          words.filter((word) => word.includes('node_modules/')),
          member,
          use,
          'up',
        );
      } else {
        this.#creditWords(
          words,
          member,
          use,
          kind === 'commands' ? 'down' : 'up',
          (tool) => kind === 'settings' || nameOf(path).includes(tool) || (kind === 'commands' && words.includes(tool)),
        );

        for (const owner of owners)
          for (const table of [this.#byName, this.#byCommand])
            this.#credit(
              table.get(owner),
              member,
              {path, reason: `'${this.#inventory.nameOf(path)}' holds its settings`},
              'down',
            );
      }
    }
  }

  #fromDocuments(): void {
    for (const [path, {specifiers}] of this.#reach.documents)
      for (const name of specifiers.flatMap(namesIn))
        this.#creditName(
          name,
          this.#inventory.memberOf(path),
          {path, reason: `the page '${this.#inventory.nameOf(path)}' imports it`},
          'hoisted',
        );
  }

  #fromStrings(): void {
    for (const path of this.#reach.usage.files().filter(isCode)) {
      const strings = this.#project.files.stringsOf(path);

      if (strings.length > 0)
        this.#creditWords(
          strings,
          this.#inventory.memberOf(path),
          {path, reason: `a string in '${this.#inventory.nameOf(path)}' names it`, isString: true},
          'up',
          (tool) => this.#concerns(path, tool),
        );
    }
  }

  /** Is it a shared configuration, or does it drive the tool? */
  #concerns(path: string, tool: string): boolean {
    const links = this.#project.graph.linksFrom(path);
    const place = `${this.#inventory.memberOf(path).manifest.name} ${relativePath(this.#inventory.top, path)}`;

    return (
      place.includes(tool) ||
      /config|preset/.test(place) ||
      isUnknown(links) ||
      links.some((link) => link.package?.includes(tool))
    );
  }

  #fromThemselves(): void {
    for (const member of this.#inventory.members) {
      const all = this.declaredBy(member);
      let peers: Map<string, [string, string]> | undefined;

      for (const declared of all.filter(({uses}) => uses.length === 0)) {
        const reason = reasonWithoutMention(this.#project, declared, all, (name) =>
          (peers ??= this.#indirectPeers(all)).get(name),
        );

        if (reason) this.#add(declared, {path: member.manifestPath, reason});
      }
    }
  }

  /** A package that is imported without being declared is only there because a declared one depends on it. */
  #fromUnlisted(): void {
    const unlisted = new Map<Member, Map<string, string>>();

    for (const {from, package: name} of this.#reach.usage.links) {
      if (!name) continue;

      const owners: Member[] = [];
      let at: Member | undefined = this.#inventory.memberOf(from);

      for (; at && !this.#byMember.get(at)?.has(name); at = at.parent) owners.push(at);

      for (const owner of at ? [] : owners) memo(unlisted, owner, () => new Map<string, string>()).set(name, from);
    }

    for (const [member, imports] of unlisted) {
      const all = this.declaredBy(member);

      const bringers = all
        .filter(({uses}) => uses.length === 0)
        .map((declared) => ({declared, brought: this.#broughtBy(member, [declared])}))
        .filter(({brought}) => [...imports.keys()].some((name) => brought.has(name)));

      const inUse = bringers.length > 0 ? all.filter(({uses}) => uses.length > 0) : [];
      const staying = this.#broughtBy(member, inUse);

      for (const {declared, brought} of bringers)
        for (const [name, path] of imports)
          if (brought.has(name) && !staying.has(name))
            this.#add(declared, {path, reason: `it brings '${name}', which is imported but not declared`});
    }
  }

  /** All that is installed with them, where the member can import it. */
  #broughtBy(member: Member, packages: readonly Declared[]): Set<string> {
    const names = new Set(packages.map(({name}) => name));

    for (const name of names)
      for (const other of keysAt(this.#installed(member, name)?.manifest, 'dependencies')) names.add(other);

    return names;
  }

  /** The peers of the dependencies of those in use, unless something on the way brings them itself. */
  #indirectPeers(all: readonly Declared[]): Map<string, [user: string, needer: string]> {
    const peers = new Map<string, [string, string]>();

    for (const {name, installed, uses} of all) {
      if (uses.length === 0 || !installed?.folder) continue;

      const own = keysAt(installed.manifest, 'dependencies');
      const folder = this.#project.host.realPath(installed.folder);

      for (const needer of own) {
        const inner = installedAt(this.#project, folder, needer);

        for (const peer of inner ? peersOf(inner) : []) if (!own.includes(peer)) peers.set(peer, [name, needer]);
      }
    }

    return peers;
  }

  /** A package that takes another's sources by their paths builds them in, and so needs what they import. */
  #fromBorrowedSources(): void {
    const borrowed = new Map<Member, Set<Member>>();
    const imported = new Map<Member, Map<string, Link>>();

    for (const link of this.#reach.usage.links) {
      const member = this.#inventory.memberOf(link.from);
      const other = link.targets[0] && !link.doubt ? this.#inventory.memberOf(link.targets[0]) : member;

      if (link.package) memo(imported, member, () => new Map<string, Link>()).set(link.package, link);
      else if (other !== member && !this.#reach.isTooling(link.from))
        memo(borrowed, member, () => new Set()).add(other);
    }

    // A published package around the others is built from them, by a package manager that may know no workspace.
    for (const member of this.#inventory.members)
      if (member.parent && !member.parent.manifest.private && member.parent.manifest.version)
        memo(borrowed, member.parent, () => new Set()).add(member);

    for (const [member, direct] of borrowed) {
      const others = new Set(direct);
      const open = this.declaredBy(member).filter(
        ({uses, field}) =>
          uses.length === 0 &&
          (field !== 'devDependencies' ||
            [...direct].some(({parent}) => parent === member && !member.manifest.private)),
      );

      for (const other of others) {
        for (const further of borrowed.get(other) ?? []) others.add(further);

        for (const declared of open) {
          const link = imported.get(other)?.get(declared.name);

          if (link)
            this.#add(declared, {
              path: link.from,
              reason: 'sources that it takes from another package import it',
              link,
            });
        }
      }
    }
  }

  /** A package in use needs its peers and its types. A preset's plugins are looked up from the project. */
  #followNeeds(): void {
    for (const {member, name, installed} of this.#queue) {
      const path = member.manifestPath;
      const {manifest} = installed ?? {};
      const peers = installed ? peersOf(installed) : [];
      const own = keysAt(manifest, 'dependencies');
      const plugins = /config|preset/.test(name) ? own.filter((other) => shortNamesOf(other).length > 0) : [];

      for (const other of [...peers, ...plugins])
        this.#creditName(other, member, {path, reason: `'${name}' needs it`}, 'up');

      if (!this.#hasOwnTypes(name))
        this.#creditName(typesPackageOf(name), member, {path, reason: `it has the types of '${name}'`}, 'up');
    }

    this.#queue.length = 0;
  }
}
