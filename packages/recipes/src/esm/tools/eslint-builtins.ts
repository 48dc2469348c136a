// A project may forbid imports of Node's modules, where `require` and `__dirname` needed none.
import {folderOf, isInside, relativePath} from '@coppice/paths';
import {collectReferences, type Package} from '@coppice/project';
import picomatch from 'picomatch';
import type {Keys, SettingsFile} from '../../settings/file.ts';
import type {Draft} from '../draft.ts';

const RULES = ['import/no-nodejs-modules', 'import-x/no-nodejs-modules'];

const builtinsIn = (text: string, path: string): string[] =>
  collectReferences(text, path).flatMap(({specifier}) => (specifier.startsWith('node:') ? specifier : []));

function addedBuiltins(draft: Draft, path: string): string[] {
  const before = builtinsIn(draft.codebase.textOf(path), path);

  return [...new Set(builtinsIn(draft.textOf(path), path))].filter((specifier) => !before.includes(specifier));
}

/** The parts of the settings that apply to a file, the one that wins last. */
function entriesFor(settings: SettingsFile, name: string, isFlat: boolean): Keys[] {
  const entries: Keys[] = isFlat
    ? settings.keysAt([]).map((index) => [index])
    : [[], ...settings.keysAt(['overrides']).map((index) => ['overrides', index])];

  const fits = (keys: Keys): boolean =>
    settings
      .stringsAt(keys)
      .some((glob) => glob && picomatch.isMatch(name, isFlat || glob.includes('/') ? glob : `**/${glob}`, {dot: true}));

  return entries.filter(
    (entry) =>
      (!settings.at([...entry, 'files']) || fits([...entry, 'files'])) &&
      !fits([...entry, isFlat ? 'ignores' : 'excludedFiles']),
  );
}

/** Allows each file just the modules that the migration made it import. */
export function allowAddedBuiltins(draft: Draft, owner: Package, settings: SettingsFile, isFlat: boolean): void {
  const folder = folderOf(settings.path);
  const rule = RULES.find((name) => settings.text.includes(name));

  if (!rule) return;

  for (const path of draft.modulesOf(owner).filter((file) => isInside(folder, file) && draft.texts.has(file))) {
    const name = relativePath(folder, path);
    const keys = entriesFor(settings, name, isFlat)
      .map((entry) => [...entry, 'rules', rule])
      .findLast((candidate) => settings.at(candidate));
    const isReadable = settings.at([])?.kind === (isFlat ? 'list' : 'object');
    const severity = keys && (settings.valueAt([...keys, 0]) ?? settings.valueAt(keys));
    const allowed = keys ? settings.stringsAt([...keys, 1, 'allow']) : [];
    const added = addedBuiltins(draft, path).filter((specifier) => !allowed.includes(specifier));

    if (added.length === 0 || severity === 'off' || severity === 0 || (isReadable && !keys)) continue;

    const entry = {files: [name], rules: {[rule]: [severity, {allow: [...allowed, ...added]}]}};

    if (severity === undefined || !settings.append(isFlat ? [] : ['overrides'], entry))
      draft.warn(path, `This file now imports ${added.join(', ')}. Allow that under ESLint's ${rule}.`);
  }

  draft.save(settings, `ESLint's ${rule} allows the imports that the migration added.`);
}
