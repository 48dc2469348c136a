// The files that `extends` names.
import {realpathSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {shortPath} from '@coppice/paths';
import {UserError} from './errors.ts';
import {findPackage, isPathSpecifier} from './modules/resolve.ts';
import {isFile} from './read-json.ts';
import {type ConfigFile, isPreset} from './settings.ts';

function findBase(name: string, {path}: ConfigFile): string {
  const folder = dirname(path);
  const beside = resolve(folder, name);
  const found = isFile(beside) ? beside : isPathSpecifier(name) ? undefined : findPackage(name, folder);
  const refusal = (cause: string): UserError =>
    new UserError(`${shortPath(path)}: "extends" names '${name}', which ${cause}`);

  if (!found)
    throw refusal(
      isPathSpecifier(name) ? 'is no file.' : 'is no file of an installed package. Install it, or write a path.',
    );

  if (/\.[cm]?[jt]s$/.test(found)) throw refusal('is code. Name a JSON file.');

  return realpathSync(found);
}

/** The files that a configuration builds on, and then itself. Their patterns count from its folder. */
export function withBases(
  file: ConfigFile,
  read: (path: string) => ConfigFile,
  users: readonly string[] = [],
): ConfigFile[] {
  const names = [file.config.extends ?? []].flat();
  const presets = names.filter(isPreset);
  const chain = [...users, realpathSync(file.path)];

  if (presets.length === names.length) return [file];

  const bases = names
    .filter((name) => !isPreset(name))
    .map((name) => findBase(name, file))
    .flatMap((path) => {
      if (chain.includes(path))
        throw new UserError(`"extends" goes round in a circle: ${[...chain, path].map(shortPath).join(' → ')}.`);

      return withBases({...read(path), folder: file.folder, extendedBy: file.extendedBy ?? file.path}, read, chain);
    });

  const {extends: _names, ...config} = file.config;

  return [...bases, {...file, config: presets.length > 0 ? {...config, extends: presets} : config}];
}
