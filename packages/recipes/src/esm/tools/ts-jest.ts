// ts-jest takes its output format from tsconfig.json, which now means ES modules.
import type {JsonObject} from '@coppice/json';
import {folderOf, nameOf, pathFrom} from '@coppice/paths';
import type {Package, ToolUse} from '@coppice/project';
import type {Keys, SettingsFile} from '../../settings/file.ts';
import type {Draft} from '../draft.ts';
import {isBefore, versionOf} from './installed.ts';
import type {JestMode} from './jest-mode.ts';

/** ts-jest's warning about `nodenext` without `isolatedModules`. */
const HYBRID_MODULE = 151_002;
/** "Import attributes are only supported when…". They are dropped from CommonJS output. */
const ATTRIBUTES_NEED_MODULES = 2823;

const PRESET_CALL = /\b(create(?:Default|JsWithTs|JsWithBabel)Preset)\(\)/;

export interface JestSection {
  settings: SettingsFile;
  keys: Keys;
  use: ToolUse;
}

/** Where the options stand, or will. Undefined if code supplies the transform. */
function optionKeys({settings, keys}: JestSection, version: string | undefined): Keys[] | undefined {
  const transform = [...keys, 'transform'];
  const preset = String(settings.valueAt([...keys, 'preset']));
  const isTsJest = (at: Keys): boolean => /\bts-jest\b/.test(settings.stringsAt(at)[0] ?? '');
  const entries = settings
    .keysAt(transform)
    .map((pattern) => [...transform, pattern])
    .filter(isTsJest);

  if (entries.length === 0 && !preset.startsWith('ts-jest')) return undefined;

  if (isBefore(version, '29.0.0') || settings.at([...keys, 'globals', 'ts-jest']))
    return [[...keys, 'globals', 'ts-jest']];

  if (entries.length === 0) {
    entries.push([...transform, preset.includes('js-with-ts') ? String.raw`^.+\.[tj]sx?$` : String.raw`^.+\.tsx?$`]);

    if (!settings.set(entries[0]!, 'ts-jest')) return undefined;
  }

  for (const entry of entries) if (!settings.at([...entry, 1])) settings.append(entry, {});

  return entries.map((entry) => [...entry, 1]);
}

/** Options in place add to tsconfig.json, but cannot add to a file with another name. */
function extendTsConfig(draft: Draft, {settings, use}: JestSection, keys: Keys, options: JsonObject): boolean {
  const named = settings.valueAt(keys);

  if (typeof named !== 'string')
    return Object.entries(options).every(([name, value]) => settings.set([...keys, name], value));

  const base = use.locate(named);
  const name = nameOf(base).replace(/(?:\.json)?$/, '.commonjs.json');
  const path = pathFrom(folderOf(base), name);

  if (draft.codebase.host.kindOf(path)) return false;

  draft.created.set(path, `${JSON.stringify({extends: `./${nameOf(base)}`, compilerOptions: options}, null, 2)}\n`);

  return settings.set(keys, named.slice(0, -nameOf(base).length) + name);
}

/** False if the settings could not be edited. */
export function configureTsJest(draft: Draft, owner: Package, section: JestSection, mode: JestMode): boolean {
  const {settings, use} = section;
  const version = versionOf(draft.codebase, owner, 'ts-jest');
  const isOldCompiler = isBefore(versionOf(draft.codebase, owner, 'typescript'), '6.0.0');
  const commonJs = {module: 'commonjs', moduleResolution: isOldCompiler ? 'node' : 'bundler'};
  const hasAttributes = mode.modules.some((path) => /\bwith \{\s*type:/.test(draft.textOf(path)));
  const isIsolated = draft.codebase.project.tsconfigs
    .projectsAt(owner.folder)
    .some(({options}) => options.isolatedModules);
  const quieted = mode.isNative ? !isIsolated && HYBRID_MODULE : hasAttributes && ATTRIBUTES_NEED_MODULES;

  if (PRESET_CALL.test(settings.text)) {
    const options = {
      ...(mode.isNative ? {useESM: true} : {tsconfig: commonJs}),
      ...(quieted && {diagnostics: {ignoreCodes: [quieted]}}),
    };

    return settings.replaceText(
      settings.text.replace(PRESET_CALL, (_, name: string) => `${name}(${settings.print(options)})`),
    );
  }

  const places = optionKeys(section, version);

  if (!places)
    return !use.strings(['preset', 'transform.*']).some((name) => typeof name !== 'string' || name.includes('ts-jest'));

  return places.every((keys) => {
    const isSet = mode.isNative
      ? settings.set([...keys, 'useESM'], true)
      : extendTsConfig(draft, section, [...keys, 'tsconfig'], commonJs);

    if (quieted) settings.append([...keys, 'diagnostics', 'ignoreCodes'], quieted);

    return isSet;
  });
}
