import {isJsonObject} from '@coppice/json';
import {relativePath, withPlainParentheses} from '@coppice/paths';
import picomatch from 'picomatch';
import type {Link} from '../graph/links.ts';
import type {Project} from '../project.ts';
import {importsFrom} from './edges.ts';

/** The files that `from` fits may not import the files, or the packages, that `to` fits. A `!glob` is an exception. */
export interface Boundary {
  from: readonly string[];
  to: readonly string[];
}

export interface BrokenBoundary {
  link: Link;
  /** The first that rules the import out. */
  boundary: Boundary;
}

const isGlob = (value: unknown): value is string => typeof value === 'string' && !/^!?$/.test(value);

function readBoundary(value: unknown): Boundary | undefined {
  if (!isJsonObject(value) || Object.keys(value).length !== 2) return undefined;

  const [from, to]: unknown[][] = [[value.from].flat(), [value.to].flat()];

  return from?.length && to?.length && from.every(isGlob) && to.every(isGlob) ? {from, to} : undefined;
}

/** Takes the option `forbid` as the user wrote it, and throws if it is malformed. */
export function readBoundaries(forbid: unknown = []): Boundary[] {
  const boundaries = Array.isArray(forbid) ? forbid.map(readBoundary) : [undefined];

  if (boundaries.every((boundary) => boundary !== undefined)) return boundaries;

  throw new TypeError(
    `Its option 'forbid' must be a list such as [{"from": "src/ui/**", "to": "src/db/**"}], but is ${JSON.stringify(forbid)}`,
  );
}

/** A glob that fits a folder fits all that is in it. */
function compileGlobs(globs: readonly string[]): (name: string) => boolean {
  function compile(list: readonly string[]): (name: string) => boolean {
    const bodies = list.map((glob) => withPlainParentheses(glob).replace(/^!?(?:\.\/)?|\/$/g, ''));

    return picomatch([...bodies, ...bodies.map((body) => `${body}/**`)], {dot: true, windows: false});
  }

  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const fits = compile(wanted.length > 0 ? wanted : ['**']);
  const isExcepted = compile(globs.filter((glob) => glob.startsWith('!')));

  return (name) => fits(name) && !isExcepted(name);
}

/** Imports of types count too. The globs count from `folder`. */
export function findBrokenBoundaries(
  project: Project,
  files: Iterable<string>,
  boundaries: readonly Boundary[],
  folder: string,
): BrokenBoundary[] {
  const compiled = boundaries.map((boundary) => ({
    boundary,
    fitsFrom: compileGlobs(boundary.from),
    fitsTo: compileGlobs(boundary.to),
    // `**` means files, and would otherwise rule out every package.
    fitsModule: compileGlobs(boundary.to.filter((glob) => !glob.startsWith('*'))),
    namesModules: boundary.to.some((glob) => !/^[*!]/.test(glob)),
  }));

  return [...files].flatMap((path) => {
    const name = relativePath(folder, path);
    const applying = compiled.filter(({fitsFrom}) => fitsFrom(name));

    return (applying.length > 0 ? importsFrom(project, path) : []).flatMap((link) => {
      const {specifier} = link.reference;
      const target = link.doubt ? undefined : link.targets[0];
      const isModule = link.package !== undefined || (target === undefined && !specifier.startsWith('.'));

      const broken = applying.find(
        ({fitsTo, fitsModule, namesModules}) =>
          (target !== undefined && fitsTo(relativePath(folder, target))) ||
          (isModule && namesModules && fitsModule(specifier)),
      );

      return broken ? {link, boundary: broken.boundary} : [];
    });
  });
}
