// What the tools add to the way in which a file's imports are resolved.
import {isUnknown, type Answer, type Unknown} from '@coppice/syntax/text';
import type {Alias} from './aliases.ts';
import type {ToolUse} from './use.ts';

export interface ToolResolution {
  /** What shows that a bundler resolves imports in Node's place: a dependency, or a settings file. */
  bundler: string | undefined;
  /** The nearest folder's come first. See `applyAlias`. */
  aliases: readonly Alias[];
  /** Why there may be more aliases or module roots: a bare specifier that leads nowhere is then not known to be missing. */
  unknown: readonly Unknown[];
  /** The same, but only for settings that exist. A script may name a file that is long gone. */
  unread: readonly Unknown[];
  /** With the dot: `.vue`. */
  extensions: readonly string[];
  /** With the dot: `.ios`. They go before the extension. */
  platforms: readonly string[];
  /** Why there may be more extensions or platforms. */
  unknownEndings: readonly Unknown[];
  /** Absolute folders in which a bare specifier is looked up. */
  roots: readonly string[];
  /** Absolute folders that the first slash of a specifier such as `/src/a.js` stands for. */
  pageRoots: readonly string[];
  /** Does a tool make this module up, as `$app/stores` or `./$types`? */
  isVirtual(specifier: string): boolean;
  /** Absolute folders among `rootDirs` that hold only such modules. */
  virtualRoots: readonly string[];
}

const known = <Value>(answers: readonly Answer<Value>[]): Value[] => [
  ...new Set(answers.filter((answer): answer is Value => !isUnknown(answer))),
];

const reasons = (answers: readonly unknown[]): Unknown[] => [...new Set(answers.filter(isUnknown))];

const patternOf = (text: string): RegExp =>
  new RegExp(`^${text.replaceAll(/[^\w*/]/g, '\\$&').replaceAll('*', '.+')}$`);

export function resolutionOf(uses: readonly ToolUse[]): ToolResolution {
  const endings = (kind: 'extensions' | 'platforms'): Answer<string>[] =>
    uses
      .flatMap((use) => [...use.strings(use.tool[kind]?.keys), ...(use.tool[kind]?.default ?? [])])
      // In webpack's list, these stand for no extension and for the defaults.
      .filter((ending) => isUnknown(ending) || !/^(?:\*?|\.\.\.)$/.test(ending))
      .map((ending) => (isUnknown(ending) || ending.startsWith('.') ? ending : `.${ending}`));

  const roots = uses.map((use) =>
    use
      .strings(use.tool.moduleRoots)
      .filter((root) => root !== 'node_modules' && root !== '...')
      .map((root) => (isUnknown(root) ? root : use.locate(root))),
  );

  const aliases = uses.map((use) => use.aliases());
  const virtual = [...new Set(uses.flatMap(({tool}) => tool.virtual ?? []))].map(patternOf);
  const extensions = endings('extensions');
  const platforms = endings('platforms');

  return {
    bundler: uses.find(({tool}) => tool.bundles)?.evidence,
    aliases: known<Alias>(aliases.flat()),
    unknown: reasons([...aliases.flat(), ...roots.flat()]),
    unread: uses.flatMap((use, index) => (use.settingsFile ? reasons([...aliases[index]!, ...roots[index]!]) : [])),
    extensions: known<string>(extensions),
    platforms: known<string>(platforms),
    unknownEndings: reasons([...extensions, ...platforms]),
    roots: known<string>(roots.flat()),
    pageRoots: known<string>(uses.flatMap((use) => (use.tool.bundlesPages ? use.place('<root>') : []))),
    isVirtual: (specifier) => virtual.some((pattern) => pattern.test(specifier)),
    virtualRoots: uses.flatMap((use) => (use.tool.virtualRoots ?? []).map((root) => use.locate(root))),
  };
}
