// What the users of a published package can import besides its entry points.
import {childPath, folderOf, isInside, pathFrom, relativePath} from '@coppice/paths';
import {isUnknown} from '@coppice/syntax/text';
import {entryPointsOf, packedAmong, type EntryPoint} from '../entry-points.ts';
import type {Project} from '../project.ts';
import type {Member} from './inventory.ts';

const BUNDLERS =
  /^(?:tsup(?:-node)?|tsdown|rollup|rolldown|vite|webpack|esbuild|microbundle|parcel|ncc|bunchee|pkgroll)$/;

/** Without a bundler, each source becomes a file of its own beside that of the entry point. */
function compiled({tools}: Project, member: Member, {path, source}: EntryPoint, code: readonly string[]): string[] {
  const commands = [...tools.scriptsOf(member.folder).values()].flatMap((script) => script.commands);
  const isBundled = commands.some(({name}) => BUNDLERS.test(name));
  const compiles = commands.some(
    ({name, args}) =>
      /^(?:tsc|tsgo|babel|swc)$/.test(name) && !args.some(({text}) => /^--(?:noEmit|emitDeclarationOnly)$/.test(text)),
  );

  if (!source || (isBundled && !compiles) || packedAmong(member, [path]).length === 0) return [];

  const [first, second] = relativePath(member.folder, source).split('/');
  const top = second === undefined ? folderOf(source) : pathFrom(member.folder, first!);

  return code.filter((file) => isInside(top, file));
}

/** Without `exports`, that is every file in the package. One that offers nothing to import is an application. */
export function exposedFiles(project: Project, member: Member, code: readonly string[]): string[] {
  const {folder, manifest} = member;

  if (manifest.private || !manifest.name || manifest.exports !== undefined) return [];

  const declared = entryPointsOf(project.repository, member);
  const offered = isUnknown(declared) ? [] : declared.filter(({field}) => field !== 'bin');
  const isThere = ({path, source}: EntryPoint): boolean => Boolean(source ?? project.host.kindOf(path));

  if (!offered.some(isThere) && !(manifest.files && !manifest.bin)) return [];

  const ignored = (manifest.files ? '' : (project.host.readText(childPath(folder, '.npmignore')) ?? '')).split(/\r?\n/);

  // Only a plain name at the top surely leaves files out, and an exception could bring any of them back.
  const leftOut = (ignored.some((line) => line.startsWith('!')) ? [] : ignored)
    .flatMap((line) => /^\/?([\w.-]+)\/?$/.exec(line.trim())?.[1] ?? [])
    .map((name) => pathFrom(folder, name));

  const direct = packedAmong(member, code).filter((path) => !leftOut.some((other) => isInside(other, path)));

  return [...new Set([...direct, ...offered.flatMap((entry) => compiled(project, member, entry, code))])];
}
