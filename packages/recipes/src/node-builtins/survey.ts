// Which file loads which of the known packages, and which package.json declares it.
import type {RecipePackage, RecipeProject} from '../define.ts';
import {CATALOG} from './catalog.ts';
import {declarerOf, packagesAround, rangeIn} from './setting.ts';

export interface Declaration {
  owner: RecipePackage;
  dependency: string;
  /** The files that loaded it before the recipe ran. */
  users: string[];
}

/** Files of one package that load the same dependencies, and so share a setting. */
export interface Group {
  around: RecipePackage[];
  ranges: Map<string, string>;
  files: Set<string>;
}

/** Yarn and pnpm can force another version on a dependency than the one that its package asks for. */
function forcedRange(around: readonly RecipePackage[], dependency: string): string | undefined {
  return around
    .flatMap(({manifest}) => [manifest.resolutions, (manifest.pnpm as {overrides?: unknown} | undefined)?.overrides])
    .map((table) => (table as Record<string, unknown> | undefined)?.[dependency])
    .find((range): range is string => typeof range === 'string' && !range.startsWith('$'));
}

/** Why the package that is loaded may not be the one that the catalog describes. */
function doubtAbout(declarer: RecipePackage, around: readonly RecipePackage[], dependency: string): string | undefined {
  const names = (table: unknown): boolean =>
    Object.keys(table ?? {}).some((key) => key.replaceAll(/^\^|\$$/g, '') === dependency);

  if (names(declarer.manifest.peerDependencies)) return `it is a peer dependency, which the package's user chooses`;

  if (around.some(({manifest}) => names((manifest.jest as {moduleNameMapper?: unknown} | undefined)?.moduleNameMapper)))
    return `Jest's "moduleNameMapper" replaces it`;

  return rangeIn(declarer, dependency)
    ? undefined
    : `its version cannot be told from '${declarer.rangeOf(dependency)}'`;
}

export class Survey {
  readonly declarations: Declaration[];
  readonly groups = new Map<string, Group>();
  /** The imports that cannot be judged. */
  readonly doubts: {file: string; line: number; dependency: string; cause: string}[] = [];
  readonly #project: RecipeProject;
  readonly #owners: readonly RecipePackage[];

  constructor(project: RecipeProject, owners: readonly RecipePackage[]) {
    this.#project = project;
    this.#owners = owners;
    this.declarations = owners.flatMap((owner) =>
      Object.keys(CATALOG).flatMap((dependency) =>
        owner.rangeOf(dependency) === undefined ? [] : {owner, dependency, users: []},
      ),
    );
  }

  add(file: string): void {
    const project = this.#project;

    // An alias that leads to a file of the project has no `package`.
    const imports = project.graph.importsOf(file)?.filter((each) => Object.hasOwn(CATALOG, each.package ?? '')) ?? [];
    const around = imports.length > 0 ? packagesAround(project, this.#owners, file) : [];
    const ranges = new Map<string, string>();

    for (const {package: name, line, files} of imports) {
      const declarer = declarerOf(around, name!);
      const declaration = this.declarations.find(
        ({owner, dependency}) => dependency === name && owner.file === declarer?.file,
      );

      // A package that is no member of the workspace, such as an example, is installed on its own.
      if (files.length > 0 || (declarer && !declaration)) continue;

      const doubt = declarer
        ? doubtAbout(declarer, around, name!)
        : 'no package.json around the file declares its version';

      declaration?.users.push(file);

      if (doubt) this.doubts.push({file, line, dependency: name!, cause: doubt});
      else ranges.set(name!, forcedRange(around, name!) ?? rangeIn(declarer!, name!)!);
    }

    if (ranges.size === 0) return;

    const key = JSON.stringify([around[0]!.file, ...ranges]);

    if (!this.groups.has(key)) this.groups.set(key, {around, ranges, files: new Set()});

    this.groups.get(key)!.files.add(file);
  }
}
