// The files and folders that a tool found by their place, and no longer finds.
import {childPath, folderOf, isInside, nameOf, upFrom} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import type {Resolver} from '../resolver.ts';
import type {FileKind, ToolUse} from '../tools/use.ts';
import {counterpartOf, usesAround} from './folder-keys.ts';
import {isNoLongerFound} from './found-by-name.ts';
import {Places} from './places.ts';
import {noLongerAutoImported, registeredAnew} from './registered.ts';
import type {Change} from './respell.ts';

type Namer = (path: string) => string;

export interface Loss {
  /** A sentence. */
  message: string;
  /** A whole folder that the tool needs has gone, and not just one route or image. */
  isFatal: boolean;
}

interface LostFile {
  tool: string;
  path: string;
  /** The moved folder above it whose very name the tool goes by. */
  folder?: string;
  /** The tool may have been told of the new place in a way that is not known. */
  isUnsure: boolean;
}

const KINDS: readonly FileKind[] = ['conventions', 'served', 'fixedNames'];
const MOST_SHOWN = 3;

/** Tried with another name for the folder, in the same place. */
function requiredFolderOf(path: string, {renames}: Change, isFound: (path: string) => boolean): string | undefined {
  const moved = [...upFrom(folderOf(path))].findLast((folder) => renames.after(folder) !== folder);

  return moved && !isFound(`${moved}-${path.slice(moved.length)}`) ? moved : undefined;
}

function lostTo(use: ToolUse, moved: readonly string[], change: Change): LostFile[] {
  const current = (): ToolUse | undefined => counterpartOf(use, change);

  // A member of a workspace may have its own use of the tool.
  return moved
    .filter((path) => isInside(use.folder, path) && change.before.tools!.of(path).includes(use))
    .flatMap((path) => {
      const kind = KINDS.find((kind) => use.has(kind, path) === true);
      const answers = kind ? KINDS.map((kind) => current()?.has(kind, change.renames.after(path))) : [true];

      if (answers.includes(true)) return [];

      const folder = requiredFolderOf(path, change, (other) => use.has(kind!, other) === true);

      return {tool: use.tool.name, path, folder, isUnsure: /^__\w+__$/.test(nameOf(folder ?? path))};
    });
}

function lostToOthers(moved: readonly string[], change: Change): LostFile[] {
  const {renames, before} = change;
  const places = new Places(before);

  return moved.flatMap((path) => {
    const sign = places.signOf(path);
    const owner = before.packages.scopeOf(path);

    if (!sign || places.signOf(renames.after(path), owner, renames.after(owner!.folder)) === sign) return [];

    const folder = requiredFolderOf(path, change, (other) => places.signOf(other, owner) === sign);

    // Without settings, Prisma has no other place to look.
    const hasSettings =
      'prisma' in owner!.manifest || before.host.list(owner!.folder).some((name) => name.startsWith('prisma.config.'));

    return {
      tool: sign === '.github' ? 'GitHub' : `'${sign}'`,
      path,
      folder,
      isUnsure: !sign.includes('prisma') || hasSettings,
    };
  });
}

function listed(paths: readonly string[], shown: Namer): string {
  const names = paths.slice(0, MOST_SHOWN).map((path) => `'${shown(path)}'`);

  return names.join(', ') + (paths.length > MOST_SHOWN ? ` and ${paths.length - MOST_SHOWN} more` : '');
}

function describe(files: readonly LostFile[], {renames}: Change, shown: Namer): Loss {
  const {tool, folder, isUnsure} = files[0]!;

  if (folder) {
    const advice = isUnsure ? ' unless its settings name that' : '';

    return {
      message: `${tool} looks for '${shown(folder)}' by that name, and does not find '${shown(renames.after(folder))}'${advice}.`,
      isFatal: !isUnsure,
    };
  }

  const paths = files.map(({path}) => path);

  return {message: `${tool} finds these by their place, and no longer will: ${listed(paths, shown)}.`, isFatal: false};
}

function renamedInCode(moved: readonly string[], change: Change, shown: Namer): Loss[] {
  const paths = registeredAnew(moved, change);
  const advice = 'Code uses these by their file names, without an import. Give those uses the new names';

  return paths.length > 0 ? [{message: `${advice}: ${listed(paths, shown)}.`, isFatal: false}] : [];
}

/** Next.js looks for these in one folder: its own, or `src`. */
function splitOfNext(use: ToolUse, change: Change, shown: Namer): Loss[] {
  const parts = ({host}: Resolver, folder: string): string[][] =>
    [folder, childPath(folder, 'src')].map((parent) =>
      host
        .list(parent)
        .filter((name) => /^(?:app|pages|(?:middleware|proxy|instrumentation)\.[jt]s)$/.test(name))
        .map((name) => childPath(parent, name)),
    );

  const [inRoot, inSources] = parts(change.after, change.renames.after(use.folder)) as [string[], string[]];
  const wasSplit = parts(change.before, use.folder).every(({length}) => length > 0);

  if (wasSplit || inRoot.length === 0 || inSources.length === 0) return [];

  const names = [...inRoot, ...inSources].map((path) => `'${shown(path)}'`).join(', ');

  return [{message: `Next.js needs these in one folder, so move the others too: ${names}.`, isFatal: false}];
}

/** SvelteKit refuses to send what is in `$lib/server` to the browser. */
function exposedBySvelteKit(use: ToolUse, change: Change, moved: readonly string[], shown: Namer): Loss[] {
  const [old, current] = [use, counterpartOf(use, change)].map((kit) => kit?.locate('<lib>/server'));
  const exposed = moved.find(
    (path) => isInside(old!, path) && current && !isInside(current, change.renames.after(path)),
  );

  if (exposed === undefined || /\.server\.\w+$/.test(change.renames.after(exposed))) return [];

  const name = shown(change.renames.after(exposed));

  return [
    {
      message: `SvelteKit keeps only '$lib/server' from the browser. It no longer guards files such as '${name}'.`,
      isFatal: false,
    },
  ];
}

const lostSettings = (path: string, {renames}: Change, shown: Namer): Loss => ({
  message: `A tool may look for '${shown(path)}' by that name, and not find '${shown(renames.after(path))}'. Tell it the new place.`,
  isFatal: false,
});

export function lossesOf(change: Change, files: readonly string[], shown: Namer): Loss[] {
  const moved = files.filter((path) => change.renames.after(path) !== path);
  const uses = [...usesAround(change)];
  const named = (name: string): ToolUse[] => uses.filter(({tool}) => tool.name === name);
  const groups = new Map<string, LostFile[]>();

  const lost: LostFile[] = [
    ...uses.flatMap((use) => lostTo(use, moved, change)),
    ...lostToOthers(moved, change),
    ...named('Vite')
      .flatMap((use) => noLongerAutoImported(use, moved, change))
      .map((path) => ({tool: `'unplugin-auto-import'`, path, isUnsure: true})),
  ];

  for (const file of lost) memo(groups, `${file.tool}\0${file.folder}`, () => []).push(file);

  return [
    ...Array.from(groups.values(), (group) => describe(group, change, shown)),
    ...moved.filter((path) => isNoLongerFound(path, change)).map((path) => lostSettings(path, change, shown)),
    ...renamedInCode(moved, change, shown),
    ...named('Next.js').flatMap((use) => splitOfNext(use, change, shown)),
    ...named('SvelteKit').flatMap((use) => exposedBySvelteKit(use, change, moved, shown)),
  ];
}
