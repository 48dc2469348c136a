// The package's `type`.
import {parseJsonTree, setValue} from '@coppice/json';
import type {Codebase} from '@coppice/modules';
import {pathFrom, relativePath} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {manifestOf, type Draft} from './draft.ts';

/** Sets the `type`, and spells out `main`: for an ES module, Node warns if it has to guess. */
function switchManifest(codebase: Codebase, {folder, manifest}: Package, text: string): string {
  const typed =
    manifest.type === 'module' ? text : setValue(text, ['type'], 'module', ['description', 'version', 'name']);
  const {main} = manifest;
  const entry = manifest.exports
    ? undefined
    : codebase.resolver.resolve('./', pathFrom(folder, 'package.json'), 'require').path;

  if (
    !entry?.endsWith('.js') ||
    (typeof main === 'string' ? codebase.host.kindOf(pathFrom(folder, main)) === 'file' : manifest.private)
  )
    return typed;

  return setValue(typed, ['main'], `${String(main).startsWith('./') ? './' : ''}${relativePath(folder, entry)}`, [
    'type',
  ]);
}

/** A package.json that must change is not well-formed. */
export class ManifestError extends Error {
  readonly path: string;

  constructor(path: string) {
    super('It is not a well-formed JSON object');
    this.path = path;
  }
}

export function switchManifests(draft: Draft, owners: readonly Package[]): void {
  const {codebase, scope} = draft;

  for (const owner of owners) {
    const path = manifestOf(owner);

    if (!parseJsonTree(codebase.textOf(path))) throw new ManifestError(path);

    if (codebase.files.has(path) && (owner.manifest.type === 'module' || scope.switched.includes(owner)))
      draft.texts.set(path, switchManifest(codebase, owner, codebase.textOf(path)));
  }
}
