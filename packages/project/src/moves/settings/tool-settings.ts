// The paths in the settings of tools: by what is known of the tool, and else by where they lead.
import {extensionOf, folderOf, isRelative, nameOf, pathFrom} from '@coppice/paths';
import {applyEdits, type Edit} from '@coppice/syntax/text';
import {isCommand, matchesByName, type WrittenString} from '../../files/strings.ts';
import type {SettingsChange} from './change.ts';
import {followCommands} from './commands.ts';
import {followGlobs, replaceWith, type SettingsFile} from './lists.ts';
import {MANIFEST_KEYS} from './manifest.ts';
import {isGlob, PathMover, splitMark} from './path-mover.ts';
import {followPattern} from './patterns.ts';
import type {ToolPath} from './tool-paths.ts';

/** Below these are addresses, names of modules, and places in a tool's output. */
const NO_PATH_KEY =
  /^(?:to|dest|destination|base|name|id|url|href|link|routes?|redirects|rewrites|headers|proxy|rules|env|define|aliase?s?|externals?|manifest|pwa|head|nav|sidebar|themeConfig|(?:public|base|asset)(?:Path|Url|Prefix)|assetsDir|indexPath|\w*file[nN]ames?|\w*FileNames?|output)$/;

/** Below these, a single word is a path too. */
const PATH_KEY =
  /^(?:include|exclude|files|ignores?|ignorePatterns|entry|entryPoints|watch|dirs|(?:src|source|root|test|spec)(?:Dir|_dir|Root|Folder))$/;

function followKnown(
  file: SettingsFile,
  string: WrittenString,
  {role, mover}: ToolPath,
  change: SettingsChange,
): Edit[] {
  const {text, start} = string;

  if (role === 'pattern' && !text.includes('**')) {
    const {source, missed} = followPattern(text, mover, change);
    const line = file.text.slice(0, start).split('\n').length;

    // The migration sees to the extensions that it changes.
    if (missed && extensionOf(missed.from) === extensionOf(missed.to))
      change.note(
        file.path,
        (shown) =>
          `${shown(change.renames.after(file.path))}:${line}: '${source}' does not treat ${shown(missed.to)} as it did ${shown(missed.from)}. Check it by hand.`,
      );

    return replaceWith(file, string, [source]);
  }

  const [, anchor, body] = splitMark(text);
  const mayBeElsewhere = anchor === '/' || (role === 'entry' && !anchor && !isRelative(body) && !isGlob(body));

  // It may be a package, or an absolute path.
  if (mayBeElsewhere && !mover.leadsSomewhere(text)) return [];

  if (string.role === 'item' && /^(?:roots|dirs)$/.test(string.keys.at(-1) ?? '') && !isGlob(body))
    return replaceWith(file, string, mover.followFolder(text));

  if (role === 'alias' || role === 'output' || (role !== 'ignored' && !isGlob(body))) {
    const isModule = (role === 'alias' || role === 'entry') && !change.before.host.kindOf(pathFrom(mover.folder, body));

    return replaceWith(file, string, [isModule ? mover.moveEntry(text) : mover.move(text)]);
  }

  return followGlobs(file, [string], mover, {withFolders: role === 'ignored', anywhere: matchesByName(string)});
}

/** Beside a package.json, the folder of the file is also the one that the tool runs in. */
function followUnknown(file: SettingsFile, string: WrittenString, mover: PathMover, change: SettingsChange): Edit[] {
  const {text, keys, role} = string;
  const [, anchor, body] = splitMark(text);
  const isAtTop = change.before.host.kindOf(pathFrom(mover.folder, 'package.json')) !== undefined;

  if (isCommand(string) && isAtTop && !/\bcwd\b/.test(file.text))
    return replaceWith(file, string, [applyEdits(text, followCommands(text, mover, change))]);

  if (role === 'code' || anchor || /\s|^\w+:/.test(body) || keys.some((key) => NO_PATH_KEY.test(key))) return [];

  if (!isAtTop && !isRelative(body) && !isGlob(body)) return [];

  if (isGlob(body)) {
    const onlyRespells = role !== 'item' || !PATH_KEY.test(keys.at(-1) ?? '');
    const withFolders = /exclude|ignore/i.test(keys.at(-1) ?? '');
    const options = {onlyRespells, withFolders, anywhere: matchesByName(string)};
    const edits = /[./]/.test(body) && !/[\\^$]/.test(body) ? followGlobs(file, [string], mover, options) : [];

    // One that matches nothing from here counts from some other folder.
    return edits.length > 0 && mover.matchesAny(text) ? edits : [];
  }

  const hasShape = role === 'key' ? isRelative(body) : /.[./]|^\.\//.test(body) || PATH_KEY.test(keys.at(-1) ?? '');

  if (hasShape && change.outputs.shifts(pathFrom(mover.folder, body)))
    return replaceWith(file, string, [mover.move(text)]);

  if (!hasShape || !mover.leadsSomewhere(text)) return [];

  const isExact = change.before.host.kindOf(pathFrom(mover.folder, body)) !== undefined;

  return replaceWith(file, string, [isExact ? mover.move(text) : mover.moveEntry(text)]);
}

/** `guesses` also follows the strings that no known tool claims. */
export function followToolSettings(
  file: SettingsFile,
  known: ReadonlyMap<number, ToolPath> | undefined,
  guesses: boolean,
  change: SettingsChange,
): Edit[] {
  const {path, strings} = file;
  const mover = PathMover.beside(path, change);

  // Where the file leaves its folder, it takes the tool to say what its paths count from.
  const staysPut = mover.newFolder === change.renames.after(folderOf(path));

  return strings.flatMap((string) => {
    const claim = known?.get(string.start);

    if (claim) return followKnown(file, string, claim, change);

    const isManifests = nameOf(path) === 'package.json' && MANIFEST_KEYS.has(string.keys[0] ?? 'name');

    return guesses && staysPut && !isManifests ? followUnknown(file, string, mover, change) : [];
  });
}
