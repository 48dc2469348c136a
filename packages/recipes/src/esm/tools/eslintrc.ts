// ESLint's older settings, under which every `.js` file is a script.
import {folderOf, isInside, isRelative, relativePath} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {isTypeScriptFile} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import type {Keys, SettingsFile} from '../../settings/file.ts';
import type {Draft} from '../draft.ts';
import {editionNeeded, yearOf} from './eslint-syntax.ts';
import {eslintVersionOf, isBefore} from './installed.ts';

interface Parsing {
  sourceType?: unknown;
  /** Zero if nothing sets it. */
  year: number;
  /** A base could not be read, and may set a later one. */
  isOpen?: boolean;
}

function baseOf(draft: Draft, name: string, from: string): string | undefined {
  const full =
    isRelative(name) || name.includes('eslint-config')
      ? name
      : name.startsWith('@')
        ? name.replace(
            /^(@[^/]+)\/?(.*)/,
            (_, scope: string, rest: string) => `${scope}/eslint-config${rest && `-${rest}`}`,
          )
        : `eslint-config-${name}`;

  return name.startsWith('plugin:') ? undefined : draft.codebase.resolver.resolve(full, from, 'require').path;
}

/** What a file says, with those that it extends. */
function parsingOf(draft: Draft, settings: SettingsFile, depth = 0): Parsing {
  const names = settings.stringsAt(['extends']).filter((name) => !name.startsWith('eslint:'));

  const bases = names.map((name): Parsing => {
    const path = depth < 4 ? baseOf(draft, name, settings.path) : undefined;

    return path ? parsingOf(draft, draft.open(path), depth + 1) : {year: 0, isOpen: true};
  });

  const editions = settings.keysAt(['env']).map((name) => yearOf(Number(/^es(\d+)$/.exec(String(name))?.[1] ?? 5)));
  const own = yearOf(settings.valueAt(['parserOptions', 'ecmaVersion']));
  const isComputed = settings.at([])?.kind !== 'object' || settings.at(['extends'])?.kind === 'code';

  return {
    sourceType:
      settings.valueAt(['parserOptions', 'sourceType']) ?? bases.findLast((base) => base.sourceType)?.sourceType,
    year: own || bases.findLast(({year}) => year)?.year || Math.max(0, ...editions),
    isOpen: !own && (isComputed || bases.some(({isOpen}) => isOpen)),
  };
}

function covers(settings: SettingsFile, keys: Keys, path: string): boolean {
  const name = relativePath(folderOf(settings.path), path);

  return settings
    .stringsAt([...keys, 'files'])
    .some((glob) => glob && picomatch.isMatch(name, glob.includes('/') ? glob : `**/${glob}`, {dot: true}));
}

interface Place {
  /** No settings above it in the package apply. */
  isTop: boolean;
  /** The globs of what stays CommonJS. */
  scripts: readonly string[];
  /** The file that ESLint reads: the edited one, or one that extends it. */
  inherited: SettingsFile;
}

/** False if the file could not be edited. */
export function migrateEslintrc(
  draft: Draft,
  owner: Package,
  settings: SettingsFile,
  {isTop, scripts, inherited}: Place,
): boolean {
  const modules = draft
    .modulesOf(owner)
    .filter((path) => isInside(folderOf(settings.path), path) && !isTypeScriptFile(path) && draft.texts.has(path));
  const edition = editionNeeded(draft, modules);
  const parsing = parsingOf(draft, inherited);
  const hasLatest = !isBefore(eslintVersionOf(draft.codebase, owner), '7.30.0');
  const results: boolean[] = [];

  if (modules.length === 0) return true;

  const overrides = settings
    .keysAt(['overrides'])
    .map((index) => ['overrides', index])
    .filter((keys) => modules.some((path) => covers(settings, keys, path)));

  for (const keys of overrides) {
    const [version, type] = [
      [...keys, 'parserOptions', 'ecmaVersion'],
      [...keys, 'parserOptions', 'sourceType'],
    ];

    if (settings.at(version) && yearOf(settings.valueAt(version)) < edition)
      results.push(settings.set(version, edition));

    if (settings.at(type)) results.push(settings.set(type, 'module'));
  }

  if (parsing.year < edition && (isTop || settings.at(['parserOptions', 'ecmaVersion'])))
    results.push(settings.set(['parserOptions', 'ecmaVersion'], parsing.isOpen && hasLatest ? 'latest' : edition));

  if (parsing.sourceType !== 'module' && (isTop || parsing.sourceType)) {
    results.push(settings.set(['parserOptions', 'sourceType'], 'module'));

    if (scripts.length > 0)
      results.push(settings.append(['overrides'], {files: scripts, parserOptions: {sourceType: 'script'}}));
  }

  // Airbnb's rules forbid the extensions that Node now needs.
  if (
    settings.stringsAt(['extends']).some((name) => name.includes('airbnb')) &&
    !settings.at(['rules', 'import/extensions'])
  )
    results.push(settings.set(['rules', 'import/extensions'], ['error', 'ignorePackages']));

  return !results.includes(false);
}
