// What the package.json of a dependency says about it.
import {isJsonObject, type JsonObject} from '@coppice/json';
import {pathFrom} from '@coppice/paths';
import type {Package} from '../packages.ts';
import type {Project} from '../project.ts';

export const keysAt = (manifest: JsonObject | undefined, field: string): string[] =>
  isJsonObject(manifest?.[field]) ? Object.keys(manifest[field]) : [];

export const withoutScope = (name: string): string => name.replace(/^@.*\//, '');

/** Without a folder, it is what a lock file knows. */
export type Installed = Pick<Package, 'manifest'> & {folder?: string};

export function installedAt({packages}: Project, folder: string, name: string): Package | undefined {
  for (const modules of packages.moduleFoldersOf(folder)) {
    const found = packages.at(pathFrom(modules, name));

    if (found) return found;
  }

  return undefined;
}

export const peersOf = ({manifest}: Installed): string[] => [
  ...keysAt(manifest, 'peerDependencies'),
  ...keysAt(manifest, 'peerDependenciesMeta'),
];

/** Are its commands not known for sure? */
export const hasUnknownCommands = (installed: Installed | undefined): boolean =>
  !installed || installed.manifest.hasBin === true;

/** For a package that is not installed, the likely ones. */
export function commandsOf(name: string, installed: Installed | undefined): string[] {
  if (!installed || hasUnknownCommands(installed))
    return [withoutScope(name).replace(/-cli$/, ''), ...(/^@(.*)\/cli$/.exec(name)?.slice(1) ?? [])];

  const {bin, name: own} = installed.manifest;

  return typeof bin === 'string' ? [withoutScope(String(own ?? name))] : keysAt(installed.manifest, 'bin');
}

const KIND =
  'plugin|config|preset|loader|reporter|formatter|transformer|environment|runner|resolver|adapter|addon|theme|launcher|watch|transport|parser';
const AFTER_KIND = new RegExp(`(?:^|-)(?:${KIND})(?:-(.+))?$`);
const BEFORE_KIND = new RegExp(`^(?:\\w+-)?(.+)-(?:${KIND})$`);
const AFTER_TOOL =
  /^(?:karma|grunt|gulp|postcss|remark|rehype|stylelint|textlint|hexo|metalsmith|conventional-changelog|cz)-(.+)$/;

/** What settings may call a plugin: `react` for `eslint-plugin-react`, and `@next/next` for `@next/eslint-plugin-next`. */
export function shortNamesOf(name: string): string[] {
  const plain = withoutScope(name);
  const scope = name.slice(0, -plain.length - 1);
  const after = AFTER_KIND.exec(plain);
  const others = [BEFORE_KIND.exec(plain)?.[1], AFTER_TOOL.exec(plain)?.[1]];

  if (plain === name) return [after?.[1], ...others].filter((short) => short !== undefined);

  if (!after) return [];

  return after[1] ? [`${scope}/${after[1]}`, ...(scope.includes('eslint') ? [] : [after[1]])] : [scope];
}

/** The tool that a plugin is for: `eslint` for `@next/eslint-plugin-next`, and `babel` for `@babel/preset-env`. */
export function toolOf(name: string): string {
  if (/-(?:loader|webpack-plugin)$/.test(name)) return 'webpack';

  const [first = ''] = withoutScope(name).split('-', 1);

  return name.startsWith('@') && new RegExp(`^(?:${KIND})$`).test(first) ? name.slice(1, name.indexOf('/')) : first;
}

export const hasOwnTypes = ({manifest: {exports, types, typings}}: Installed): boolean =>
  Boolean(types ?? typings) && (exports === undefined || JSON.stringify(exports).includes('"types"'));
