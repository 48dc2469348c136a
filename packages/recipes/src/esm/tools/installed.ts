// Which version of a tool a package uses.
import {isJsonObject} from '@coppice/json';
import type {Codebase} from '@coppice/modules';
import {isInside, pathFrom, upFrom} from '@coppice/paths';
import type {Package, ToolUse} from '@coppice/project';
import {coerce, gte, minVersion, validRange} from 'semver';

/** What lies above the project belongs to the machine, and must not decide anything. */
const foldersFor = ({root}: Codebase, {folder}: Package): string[] =>
  [...upFrom(folder)].filter((above) => isInside(root, above));

export const installedAt = (codebase: Codebase, owner: Package, name: string): Package | undefined =>
  foldersFor(codebase, owner)
    .map((folder) => codebase.project.packages.at(pathFrom(folder, 'node_modules', name)))
    .find(Boolean);

function declaredRange(codebase: Codebase, owner: Package, name: string): string | undefined {
  return foldersFor(codebase, owner)
    .map((folder) => codebase.project.packages.at(folder)?.manifest)
    .flatMap((manifest) => [manifest?.devDependencies, manifest?.dependencies])
    .map((table) => (isJsonObject(table) ? table[name] : undefined))
    .find((range) => typeof range === 'string');
}

/** By the package, or by the root of its workspace. */
export const isDeclared = (codebase: Codebase, owner: Package, name: string): boolean =>
  declaredRange(codebase, owner, name) !== undefined;

/** The installed version of a declared package, or else the oldest that its range allows. */
export function versionOf(codebase: Codebase, owner: Package, name: string): string | undefined {
  const range = declaredRange(codebase, owner, name);
  const installed = range === undefined ? undefined : installedAt(codebase, owner, name)?.manifest.version;

  if (typeof installed === 'string') return coerce(installed)?.version;

  return range && validRange(range) && validRange(range) !== '*' ? minVersion(range)?.version : undefined;
}

/** A version that is not known is taken for a recent one. */
export const isBefore = (version: string | undefined, first: string): boolean =>
  version !== undefined && !gte(version, first);

export const usesOf = ({project}: Codebase, {folder}: Package, tool: string): ToolUse[] =>
  project.tools.at(folder).filter((use) => use.tool.name === tool);

const BUNDLED_ESLINT: readonly (readonly [standard: string, eslint: string])[] = [
  ['17.0.0', '8.57.0'],
  ['15.0.0', '7.11.0'],
  ['0.0.0', '6.8.0'],
];

/** The package's own ESLint, the one inside `standard`, or the one that its shared settings brought. */
export function eslintVersionOf(codebase: Codebase, owner: Package): string | undefined {
  const standard = versionOf(codebase, owner, 'standard') ?? versionOf(codebase, owner, 'semistandard');
  const isUsed = codebase.project.tools.of(pathFrom(owner.folder, '_')).some(({tool}) => tool.name === 'ESLint');
  const installed = isUsed ? installedAt(codebase, owner, 'eslint')?.manifest.version : undefined;

  if (standard) return BUNDLED_ESLINT.find(([since]) => gte(standard, since))![1];

  return versionOf(codebase, owner, 'eslint') ?? coerce(String(installed))?.version;
}
