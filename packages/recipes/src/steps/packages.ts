import {
  fieldAt,
  isJsonObject,
  type JsonObject,
  parseJsonObject,
  parseJsonTree,
  removeValue,
  setValue,
} from '@coppice/json';
import {folderOf, isInside, pathFrom, upFrom} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {type PackageUse, typesPackageOf} from '@coppice/project/unused';
import type {DependencyField, ManifestEdit, PackageUsage, RecipePackage} from '../define.ts';
import {nodeRangeOf} from '../esm/engines.ts';
import {RecipeError} from './errors.ts';
import type {Folder} from './folder.ts';

export const DEPENDENCY_FIELDS: readonly DependencyField[] = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];

const tableAt = (manifest: JsonObject, field: string): JsonObject =>
  isJsonObject(manifest[field]) ? manifest[field] : {};

function withDependency(text: string, field: DependencyField, name: string, range: string): string {
  const names = Object.keys(tableAt(parseJsonObject(text)!, field));
  const earlier = names.filter((other) => other.localeCompare(name, 'en') < 0);

  if (names.length === 0) return setValue(text, [field], {[name]: range}, DEPENDENCY_FIELDS);

  if (earlier.length > 0 || names.includes(name)) return setValue(text, [field, name], range, earlier.toReversed());

  const table = fieldAt(parseJsonTree(text)!, [field])!;
  const {offset} = table.children![0]!;
  const space = /(?:\r?\n)?[ \t]*$/.exec(text.slice(table.offset, offset))![0] || ' ';

  return `${text.slice(0, offset)}${JSON.stringify(name)}: ${JSON.stringify(range)},${space}${text.slice(offset)}`;
}

function kindOfUse({link, isString}: PackageUse): PackageUsage['kind'] {
  if (link) return link.reference.kind === 'computed' ? 'computed' : 'import';

  return isString ? 'string' : 'other';
}

export class FolderPackage implements RecipePackage {
  readonly file: string;
  readonly folder: string;
  readonly #files: Folder;
  readonly #path: string;

  constructor(files: Folder, {folder}: Pick<Package, 'folder'>) {
    this.#files = files;
    this.#path = folder;
    this.folder = files.nameOf(folder);
    this.file = files.nameOf(pathFrom(folder, 'package.json'));
  }

  get manifest(): JsonObject {
    const manifest = parseJsonObject(this.#text);

    if (!manifest) throw new RecipeError(`'${this.file}' is not a well-formed JSON object. Repair it and run again`);

    return manifest;
  }

  get nodeRange(): string | undefined {
    const {model, root} = this.#files;

    return [...upFrom(this.#path)]
      .flatMap((folder) => (isInside(root, folder) && model.packages.at(folder)) || [])
      .map(nodeRangeOf)
      .find(Boolean);
  }

  get #text(): string {
    return this.#files.read(this.file) ?? '';
  }

  rangeOf(dependency: string): string | undefined {
    const {manifest} = this;

    return DEPENDENCY_FIELDS.map((field) => tableAt(manifest, field)[dependency]).find(
      (range) => typeof range === 'string',
    );
  }

  installedVersionOf(dependency: string): string | undefined {
    const {packages} = this.#files.model;
    const [installed] = packages
      .moduleFoldersOf(this.#path)
      .flatMap((folder) => packages.at(pathFrom(folder, dependency)) ?? []);

    return typeof installed?.manifest.version === 'string' ? installed.manifest.version : undefined;
  }

  usesOf(dependency: string): PackageUsage[] {
    const {unused, model, nameOf, options} = this.#files;
    const live = unused
      .usesOfPackage(dependency)
      .filter(({manifest}) => folderOf(manifest) === this.#path)
      .map((use) => ({...use, kind: kindOfUse(use)}));

    // A file that nothing reaches still has to compile, and somebody may run it by hand.
    const dead = unused.files
      .filter((path) => isInside(this.#path, path))
      .filter((path) =>
        [model.graph.linksFrom(path)].flat().some((link) => 'package' in link && link.package === dependency),
      )
      .map((path) => ({path, kind: 'import' as const, reason: 'it is imported'}));

    return [...live, ...dead]
      .filter(({path}) => path !== options.recipeFile)
      .map(({path, kind, reason}) => ({file: nameOf(path), kind, reason}));
  }

  addDependency(dependency: string, range: string, field: DependencyField = 'dependencies'): void {
    void this.manifest;
    this.#files.write(this.file, withDependency(this.#text, field, dependency, range));
  }

  removeDependency(dependency: string, fields = DEPENDENCY_FIELDS): boolean {
    const {manifest} = this;
    const holding = fields.filter((field) => Object.hasOwn(tableAt(manifest, field), dependency));
    const keysOf = (field: string): string[] =>
      Object.keys(tableAt(manifest, field)).length === 1 ? [field] : [field, dependency];

    this.#files.write(
      this.file,
      holding.reduce((text, field) => removeValue(text, keysOf(field)), this.#text),
    );

    return holding.length > 0;
  }

  edit(fields: ManifestEdit): void {
    const merge = (keys: string[], value: unknown, old: unknown): void => {
      const field = keys.length === 2 ? DEPENDENCY_FIELDS.find((each) => each === keys[0]) : undefined;

      if (isJsonObject(value))
        for (const [key, inner] of Object.entries(value))
          merge([...keys, key], inner, isJsonObject(old) ? old[key] : undefined);
      else if (field && value === null) this.removeDependency(keys[1]!, [field]);
      else if (field) this.addDependency(keys[1]!, String(value), field);
      else if (value === null) this.#files.write(this.file, removeValue(this.#text, keys));
      else if (JSON.stringify(value) !== JSON.stringify(old))
        this.#files.write(this.file, setValue(this.#text, keys, value));
    };

    merge([], fields, this.manifest);
  }
}

export function packagesIn(files: Folder): FolderPackage[] {
  const {packages} = files.model;

  return [packages.at(files.path) ?? [], packages.workspacesAt(files.path)]
    .flat()
    .map((each) => new FolderPackage(files, each));
}

/** Gives the uses that keep the others. All is asked before the first edit, which would start the search anew. */
export function dropUnused(files: Folder, names: readonly string[]): (PackageUsage & {dependency: string})[] {
  const declared = packagesIn(files).flatMap((owner) =>
    names.flatMap((name) => (owner.rangeOf(name) === undefined ? [] : {owner, name, uses: owner.usesOf(name)})),
  );

  const dropped = declared.filter(({uses}) => uses.length === 0);

  for (const {owner, name} of dropped) owner.removeDependency(name);

  const types = dropped
    .map(({owner, name}) => ({owner, name: typesPackageOf(name)}))
    .filter(({owner, name}) => owner.rangeOf(name) !== undefined)
    .filter(({owner, name}) => owner.usesOf(name).every(({file}) => file === owner.file));

  for (const {owner, name} of types) owner.removeDependency(name);

  return declared.flatMap(({name, uses}) => uses.map((use) => ({...use, dependency: name})));
}
