// A tool learns the new place of a folder that it found by default.
import {pathFrom, relativePath, upFrom} from '@coppice/paths';
import type {Resolver} from '../resolver.ts';
import type {ToolUse} from '../tools/use.ts';
import type {Change} from './respell.ts';
import {withKey} from './set-key.ts';

/** The same use of the tool, after the renames. */
export function counterpartOf(use: ToolUse, {renames, after}: Change): ToolUse | undefined {
  const uses = after.tools?.at(renames.after(use.folder)).filter(({tool}) => tool === use.tool) ?? [];

  return (
    uses.find(({settingsFile}) => settingsFile === (use.settingsFile && renames.after(use.settingsFile))) ?? uses[0]
  );
}

export const usesAround = ({renames, before}: Change): Set<ToolUse> =>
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
