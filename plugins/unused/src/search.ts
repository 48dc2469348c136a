// What is unused in a tree, as the findings of the three rules.
import {namesOption, type TreeRun} from '@coppice/engine';
import {isTracked, type Entry, type FileTree} from '@coppice/filesystem';
import {entryAt, ownFilesOf, projectOf, toPath} from '@coppice/operator-references';
import type {Entry as EntryPoint, Project} from '@coppice/project';
import {findUnused, type Unused} from '@coppice/project/unused';
import type {Position} from '@coppice/syntax/text';

export type Kind = 'files' | 'exports' | 'dependencies';

export interface Finding {
  kind: Kind;
  /** The same for the same finding, in every search of the tree. */
  key: string;
  path: string;
  entry: Entry;
  /** Of the export or the package. */
  name: string;
  /** The list that declares the package. */
  field?: string;
  position?: Position;
  message: string;
  /** How its fix could lose something. */
  risk?: string;
}

export interface Found {
  findings: Finding[];
  unused: Unused;
  /** What was kept from the search, with those that were asked for. */
  kept: readonly Finding[];
}

const UNTRACKED = 'Git does not track the file, so it may be the only copy.';

const entryPointOf = ({kind, path, name}: Finding): EntryPoint => ({
  path,
  reason: 'it is kept',
  uses: kind === 'files' ? 'all' : [name],
});

export class Search {
  readonly project: Project;
  readonly root: string;
  readonly files: readonly string[];
  readonly #tree: FileTree;
  readonly #run: TreeRun;
  readonly #ruleOf: (kind: Kind) => string;
  #gitFailure: string | undefined;

  constructor(tree: FileTree, run: TreeRun, ruleOf: (kind: Kind) => string) {
    this.project = projectOf(tree);
    this.root = toPath(tree.root.name);
    this.files = ownFilesOf(tree);
    this.#tree = tree;
    this.#run = run;
    this.#ruleOf = ruleOf;
  }

  /** The findings that the user wants to hear of. The others stay, and so does all that they use. */
  findReported(): Found {
    const found = this.#find([]);
    const ignoredExport = this.#ignoring('exports');
    const ignoredPackage = this.#ignoring('dependencies');

    const isSilenced = ({kind, entry, name, position}: Finding): boolean =>
      (kind === 'exports' ? ignoredExport(name) : kind === 'dependencies' && ignoredPackage(name)) ||
      this.#run.isSilenced(this.#ruleOf(kind), entry, position);

    return this.without(found, isSilenced);
  }

  /** Keeps the findings that `stays` picks, and what they use. That may bring out new ones: a kept file's exports. */
  without(start: Found, stays: (finding: Finding) => boolean): Found {
    for (let found = start; ;) {
      const staying = new Set(found.findings.filter(stays));
      const kept = [...found.kept, ...staying];

      if (![...staying].some((finding) => this.#usesOthers(finding)))
        return {...found, kept, findings: found.findings.filter((finding) => !staying.has(finding))};

      found = this.#find(kept);
    }
  }

  #ignoring(kind: Kind): (name: string) => boolean {
    return namesOption(this.#run.optionsOf(this.#ruleOf(kind)) ?? {}, 'ignore');
  }

  /** A file's imports count as uses while it is there, except those that it only passes on. */
  #usesOthers({kind, path, name}: Finding): boolean {
    return kind === 'files' || (kind === 'exports' && this.project.graph.exportOf(path, name)?.from !== undefined);
  }

  #find(kept: readonly Finding[]): Found {
    const {project, root, files} = this;
    const entries = this.#run.settings?.entries;
    const keys = new Set(kept.map(({key}) => key));
    const points = kept.filter(({kind}) => kind !== 'dependencies').map(entryPointOf);
    const unused = findUnused(project, {root, files, entries, kept: points});
    const isRunning = (kind: Kind): boolean => this.#run.optionsOf(this.#ruleOf(kind)) !== undefined;

    const findings = [
      ...this.#filesIn(unused),
      ...this.#exportsIn(unused),
      ...(isRunning('dependencies') ? this.#dependenciesIn(unused) : []),
    ];

    return {findings: findings.filter(({key}) => !keys.has(key)), unused, kept};
  }

  #finding(kind: Kind, path: string, name: string, rest: Pick<Finding, 'message' | 'position' | 'field'>): Finding[] {
    const entry = entryAt(this.#tree, path);

    return entry ? [{kind, key: [kind, path, name, rest.field].join('\0'), path, entry, name, ...rest}] : [];
  }

  #filesIn({files}: Unused): Finding[] {
    return files
      .flatMap((path) => this.#finding('files', path, '', {message: 'No entry point reaches this file'}))
      .map((finding) => ({...finding, risk: this.#riskOf(finding.entry)}));
  }

  /** Git refuses a repository of another user, as in many containers. That is no reason to report nothing. */
  #riskOf(entry: Entry): string | undefined {
    if (this.#gitFailure) return this.#gitFailure;

    try {
      return this.#tree.host && !isTracked(entry) ? UNTRACKED : undefined;
    } catch (error) {
      const [cause] = (error instanceof Error ? error.message : String(error)).split('\n');

      return (this.#gitFailure = `It is not known whether git tracks the file (${cause}).`);
    }
  }

  #exportsIn({exports}: Unused): Finding[] {
    return exports.flatMap(({path, name, position}) =>
      this.#finding('exports', path, name, {position, message: `'${name}' is exported, but nothing imports it`}),
    );
  }

  #dependenciesIn({dependencies}: Unused): Finding[] {
    return dependencies.flatMap(({manifest, name, field, position}) =>
      this.#finding('dependencies', manifest, name, {
        field,
        position,
        message: `'${name}' is in ${field}, but nothing uses it`,
      }),
    );
  }
}
