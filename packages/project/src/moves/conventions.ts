// The files and folders that a tool finds by their place. Its settings learn the new place, or the user is told.
import {childPath, folderOf, isInside, nameOf, pathFrom, relativePath, upFrom} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import type {Resolver} from '../resolver.ts';
import type {FileKind, ToolUse} from '../tools/use.ts';
import type {Renames} from './renames.ts';
import type {Change} from './respell.ts';
import {withKey} from './set-key.ts';

type Namer = (path: string) => string;

const KINDS: readonly FileKind[] = ['conventions', 'served', 'fixedNames'];
const MOST_SHOWN = 3;

/** The same use of the tool, after the renames. */
function counterpartOf(use: ToolUse, {renames, after}: Change): ToolUse | undefined {
  const uses = after.tools?.at(renames.after(use.folder)).filter(({tool}) => tool === use.tool) ?? [];

  return (
    uses.find(({settingsFile}) => settingsFile === (use.settingsFile && renames.after(use.settingsFile))) ?? uses[0]
  );
}

const usesAround = ({renames, before}: Change): Set<ToolUse> =>
  new Set(renames.list.flatMap(({from}) => before.tools?.of(from) ?? []));

/** SvelteKit has had `files.src` since 2.28. Without an installed copy, the next install is taken to be newer. */
function knowsKey({tool, folder}: ToolUse, key: string, {packages}: Resolver): boolean {
  if (tool.name !== 'SvelteKit' || key !== 'files.src') return true;

  const installed = [...upFrom(folder)].map((top) => packages.at(pathFrom(top, 'node_modules/@sveltejs/kit')));
  const [major = 0, minor = 0] = String(installed.find(Boolean)?.manifest.version ?? '3')
    .split('.')
    .map(Number);

  return major > 2 || (major === 2 && minor >= 28);
}

export interface SettingsFiles {
  /** Undefined for a file that may not be changed. */
  textOf(path: string): string | undefined;
  /** Gives the project with that text in it. */
  tryOut(path: string, text: string): Resolver;
  write(path: string, text: string): void;
}

/** Sets the key that names a tool's folder, where the folder leaves its default place. Gives the project after that. */
export function setFolderKeys(start: Change, files: SettingsFiles): Resolver {
  let change = start;

  for (const use of usesAround(change)) {
    const {tool, settingsFile} = use;

    for (const [name, {keys: [choice] = [], from = '.'}] of Object.entries(tool.folders ?? {})) {
      const text = settingsFile && choice && !name.startsWith('root') ? files.textOf(settingsFile) : undefined;

      if (text === undefined || tool.outputs?.includes(`<${name}>`)) continue;

      const old = use.locate(`<${name}>`);
      const wanted = change.renames.after(old);
      const current = wanted !== old && change.before.host.kindOf(old) ? counterpartOf(use, change) : undefined;
      const key = choice!.replace(/\|.*/, '');

      if (!current || current.locate(`<${name}>`) === wanted || !knowsKey(use, key, change.before)) continue;

      const section = tool.name === 'SvelteKit' ? ['kit'] : [];
      const value = relativePath(current.locate('.', from), wanted) || '.';
      const updated = withKey(text, settingsFile!, [...section, ...key.split('.')], value);
      const tried = updated === undefined ? undefined : {...change, after: files.tryOut(settingsFile!, updated)};

      if (!tried || counterpartOf(use, tried)?.locate(`<${name}>`) !== wanted) continue;

      files.write(settingsFile!, updated!);
      change = tried;
    }
  }

  return change.after;
}

export interface Loss {
  /** A sentence. */
  message: string;
  /** A whole folder that the tool needs has gone, and not just one route or image. */
  isFatal: boolean;
}

/** The moved folder above the file whose very name the tool goes by. */
function requiredFolderOf(use: ToolUse, kind: FileKind, path: string, renames: Renames): string | undefined {
  const moved = [...upFrom(folderOf(path))].findLast((folder) => renames.after(folder) !== folder);

  return moved && use.has(kind, `${moved}-${path.slice(moved.length)}`) === false ? moved : undefined;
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

/** What the tools found by its place, and no longer find. */
export function lossesOf(change: Change, files: readonly string[], shown: Namer): Loss[] {
  const {renames, before} = change;
  const moved = files.filter((path) => renames.after(path) !== path);

  return [...usesAround(change)].flatMap((use) => {
    const lost = new Map<string | undefined, string[]>();
    const {name} = use.tool;

    for (const path of moved.filter((file) => isInside(use.folder, file))) {
      const kind = KINDS.find((kind) => use.has(kind, path) === true);
      const current = kind && counterpartOf(use, change);

      if (!kind || KINDS.some((kind) => current?.has(kind, renames.after(path)) === true)) continue;

      // A member of a workspace has its own use of the tool.
      if (before.tools!.of(path).includes(use))
        memo(lost, requiredFolderOf(use, kind, path, renames), () => []).push(path);
    }

    const losses = [...lost].map(([folder, paths]): Loss => {
      if (folder) {
        const message = `${name} looks for '${shown(folder)}' by that name, and would not find '${shown(renames.after(folder))}'.`;

        return {message, isFatal: !/^__\w+__$/.test(nameOf(folder))};
      }

      const names = paths.slice(0, MOST_SHOWN).map((path) => `'${shown(path)}'`);
      const more = paths.length > MOST_SHOWN ? ` and ${paths.length - MOST_SHOWN} more` : '';

      return {
        message: `${name} finds these by their place, and no longer will: ${names.join(', ')}${more}.`,
        isFatal: false,
      };
    });

    if (name === 'SvelteKit') return [...losses, ...exposedBySvelteKit(use, change, moved, shown)];

    return name === 'Next.js' ? [...losses, ...splitOfNext(use, change, shown)] : losses;
  });
}
