// The strings that a known tool takes for paths, and the folder that each counts from before and after the renames.
import {isAbsolute} from 'node:path/win32';
import {folderOf} from '@coppice/paths';
import {isUnknown, memo} from '@coppice/syntax/text';
import type {Literal, PathRole, ToolUse} from '../../tools/index.ts';
import type {SettingsChange} from './change.ts';
import {PathMover} from './path-mover.ts';

export interface ToolPath {
  role: PathRole | 'alias';
  mover: PathMover;
}

/** By file, and by the offset of the string. */
export type ToolPaths = Map<string, Map<number, ToolPath>>;

/** Is the folder that of the settings file, wherever that lies? One that has a key is pinned by it. */
function isBesideSettings({tool}: ToolUse, template: string): boolean {
  const name = /^<(\w+)>$/.exec(template)?.[1];
  const folder = name === undefined ? undefined : tool.folders?.[name];

  return name === 'settings' || (folder !== undefined && !folder.keys && folder.default === '<settings>');
}

/** A path from `__dirname` or `import.meta` is followed as in any other script. One from the working folder is not. */
function isPlain({base, start}: Literal, text: string): boolean {
  return (
    base === undefined ||
    !/__dirname|__filename|import\.meta|require\.resolve/.test(text) ||
    /(?:\bpath\.resolve\(|process\.cwd\(\)\s*,)\s*['"]$/.test(text.slice(Math.max(0, start - 40), start))
  );
}

export function toolPathsOf(uses: readonly ToolUse[], change: SettingsChange): ToolPaths {
  const {renames, before} = change;
  const table: ToolPaths = new Map();
  const movers = new Map<string, PathMover>();

  function add(use: ToolUse, role: ToolPath['role'], literals: readonly Literal[], base: string, anchor: string): void {
    const [literal] = literals;

    if (!literal || literals.length > 1 || !isPlain(literal, before.host.readText(literal.file) ?? '')) return;

    const folder = literal.base ?? base;
    const isBeside = !literal.base && use.settingsFile && isBesideSettings(use, anchor);
    const newFolder = isBeside ? folderOf(renames.after(use.settingsFile!)) : renames.after(folder);
    const mover = memo(movers, `${folder}\0${newFolder}`, () => new PathMover(change, folder, newFolder));
    const known = memo(table, literal.file, () => new Map<number, ToolPath>());

    // One file may be read from two folders: its own, and that of the script that names it.
    if (!known.get(literal.start)?.mover.leadsSomewhere(literal.text)) known.set(literal.start, {role, mover});
  }

  for (const use of uses) {
    for (const path of use.paths())
      if (!isUnknown(path) && !isBehindAlias(use, path.literals))
        add(use, path.role, path.literals, path.base, path.anchor);

    const targets = use.aliases().flatMap((alias) => (isUnknown(alias) ? [] : alias.targets));

    for (const target of targets)
      if (!isUnknown(target) && isAbsolute(target.to)) add(use, 'alias', target.literals, use.locate('.'), '<root>');
  }

  return table;
}

function isBehindAlias({tool}: ToolUse, [literal]: readonly Literal[]): boolean {
  return /^[~@$#]/.test(literal?.text ?? '') && Object.hasOwn(tool.ownAliases ?? {}, literal!.text.split('/', 1)[0]!);
}
