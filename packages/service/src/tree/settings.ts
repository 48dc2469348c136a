// What the configuration says to the rules about the import graph, file by file.
import {join} from 'node:path';
import {type ConfigFile, createTreeRuleTest, TREE_NAME} from '@coppice/config';
import type {TreeSettings} from '@coppice/engine';
import type {FileTree} from '@coppice/filesystem';
import {toPath} from '@coppice/operator-references';
import {toPosix} from '@coppice/paths';
import type {Service} from '../service.ts';

const escapeGlob = (path: string): string => path.replaceAll(/[()[\]{}*?!+@|]/g, '\\$&');

function absoluteEntries({folder, config}: ConfigFile): string[] {
  const base = escapeGlob(toPosix(folder)).replace(/\/$/, '');

  return (config.entries ?? []).map((glob) => glob.replace(/^(!?)(?:\.?\/)?/, (_, not: string) => `${not}${base}/`));
}

/** The `entries` of every configuration in and above these folders, as absolute globs. */
export function entriesIn({configuration}: Service, folders: readonly string[]): string[] {
  const files = new Map(folders.flatMap((folder) => configuration.filesIn(folder)).map((file) => [file.path, file]));

  return [...files.values()].flatMap(absoluteEntries);
}

/** The folder of the nearest configuration that names the rule, which the globs in its options count from. */
export function folderOfRule({configuration, cwd}: Service, rule: string): string {
  const names = ({config}: ConfigFile): boolean =>
    [config.rules ?? {}, ...Object.values(config.match ?? {})].some((states) => Object.hasOwn(states, rule));

  return configuration.filesIn(cwd).findLast(names)?.folder ?? cwd;
}

export function settingsOfTree(service: Service, tree: FileTree): TreeSettings {
  const {configuration, cwd} = service;
  const isOn = createTreeRuleTest((path) => configuration.settingsFor(path), join(cwd, TREE_NAME));
  let entries: string[] | undefined;

  return {
    get entries() {
      return (entries ??= entriesIn(
        service,
        [...tree.byName.values()].flatMap(({isDirectory, name}) => (isDirectory ? toPath(name) : [])),
      ));
    },
    isOn: (rule, file) => isOn(rule, toPath(file)),
    folderOf: (rule) => folderOfRule(service, rule),
  };
}
