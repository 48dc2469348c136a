import type {NodePath} from '@babel/traverse';
import type {File} from '@babel/types';
import {Attached} from './attached.ts';
import type {Lack} from './features.ts';
import {LineIndex} from './lines.ts';

/** A module, which is a package's specifier or a path, and an export of it with its members. */
export interface NameSource {
  module: string;
  names: readonly string[];
}

/** What a rule may ask about other files. Its findings in this one are then not cached. */
export interface ProjectView {
  /** This file's absolute path. */
  path: string;
  resolve(specifier: string): string | undefined;
  /** Where a name really comes from, through re-exports. With `base`, the specifier counts from that folder or the root. */
  sourcesOf(source: NameSource, base?: {folder: string | undefined}): NameSource[];
  /** A relative specifier from a folder, or from the root, as this file has to write it. Undefined if it is this file. */
  respell(specifier: string, folder: string | undefined): string | undefined;
}

export interface SourceOptions {
  /** Its extension chooses the dialect, unless `isTS` or `isJSX` do. */
  filename?: string;
  isTS?: boolean;
  isJSX?: boolean;
  /** Read Flow types even without a `@flow` comment. */
  isFlow?: boolean;
  /** The `type` of the nearest package.json. */
  packageType?: 'module' | 'commonjs';
  /** The text is data inside a wrapper call, so new code is printed as JSON. */
  isJSON?: boolean;
  /** The texts of other linters' comments that stand outside this piece of a file, and count as if they opened it. */
  outerComments?: readonly string[];
  /** The text is a snippet, as in Markdown: its names may be declared and used elsewhere. */
  isFragment?: boolean;
  /** Top-level names that something outside the text uses, such as a Vue template. */
  usedOutside?: ReadonlySet<string>;
  /** Names that something outside the text may declare for it, such as a component's other script. */
  declaredOutside?: ReadonlySet<string>;
  /** It is an ES module even without `import` or `export`, as a component's script is. */
  isModule?: boolean;
  /** The compiler that takes the text from a component. `svelte` is the instance's script, whose exports are props. */
  component?: 'vue' | 'svelte' | 'svelte-module' | 'astro';
  /** The frameworks of its package whose compilers give plain files a meaning of their own. */
  frameworks?: readonly ('solid' | 'next')[];
  /** The server's headers allow scripts by their hashes, so that a page's inline scripts must keep every byte. */
  hasScriptHashes?: boolean;
  /** Does TypeScript's output still load a module whose imports are never used as values? Undefined if unknown. */
  keepsUnusedImports?: boolean;
  /** The names that the compiler's settings make JSX use. */
  jsxFactories?: readonly string[];
  /** Does the project's compiler check the file's types? For JavaScript, that takes `checkJs`. */
  isTypeChecked?: boolean;
  /** With `allowJs`, TypeScript files are checked against the types that a JavaScript file's exports have. */
  allowsJs?: boolean;
  /** `noUnusedLocals` or `noUnusedParameters`. */
  reportsUnusedNames?: boolean;
  /** May other code depend on types that only an import of this module brings in? It reads files, so ask last. */
  bringsGlobalTypes?: (specifier: string) => boolean;
  /** Do the files around it write `{ a }`? Asked only if the text itself does not show it. */
  spacesBraces?: () => boolean;
  /** Absent for a text that belongs to no project. */
  project?: ProjectView;
  /** The compiler's `target` and `lib`, in lower case, if they are set. */
  target?: string;
  lib?: readonly string[];
  /** What may not be written in the file, since its compiler or one of its engines lacks it, or may. */
  lacks?: readonly Lack[];
  /** Names of Node's modules, such as `events`, that are also a file, an alias or a dependency of the project. */
  shadowedModules?: readonly string[];
  /** The facts that the project's settings leave open, each with the reason. A rule must allow for any value. */
  unknown?: Partial<
    Record<
      | 'packageType'
      | 'keepsUnusedImports'
      | 'jsxFactories'
      | 'isTypeChecked'
      | 'allowsJs'
      | 'reportsUnusedNames'
      | 'target'
      | 'lib',
      string
    >
  >;
  /** Accept the errors that a rule could repair, such as `await` outside an async function. */
  recover?: boolean;
  /** Accept names that are declared twice, which does not matter to layout. */
  allowDuplicates?: boolean;
  /** Accept those, early proposals such as `|>`, and mistakes such as an abstract method in a plain class. */
  isForLayout?: boolean;
  /** Give nodes `loc`, `raw` and their comments, as Putout's plugins expect. The parse then takes much longer. */
  detailed?: boolean;
  /** Try the native parser first. The tree is the same; loading that parser pays only for a lot of text. */
  native?: boolean;
  /** A text that `mayBeDeep` has already passed. */
  shallowText?: string;
}

/** The text that a tree was parsed from, and how it was read. */
export class Source {
  readonly text: string;
  readonly options: SourceOptions;
  readonly isTS: boolean;
  #lines: LineIndex | undefined;

  constructor(text: string, options: SourceOptions, isTS: boolean) {
    this.text = text;
    this.options = options;
    this.isTS = isTS;
  }

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }
}

const sources = new Attached<Source>();

export function setSource(file: File, source: Source): void {
  sources.set(file, source);
}

export function fileOf(path: NodePath): File {
  let root: NodePath = path;

  while (root.parentPath) root = root.parentPath;

  return root.parent as File;
}

/** Undefined for a tree that was built by hand or by another parser. */
export function sourceOf(from: File | NodePath): Source | undefined {
  return sources.get('parentPath' in from ? fileOf(from) : from);
}
