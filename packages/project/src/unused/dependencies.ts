// Why each declared package stays: the places in a project that name it.
import {isBuiltin} from 'node:module';
import {stringsIn} from '@coppice/json';
import {childPath, nameOf, relativePath} from '@coppice/paths';
import {isTypeScriptFile, isUnknown, memo} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {toolsOf} from '../graph/entries.ts';
import type {Link} from '../graph/links.ts';
import type {Project} from '../project.ts';
import {isTsConfigFile} from '../tsconfig.ts';
import {SYSTEM_PROGRAMS} from './commands.ts';
import {companionsOf} from './implied.ts';
import {keysAt} from './installed.ts';
import {isCode, type Inventory, type Member} from './inventory.ts';
import {Ledger, namesIn, typesPackageOf, type Declared} from './ledger.ts';
import type {PackageUse} from './model.ts';
import {creditNeeds} from './needs.ts';
import type {Reach} from './reach.ts';
import {settingsInManifest, wordsIn} from './texts.ts';

export class Dependencies {
  readonly #project: Project;
  readonly #inventory: Inventory;
  readonly #reach: Reach;
  readonly #ledger: Ledger;

  constructor(project: Project, inventory: Inventory, reach: Reach) {
    this.#project = project;
    this.#inventory = inventory;
    this.#reach = reach;
    this.#ledger = new Ledger(project, inventory.members);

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
    creditNeeds(this.#ledger, project, inventory, reach);
  }

  declaredBy(member: Member): Declared[] {
    return this.#ledger.declaredBy(member);
  }

  usesOf(name: string): PackageUse[] {
    return this.#ledger.usesOf(name);
  }

  /** The commands of a package's scripts that nothing is known to bring. */
  unknownCommandsOf({folder}: Member): string[] {
    return [...this.#project.tools.scriptsOf(folder).values()]
      .flatMap(({commands}) => commands)
      .filter(({name, files, program}) => name && !files.includes(program!))
      .map(({name}) => name)
      .filter((name) => !SYSTEM_PROGRAMS.has(name) && !this.#ledger.withCommand(name));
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

      for (const declared of this.#ledger.declaredBy(member).filter(isOpen))
        this.#ledger.add(declared, {...use, reason: 'a module is loaded by a computed name'});

      return;
    }

    // Where a bundler runs, the name of a built-in module means the package. An alias may stand for one too.
    const found = link.package ? [link.package] : [...namesIn(specifier), ...this.#behindAlias(link)];

    for (const name of /!|node_modules\//.test(specifier) ? [...found, ...namesIn(specifier)] : found) {
      this.#ledger.creditName(name, member, use, link.package ? 'hoisted' : 'up');
      if ((specifier !== name && !/\.(?:s?css|less|json)$/.test(specifier)) || !this.#ledger.hasOwnTypes(name))
        this.#ledger.creditName(
          typesPackageOf(name),
          member,
          {...use, reason: `it has the types of '${name}'`},
          link.package ? 'hoisted' : 'up',
        );
    }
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

      this.#ledger.credit(this.#ledger.withCommand(name), member, runs, 'hoisted');

      if (name !== 'echo')
        this.#ledger.creditWords(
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
    const own = this.#ledger.declaredBy(member);

    for (const use of toolsOf(this.#project, member.files)) {
      const {tool, settingsFile, commands} = use;
      const path = settingsFile ?? member.manifestPath;
      const named = use.packages().flatMap((found) => (isUnknown(found) ? [] : found.names));
      const isPeer = picomatch([...(tool.peers ?? [])]);

      for (const name of named)
        this.#ledger.creditName(name, member, {path, reason: `the settings of ${tool.name} name it`}, 'hoisted');

      if (settingsFile || commands.length > 0)
        for (const name of tool.packages)
          this.#ledger.creditName(name, member, {path, reason: `the package uses ${tool.name}`}, 'up');

      for (const declared of own.filter(({name}) => isPeer(name)))
        this.#ledger.add(declared, {path, reason: `${tool.name} loads it if it is installed`});
    }
  }

  #fromCompiler(member: Member): void {
    const configs = member.files.filter(isTsConfigFile).flatMap((path) => this.#project.tsconfigs.read(path) ?? []);
    const typed = configs[0]?.path ?? member.files.find(isTypeScriptFile);

    if (typed) this.#ledger.creditName('typescript', member, {path: typed, reason: 'the package has TypeScript'}, 'up');

    for (const {path, options} of configs) {
      const types = stringsIn(options.types).flatMap(namesIn);
      const named = [
        ...types,
        ...types.map(typesPackageOf),
        ...stringsIn([options.jsxImportSource, options.plugins]).flatMap(namesIn),
      ];

      for (const name of options.importHelpers ? [...named, 'tslib'] : named)
        this.#ledger.creditName(name, member, {path, reason: `'${this.#inventory.nameOf(path)}' needs it`}, 'up');
    }

    for (const {name, path, reason} of companionsOf(member))
      this.#ledger.creditName(name, member, {path, reason}, 'up');
  }

  #fromManifest(member: Member): void {
    const {manifest, manifestPath: path} = member;

    for (const [key, words] of settingsInManifest(member))
      this.#ledger.creditWords(
        [key, ...words],
        member,
        {path, reason: `"${key}" in package.json names it`},
        'up',
        () => true,
      );

    for (const name of keysAt(manifest, 'peerDependencies'))
      this.#ledger.creditName(name, member, {path, reason: 'it is a peer dependency too'}, 'up');

    for (const text of stringsIn([manifest.overrides, manifest.pnpm, manifest.main]).filter((value) =>
      /^\$|^[\w@][^.]*\//.test(value),
    ))
      this.#ledger.creditWords([text], member, {path, reason: 'package.json refers to it'}, 'up');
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
        this.#ledger.creditWords(
          words.filter((word) => word.includes('node_modules/')),
          member,
          use,
          'up',
        );
      } else {
        this.#ledger.creditWords(
          words,
          member,
          use,
          kind === 'commands' ? 'down' : 'up',
          (tool) => kind === 'settings' || nameOf(path).includes(tool) || (kind === 'commands' && words.includes(tool)),
        );

        for (const owner of owners)
          for (const candidates of [this.#ledger.named(owner), this.#ledger.withCommand(owner)])
            this.#ledger.credit(
              candidates,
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
        this.#ledger.creditName(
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
        this.#ledger.creditWords(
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
      const open = this.#ledger
        .declaredBy(member)
        .filter(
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
            this.#ledger.add(declared, {
              path: link.from,
              reason: 'sources that it takes from another package import it',
              link,
            });
        }
      }
    }
  }
}
