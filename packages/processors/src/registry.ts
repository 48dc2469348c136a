// Loads no parser: a run that finds only cached or unmatched files pays for none.
import {__toml_name, __yaml_name, memo} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import type {Processor} from './contract.ts';

export interface ProcessorEntry {
  name: string;
  /** Globs for a file's base name. */
  files: readonly string[];
  /** Base names that fit `files` but belong to another processor. */
  except?: readonly string[];
  /** The call that holds its data. It need not even load for a file unless some rule could match that call. */
  wrapper?: string;
  load(): Promise<Processor>;
}

export const builtinProcessors: readonly ProcessorEntry[] = [
  {
    name: 'javascript',
    files: ['*.{js,mjs,cjs,jsx,ts,tsx,mts,cts}'],
    load: async () => ({branch: (source) => [{source}], merge: (text, [source = text]) => source}),
  },
  {name: 'json', files: ['*.json', '*.jsonc'], except: ['.filesystem.json'], load: () => import('./json.ts')},
  {name: 'filesystem', files: ['.filesystem.json'], load: () => import('./filesystem.ts')},
  {name: 'ignore', files: ['*ignore', '.*rc'], load: () => import('./ignore.ts')},
  {name: 'markdown', files: ['*.{md,markdown}'], load: () => import('./markdown.ts')},
  {name: 'yaml', files: ['*.{yml,yaml}'], wrapper: __yaml_name, load: () => import('./yaml.ts')},
  {name: 'toml', files: ['*.toml'], wrapper: __toml_name, load: () => import('./toml.ts')},
  {name: 'html', files: ['*.{html,htm}'], load: async () => (await import('./scripts.ts')).html},
  {name: 'vue', files: ['*.vue'], load: async () => (await import('./scripts.ts')).vue},
  {name: 'svelte', files: ['*.svelte'], load: async () => (await import('./scripts.ts')).svelte},
  {name: 'astro', files: ['*.astro'], load: async () => (await import('./scripts.ts')).astro},
];

const ENDINGS = /^[\w.-]*\*[\w.-]*(?:\{\w+(?:,\w+)+\})?$/;
const PLAIN_NAME = /^[\w.-]+$/;

/** Nearly every glob is a name, or a start and a few endings. Those need no library. */
function sourceOf(glob: string): string | undefined {
  if (!ENDINGS.test(glob) && !PLAIN_NAME.test(glob)) return undefined;

  return glob.replaceAll('.', '\\.').replace('*', '[^]*').replace('{', '(?:').replace('}', ')').replaceAll(',', '|');
}

/** Takes a name in lower case. Each run tries each entry on each file, and a regular expression needs no warm-up. */
function compileGlobs(globs: string[]): {test(base: string): boolean} {
  const sources = globs.map(sourceOf);

  return sources.includes(undefined) ? {test: picomatch(globs, {dot: true})} : new RegExp(`^(?:${sources.join('|')})$`);
}

/** Gives the entries that handle a file, in their order. The letter case of a name does not count. */
export function createProcessorFinder<Entry extends Pick<ProcessorEntry, 'files' | 'except'>>(
  entries: readonly Entry[],
): (filename: string) => Entry[] {
  const tests = entries.map(({files}) => compileGlobs(files.map((glob) => glob.toLowerCase())));
  const found = new Map<string, Entry[]>();

  function find(base: string): Entry[] {
    const lower = base.toLowerCase();

    return entries.filter(({except}, index) => base !== '' && tests[index]!.test(lower) && !except?.includes(base));
  }

  // A run asks twice for each file, and many files share a name.
  return (filename) => {
    const base = filename.slice(Math.max(filename.lastIndexOf('/'), filename.lastIndexOf('\\')) + 1);

    return memo(found, base, () => find(base));
  };
}
