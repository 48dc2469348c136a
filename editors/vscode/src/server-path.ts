import {readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';

function hasServer(folder: string): boolean {
  try {
    const {name, exports} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      name?: string;
      exports?: object;
    };

    // Putout itself has no server, nor has a Coppice from before its ESLint plugin.
    return name === 'coppice' && exports !== undefined && './eslint' in exports;
  } catch {
    return false;
  }
}

/** The command of the Coppice that a folder has installed, under its own name or as `putout`. */
export function installedCommand(folder: string): string | undefined {
  const found = ['coppice', 'putout'].map((name) => join(folder, 'node_modules', name)).find(hasServer);

  if (found) return join(found, 'bin/putout.js');

  return dirname(folder) === folder ? undefined : installedCommand(dirname(folder));
}
