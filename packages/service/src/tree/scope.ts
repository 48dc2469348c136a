// Which findings a run is about. The rules always see the whole tree, since a use anywhere keeps a file alive.
import {join} from 'node:path';
import {TREE_NAME} from '@coppice/config';
import type {Place} from '@coppice/engine';
import {toPath} from '@coppice/operator-references';
import {Submodules} from '../git/submodules.ts';
import {Service} from '../service.ts';
import {scanTree} from './lint.ts';
import {compilePaths} from './paths.ts';

export interface ScopeRequest {
  /** Files, folders and globs. None means all. */
  paths: readonly string[];
  since?: string;
}

export interface Scope {
  /** All the findings about this file or folder are in it. */
  covers(path: string): boolean;
  has(path: string, rule: string, message: string): boolean;
}

/** What a finding is about. */
export const pathOfPlace = ({cwd}: Service, {about}: Place): string =>
  about?.name ? toPath(about.name) : join(cwd, TREE_NAME);

export const keyOfFinding = (path: string, rule: string, message: string): string => `${path}\0${rule}\0${message}`;

/** The changed files, and every finding that is new: dropping one import can leave another file unused. */
async function scopeSince(service: Service, ref: string): Promise<Scope> {
  const [{askGit}, {differenceSince}, {loadEarlierTree}] = await Promise.all([
    import('../git/select.ts'),
    import('../git/since.ts'),
    import('./since.ts'),
  ]);
  const difference = askGit(service.cwd, '--since', () => differenceSince(service.root, ref));
  const covers = (path: string): boolean => difference.before.has(path) || difference.added.has(path);

  if (difference.before.size + difference.added.size === 0) return {covers, has: () => false};

  // The cache knows a file by its place on the disk, where the earlier text is not.
  const quiet = new Service(service.cwd, {...service.options, cache: false, onNote: undefined});
  const {places} = await scanTree(quiet, {load: () => loadEarlierTree(quiet, difference)});
  const old = new Set(places.map((place) => keyOfFinding(pathOfPlace(service, place), place.rule, place.message)));

  return {covers, has: (path, rule, message) => covers(path) || !old.has(keyOfFinding(path, rule, message))};
}

/** Undefined if the run is about everything. */
export async function openScope(service: Service, {paths, since}: ScopeRequest): Promise<Scope | undefined> {
  const submodules = new Submodules(service, paths);

  if (paths.length === 0 && since === undefined && submodules.folders.length === 0) return undefined;

  const fits = await compilePaths(service, paths);
  const isNamed = (path: string): boolean => fits(path) && !submodules.around(path);
  const changes = since === undefined ? undefined : await scopeSince(service, since);

  return {
    covers: (path) => isNamed(path) && (changes?.covers(path) ?? true),
    has: (path, rule, message) => isNamed(path) && (changes?.has(path, rule, message) ?? true),
  };
}
