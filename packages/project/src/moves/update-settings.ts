// What renames change in manifests, ignore files, workflows and tools' settings.
import {folderOf, nameOf, pathFrom} from '@coppice/paths';
import {applyEdits, memo, type Edit} from '@coppice/syntax/text';
import {Places} from '../audit/places.ts';
import {isSettingsFile, mayBeTsConfig, stringsOf} from '../files/strings.ts';
import {isWorkflow} from '../files/workflows.ts';
import {withTexts, type Host} from '../host.ts';
import {Project} from '../project.ts';
import type {ToolUse} from '../tools/index.ts';
import {aliasedStringsOf, followAliased} from './settings/aliased.ts';
import {changeOf, type SettingsChange, type SettingsRequest} from './settings/change.ts';
import {lostEntries, nameTestFolderIn, noteLostEntries} from './settings/default-entries.ts';
import {followAttributes, followIgnoreFiles, isAttributesFile, isIgnoreFile} from './settings/ignore-files.ts';
import {replaceEach, valuesAt, type SettingsFile} from './settings/lists.ts';
import {followManifest, moveDependency, nameImpliedEntry} from './settings/manifest.ts';
import {followBaseline, followOwnSettings} from './settings/own-settings.ts';
import {PathMover} from './settings/path-mover.ts';
import {losesSettings, nameSettingsIn, noteLostSettings, pinFolders} from './settings/relocated.ts';
import {noteServedFiles} from './settings/served.ts';
import {toolPathsOf} from './settings/tool-paths.ts';
import {followToolSettings} from './settings/tool-settings.ts';
import {followTsConfig} from './settings/tsconfig.ts';
import {followGitHook, followWorkflow, isGitHook} from './settings/workflows.ts';
import {followMembers} from './settings/workspaces.ts';

type Follower = (file: SettingsFile, change: SettingsChange) => Edit[];

const followWorkspace: Follower = (file, change) => [
  ...followMembers(file, valuesAt(file, 'packages'), change),
  ...replaceEach(file, valuesAt(file, 'overrides|catalog|catalogs'), (range) =>
    moveDependency(range, PathMover.beside(file.path, change)),
  ),
  ...replaceEach(file, valuesAt(file, 'patchedDependencies'), (path) => PathMover.beside(file.path, change).move(path)),
];

const BY_NAME = new Map<string, Follower>([
  ['package.json', followManifest],
  ['pnpm-workspace.yaml', followWorkspace],
  ['lerna.json', followWorkspace],
  ['.putout.json', followOwnSettings],
  ['.putout-baseline.json', followBaseline],
]);

/** A package of shared settings gives them any name, such as react-library.json. */
function isSharedTsConfig(path: string, host: Host): boolean {
  const text = path.endsWith('.json') && !isSettingsFile(path) && !BY_NAME.has(nameOf(path)) && host.readText(path);

  return Boolean(text && /"extends"\s*:/.test(text) && /"compilerOptions"\s*:/.test(text));
}

function followerOf(path: string, host: Host): Follower | undefined {
  if (mayBeTsConfig(path) || isSharedTsConfig(path, host)) return followTsConfig;

  if (isWorkflow(path)) return followWorkflow;

  if (isGitHook(path)) return followGitHook;

  return isAttributesFile(path) ? followAttributes : BY_NAME.get(nameOf(path));
}

/** Of two edits to one string, the first counts. */
function applyFirst(text: string, edits: readonly Edit[]): string {
  const seen = new Set<string>();
  const keyOf = ({start, end, text: written}: Edit): string => (start === end ? `${start} ${written}` : `${start}`);

  return applyEdits(
    text,
    edits.filter((edit) => !seen.has(keyOf(edit)) && seen.add(keyOf(edit))),
  );
}

class SettingsUpdate {
  /** The new texts, by the old paths. */
  readonly texts = new Map<string, string>();
  readonly #change: SettingsChange;
  readonly #paths: ReadonlySet<string>;
  readonly #allUses: ToolUse[];
  /** Those with a settings file. */
  readonly #uses: ToolUse[];
  readonly #files = new Map<string, SettingsFile>();

  constructor(change: SettingsChange) {
    const paths = change.files.map(({from}) => from);

    this.#change = change;
    this.#paths = new Set(paths);
    this.#allUses = [...new Set(paths.map(folderOf))].flatMap((folder) => change.project.tools.at(folder));
    this.#uses = this.#allUses.filter(({settingsFile}) => settingsFile !== undefined && this.#paths.has(settingsFile));
  }

