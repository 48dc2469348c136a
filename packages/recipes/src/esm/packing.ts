// `npm pack` must take the same files as before, and the package.json that keeps a folder CommonJS.
import {parseJsonObject, stringsIn} from '@coppice/json';
import {folderOf, isInside, pathFrom, relativePath, upFrom} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {lineEndOf} from '@coppice/syntax/text';
import ignore from 'ignore';
import picomatch from 'picomatch';
import {manifestOf, type Draft} from './draft.ts';

type Read = (path: string) => string | undefined;

const matches = (patterns: string | readonly string[], name: string): {ignored: boolean; unignored: boolean} =>
  ignore().add(patterns).test(name);

/** In each folder, `.npmignore` takes the place of `.gitignore`. */
const ignoreFileIn = (read: Read, folder: string): string | undefined =>
  ['.npmignore', '.gitignore'].map((name) => pathFrom(folder, name)).find((path) => read(path) !== undefined);

/** The last entry of `files` that fits decides. */
function createListTest(entries: readonly string[]): (name: string) => boolean {
  const tests = entries.map((entry) => {
    const glob =
      entry
        .replace(/^!?(?:\.?\/)?/, '')
        .replace(/\/$/, '')
        .replace(/\/\*$/, '/**') || '**';
    const isAnywhere = entry.startsWith('!') && !entry.includes('/');
    const globs = [glob, `${glob}/**`].map((pattern) => (isAnywhere ? `**/${pattern}` : pattern));

    return {isNegated: entry.startsWith('!'), fits: picomatch(globs, {dot: true})};
  });

  return (name) => tests.findLast(({fits}) => fits(name))?.isNegated === false;
}

/** Would `npm pack` take the file? `read` gives the settings before the migration, or after it. */
function createPackTest(owner: Package, read: Read): (path: string) => boolean {
  const {files, main, bin, browser} = parseJsonObject(read(manifestOf(owner))) ?? {};
  const always = new Set(
    [main, browser, ...stringsIn(bin)].flatMap((name) =>
      typeof name === 'string' ? pathFrom(owner.folder, name) : [],
    ),
  );

  const isListed = createListTest(stringsIn(files));

  return (path) => {
    const name = relativePath(owner.folder, path);
    const folders = [...upFrom(folderOf(path))].filter((folder) => isInside(owner.folder, folder));

    if (always.has(path)) return true;

    if (Array.isArray(files) && !isListed(name)) return false;

    for (const folder of folders.slice(0, Array.isArray(files) ? -1 : undefined)) {
      const rules = ignoreFileIn(read, folder);
      const {ignored, unignored} = matches(rules ? read(rules)! : '', relativePath(folder, path));

      if (ignored || unignored) return unignored;
    }

    return true;
  };
}

function setPacked(draft: Draft, owner: Package, read: Read, path: string, isPacked: boolean): void {
  const name = relativePath(owner.folder, path);
  const manifest = draft.open(manifestOf(owner));
  const message = '`npm pack` takes what it took before, under the new names.';

  if (manifest.at(['files'])) {
    manifest.append(['files'], isPacked ? name : `!${name}`);

    return draft.save(manifest, message);
  }

  // A new `.npmignore` would put `.gitignore` out of force, and an entry in that one would hide the file from git.
  const rules = pathFrom(owner.folder, '.npmignore');
  const text = read(rules);

  if (text === undefined) return;

  const eol = lineEndOf(text);

  draft.save(
    {path: rules, text: `${text}${/(?:^|\n)$/.test(text) ? '' : eol}${isPacked ? '!' : ''}/${name}${eol}`},
    message,
  );
}

export function keepTarballWhole(draft: Draft, owner: Package): void {
  const {host, sources} = draft.codebase;
  const read: Read = (path) => draft.texts.get(path) ?? host.readText(path);
  const wasPacked = createPackTest(owner, (path) => host.readText(path));
  const packed = sources.filter((path) => isInside(owner.folder, path) && wasPacked(path));
  const markers = [...draft.created.keys()].filter((path) => path.endsWith('package.json') && draft.isIn(owner, path));

  if (owner.manifest.private) return;

  const wanted = new Map([
    ...draft.renamedIn(owner).map((path) => [draft.newPathOf(path), wasPacked(path)] as const),
    ...markers
      .filter((marker) => packed.some((path) => isInside(folderOf(marker), path)))
      .map((marker) => [marker, true] as const),
  ]);

  for (const [path, isPacked] of wanted) {
    if (createPackTest(owner, read)(path) !== isPacked) setPacked(draft, owner, read, path, isPacked);

    if (createPackTest(owner, read)(path) !== isPacked)
      draft.warn(
        path,
        `\`npm pack\` ${isPacked ? 'leaves this file out, but the package needs it' : 'now takes this file'}. See to "files" in package.json.`,
      );
  }
}
