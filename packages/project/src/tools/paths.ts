// The paths and the packages that a tool's settings name.
import {isAbsolute} from 'node:path/win32';
import {isRelative} from '@coppice/paths';
import {isUnknown, type Answer} from '@coppice/syntax/text';
import {splitPackageName} from '../packages.ts';
import type {PackageKeys, PathRole, PathTemplate} from './tool.ts';
import type {ToolUse} from './use.ts';
import {itemsOf, tablesOf, textsOf} from './values/select.ts';
import type {Literal, Text, Unreadable} from './values/value.ts';

export interface SettingsPath {
  role: PathRole;
  /** Absolute. It may be a glob, or leave out its extension. For the role `pattern`, the regular expression. */
  path: string;
  /** The folder that it counts from as it is written, unless one of the literals has a base of its own. */
  base: string;
  /** The name of that folder, such as `<settings>`. */
  anchor: PathTemplate;
  /** It starts with `!`. */
  isNegated: boolean;
  literals: readonly Literal[];
}

export interface NamedPackage {
  /** The packages that it may mean: `vue` among ESLint's plugins is `eslint-plugin-vue`. */
  names: readonly string[];
  literals: readonly Literal[];
}

const isPath = (text: string): boolean => isRelative(text) || isAbsolute(text) || /^(?:<|[~@]{1,2}\/)/.test(text);

function pathOf(use: ToolUse, {text, literals}: Text, role: PathRole, from: PathTemplate = '<root>'): SettingsPath {
  const isNegated = text.startsWith('!');
  const written = text.slice(Number(isNegated));
  const [head = ''] = written.split('/', 1);
  const {ownAliases = {}} = use.tool;
  const alias = Object.hasOwn(ownAliases, head) ? ownAliases[head] : undefined;
  const anchor = alias ?? (/^<\w+>$/.test(head) ? head : from);
  const base = use.locate(anchor, '.');
  const path = alias ? use.locate(`.${written.slice(head.length)}`, alias) : use.locate(written, from);

  return {role, path: role === 'pattern' ? text : path, base, anchor, isNegated, literals};
}

function namesAt(use: ToolUse, {keys, inKeys}: PackageKeys): (Text | Unreadable)[] {
  return use.select(keys).flatMap((value): (Text | Unreadable)[] => {
    // What the settings import is among the imports of their file.
    if (!inKeys)
      return itemsOf(value).flatMap((item) => (item.kind === 'text' || item.kind === 'unknown' ? [item] : []));

    return (value.kind === 'table' || value.kind === 'unknown' ? tablesOf(value) : []).flatMap((table) =>
      table.kind === 'unknown'
        ? [table]
        : [...[...table.fields.values()].map(({key}) => key), ...(table.rest ? [table.rest] : [])],
    );
  });
}

export function pathsOf(use: ToolUse): Answer<SettingsPath>[] {
  const {paths = [], folders = {}, packageNames = [], moduleRoots} = use.tool;

  const textsAt = (keys: readonly string[] | undefined, role: PathRole): (Text | Unreadable)[] =>
    use
      .select(keys)
      .flatMap((value) => itemsOf(value))
      .flatMap((item) =>
        item.kind === 'regexp' && role === 'pattern'
          ? [{kind: 'text', text: item.pattern.source, literals: item.literals}]
          : textsOf(item),
      );

  const groups = [
    ...paths,
    {role: 'input' as const, keys: moduleRoots, from: undefined},
    ...Object.entries(folders).map(([name, {keys, from = '.'}]) => ({role: roleOfFolder(use, name), keys, from})),
  ];

  const local = packageNames
    .flatMap((keys) => namesAt(use, keys))
    .flatMap((name) => (!isUnknown(name) && isPath(name.text) ? [pathOf(use, name, 'entry')] : []));

  const all = groups.flatMap(({role, keys, from}) =>
    textsAt(keys, role).map((text) => (isUnknown(text) ? text : pathOf(use, text, role, from))),
  );

  const isListed = ({literals}: SettingsPath): boolean =>
    all.some((other) => !isUnknown(other) && other.literals === literals);

  return [...new Set([...all, ...local.filter((path) => !isListed(path))])];
}

function roleOfFolder({tool}: ToolUse, name: string): PathRole {
  if (tool.served?.includes(`<${name}>`)) return 'served';

  return tool.outputs?.includes(`<${name}>`) ? 'output' : 'input';
}

function spellOutName(written: string, prefix: string | undefined): string[] {
  const [, kind, rest] = /^(?:(plugin|module|eslint):)?(.*)$/s.exec(written)!;

  if (kind === 'eslint') return [];

  // After a plugin's name comes that of one of its configurations.
  if (kind === 'plugin') return spellOutName(rest!.replace(/\/[^/]*$/, ''), 'eslint-plugin');

  // A builder of Angular has `:target` after its package, and a loader of webpack `?options`.
  const {name} = splitPackageName(rest!.replace(/[:?].*/s, ''));
  const [scope, short] = name.split('/') as [string, string?];

  if (!prefix || kind === 'module' || name.includes(prefix)) return [name];

  if (!name.startsWith('@')) return [`${prefix}-${name}`, name];

  if (short === undefined) return [`${scope}/${prefix}`];

  return [`${scope}/${scope === '@babel' ? prefix.replace('babel-', '') : prefix}-${short}`, name];
}

export function packagesOf(use: ToolUse): Answer<NamedPackage>[] {
  const {packageNames = [], paths = []} = use.tool;

  // An entry such as `reflect-metadata` is a package, unless the project has something of that name.
  const entries = paths
    .filter(({role}) => role === 'entry')
    .flatMap(({keys, from}) =>
      use
        .texts(keys)
        .flatMap((text) =>
          isUnknown(text) || !/^[@\w][^*{]*$/.test(text.text) || use.exists(text.text.split('/', 1)[0]!, from)
            ? []
            : [{text, prefix: undefined}],
        ),
    );

  return [
    ...packageNames.flatMap((keys) => namesAt(use, keys).map((text) => ({text, prefix: keys.prefix}))),
    ...entries,
  ].flatMap(({text, prefix}): Answer<NamedPackage>[] => {
    if (isUnknown(text)) return [text];

    const names = isPath(text.text)
      ? []
      : text.text
          .split('!')
          .filter(Boolean)
          .flatMap((name) => spellOutName(name, prefix));

    return names.length > 0 ? [{names, literals: text.literals}] : [];
  });
}
