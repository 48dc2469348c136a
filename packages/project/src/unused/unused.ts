import {fieldAt, parseJsonTree} from '@coppice/json';
import {isDeclarationFile, isSourceFile, isTypeScriptFile, isUnknown, LineIndex} from '@coppice/syntax/text';
import type {Export} from '../files/names/model.ts';
import type {Entry, Gap, Usage} from '../graph/usage.ts';
import type {Project} from '../project.ts';
import {membersInDeclarations} from './declarations.ts';
import {Dependencies} from './dependencies.ts';
import {hasUnknownCommands} from './installed.ts';
import {Inventory, isCode, type Member} from './inventory.ts';
import type {Declared} from './ledger.ts';
import type {
  PackageUse,
  Span,
  UnlistedImport,
  UnusedDependency,
  UnusedExport,
  UnusedNote,
  UnusedOptions,
} from './model.ts';
import {isSample} from './places.ts';
import {Reach} from './reach.ts';
import {unlistedPackageOf} from './unlisted.ts';

/** What a project does not use. Each answer is worked out when it is first asked for. */
export class Unused {
  readonly #project: Project;
  readonly #options: UnusedOptions;
  readonly #inventory: Inventory;
  #declared: ReadonlySet<Member> | undefined;
  #knownReach: Reach | undefined;
  #knownDependencies: Dependencies | undefined;
  #files: string[] | undefined;
  #exports: UnusedExport[] | undefined;

  constructor(project: Project, options: UnusedOptions) {
    this.#project = project;
    this.#options = options;
    this.#inventory = new Inventory(project, options);
  }

  /** The entry points of the whole project. A file comes once for each reason. */
  get entries(): readonly Entry[] {
    return this.#reach.entries;
  }

  get usage(): Usage {
    return this.#reach.usage;
  }

  get files(): readonly string[] {
    return (this.#files ??= this.#code().filter((path) => !this.usage.useOf(path)));
  }

  /** Those of the files that are in use. A re-export that nothing imports is one, and so is what it leads to. */
  get exports(): readonly UnusedExport[] {
    return (this.#exports ??= this.#code().flatMap((path) => this.#exportsOf(path)));
  }

  get dependencies(): readonly UnusedDependency[] {
    return this.#members().flatMap((member) => {
      const {manifestPath: manifest} = member;
      const found = this.#unusedBy(member).filter((declared) => !this.#missingFor(declared));
      const tree = found.length > 0 ? parseJsonTree(this.#project.host.readText(manifest) ?? '') : undefined;

      const keys = found.flatMap(({field, name}) => {
        const key = fieldAt(tree, [field, name])?.parent?.children?.[0];

        return key && field !== 'optionalDependencies'
          ? {manifest, field, name, start: key.offset, end: key.offset + key.length}
          : [];
      });

      return this.#located(manifest, keys);
    });
  }

  get unlisted(): readonly UnlistedImport[] {
    const inventory = this.#inventory;

    return this.usage.files().flatMap((path) => {
      const links = this.#project.graph.linksFrom(path);
      const member = inventory.memberOf(path);
      const {manifestPath: manifest} = member;

      if (
        isUnknown(links) ||
        !inventory.reportable.has(path) ||
        !inventory.files.has(manifest) ||
        isSample(inventory.top, path)
      )
        return [];

      const imports = links.flatMap((link) => {
        const name = unlistedPackageOf(this.#project, link, member);
        const {start, end} = link.reference;

        return name ? {path, name, manifest, start, end} : [];
      });

      return this.#located(path, imports);
    });
  }

  /** Why there may be more unused files, exports or dependencies. */
  get notes(): readonly UnusedNote[] {
    const inventory = this.#inventory;

    const gaps = this.usage.gaps
      .filter((gap) => this.#keepsSomething(gap))
      .map(({path, unknown}): UnusedNote => ({
        kind: 'gap',
        path,
        message: `${unknown.replace(/\.$/, '')}. What '${inventory.nameOf(path)}' could load counts as used.`,
      }));

    const missing = this.#members().flatMap((member): UnusedNote[] => {
      const [name] = this.#unusedBy(member).flatMap((declared) => this.#missingFor(declared) ?? []);
      const message = `'${name}' is not installed, so some dependencies in '${inventory.nameOf(member.manifestPath)}' cannot be judged. Install them, and scan again.`;

      return name ? [{kind: 'not-installed', path: member.manifestPath, message}] : [];
    });

    const isWanted = ({path, kind}: UnusedNote): boolean =>
      (inventory.reportable.has(path) ||
        (kind !== 'gap' && inventory.memberOf(path).files.some((file) => inventory.reportable.has(file)))) &&
      !isSample(inventory.top, path);

    return [
      ...new Map(
        [...this.#reach.notes, ...missing, ...gaps].filter(isWanted).map((note) => [note.message, note]),
      ).values(),
    ];
  }

  /** Why a declared package stays, in each package.json that declares it. */
  usesOfPackage(name: string): PackageUse[] {
    return this.#dependencies.usesOf(name);
  }

  /** Emitted declarations may have to name a type that their file only gets by inference, and so need its export. */
  mayBeDeclared(path: string, {isNominal, isUsedInFile}: Export): boolean {
    return Boolean(isNominal) && isUsedInFile && this.#hasDeclarations(path);
  }

  get #reach(): Reach {
    return (this.#knownReach ??= new Reach(this.#project, this.#inventory, this.#options));
  }

  get #dependencies(): Dependencies {
    return (this.#knownDependencies ??= new Dependencies(this.#project, this.#inventory, this.#reach));
  }

  #code(): string[] {
    const {reportable, files} = this.#inventory;

    return [...reportable].filter((path) => isCode(path) && !isDeclarationFile(path) && files.has(path));
  }

  #members(): Member[] {
    const {members, reportable, top} = this.#inventory;

    return members.filter(
      (member) =>
        reportable.has(member.manifestPath) && !this.#reach.heldBack.has(member) && !isSample(top, member.manifestPath),
    );
  }

