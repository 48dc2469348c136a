// The files that a bundler takes. A bundle has no `createRequire` or `import.meta`, and may run where Node's modules are missing.
import type {Codebase, Reason} from '@coppice/modules';
import {isJsonObject, stringsIn} from '@coppice/json';
import {pathFrom} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {isUnknown} from '@coppice/syntax/text';
import {manifestOf, type Draft} from './draft.ts';

const BROWSER_KEYS = ['browser', 'react-native'];
const NEEDS_NODE = /\bcreateRequire\b|\bimport\.meta\.(?:url|dirname|filename|resolve|main)\b/;

/** The targets of `exports` or `imports` under a browser's condition. */
function browserTargets(map: unknown): string[] {
  if (Array.isArray(map)) return map.flatMap(browserTargets);

  return Object.entries(isJsonObject(map) ? map : {}).flatMap(([key, value]) =>
    BROWSER_KEYS.includes(key) ? stringsIn(value) : browserTargets(value),
  );
}

function loadedInBrowsers(codebase: Codebase, owner: Package): Set<string> {
  const {manifest} = owner;
  const fileAt = (name: string): string[] =>
    [codebase.resolver.resolve(`./${name}`, manifestOf(owner), 'require').path ?? []].flat();
  const fields = BROWSER_KEYS.map((key) => manifest[key]);
  const tables = fields.filter(isJsonObject);
  const replaced = new Set(tables.flatMap((table) => Object.keys(table)).flatMap(fileAt));

  // A table only replaces some files, and leaves the main one as the entry.
  const names = [...stringsIn(fields), ...browserTargets([manifest.exports, manifest.imports])];
  const found = new Set([...names, ...(tables.length > 0 ? [''] : [])].flatMap(fileAt));

  for (const path of found) {
    if (replaced.has(path)) found.delete(path);
    else for (const {to} of codebase.linksFrom(path)) if (codebase.files.has(to) && !replaced.has(to)) found.add(to);
  }

  return found;
}

/** A bundler goes by its name, which `.cjs` would change. */
const isFoundByName = (codebase: Codebase, path: string): boolean =>
  !codebase.isTestFile(path) &&
  codebase.project.tools
    .of(path)
    .some((use) => use.tool.bundles && (use.has('entries', path) === true || use.has('conventions', path) === true));

function namedEntries({project, resolver}: Codebase, owner: Package): string[] {
  return project.tools
    .at(owner.folder)
    .flatMap((use) => (use.tool.bundles ? use.paths() : []))
    .flatMap((named) =>
      isUnknown(named) || named.role !== 'entry'
        ? []
        : (resolver.resolve(named.path, pathFrom(owner.folder, '_'), 'require').path ?? []),
    );
}

export class Bundled {
  readonly #codebase: Codebase;
  readonly #files: ReadonlySet<string>;

  constructor(codebase: Codebase) {
    const entries = [
      ...codebase.packages.flatMap((owner) => namedEntries(codebase, owner)),
      ...codebase.sources.filter((path) => isFoundByName(codebase, path)),
    ];

    this.#codebase = codebase;
    this.#files = new Set([
      ...codebase.loadedFrom(entries),
      ...codebase.packages.flatMap((owner) => [...loadedInBrowsers(codebase, owner)]),
    ]);
  }

  /** The files that a plan converts although they must stay CommonJS. */
  wronglyConverted(texts: ReadonlyMap<string, string>, kept: ReadonlyMap<string, Reason>): Map<string, Reason> {
    const codebase = this.#codebase;
    const canStay = (path: string): boolean =>
      this.#files.has(path) &&
      texts.has(path) &&
      !kept.has(path) &&
      codebase.modules.get(path)?.hasModuleSyntax === false &&
      !isFoundByName(codebase, path);

    const needy = this.#needingNode(texts).filter(canStay);
    const staying = [...needy, ...[...kept.keys()].filter((path) => this.#files.has(path))];

    // Few bundlers know the export that gives `require` its old value.
    const required = [...codebase.loadedFrom(staying)].filter(canStay);
    const because =
      (reason: string) =>
      (path: string): [string, Reason] => [path, {reason, line: 1, cause: 'bundled'}];

    return new Map([
      ...required.map(because('is required by a file that stays CommonJS')),
      ...needy.map(because('would need `createRequire` or `import.meta`')),
    ]);
  }

  /** For those that could not stay. */
  warn(draft: Draft): void {
    for (const path of this.#needingNode(draft.texts))
      draft.warn(
        path,
        'A bundler takes this file, which now needs `createRequire` or `import.meta`. Use imports in their place.',
      );
  }

  #needingNode(texts: ReadonlyMap<string, string>): string[] {
    return [...this.#files].filter(
      (path) => NEEDS_NODE.test(texts.get(path) ?? '') && !NEEDS_NODE.test(this.#codebase.textOf(path)),
    );
  }
}
