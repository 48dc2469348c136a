// The new spelling of one reference after renames.
import {
  extensionOf,
  folderOf,
  isInside,
  isRelative,
  nameOf,
  pathFrom,
  relativePath,
  relativeSpecifier,
  upFrom,
} from '@coppice/paths';
import {formatOfExtension} from '@coppice/syntax/text';
import {foldersNamedBy, splitGlob} from '../files/globs.ts';
import {isJsonObject} from '@coppice/json';
import {splitPackageName} from '../packages.ts';
import type {Reference} from '../references.ts';
import {redirectsOf} from '../resolution/redirects.ts';
import type {Renames} from './renames.ts';
import {decodePath, modeOf, namesFolder, splitSuffix, type Resolver} from '../resolver.ts';
import {encodePath, outputName} from '../specifiers.ts';

/** A project before and after its renames. */
export interface Change {
  renames: Renames;
  before: Resolver;
  after: Resolver;
}

const withoutExtension = (name: string): string => name.replace(/(?:\.d(?=\.[cm]?ts$))?\.[^./]+$/, '');

function withoutPlatform(path: string, platform: string): string {
  const stem = withoutExtension(path);

  return stem.endsWith(platform) ? stem.slice(0, -platform.length) + path.slice(stem.length) : path;
}

/** The ways to write `full`, the one that is most like the old specifier first. */
function spellings(full: string, old: string, oldTarget: string): string[] {
  const last = old.slice(old.lastIndexOf('/') + 1);
  const name = nameOf(oldTarget);

  if (last === name) return [full];

  if (last === outputName(name)) return [outputName(full), full];

  const explicit = [withoutExtension(full), outputName(full), full];

  if (last === withoutExtension(name)) return explicit;

  const folders = [...upFrom(full)].slice(1).filter((folder) => folder !== '.' || full.startsWith('./'));

  return [...folders.map((folder) => (old.endsWith('/') ? `${folder}/` : folder)), ...explicit];
}

/** Full names for the target that keep as much as they can of the alias or package that the specifier starts with. */
export function* underSamePrefix(
  specifier: string,
  oldTarget: string,
  target: string,
  renames: Renames,
): Generator<string> {
  const segments = specifier.split('/');
  const namesFile = withoutExtension(segments.at(-1)!) === withoutExtension(nameOf(oldTarget));

  for (let kept = segments.length; kept >= 0; kept--) {
    const rest = withoutExtension(segments.slice(kept).join('/'));

    // The whole specifier can stand only for the folder whose index file it names.
    for (const oldBase of rest ? upFrom(folderOf(oldTarget)) : namesFile ? [] : [folderOf(oldTarget)]) {
      if (!relativePath(oldBase, oldTarget).startsWith(rest)) continue;

      for (const base of new Set([renames.after(oldBase), oldBase])) {
        const tail = relativePath(base, target);

        if (!isRelative(tail)) yield [...segments.slice(0, kept), tail].join('/');
      }
    }
  }
}

/** Full names for the target under each alias that covers it, the shortest first. */
function underOtherAliases(target: string, from: string, {tools, tsconfigs, packages}: Resolver): string[] {
  const keys = [tsconfigs.ownerOf(from)?.options.paths, packages.scopeOf(from)?.manifest.imports]
    .filter(isJsonObject)
    .flatMap((table) => Object.keys(table).filter((key) => key.endsWith('/*')));

  const aliases = (tools?.resolutionOf(from).aliases ?? []).flatMap((alias) =>
    alias.match === 'prefix' ? alias.name : [],
  );
  const starts = new Set([...keys, ...aliases].map((name) => name.replace(/\/\*?$/, '')));

  return [...upFrom(folderOf(target))].flatMap((base) =>
    Array.from(starts, (start) => `${start}/${relativePath(base, target)}`),
  );
}

