// Whether it shows that an installed package was loaded.
import {BUILTINS, FILES, LoadEffects, OUTPUT, WORLD} from '@coppice/analysis/loading';
import {Modules} from '@coppice/modules';
import {extensionOf} from '@coppice/paths';
import {collectReferences, type Project} from '@coppice/project';
import {isDeclarationFile, isSourceFile, memo} from '@coppice/syntax/text';
import {loadsQuietly} from '../removal/libraries.ts';

/** A package of more files than this is not read, and counts as having an effect. */
const MOST_FILES = 12;

export class PackageEffects {
  readonly #project: Project;
  readonly #root: string;
  readonly #byEntry = new Map<string, boolean>();

  constructor(project: Project, root: string) {
    this.#project = project;
    this.#root = root;
  }

  /** `entry` is undefined for a package that is not installed. */
  hasEffect(specifier: string, entry: string | undefined): boolean {
    if (/\.(?:css|scss|less)$/.test(specifier)) return true;

    return !loadsQuietly(specifier) && (entry === undefined || memo(this.#byEntry, entry, () => this.#read(entry)));
  }

  /** Its manifest tells bundlers that they may leave the file out. */
  isDeclaredFree(path: string): boolean {
    const {packages} = this.#project;
    let owner = packages.scopeOf(path);

    // `dist/esm/package.json` holds only a `type`.
    while (owner && owner.manifest.name === undefined && owner.manifest.sideEffects === undefined) {
      const outer = packages.scopeOf(owner.folder);

      owner = outer === owner ? undefined : outer;
    }

    return owner?.manifest.sideEffects === false;
  }

  #read(entry: string): boolean {
    const {resolver, host} = this.#project;
    const modules = new Modules(resolver, this.#root);
    const effects = new LoadEffects(modules);
    const files = new Set([entry]);

    for (const path of files) {
      if (this.isDeclaredFree(path) || isDeclarationFile(path) || extensionOf(path) === '.json') continue;

      if (files.size > MOST_FILES || !isSourceFile(path) || !modules.get(path)) return true;

      const {changes} = effects.ofLoading(path);

      if ([WORLD, OUTPUT, FILES, BUILTINS].some((item) => changes.has(item))) return true;

      for (const reference of collectReferences(host.readText(path) ?? '', path)) {
        const found = /^(?:import|export|require)$/.test(reference.kind) && resolver.resolveReference(reference, path);

        if (found && found.kind === 'missing') return true;

        if (found && found.path !== undefined) files.add(found.path);
      }

      // It changes another module's state, as a plugin does when it registers itself.
      if ([...changes].some((item) => modules.packageFolderOf(item) !== modules.packageFolderOf(path))) return true;
    }

    return false;
  }
}
