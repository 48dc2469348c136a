// The entry points that the user lists.
import {childPath, relativePath, toPosix, withPlainParentheses} from '@coppice/paths';
import picomatch from 'picomatch';
import type {Inventory} from './inventory.ts';
import type {UnusedNote} from './model.ts';

/** A glob is absolute, or counts from the root. One that starts with `!` takes files away. */
export function listedFiles(
  {root, files}: Inventory,
  globs: readonly string[],
): {paths: string[]; notes: UnusedNote[]} {
  const listed = new Set<string>();
  const notes: UnusedNote[] = [];

  for (const written of globs.toSorted((a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!')))) {
    const glob = written.replace(/^!?(?:\.\/)?/, '').replace(/(?<=.)\/$/, '') || '**';
    const fits = picomatch([glob, `${glob}/**`].map(withPlainParentheses), {dot: true});
    const isAbsolute = /^(?:\/|\w:)/.test(glob);
    const found = [...files].filter((path) => fits(isAbsolute ? toPosix(path) : relativePath(root, path)));
    const shown = written.replace(toPosix(childPath(root, '')), '');

    if (found.length === 0)
      notes.push({
        kind: 'no-match',
        path: childPath(root, '.putout.json'),
        message: `No file fits '${shown}' of "entries" in .putout.json.`,
      });

    for (const path of found) listed[written.startsWith('!') ? 'delete' : 'add'](path);
  }

  return {paths: [...listed], notes};
}
