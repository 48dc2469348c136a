// The packages that a workspace declares, and which declaration answers for a use.
import type {JsonObject} from '@coppice/json';
import {isInside} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {splitPackageName} from '../packages.ts';
import type {Project} from '../project.ts';
import {commandsOf, hasOwnTypes, installedAt, type Installed, keysAt, shortNamesOf, toolOf} from './installed.ts';
import type {Member} from './inventory.ts';
import {lockedPackages} from './locked.ts';
import type {PackageUse} from './model.ts';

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
export function namesIn(word: string): string[] {
  return word
    .replace(/^.*node_modules\/(?:\.bin\/)?/, '')
    .split(/[:!?=,]/)
    .flatMap((part) => {
      const {name} = splitPackageName(part.replace(/^[~$]/, ''));

      return name.startsWith('@') ? [name.replace(/(?<=.)@.*/, ''), name.split('/', 1)[0]!] : name.replace(/@.*/, '');
    });
}

export class Ledger {
  readonly #project: Project;
  readonly #byMember = new Map<Member, Map<string, Declared>>();
  readonly #byName = new Map<string, Declared[]>();
  readonly #byCommand = new Map<string, Declared[]>();
  readonly #byShortName = new Map<string, Declared[]>();
  readonly #locks = new Map<Member, Map<string, JsonObject>>();
  readonly #newlyUsed: Declared[] = [];

  constructor(project: Project, members: readonly Member[]) {
    this.#project = project;

    for (const member of members) this.#declare(member);
  }

  declaredBy(member: Member): Declared[] {
    return [...(this.#byMember.get(member)?.values() ?? [])];
  }

  usesOf(name: string): PackageUse[] {
    return (this.#byName.get(name) ?? []).flatMap(({uses}) => uses);
  }

  /** The member's own declaration of a package. */
  find(member: Member, name: string): Declared | undefined {
    return this.#byMember.get(member)?.get(name);
  }

  named(name: string): readonly Declared[] | undefined {
    return this.#byName.get(name);
  }

  withCommand(command: string): readonly Declared[] | undefined {
    return this.#byCommand.get(command);
  }

  /** Those that got their first use since the last call, and those that get it during this one. */
  *takeNewlyUsed(): Generator<Declared> {
    yield* this.#newlyUsed;
    this.#newlyUsed.length = 0;
  }

  #declare(member: Member): void {
    const own = memo(this.#byMember, member, () => new Map<string, Declared>());

    for (const field of FIELDS) {
      for (const name of keysAt(member.manifest, field).filter((key) => !own.has(key))) {
        const installed = this.installed(member, name);
        const declared = {member, name, field, installed, uses: []};

        own.set(name, declared);
        memo(this.#byName, name, () => []).push(declared);

        for (const command of commandsOf(name, installed)) memo(this.#byCommand, command, () => []).push(declared);

        for (const short of shortNamesOf(name)) memo(this.#byShortName, short, () => []).push(declared);
      }
    }
  }

  installed(member: Member, name: string): Installed | undefined {
    const {host, packages} = this.#project;
    const found = installedAt(this.#project, member.folder, name) ?? packages.findWorkspace(name, member.manifestPath);

    for (let at: Member | undefined = member; at && !found; at = at.parent) {
      const {folder} = at;
      const manifest = memo(this.#locks, at, () => lockedPackages(host, folder)).get(name);

      if (manifest) return {manifest};
    }

    return found;
  }

  add(declared: Declared, use: Use): void {
    const last = declared.uses.at(-1);

    if (!last) this.#newlyUsed.push(declared);

    if (use.link || last?.path !== use.path) declared.uses.push({manifest: declared.member.manifestPath, ...use});
  }

  /**
   * The nearest declaration of each package answers for a use. Without one, any of the workspace may, through hoisting.
   * Settings and commands may also hold for the packages below their own.
   */
  credit(candidates: readonly Declared[] | undefined, from: Member, use: Use, reach: 'up' | 'hoisted' | 'down'): void {
    for (const name of new Set(candidates?.map((declared) => declared.name))) {
      let nearest: Declared | undefined;

      for (let at: Member | undefined = from; at && !nearest; at = at.parent) nearest = this.find(at, name);

      if (nearest) this.add(nearest, use);

      if (reach === 'up' || (nearest && reach === 'hoisted')) continue;

      for (const other of candidates!)
        if (
          other.name === name &&
          other !== nearest &&
          (reach === 'hoisted' || isInside(from.folder, other.member.folder))
        )
          this.add(other, use);
    }
  }

  creditName(name: string, from: Member, use: Use, reach: 'up' | 'hoisted' | 'down'): void {
    const own = this.find(from, name);

    if (own && reach !== 'down') this.add(own, use);
    else this.credit(this.#byName.get(name), from, use, reach);
  }

  /** A plugin goes by a short name only where its tool is concerned. `isFor` says that of the first word of a package's name. */
  creditWords(
    words: readonly string[],
    from: Member,
    use: Use,
    reach: 'up' | 'down',
    isFor: (tool: string) => boolean = () => false,
  ): void {
    for (const name of new Set(words.flatMap(namesIn))) {
      const plugins = this.#byShortName.get(name)?.filter((declared) => isFor(toolOf(declared.name)));

      for (const found of [this.#byName.get(name), this.#byCommand.get(name), plugins])
        if (found) this.credit(found, from, use, reach);
    }
  }

  /** Then the compiler never asks `@types` about the package's main file. */
  hasOwnTypes(name: string): boolean {
    return (
      this.#byName.has(typesPackageOf(name)) &&
      (this.#byName.get(name)?.every(({installed}) => installed && hasOwnTypes(installed)) ?? false)
    );
  }
}