/** Bundlers look up the `@/a.png` of `new URL('@/a.png', import.meta.url)` as they do an import. */
export const namesModule = (resolver: Resolver, url: string, from: string): boolean =>
  !/^[./]/.test(url) &&
  resolver.resolveReference({kind: 'url', specifier: url}, from).kind === 'missing' &&
  resolver.resolve(url, from, 'loose').kind === 'file';

/** A member of the workspace is found by its name wherever it lies, once it is installed anew. */
function movesWithItsPackage(specifier: string, from: string, target: string, {renames, before}: Change): boolean {
  const member = before.packages.findWorkspace(splitPackageName(specifier).name, from);

  return (
    member !== undefined &&
    relativePath(member.folder, target) === relativePath(renames.after(member.folder), renames.after(target))
  );
}

/**
 * Only the settings that define the alias have moved, to where the tool does not look. The user is told, and the alias
 * works again once the tool is.
 */
export function losesOnlyItsSettings(specifier: string, from: string, target: string, change: Change): boolean {
  const {renames, before, after} = change;
  const isDefined = (resolver: Resolver): boolean =>
    redirectsOf(specifier, resolver.tsconfigs.ownerOf(from), resolver.tools?.resolutionOf(from)).beforePackages.some(
      ({isMeant}) => isMeant,
    );

  return renames.after(from) === from && renames.after(target) === target && isDefined(before) && !isDefined(after);
}

/** For a reference that is a plain path: to a folder, to data, or to a file that is not built yet. */
function respellPath({kind, specifier}: Reference, from: string, {renames}: Change): string {
  const [name, suffix] = kind === 'url' ? splitSuffix(specifier) : [specifier, ''];
  const plain = kind === 'url' ? decodePath(name) : name;
  const folder = folderOf(renames.after(from));
  const target = renames.after(pathFrom(folderOf(from), `./${plain}`));

  if (pathFrom(folder, `./${plain}`) === target) return specifier;

  const isDotted = name.startsWith('./') || (kind !== 'path' && isRelative(name));
  const relative = isDotted ? relativeSpecifier(folder, target) : relativePath(folder, target) || '.';
  const written = `${name.startsWith('/') ? '/' : ''}${relative}${name.endsWith('/') ? '/' : ''}`;

  return (kind === 'url' ? encodePath(written) : written) + suffix;
}

/** For a reference to many files: the folder that it starts with follows. */
function respellFolder(reference: Reference, from: string, change: Change): string {
  const {renames, before, after} = change;
  const {kind, specifier, language} = reference;
  const [folder, pattern] = kind === 'glob' ? splitGlob(specifier) : [specifier, ''];
  const beside = pathFrom(folderOf(from), `./${folder}`);

  if (isRelative(folder) && kind === 'glob' && before.host.kindOf(pathFrom(beside, pattern)) === 'file')
    return respellPath(reference, from, change);

  const [old] = isRelative(folder) ? [beside] : foldersNamedBy(before, {specifier: folder, language}, from);

  if (old === undefined || !folder) return specifier;

  if (isRelative(folder) || (language && old === beside && !folder.startsWith('/')))
    return respellPath({...reference, specifier: folder}, from, change) + pattern;

  if (losesOnlyItsSettings(folder, from, old, change)) return specifier;

  const newFrom = renames.after(from);
  const target = renames.after(old);
  const slash = folder.endsWith('/') ? '/' : '';
  const others = [
    ...underSamePrefix(folder.replace(/\/$/, ''), old, target, renames),
    relativeSpecifier(folderOf(newFrom), target),
  ];

  const found = [folder, ...others.map((name) => name.replace(/\/?$/, slash))].find(
    (name) => foldersNamedBy(after, {specifier: name, language}, newFrom)[0] === target,
  );

  return (found ?? folder) + pattern;
}

/** Is it a dependency from a registry, with no name in it that changes? Most bare specifiers are, and need no search. */
function namesOutsidePackage(specifier: string, from: string, {renames, before: {packages}}: Change): boolean {
  const {name} = splitPackageName(specifier);
  const manifest = packages.scopeOf(from)?.manifest;
  const range = [manifest?.dependencies, manifest?.devDependencies].filter(isJsonObject).find((list) => list[name])?.[
    name
  ];

  if (typeof range !== 'string' || !/^[\^~]?\d/.test(range) || packages.findWorkspace(name, from)) return false;

  // An alias or `baseUrl` may put a file of the project in a package's place.
  return !specifier.split('/').some((part) => renames.involves(part));
}