  followPaths(): void {
    const change = this.#change;
    const known = toolPathsOf(this.#uses, change);
    const ofTools = new Set(this.#uses.map(({settingsFile}) => settingsFile!));
    const edits = new Map(
      followIgnoreFiles(
        [...this.#paths].filter(isIgnoreFile).map((path) => this.#read(path)),
        change,
      ),
    );
    const add = (path: string, more: Edit[]): void => void edits.set(path, [...(edits.get(path) ?? []), ...more]);

    for (const path of this.#paths) {
      const follow = followerOf(path, change.before.host);
      const guesses = nameOf(path) === 'package.json' || (!follow && (ofTools.has(path) || isSettingsFile(path)));

      if (follow) add(path, follow(this.#read(path), change));

      if (guesses || known.has(path)) add(path, followToolSettings(this.#read(path), known.get(path), guesses, change));
    }

    for (const use of this.#uses) add(use.settingsFile!, pinFolders(use, this.#read(use.settingsFile!).text, change));

    for (const [path, all] of edits)
      this.#set(path, nameImpliedEntry(applyFirst(this.#read(path).text, all), path, change));
  }

  followRelocatedSettings(): void {
    const change = this.#change;
    const moved = this.#uses.filter(({settingsFile}) => change.renames.after(settingsFile!) !== settingsFile);

    // One that a script names is found wherever it lies.
    const isNamedByScript = ({settingsFile, folder}: ToolUse): boolean =>
      moved.some((other) => other.settingsFile === settingsFile && other.folder !== folder);

    for (const use of moved.filter((each) => !isNamedByScript(each) && losesSettings(each, change))) {
      const isNamed = this.#rewriteScripts(use, (script, top) => nameSettingsIn(script, top, use, change));

      noteLostSettings(use, isNamed, change);
    }
  }

  followDefaultEntries(): void {
    const change = this.#change;
    const after = new Project(this.#hostAfter());

    for (const use of this.#allUses) {
      const lost = lostEntries(use, after, change);
      const isNamed = lost.length > 0 && this.#rewriteScripts(use, (script) => nameTestFolderIn(script, use, change));

      if (lost.length > 0 && !isNamed) noteLostEntries(use, lost, change);
    }
  }

  followAliasedPaths(): void {
    const {renames, before} = this.#change;
    const isForTool = (path: string): boolean =>
      isSettingsFile(path) || this.#uses.some((use) => use.settingsFile === path);
    const files = [...this.#files.keys()].filter(isForTool).map((path) => this.#read(path));
    const wanted = files.filter((file) => aliasedStringsOf(file).length > 0);

    if (wanted.length === 0) return;

    const [old, now] = [before.host, this.#hostAfter()].map((host) => new Places(host, folderOf(wanted[0]!.path)));

    for (const file of wanted) this.#set(file.path, applyEdits(file.text, followAliased(file, old!, now!, renames)));
  }

  #hostAfter(): Host {
    return this.#change.renames.applyTo(withTexts(this.#change.before.host, new Map(this.texts)));
  }

  /** In the package that uses the tool. `rewrite` also gets the package's new folder. True if a script has changed. */
  #rewriteScripts({folder}: ToolUse, rewrite: (script: string, top: string) => string): boolean {
    const {project, renames} = this.#change;
    const owner = project.packages.scopeOf(pathFrom(folder, 'package.json'));
    const path = owner && pathFrom(owner.folder, 'package.json');

    if (!path || !this.#paths.has(path)) return false;

    const file = this.#read(path);
    const edits = replaceEach(file, valuesAt(file, 'scripts'), (script) =>
      rewrite(script, renames.after(owner.folder)),
    );

    this.#set(path, applyEdits(file.text, edits));

    return edits.length > 0;
  }

  /** With its newest text. */
  #read(path: string): SettingsFile {
    return memo(this.#files, path, () => {
      const text = this.texts.get(path) ?? this.#change.before.host.readText(path) ?? '';

      return {path, text, strings: stringsOf(text, path)};
    });
  }

  #set(path: string, text: string): void {
    if (text === this.#read(path).text) return;

    this.texts.set(path, text);
    this.#files.set(path, {path, text, strings: stringsOf(text, path)});
  }
}

/**
 * The new texts, by the old paths. A script among them keeps its imports, and its paths from `__dirname` or
 * `import.meta`: those are followed as in any other script.
 */
export function updateAllSettings(request: SettingsRequest): Map<string, string> {
  const change = changeOf(request);
  const update = new SettingsUpdate(change);

  update.followPaths();
  update.followRelocatedSettings();
  update.followDefaultEntries();
  update.followAliasedPaths();
  noteServedFiles(change);

  return update.texts;
}
