import {dirname, join, resolve} from 'node:path';
import {isJsonObject, parseJson} from '@coppice/json';
import {memo} from '@coppice/syntax/text';
import ignore from 'ignore';
import picomatch from 'picomatch';
import {isTopFolder, readText} from './editorconfig.ts';
import {messageOf, UserError} from './errors.ts';
import {pathWithin} from '@coppice/paths';
import {isFile, readManifest} from './read-json.ts';

type Options = Record<string, unknown>;

export interface PrettierConfig {
  path: string;
  options: Options;
}

const DATA_NAMES = ['', '.json', '.yaml', '.yml', '.json5', '.toml'].map((extension) => `.prettierrc${extension}`);
const CODE_NAMES = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((extension) => [
  `.prettierrc.${extension}`,
  `prettier.config.${extension}`,
]);

async function parseData(path: string): Promise<unknown> {
  const text = readText(path);

  if (path.endsWith('.toml')) return (await import('smol-toml')).parse(text);

  if (path.endsWith('.json')) return parseJson(text, path);

  if (path.endsWith('.json5') || /^\s*[{/]/.test(text)) {
    const {parseJson5} = await import('@coppice/json/json5');

    try {
      return parseJson5(text, path);
    } catch (error) {
      // A brace may also open YAML: `{trailingComma: all}`.
      if (path.endsWith('.json5')) throw error;
    }
  }

  return (await import('yaml')).default.parse(text.replaceAll('\t', '  ')) ?? {};
}

function fits(patterns: unknown, name: string): boolean {
  return [patterns ?? []]
    .flat()
    .some(
      (pattern) =>
        typeof pattern === 'string' &&
        pattern !== '' &&
        picomatch.isMatch(name, pattern.replace(/^\.\//, ''), {dot: true, basename: !pattern.includes('/')}),
    );
}

/** Prettier reads only the working folder's. A run from a folder without one should still spare what is listed above. */
function findIgnoreFile(folder: string): string {
  const path = join(folder, '.prettierignore');

  return isFile(path) || isTopFolder(folder) ? path : findIgnoreFile(dirname(folder));
}

function readIgnoreFile(path: string): (file: string) => boolean {
  const list = ignore().add(readText(path));

  return (file) => {
    const name = pathWithin(dirname(path), file);

    return Boolean(name) && list.ignores(name!);
  };
}

/** The manifest that has a `prettier` key, and its value. */
async function findInManifest(folder: string): Promise<{path: string; value: unknown} | undefined> {
  const [json, yaml] = [join(folder, 'package.json'), join(folder, 'package.yaml')];
  const inJson = readManifest(json)?.prettier;

  if (inJson) return {path: json, value: inJson};

  const data = isFile(yaml) ? await parseData(yaml).catch(() => undefined) : undefined;

  return isJsonObject(data) && data.prettier ? {path: yaml, value: data.prettier} : undefined;
}

/** Prettier's own configuration: the nearest of its files, and the ignore files of the working folder. */
export class PrettierConfigs {
  readonly #cwd: string;
  readonly #runsCode: boolean;
  readonly #configs = new Map<string, Promise<PrettierConfig | undefined>>();
  readonly #declared = new Map<string, boolean>();
  #ignores: ((path: string) => boolean)[] | undefined;

  constructor(cwd: string, runsCode: boolean) {
    this.#cwd = cwd;
    this.#runsCode = runsCode;
  }

  /** The options for one file, with the `overrides` that fit it. */
  async configFor(file: string): Promise<PrettierConfig | undefined> {
    const config = await this.#nearest(dirname(file));

    if (!config) return undefined;

    const {overrides = [], $schema: _, ...options} = config.options;
    const name = pathWithin(dirname(config.path), file)!;

    if (!Array.isArray(overrides) || !overrides.every(isJsonObject))
      throw new UserError(`${config.path}: 'overrides' must be a list of objects with 'files' and 'options'.`);

    for (const override of overrides)
      if (fits(override.files, name) && !fits(override.excludeFiles, name)) Object.assign(options, override.options);

    return {path: config.path, options};
  }

  /** Does a package around the file depend on Prettier? Without a configuration, its defaults apply then. */
  isDeclaredFor(file: string): boolean {
    const folder = dirname(file);

    return memo(this.#declared, folder, () => {
      const {dependencies, devDependencies} = readManifest(join(folder, 'package.json')) ?? {};
      const isHere = [dependencies, devDependencies].some((names) => isJsonObject(names) && 'prettier' in names);

      return isHere || (!isTopFolder(folder) && this.isDeclaredFor(folder));
    });
  }

  isIgnored(file: string): boolean {
    this.#ignores ??= [findIgnoreFile(this.#cwd), join(this.#cwd, '.gitignore')].filter(isFile).map(readIgnoreFile);

    return this.#ignores.some((ignores) => ignores(file));
  }

  #nearest(folder: string): Promise<PrettierConfig | undefined> {
    if (!this.#configs.has(folder)) this.#configs.set(folder, this.#find(folder));

    return this.#configs.get(folder)!;
  }

  async #find(folder: string): Promise<PrettierConfig | undefined> {
    const inManifest = await findInManifest(folder);
    const path = inManifest?.path ?? [...DATA_NAMES, ...CODE_NAMES].map((name) => join(folder, name)).find(isFile);

    if (!path) return dirname(folder) === folder ? undefined : this.#nearest(dirname(folder));

    try {
      const found = inManifest?.value ?? (await this.#load(path));
      const options = typeof found === 'string' ? await this.#loadShared(found, folder) : found;

      if (!isJsonObject(options)) throw new Error('it must hold an object of options');

      return {path, options};
    } catch (error) {
      throw error instanceof UserError
        ? error
        : new UserError(`Cannot use ${path}: ${messageOf(error)}`, undefined, error);
    }
  }

  async #load(path: string): Promise<unknown> {
    if (!/\.[cm]?[jt]s$/.test(path)) return parseData(path);

    if (!this.#runsCode)
      throw new UserError(`${path} is code, which --untrusted does not run. Put its options into a .prettierrc.`);

    return (await import('./modules/import.ts')).importModule(path);
  }

  async #loadShared(name: string, folder: string): Promise<unknown> {
    const {findModule, findPackage, isPathSpecifier} = await import('./modules/resolve.ts');
    const path = isPathSpecifier(name) ? findModule(resolve(folder, name)) : findPackage(name, folder);

    if (!path) throw new Error(`it names '${name}', which is not installed`);

    return this.#load(path);
  }
}
