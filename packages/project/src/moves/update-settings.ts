// What renames change in manifests, ignore files and tools' settings.
import {nameOf} from '@coppice/paths';
import type {Host} from '../host.ts';
import {Project} from '../project.ts';
import type {Resolver} from '../resolver.ts';
import {isTsConfigFile} from '../tsconfig.ts';
import {updateBaseline, updateIgnoreFile, updateManifest, updateSettings, updateTsConfig} from './config-references.ts';
import type {Renames} from './renames.ts';

export interface SettingsRequest {
  /** The project before the renames. */
  host: Host;
  before: Resolver;
  /** The files that may be changed, by their old paths. */
  files: readonly string[];
  /** All the files of the project, by their old paths. */
  allFiles: readonly string[];
  renames: Renames;
  report?: {note: (message: string) => void; nameOf: (path: string) => string};
}

const IGNORE_FILE = /^\.(?:git|npm|eslint|prettier|stylelint)ignore$/;

/**
 * The new texts, by the old paths. A script among them keeps its imports, and its paths from `__dirname` or
 * `import.meta`: those are followed as in any other script.
 */
export function updateAllSettings({host, before, files, renames}: SettingsRequest): Map<string, string> {
  const texts = new Map<string, string>();

  function update(isWanted: (path: string) => boolean, rewrite: (text: string, path: string) => string): void {
    for (const path of files.filter(isWanted)) {
      const text = texts.get(path) ?? host.readText(path);
      const updated = text && rewrite(text, path);

      if (updated !== text) texts.set(path, updated!);
    }
  }

  const moves = files.map((from) => ({from, to: renames.after(from)}));
  const change = {renames, before, after: new Project(renames.applyTo(host)).resolver, files: moves};

  const named = (name: string) => (path: string) => nameOf(path) === name;

  update(named('package.json'), (text, path) => updateManifest(text, path, change));
  update(named('.putout.json'), (text, path) => updateSettings(text, path, change));
  update(named('.putout-baseline.json'), (text, path) => updateBaseline(text, path, change));
  update(
    (path) => IGNORE_FILE.test(nameOf(path)),
    (text, path) => updateIgnoreFile(text, path, change),
  );
  update(isTsConfigFile, (text, path) => updateTsConfig(text, path, change));

  return texts;
}
