// Questions about how a specifier is spelled.
import type {Host} from './host.ts';
import {folded, namesStartingWith} from './listing.ts';
import {splitPackageName} from './packages.ts';
import {extensionOf, folderOf, isRelative, nameOf, pathFrom, relativeSpecifier, upFrom} from '@coppice/paths';
import {isDeclarationFile, isTypeScriptFile} from '@coppice/syntax/text';
import {decodePath, namesFolder, splitSuffix, type Resolver} from './resolver.ts';
import {followsNode} from './tsconfig.ts';

/**
 * The bundler or the tsconfig.json that resolves a file's imports in Node's place, so that `./reader` needs no `.js`.
 */
export function resolvingTool(resolver: Resolver, file: string): string | undefined {
  const [config] = resolver.ownersOf(file).configs;
  const isCompiled = isTypeScriptFile(file) || /\.jsx$/i.test(file);

  if (config && followsNode(config)) return undefined;

  // Beside plain JavaScript, a tsconfig.json often only checks the package's type declarations.
  if (
    config &&
    (isCompiled ||
      /^bundler$/i.test(String(config.options.moduleResolution)) ||
      config.options.paths ||
      (config.options.allowJs && config.options.outDir && !config.options.emitDeclarationOnly))
  )
    return nameOf(config.path);

  return resolver.tools?.bundlerOf(file);
}

/** The name under which TypeScript wants one of its files imported: that of its output. */
export const outputName = (path: string): string => path.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');

/** Escapes what an import, being a URL, would misread. */
export const encodePath = (path: string): string => path.replaceAll(/[%?]|(?!^)#/g, encodeURIComponent);

/** `specifier`, lengthened so that it spells out the name of `target`. Undefined if no ending leads there. */
export function spellOut(resolver: Resolver, specifier: string, from: string, target: string): string | undefined {
  const {name} = splitPackageName(specifier);
  const isPath = isRelative(specifier);

  const base = isPath
    ? pathFrom(folderOf(from), specifier)
    : [...upFrom(folderOf(from))]
        .map((folder) => pathFrom(folder, 'node_modules', name))
        .filter((folder) => resolver.host.kindOf(folder))
        .map((folder) => pathFrom(resolver.host.realPath(folder), `.${specifier.slice(name.length)}`))[0];

  const endings = [extensionOf(target), `/${nameOf(target)}`];

  if (base !== undefined) endings.push(relativeSpecifier(base, target).slice(1));

  endings.unshift(...(/\.d\.[cm]?ts$/i.exec(target) ?? []));

  const stem = specifier.replace(/\/$/, '');
  const candidates = endings.filter((ending) => ending[0] === '/' || !namesFolder(specifier)).map((end) => stem + end);

  if (isPath) candidates.push(relativeSpecifier(folderOf(from), target));

  return candidates.map(encodePath).find((candidate) => resolver.resolve(candidate, from, 'import').path === target);
}

/**
 * The specifier that Node needs in an `import`, for one that only a looser resolver would find: `./reader.js` for
 * `./reader`. Undefined if it works as it is, or names nothing.
 */
export function completeSpecifier(resolver: Resolver, specifier: string, from: string): string | undefined {
  if (resolver.resolve(specifier, from, 'import').kind !== 'missing') return undefined;

  const [name, suffix] = splitSuffix(specifier);
  const {path, via, platform} = resolver.resolve(name, from, 'loose');

  if (path === undefined || via === 'alias' || via === 'root-dirs' || platform) return undefined;

  // Node finds a package's entry by itself, once that is built.
  if (via === 'package' && splitPackageName(name).subpath === '.') return undefined;

  const full = spellOut(resolver, decodePath(name), from, path);

  if (full === undefined) return undefined;

  const options = resolver.tsconfigs.ownerOf(from)?.options;
  const keepsTs = Boolean(options?.allowImportingTsExtensions ?? options?.rewriteRelativeImportExtensions);
  const completed = keepsTs && !isDeclarationFile(full) ? full : outputName(full);

  return completed === name || outputName(full) === name ? undefined : completed + suffix;
}

function spelledOnDisk(host: Host, folder: string, segment: string, isLast: boolean): string {
  const stem = isLast ? segment.replace(/\.[cm]?jsx?$/, '') : segment;
  const names = namesStartingWith(host.list(folder), stem);
  const fits = (name: string, wanted: string): boolean => name === wanted || (isLast && name.startsWith(`${wanted}.`));

  if (names.includes(segment)) return segment;

  const whole = names.find((name) => folded(name) === folded(segment));
  const stemsOf = (name: string): string => name.replace(/(?:\.d)?\.[^.]+$/, '');

  if (isLast && names.some((name) => stemsOf(name) === stem)) return segment;

  const partial = names.find((name) => fits(folded(name), folded(stem)) && folded(stemsOf(name)) === folded(stem));

  return whole ?? (partial ? stemsOf(partial) + segment.slice(stem.length) : segment);
}

/** A path that may lack its extension, in the letter case of the files. */
function recasePath(host: Host, path: string, isLast = true): string {
  const parent = folderOf(path);
  const folder = parent === path || host.kindOf(parent) ? parent : recasePath(host, parent, false);

  return pathFrom(folder, spelledOnDisk(host, folder, nameOf(path), isLast));
}

/** `name` with the letter case of `path`, as far back from their ends as they say the same. */
function takeCase(name: string, path: string): string {
  const segments = name.split('/');

  // An alias may have added an index file.
  let rest = /^index\b/.test(nameOf(path)) && !/^index\b/i.test(segments.at(-1)!) ? folderOf(path) : path;

  for (let index = segments.length - 1; index >= 0; index--) {
    const segment = segments[index]!;
    const onDisk = nameOf(rest);

    if (segment === '' || segment === '.') continue;

    // An alias may have added the extension.
    if (!`${folded(onDisk)}.`.startsWith(`${folded(segment)}.`)) break;

    segments[index] = folded(onDisk) === folded(segment) ? onDisk : onDisk.slice(0, segment.length);
    rest = folderOf(rest);
  }

  return segments.join('/');
}

/**
 * The specifier in the letter case of the files, if its own differs. Such an import works on macOS and Windows, and
 * fails on Linux.
 */
export function correctCase(resolver: Resolver, specifier: string, from: string): string | undefined {
  const [name, suffix] = splitSuffix(specifier);
  const resolution = resolver.resolve(name, from, 'loose');

  for (const path of (resolution.kind === 'missing' && resolution.sought) || []) {
    const corrected = takeCase(name, recasePath(resolver.host, path));

    if (corrected !== name && resolver.resolve(corrected, from, 'loose').path) return corrected + suffix;
  }

  return undefined;
}
