import {extensionOf, folderOf, isRelative, pathFrom, pathsFor} from '@coppice/paths';
import picomatch from 'picomatch';
import type {Reference} from '../references.ts';
import {redirectsOf} from '../resolution/redirects.ts';
import type {Resolver} from '../resolver.ts';

/** A glob's leading folders, with their last slash, and the pattern for what lies below them. */
export function splitGlob(glob: string): [folder: string, pattern: string] {
  const {isGlob, prefix, base} = picomatch.scan(glob);
  const folder = glob.slice(0, glob.lastIndexOf('/', isGlob ? prefix.length + base.length : undefined) + 1);

  return [folder, glob.slice(folder.length)];
}

/** The folder that a glob, a context or a computed specifier starts with, as it is written. */
export const startOfPattern = ({kind, specifier}: Reference): string =>
  kind === 'glob' ? splitGlob(specifier)[0] : specifier;

function compile({source, flags}: {source: string; flags: string}): RegExp | undefined {
  try {
    return new RegExp(source, flags.replaceAll(/[gy]/g, ''));
  } catch {
    // The bundler refuses it too.
    return undefined;
  }
}

/** Tells whether such a reference takes a file, by its path from that folder. */
export function matcherOf({kind, specifier, filter, isShallow}: Reference): (path: string) => boolean {
  if (kind === 'glob') {
    const fits = picomatch(splitGlob(specifier)[1] || '.');

    return (path) => fits(path);
  }

  const regExp = filter && compile(filter);

  // webpack offers each file to the pattern with its extension, and without it.
  return (path) =>
    !(isShallow && path.includes('/')) &&
    (!regExp || regExp.test(`./${path}`) || regExp.test(`./${path.slice(0, path.length - extensionOf(path).length)}`));
}

function placesOf(resolver: Resolver, specifier: string, from: string): string[] {
  if (isRelative(specifier)) return [pathFrom(folderOf(from), specifier)];

  if (specifier.startsWith('/'))
    return [pathFrom(resolver.packages.scopeOf(from)?.folder ?? folderOf(from), `.${specifier}`)];

  const {beforePackages, afterPackages} = redirectsOf(
    specifier,
    resolver.tsconfigs.ownerOf(from),
    resolver.tools?.resolutionOf(from),
  );

  return [...beforePackages, ...afterPackages].flatMap(({to}) =>
    typeof to === 'string' && pathsFor(from).isAbsolute(to) ? to : [],
  );
}

/** The existing folders that the start of a glob or of a computed specifier stands for. `/` is the package's folder. */
export function foldersNamedBy(
  resolver: Resolver,
  {specifier, language}: Pick<Reference, 'specifier' | 'language'>,
  from: string,
): string[] {
  // A style sheet needs no `./`, and may mark an alias with `~`.
  const names =
    language && !/^\.{0,2}\//.test(specifier) ? [`./${specifier}`, specifier.replace(/^~(?!\/)/, '')] : [specifier];

  const places = names.flatMap((name) => placesOf(resolver, name, from)).map((path) => pathFrom(path));

  return [...new Set(places)].filter((path) => resolver.host.kindOf(path) === 'directory');
}