/** The specifier that names, after the renames, what `reference` names now. */
export function respell(reference: Reference, from: string, change: Change): string {
  const {renames, before, after} = change;
  const {kind, specifier} = reference;

  if (kind === 'url' && /^(?:[a-z][\w+.-]*:|\/|$)/i.test(specifier)) return specifier;

  if (kind === 'url' && namesModule(before, specifier, from))
    return respell({...reference, kind: 'import'}, from, change);

  if (kind === 'url' || kind === 'path') return respellPath(reference, from, change);

  if (kind === 'computed') return specifier;

  if (kind === 'prefix' || kind === 'context' || kind === 'glob') return respellFolder(reference, from, change);

  // webpack's `raw-loader!./a.txt` names a loader and a file, and either may be the project's own.
  if (specifier.includes('!') && before.resolveReference(reference, from).kind === 'missing')
    return specifier.replaceAll(/[^!]+/g, (part) =>
      respell({...reference, kind: 'import', specifier: part}, from, change),
    );

  if (namesOutsidePackage(specifier, from, change)) return specifier;

  const {path: oldTarget, via, platform} = before.resolveReference(reference, from);

  // Such a path names a place, and not the one file that was found for it.
  if (oldTarget === undefined || via === 'root-dirs' || (platform && via === 'path'))
    return isRelative(specifier) ? respellPath(reference, from, change) : specifier;

  const newFrom = renames.after(from);
  const target = renames.after(oldTarget);
  const mode = modeOf(reference);
  const workedInNode = before.resolve(specifier, from, mode).path === oldTarget;

  const leadsThere = (candidate: string): boolean =>
    target ===
    (workedInNode
      ? after.resolve(candidate, newFrom, mode)
      : after.resolveReference({kind, specifier: candidate}, newFrom)
    ).path;

  // No tool adds `.cjs` or `.mjs` by default, although the loose search does.
  const needsExtension =
    extensionOf(target) !== extensionOf(oldTarget) && formatOfExtension(target) !== undefined && via === 'path';

  if (via === 'package' && (target === oldTarget || movesWithItsPackage(specifier, from, oldTarget, change)))
    return specifier;

  if (!needsExtension && leadsThere(specifier)) return specifier;

  // A path through a link goes on through it. With pnpm, the real one has the package's version in it.
  if (via === 'path' && isRelative(specifier) && !isInside(folderOf(pathFrom(folderOf(from), specifier)), oldTarget)) {
    const throughLink = respellPath(reference, from, change);

    if (leadsThere(throughLink)) return throughLink;
  }

  if (via === 'alias' && losesOnlyItsSettings(specifier, from, oldTarget, change)) return specifier;

  const [name, suffix] = mode === 'require' ? [specifier, ''] : splitSuffix(specifier);
  const oldName = platform ? withoutPlatform(oldTarget, platform) : oldTarget;
  const newName = platform ? renames.after(oldName) : target;
  const relative = relativeSpecifier(folderOf(newFrom), newName);

  // One variant has left the others.
  if (platform && newName !== withoutPlatform(target, platform)) return specifier;

  function* fullNames(): Generator<string> {
    if (via !== 'path') yield* underSamePrefix(name, oldName, newName, renames);

    if (via === 'alias' || via === 'imports') yield* underOtherAliases(newName, newFrom, after);

    yield relative;
  }

  for (const full of fullNames()) {
    const found = spellings(mode === 'require' ? full : encodePath(full), name, oldName)
      .filter((candidate) => !needsExtension || (!namesFolder(candidate) && formatOfExtension(candidate)))
      .find(leadsThere);

    if (found !== undefined) return found + suffix;
  }

  return relative + suffix;
}
