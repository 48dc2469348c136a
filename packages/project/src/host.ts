import {pathsFor} from '@coppice/paths';

/** The files that resolution sees. Paths are absolute, and no method throws for one that does not exist. */
export interface Host {
  readText(path: string): string | undefined;
  /** Follows links. */
  kindOf(path: string): 'file' | 'directory' | undefined;
  realPath(path: string): string;
  /** The names in a folder, as they are spelled there. */
  list(folder: string): readonly string[];
  /** Where answers about the file's present text are kept, perhaps from an earlier run. They must survive JSON. */
  factsOf?(path: string): Record<string, unknown> | undefined;
  /** As `readText`, without keeping the text. */
  peekText?(path: string): string | undefined;
  /** For a host that remembers its answers: these files or folders have changed. */
  forget?(paths: readonly string[]): void;
}

/** A host over a table of absolute file names and their texts. */
export function memoryHost(files: Readonly<Record<string, string>>): Host {
  const texts = new Map(Object.entries(files));
  const folders = new Map<string, Set<string>>();

  for (const file of texts.keys()) {
    const {basename, dirname} = pathsFor(file);

    for (let path = file; dirname(path) !== path; path = dirname(path))
      folders.set(dirname(path), (folders.get(dirname(path)) ?? new Set<string>()).add(basename(path)));
  }

  return {
    readText: (path) => texts.get(path),
    kindOf: (path) => (texts.has(path) ? 'file' : folders.has(path) ? 'directory' : undefined),
    realPath: (path) => path,
    list: (folder) => [...(folders.get(folder) ?? [])],
  };
}

/** `host`, with other texts for some of its files. */
export function withTexts(host: Host, texts: ReadonlyMap<string, string>): Host {
  return {
    readText: (path) => texts.get(path) ?? host.readText(path),
    kindOf: (path) => (texts.has(path) ? 'file' : host.kindOf(path)),
    realPath: (path) => host.realPath(path),
    list: (folder) => host.list(folder),
    forget: (paths) => host.forget?.(paths),
  };
}
