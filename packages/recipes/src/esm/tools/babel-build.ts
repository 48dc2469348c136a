// A build by Babel's own command, where its settings are simple enough to switch.
import type {Codebase} from '@coppice/modules';
import {isInside, pathFrom} from '@coppice/paths';
import type {Command, Package} from '@coppice/project';
import {isUnknown} from '@coppice/syntax/text';
import {SettingsFile, type Keys} from '../../settings/file.ts';
import {isDeclared, usesOf} from './installed.ts';

const PRESET_ENV = /^(?:@babel\/(?:preset-)?env|(?:babel-preset-)?env)$/;
const CHOOSES_FORMAT = /^--(?:out-file-extension|env-name|config-file|no-babelrc|presets|plugins)\b/;
const SECTIONS = ['env', 'overrides', 'extends'];

export interface BabelBuild {
  settingsFile: string;
  /** Where the settings list preset-env, which compiles modules to CommonJS unless told otherwise. */
  preset: Keys;
}

function outputOf({args, folder}: Command, owner: Package): string[] {
  const names = args.flatMap(({text}, index) =>
    /^(?:-d|--out-dir)$/.test(text) ? (args[index + 1]?.text ?? []) : (/^--out-dir=(.+)/.exec(text)?.[1] ?? []),
  );

  return isUnknown(folder) ? [] : names.map((name) => pathFrom(pathFrom(owner.folder, folder), name));
}

const buildCommands = (codebase: Codebase, owner: Package): Command[] =>
  usesOf(codebase, owner, 'Babel').flatMap(({commands}) => commands.filter(({name}) => name === 'babel'));

const outputFolders = (codebase: Codebase, owner: Package): string[] =>
  buildCommands(codebase, owner)
    .flatMap((command) => outputOf(command, owner))
    .filter((folder) => !isInside(folder, pathFrom(owner.folder, '_')));

/** Undefined where a second build, a plugin or Jest relies on the format that the settings give now. */
export function babelBuildOf(codebase: Codebase, owner: Package): BabelBuild | undefined {
  const [use, another] = usesOf(codebase, owner, 'Babel');
  const settingsFile = use?.settingsFile;

  if (another || !settingsFile || outputFolders(codebase, owner).length === 0 || isDeclared(codebase, owner, 'jest'))
    return undefined;

  const settings = new SettingsFile(settingsFile, codebase.textOf(settingsFile), 'babel');
  const preset = settings
    .keysAt(['presets'])
    .map((index) => ['presets', index])
    .find((keys) => PRESET_ENV.test(settings.stringsAt(keys)[0] ?? ''));

  const isShared =
    SECTIONS.some((key) => settings.at([key])) ||
    /modules-(?:commonjs|umd|amd|systemjs)|add-module-exports|module-resolver/.test(settings.text) ||
    buildCommands(codebase, owner).some(({args}) => args.some(({text}) => CHOOSES_FORMAT.test(text)));

  if (!preset || isShared) return undefined;

  const options = settings.at([...preset, 1]);
  const format = settings.at([...preset, 1, 'modules']);
  const isPlain =
    (!options || options.kind === 'object') &&
    (!format || format.value === false || /^(?:auto|commonjs|cjs)$/.test(String(format.value)));

  return isPlain ? {settingsFile, preset} : undefined;
}

/** The next build replaces it with an ES module. */
export function isBabelOutput(codebase: Codebase, path: string): boolean {
  const owner = codebase.project.packages.scopeOf(path);

  return (
    owner !== undefined &&
    outputFolders(codebase, owner).some((folder) => isInside(folder, path)) &&
    babelBuildOf(codebase, owner) !== undefined
  );
}