  #exportsOf(path: string): UnusedExport[] {
    const {files} = this.#project;
    const outline = this.usage.useOf(path) && !this.usage.isWhole(path) && files.outlineOf(path);

    // A component is its own default export, and whoever loads the file takes that.
    // Astro reads `Props` as the type of the component.
    const unused = (outline && !isUnknown(outline) ? outline.exports : []).filter(
      ({name, from}) =>
        !this.usage.useOf(path, name) &&
        (name !== 'default' || isSourceFile(path)) &&
        !(name === 'Props' && !from && path.endsWith('.astro')),
    );

    if (unused.length === 0) return [];

    // An outline has the places of plain declarations, which spares the parse.
    const isEnough = !files.needsParse(path) && !this.#hasDeclarations(path) && unused.every(({end}) => end);

    const spans = isEnough
      ? unused.map(({name, end}) => ({path, name, start: end! - name.length, end: end!}))
      : this.#removableAmong(path, new Set(unused.map(({name}) => name)));

    return this.#located(path, spans);
  }

  #removableAmong(path: string, wanted: ReadonlySet<string>): Omit<UnusedExport, 'position'>[] {
    const names = this.#project.files.namesOf(path);

    if (isUnknown(names)) return [];

    // A CommonJS file reads `exports.rate` through its export, so that cannot go.
    const isNeeded = (found: Export): boolean =>
      names.format === 'commonjs' ? found.isUsedInFile : this.mayBeDeclared(path, found);

    return names.exports
      .filter((found) => wanted.has(found.name) && !isNeeded(found))
      .map(({name, start, end}) => ({path, name, start, end}));
  }

  #hasDeclarations(path: string): boolean {
    if (!isTypeScriptFile(path)) return false;

    this.#declared ??= membersInDeclarations(this.#project, this.#inventory, this.usage.links);

    return this.#declared.has(this.#inventory.memberOf(path));
  }

  /** Is any of the code that it may reach not surely in use? */
  #keepsSomething({path, start}: Gap): boolean {
    const link = this.#project.graph.linkAt(path, start);
    const isDoubtful = (target: string): boolean => isCode(target) && isUnknown(this.usage.useOf(target));

    return !link?.doubt || link.reference.kind === 'computed' || link.targets.some(isDoubtful);
  }

  #unusedBy(member: Member): Declared[] {
    return this.#dependencies.declaredBy(member).filter(({uses}) => uses.length === 0);
  }

  /** A package that is not installed, and whose peers or commands could show a use of this one. */
  #missingFor({member, field, name, installed}: Declared): string | undefined {
    const isForDevelopment = field === 'devDependencies';

    const user = this.#dependencies
      .declaredBy(member)
      .find(
        (other) =>
          !other.installed &&
          other.uses.length > 0 &&
          (other.field === 'dependencies' || (isForDevelopment && other.field === field)),
      );

    const mayBringCommand =
      hasUnknownCommands(installed) && isForDevelopment && this.#dependencies.unknownCommandsOf(member).length > 0;

    return user?.name ?? (mayBringCommand ? name : undefined);
  }

  #located<Item extends {start: number}>(path: string, items: readonly Item[]): (Item & Pick<Span, 'position'>)[] {
    if (items.length === 0) return [];

    const starts = items.map(({start}) => start);

    const positions = this.#project.files.ask(path, `positions of ${starts.join()}`, (text) => {
      const lines = new LineIndex(text);

      return starts.map((start) => lines.positionAt(start));
    });

    return isUnknown(positions) ? [] : items.map((item, index) => ({...item, position: positions[index]!}));
  }
}
