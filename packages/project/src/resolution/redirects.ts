// Where the settings of the compiler and of the tools send a specifier.
import {pathFrom, pathWithin} from '@coppice/paths';
import {isUnknown, type Answer} from '@coppice/syntax/text';
import {applyAlias, type Alias} from '../tools/aliases.ts';
import type {ToolResolution} from '../tools/resolution.ts';
import {aliasKeyOf, aliasTargets, type TsConfig} from '../tsconfig.ts';

export interface Redirect {
  /** An absolute path, or another bare specifier. */
  to: Answer<string>;
  /** The specifier is meant for it. A root such as `baseUrl` is only tried, and a package may be meant instead. */
  isMeant: boolean;
  isCompilers?: boolean;
}

export interface Redirects {
  beforePackages: Redirect[];
  afterPackages: Redirect[];
}

/** Jest's kind. Such aliases also put stubs in the place of real modules, so they come last. */
const mayStub = (alias: Alias): boolean => alias.match === 'pattern' && alias.replaces === 'specifier';

function byTools(aliases: readonly Alias[], name: string): Redirect[] {
  return aliases.flatMap((alias) => {
    const targets = applyAlias(alias, name);
    const turnedOff = {unknown: `The settings of ${alias.tool} put an empty module in its place.`};

    return (targets?.length === 0 ? [turnedOff] : (targets ?? [])).map((to) => ({to, isMeant: true}));
  });
}

function byCompiler(config: TsConfig, name: string): Redirect[] {
  const key = aliasKeyOf(config, name);

  if (key === undefined) return config.baseUrl ? [{to: pathFrom(config.baseUrl, name), isMeant: false}] : [];

  // `*` and `@*` fit the names of packages too.
  const isMeant = /^[^*]*$|^[^*]*\/[^*]*\*|^[#$~]/.test(key);

  return aliasTargets(config, name).map((to) => ({to, isMeant, isCompilers: true}));
}

export function redirectsOf(name: string, config: TsConfig | undefined, tools: ToolResolution | undefined): Redirects {
  const {aliases = [], roots = []} = tools ?? {};

  const beforePackages = [
    ...byTools(
      aliases.filter((alias) => !mayStub(alias)),
      name,
    ),
    ...(config ? byCompiler(config, name) : []),
  ];

  const mappings = beforePackages.some(({isMeant}) => isMeant) ? [] : byTools(aliases.filter(mayStub), name);

  return {
    beforePackages,
    afterPackages: [...roots.map((root) => ({to: pathFrom(root, name), isMeant: false})), ...mappings],
  };
}

/** The places that a bundler tries for a specifier that starts with a slash: behind an alias such as `/@`, and in its root. */
export function belowRoot(name: string, config: TsConfig | undefined, tools: ToolResolution): string[] {
  const aliased = redirectsOf(name, config, tools).beforePackages.filter(({isMeant}) => isMeant);

  return [
    ...aliased.flatMap(({to}) => (isUnknown(to) ? [] : to)),
    ...tools.pageRoots.map((root) => pathFrom(root, `.${name}`)),
  ];
}

/** The same place in the other folders that `rootDirs` merges with the one that holds `path`. */
export function inOtherRoots({rootDirs}: TsConfig, path: string): string[] {
  const [root] = rootDirs.filter((folder) => pathWithin(folder, path)).sort((a, b) => b.length - a.length);

  return rootDirs.flatMap((other) => (root && other !== root ? pathFrom(other, pathWithin(root, path)!) : []));
}
