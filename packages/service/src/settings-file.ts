import {basename, join} from 'node:path';
import {type Config, CONFIG_NAME} from '@coppice/config';
import {readSource, type SourceFile} from '@coppice/disk';
import {isInside} from '@coppice/paths';
import type {Service} from './service.ts';

/** The file in which the command changes a setting. */
export interface SettingsFile {
  path: string;
  config: Config;
  /** The keys that lead to the settings: `putout` in a package.json. */
  base: string[];
  original?: SourceFile;
  text: string;
}

/** The package's nearest settings. A new `.putout.json` beside a package.json with settings would hide those. */
export function findSettingsFile({cwd, packageFolder, configuration}: Service): SettingsFile {
  const file = configuration
    .filesIn(cwd)
    .findLast(({path, extendedBy}) => !extendedBy && isInside(packageFolder, path));

  if (!file) return {path: join(packageFolder, CONFIG_NAME), config: {}, base: [], text: '{}\n'};

  const original = readSource(file.path);

  return {...file, base: basename(file.path) === 'package.json' ? ['putout'] : [], original, text: original.text};
}
