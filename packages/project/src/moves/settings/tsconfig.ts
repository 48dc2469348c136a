// The paths in tsconfig.json and jsconfig.json.
import {childPath, folderOf, isInside, isRelative} from '@coppice/paths';
import {isDeclarationFile, type Edit} from '@coppice/syntax/text';
import {sourceRoots} from '../../builds.ts';
import {openPackages, respellOwnName} from '../own-names.ts';
import type {Rename} from '../renames.ts';
import type {SettingsChange} from './change.ts';
import {followGlobs, replaceEach, valuesAt, type SettingsFile} from './lists.ts';
import {PathMover} from './path-mover.ts';

const FOLDERS = 'baseUrl|rootDir|rootDirs|outDir|outFile|declarationDir|typeRoots|tsBuildInfoFile';

/** The compiler refuses a source outside `rootDir`. Without that option, all of its output shifts. */
function noteSourcesThatLeave(path: string, {project, renames, moved, outputs, note}: SettingsChange): void {
  const config = project.tsconfigs.read(path);

  if (!config || (!config.rootDir && !outputs.isMirrored(config))) return;

  const sources = moved.filter(({from}) => !isDeclarationFile(from) && project.tsconfigs.includes(config, from));
  const roots = sourceRoots(config);
  const root = config.rootDir ?? roots.findLast((each) => sources.every(({from}) => isInside(each, from)));

  // The lists let go of a file that leaves the folder of the tsconfig.json, unless it lay outside already.
  const isKept = ({from, to}: Rename): boolean =>
    isInside(folderOf(renames.after(path)), to) || !isInside(folderOf(path), from);

  const gone =
    root && sources.filter(isKept).find(({from, to}) => isInside(root, from) && !isInside(renames.after(root), to));

  if (gone)
    note(path, (shown) => {
      const effect = config.rootDir
        ? "Set 'rootDir' to a folder that holds it"
        : 'The compiler may write all its output one folder deeper';

      return `${shown(renames.after(path))}: ${shown(gone.to)} is outside ${shown(renames.after(root))}, the root of the sources. ${effect}, and check the paths of the built files.`;
    });
}

/** A workspace shares its settings through a member, as in `@acme/tsconfig/base.json`. */
function followSharedBases(file: SettingsFile, change: SettingsChange): Edit[] {
  const bases = valuesAt(file, 'extends').filter(({text}) => !isRelative(text));
  const manifests = bases.length > 0 ? change.packages.files.map(({from}) => childPath(from, 'package.json')) : [];
  const packages = openPackages(manifests, change);

  return replaceEach(file, bases, (name) => respellOwnName(name, file.path, packages, change));
}

export function followTsConfig(file: SettingsFile, change: SettingsChange): Edit[] {
  const mover = PathMover.beside(file.path, change);
  const config = change.before.tsconfigs.read(file.path);
  const aliasMover = config?.baseUrl ? new PathMover(change, config.baseUrl) : mover;
  const modules = [...valuesAt(file, 'extends'), ...valuesAt(file, 'compilerOptions.types')];
  const lists = {withFolders: true, among: change.sources};

  noteSourcesThatLeave(file.path, change);

  return [
    ...replaceEach(
      file,
      modules.filter(({text}) => isRelative(text)),
      (name) => mover.moveEntry(name),
    ),
    ...followSharedBases(file, change),
    ...replaceEach(
      file,
      [...valuesAt(file, 'files|references'), ...valuesAt(file, `compilerOptions.${FOLDERS}`)],
      (path) => mover.move(path),
    ),
    ...replaceEach(file, valuesAt(file, 'compilerOptions.paths'), (target) => aliasMover.moveEntry(target)),
    ...followGlobs(file, valuesAt(file, 'include|exclude'), mover, lists),
  ];
}
