// Where the use of a package's files starts: its manifest, its scripts and its tools.
import {childPath, folderOf, isInside, pathFrom, relativePath, withPlainParentheses} from '@coppice/paths';
import {isDeclarationFile, isUnknown, memo, type Answer, type Unknown} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {sourceOfBuilt} from '../builds.ts';
import {entryPointsOf, packedAmong} from '../entry-points.ts';
import type {Package} from '../packages.ts';
import type {Project} from '../project.ts';
import type {ToolUse} from '../tools/use.ts';
import type {Entry} from './search.ts';

interface PackageFiles {
  project: Project;
  owner: Package;
  /** Without those of the packages inside it. */
  files: readonly string[];
}

const MODULE_SYNTAX = /^(?:import|export)\s/m;
const AUGMENTATION = /\bdeclare\s+(?:global|module)\b|\bas\s+namespace\b/;
const FOLDER_NAME = /^<\w+>\/?/;

/** Those of the files that fit a glob, which counts from `base`. */
export function filesMatching(files: readonly string[], base: string, globs: readonly string[]): string[] {
  const prefix = childPath(base, '');
  const patterns = globs.map((glob) => picomatch.makeRe(withPlainParentheses(glob), {dot: true}));

  return files.filter((path) => {
    if (!path.startsWith(prefix)) return false;

    const name = prefix.endsWith('/') ? path.slice(prefix.length) : relativePath(base, path);

    return patterns.some((pattern) => pattern.test(name));
  });
}

/** An absolute path may leave out its extension, be a glob, or be built from a source. */
function filesAt({project, owner, files}: PackageFiles, path: string, base = owner.folder): string[] {
  const found = project.resolver.resolve(path, childPath(owner.folder, 'package.json'), 'loose');
  const built = found.path ?? path;
  const named = [found.path, found.kind === 'missing' ? found.source : sourceOfBuilt(project.repository, built)?.path];

  if (named.some(Boolean)) return named.filter((file) => file !== undefined);

  const top = isInside(base, path) ? base : folderOf(base);

  return filesMatching(files, top, [relativePath(top, path) || '.']);
}

function fromManifest({project, owner, files}: PackageFiles): Answer<Entry>[] {
  const declared = entryPointsOf(project.repository, owner);
  const own = new Set(files);

  if (isUnknown(declared)) return [declared];

  // A pattern may fit files that are not published, such as tests. The workspace's own imports of those are seen.
  const paths = declared.map(({path}) => path);
  const packed = new Set(owner.manifest.private ? paths : packedAmong(owner, paths));
  const offered = declared.filter(
    ({field, name, path}) =>
      field !== 'exports' || name === '.' || name in Object(owner.manifest.exports) || packed.has(path),
  );

  // What a build left behind may be out of date, so its source speaks for it.
  return offered.flatMap(({field, path, source}) =>
    (source ? [...(own.has(path) ? [path] : []), source] : [path])
      .filter((file) => project.host.kindOf(file) === 'file')
      .map((file): Entry => ({path: file, reason: `"${field}" in package.json`, uses: field === 'bin' ? [] : 'all'})),
  );
}

function fromScripts(within: PackageFiles): Answer<Entry>[] {
  const {project, owner} = within;

  return [...project.tools.scriptsOf(owner.folder)].flatMap(([name, {commands, unknown}]) => [
    ...unknown,
    ...commands.flatMap(({folder, files}) =>
      files.flatMap(({text, isLiteral}): Answer<Entry>[] => {
        if (isUnknown(folder)) return [folder];

        if (!isLiteral) return [{unknown: `The script '${name}' runs '${text}'`}];

        const reason = `the script '${name}' runs it`;

        return filesAt(within, pathFrom(owner.folder, folder, text)).map((path) => ({path, reason, uses: 'all'}));
      }),
    ),
  ]);
}

/** The files that a tool loads, or serves, for their place and name. */
function foundBy(use: ToolUse, files: readonly string[]): Answer<string>[] {
  const {conventions = [], entries = [], served = []} = use.tool;
  const globs = new Map<string, string[]>();

  for (const template of [...conventions, ...entries, ...served.map((folder) => `${folder}/**`)]) {
    const [prefix = ''] = FOLDER_NAME.exec(template) ?? [];

    memo(globs, prefix || '.', () => []).push(template.slice(prefix.length) || '**');
  }

  return [...globs].flatMap(([folder, patterns]) =>
    use
      .place(folder)
      .flatMap((base): Answer<string>[] => (isUnknown(base) ? [base] : filesMatching(files, base, patterns))),
  );
}

function namedBy(use: ToolUse, within: PackageFiles): Answer<string>[] {
  const loaded = (use.tool.paths ?? []).filter(({role}) => role === 'entry' || role === 'served');

  const named = use.paths().flatMap((setting) => {
    if (isUnknown(setting) || setting.isNegated || (setting.role !== 'entry' && setting.role !== 'served')) return [];

    const {path, base} = setting;
    const isWhole = within.project.host.kindOf(path) === 'directory' && !isInside(path, use.folder);

    return [...filesAt(within, path, base), ...(isWhole ? filesMatching(within.files, path, ['**']) : [])];
  });

  return [...named, ...use.strings(loaded.flatMap(({keys}) => keys)).filter(isUnknown)];
}

/** The tools that apply to any of the files. */
export function toolsOf({tools}: Project, files: readonly string[]): ToolUse[] {
  const samples = new Map(files.map((path) => [folderOf(path), path]));

  return [...new Set([...samples.values()].flatMap((path) => tools.of(path)))];
}

function fromTools(within: PackageFiles): Answer<Entry>[] {
  return toolsOf(within.project, within.files).flatMap((use) => {
    const {tool, settingsFile} = use;
    const entries = (paths: Answer<string>[], reason: string): Answer<Entry>[] =>
      paths.map((path) => (isUnknown(path) ? path : {path, reason, uses: 'all'}));

    return [
      ...entries(settingsFile ? [settingsFile] : [], `it holds the settings of ${tool.name}`),
      ...entries(namedBy(use, within), `the settings of ${tool.name} name it`),
      ...entries(foundBy(use, within.files), `${tool.name} finds it by its place`),
    ];
  });
}

function fromCompiler({project, files}: PackageFiles): Answer<Entry>[] {
  return files.filter(isDeclarationFile).flatMap((path): Answer<Entry>[] => {
    if (project.files.holds(path, MODULE_SYNTAX) && !project.files.holds(path, AUGMENTATION)) return [];

    const names = project.files.namesOf(path);

    return isUnknown(names) ? [names] : names.declaresGlobals ? [{path, reason: 'it declares globals'}] : [];
  });
}

const ownFilesOf = ({graph, packages}: Project, {folder}: Package): string[] =>
  graph.filesUnder(folder).filter((path) => packages.scopeOf(path)?.folder === folder);

/** The entry points of one package, and why it may have more. A file comes once for each reason. */
export function entriesOf(
  project: Project,
  owner: Package,
  files: readonly string[] = ownFilesOf(project, owner),
): {entries: Entry[]; doubts: Unknown[]} {
  const found = [fromManifest, fromScripts, fromTools, fromCompiler].flatMap((find) => find({project, owner, files}));
  const reasons = new Set(found.filter(isUnknown).map(({unknown}) => unknown));

  return {
    entries: found.filter((entry): entry is Entry => !isUnknown(entry)),
    doubts: [...reasons].map((unknown) => ({unknown})),
  };
}
