// The paths in package.json.
import {
  entriesOf,
  fieldOf,
  insertAfter,
  parseJsonTree,
  replaceValue,
  setValue,
  stringNodesIn,
  type JsonNode,
} from '@coppice/json';
import {
  folderOf,
  isInside,
  isRelative,
  nameOf,
  pathFrom,
  pathWithin,
  relativePath,
  relativeSpecifier,
  withExtension,
} from '@coppice/paths';
import {applyEdits, type Edit} from '@coppice/syntax/text';
import {sourceOfBuilt} from '../../builds.ts';
import {addItem} from '../../files/strings.ts';
import {matchStar} from '../../package-map.ts';
import type {SettingsChange} from './change.ts';
import {followCommands} from './commands.ts';
import {followGlobs, replaceEach, valuesAt, type SettingsFile} from './lists.ts';
import {PathMover} from './path-mover.ts';
import {followMembers} from './workspaces.ts';

const ENTRIES = 'main|module|types|typings|browser|source|react-native|svelte|style|sass';
const PLACES = 'bin|man|directories|unpkg|jsdelivr';
const HOOKS = 'simple-git-hooks|gitHooks|lint-staged|nano-staged';
const DEPENDENCIES = 'dependencies|devDependencies|optionalDependencies|peerDependencies|overrides|resolutions|pnpm';

/** The keys that are followed here, or hold no path. Any other may hold the settings of a tool. */
export const MANIFEST_KEYS: ReadonlySet<string> = new Set(
  `${ENTRIES}|${PLACES}|${DEPENDENCIES.replace('|pnpm', '')}|exports|imports|files|sideEffects|scripts|workspaces|typesVersions|publishConfig|name|description|keywords|repository|homepage|bugs|license`.split(
    '|',
  ),
);

const LOCAL_PACKAGE = /^((?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(?![/~])(.+)$/s;

/** A dependency such as `file:../a`. */
export function moveDependency(range: string, mover: PathMover): string {
  const [, protocol, path] = LOCAL_PACKAGE.exec(range) ?? [];

  if (path === undefined) return range;

  const moved = mover.move(path);

  return protocol + (protocol!.includes('workspace') || !protocol ? moved.replace(/^(?!\.)/, './') : moved);
}

/** A file that leaves a pattern gets a key of its own, so that its public name stays. */
function pinSubpaths(text: string, map: JsonNode | undefined, files: readonly string[], mover: PathMover): Edit[] {
  const entries = entriesOf(map);
  const taken = new Set(entries.map(([key]) => key));

  return entries
    .filter(([key]) => key.includes('*'))
    .flatMap(([key, value]) => {
      const source = text.slice(value.offset, value.offset + value.length);
      const targets = stringNodesIn(value);

      return targets.flatMap(({value: pattern}: {value?: string}) =>
        files.flatMap((file) => {
          const star = matchStar(pattern!, relativeSpecifier(mover.folder, file)) ?? '';
          const fill = (template: string): string => template.replaceAll('*', () => star);
          const moved = mover.move(fill(pattern!));

          if (!star || fill(mover.move(pattern!)) === moved || taken.has(fill(key)) || moved.startsWith('../'))
            return [];

          const edits = targets
            .map((target) => replaceValue(target, mover.move(fill(target.value as string))))
            .map((edit) => ({...edit, start: edit.start - value.offset, end: edit.end - value.offset}));

          taken.add(fill(key));

          return [insertAfter(text, value.parent!, `${JSON.stringify(fill(key))}: ${applyEdits(source, edits)}`)];
        }),
      );
    });
}

function pinAll(file: SettingsFile, mover: PathMover, {moved, outputs}: SettingsChange): Edit[] {
  if (!valuesAt(file, 'exports|imports').some(({text}) => text.includes('*'))) return [];

  const root = parseJsonTree(file.text);
  const own = moved.filter(({from}) => isInside(mover.folder, from));

  // A private name is respelled where it is used, unless all that changes is an extension which it leaves out.
  const retyped = own.filter(({from, to}) => withExtension(from, '') === withExtension(to, ''));

  return [
    ...pinSubpaths(
      file.text,
      fieldOf(root, 'exports'),
      own.flatMap(({from}) => [from, ...outputs.builtFrom(from)]),
      mover,
    ),
    ...pinSubpaths(
      file.text,
      fieldOf(root, 'imports'),
      retyped.map(({from}) => from),
      mover,
    ),
  ];
}

/** What was published stays so, and what was not stays out. */
function followPublished(file: SettingsFile, mover: PathMover, change: SettingsChange): Edit[] {
  const items = valuesAt(file, 'files').filter(({role}) => role === 'item');
  const list = items.map(({text}) => text);
  const entries = new Set(valuesAt(file, 'main|bin').map(({text}) => pathFrom(mover.folder, text)));
  const {manifest} = change.project.packages.at(mover.folder) ?? {};

  // npm takes these whatever the list says.
  const isAlwaysPublished = (name: string): boolean =>
    /^(?:package\.json$|readme|licen[cs]e)/i.test(name) || entries.has(pathFrom(mover.folder, name));

  const gains = (
    manifest?.private
      ? []
      : mover.gains(
          list,
          list.map((glob) => mover.move(glob)),
          {withFolders: true},
        )
  )
    .filter(({from}) => !isAlwaysPublished(from))
    .map(({to}) => pathFrom(mover.newFolder, to));

  // A folder that arrives whole is left out whole.
  const gained = new Set(gains);
  const arrivals = (gains.length > 0 ? change.renames.list : [])
    .map(({to}) => to)
    .filter((folder) => !gained.has(folder) && gains.some((path) => isInside(folder, path)))
    .filter((folder) => change.files.every(({to}) => !isInside(folder, to) || gained.has(to)));

  const hidden = [...arrivals, ...gains.filter((path) => !arrivals.some((folder) => isInside(folder, path)))];

  return [
    ...followGlobs(file, items, mover, {withFolders: true}),
    ...hidden.map((path) => addItem(file.text, items.at(-1)!, `!${relativePath(mover.newFolder, path)}`)),
  ];
}

/** A bundler names its output by rules of its own. */
function noteBuiltEntries(
  file: SettingsFile,
  mover: PathMover,
  {project, renames, outputs, note}: SettingsChange,
): void {
  const belowTop = (folder: string, path: string): string | undefined =>
    pathWithin(folder, path)?.replace(/^[^/]*\//, '');

  for (const {text, start} of valuesAt(file, `${ENTRIES}|bin|exports`)) {
    const built = pathFrom(mover.folder, text);
    const isFollowed = text.includes('*') || outputs.after(built) !== pathFrom(mover.newFolder, text);
    const source = isFollowed ? undefined : sourceOfBuilt(project.repository, built)?.path;
    const [old, now] = source ? [belowTop(mover.folder, source), belowTop(mover.newFolder, renames.after(source))] : [];
    const line = file.text.slice(0, start).split('\n').length;

    if (source && withExtension(old ?? '', '') !== withExtension(now ?? '', ''))
      note(
        file.path,
        (shown) =>
          `${shown(renames.after(file.path))}:${line}: '${text}' is built from what is now ${shown(renames.after(source))}. Check that the build still writes it.`,
      );
  }
}

/** `repository.directory` counts from the top of the repository. */
function moveDirectory(written: string, {folder, newFolder}: PathMover): string {
  const top = pathFrom(
    folder,
    written.replaceAll(/[^/]+/g, (name) => (name === '.' ? name : '..')),
  );

  return pathFrom(top, written) === folder && newFolder !== folder ? relativePath(top, newFolder) : written;
}

export function followManifest(file: SettingsFile, change: SettingsChange): Edit[] {
  const mover = PathMover.beside(file.path, change);
  const browserKeys = file.strings.filter(({keys, role}) => role === 'key' && keys.join() === 'browser');
  const mapped = [...valuesAt(file, 'exports|imports'), ...valuesAt(file, 'publishConfig.exports')];
  const entries = [...valuesAt(file, `${ENTRIES}|typesVersions`), ...valuesAt(file, `publishConfig.${ENTRIES}|bin`)];
  const isPackageName = ({keys, text}: (typeof entries)[number]): boolean =>
    keys[0] === 'browser' && keys.length > 1 && !isRelative(text);

  if (change.moved.some(({from}) => isInside(mover.folder, from))) noteBuiltEntries(file, mover, change);

  return [
    ...replaceEach(
      file,
      entries.filter((entry) => !isPackageName(entry)),
      (entry) => mover.moveEntry(entry),
    ),
    ...replaceEach(
      file,
      browserKeys.filter(({text}) => isRelative(text)),
      (entry) => mover.moveEntry(entry),
    ),
    ...replaceEach(file, [...valuesAt(file, PLACES), ...mapped.filter(({text}) => isRelative(text))], (path) =>
      mover.move(path),
    ),
    ...replaceEach(file, valuesAt(file, DEPENDENCIES), (range) => moveDependency(range, mover)),
    ...replaceEach(file, valuesAt(file, 'repository.directory'), (written) => moveDirectory(written, mover)),
    ...replaceEach(file, [...valuesAt(file, `scripts|${HOOKS}`), ...valuesAt(file, 'husky.hooks')], (script) =>
      applyEdits(script, followCommands(script, mover, change)),
    ),
    ...followGlobs(file, valuesAt(file, 'sideEffects'), mover, {anywhere: true}),
    ...followMembers(
      file,
      valuesAt(file, 'workspaces').filter(({keys}) => keys[1] !== 'nohoist'),
      change,
    ),
    ...followPublished(file, mover, change),
    ...pinAll(file, mover, change),
  ];
}

/** Without `main`, the entry point is index.js by convention. */
export function nameImpliedEntry(text: string, path: string, {before, after, renames}: SettingsChange): string {
  const root = nameOf(path) === 'package.json' ? parseJsonTree(text) : undefined;

  if (!root || (fieldOf(root, 'main') ?? fieldOf(root, 'exports'))) return text;

  const entry = before.resolve('./', path, 'require').path;
  const newPath = renames.after(path);
  const newEntry = entry && renames.after(entry);

  if (!newEntry || after.resolve('./', newPath, 'require').path === newEntry) return text;

  return setValue(text, ['main'], relativePath(folderOf(newPath), newEntry), ['type', 'version', 'name']);
}
