// The entry points that a build writes.
import {stringsIn} from '@coppice/json';
import {pathFrom, relativePath} from '@coppice/paths';
import {isSettingsFile, sourceOfBuilt, type Package} from '@coppice/project';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {listed} from '../summary.ts';
import {isBuilt} from './built.ts';
import {manifestOf, type Draft} from './draft.ts';
import {isBabelOutput} from './tools/babel-build.ts';

const ENTRY_FIELDS = ['main', 'exports', 'bin', 'browser', 'umd:main'];

/** Was any of its code CommonJS, apart from tests, scripts and settings? */
const convertsLibrary = (draft: Draft, owner: Package): boolean =>
  draft
    .modulesOf(owner)
    .some(
      (path) =>
        draft.texts.has(path) &&
        draft.codebase.modules.get(path)?.hasModuleSyntax === false &&
        !draft.codebase.isTestFile(path) &&
        !draft.codebase.commands.has(path) &&
        !isSettingsFile(path),
    );

/** Says which entry points the next build must write anew. False if none is built. */
export function adviseOnBuilds(draft: Draft, owner: Package): boolean {
  const {codebase} = draft;
  const {folder, manifest} = owner;
  const path = manifestOf(owner);
  const names = (paths: readonly string[]): string => listed(paths.map((entry) => relativePath(folder, entry)));
  const sourceOf = (entry: string): ReturnType<typeof sourceOfBuilt> =>
    sourceOfBuilt(codebase.project.repository, entry);

  const entries = [...new Set(stringsIn(ENTRY_FIELDS.map((field) => manifest[field])))]
    .filter((name) => !name.includes('*'))
    .map(
      (name) =>
        codebase.resolver.resolve(`./${name}`, path, 'require').path ??
        pathFrom(folder, name.replace(/(?<!\.\w+)$/, '.js')),
    );

  // Before the first build, only the bundler shows that the file will be there.
  const hasBundler = codebase.project.tools.bundlerOf(path) !== undefined;
  const isWritten = (entry: string): boolean =>
    isBuilt(codebase, entry) ||
    (!codebase.files.has(entry) && (hasBundler || Boolean(codebase.host.kindOf(entry) ?? sourceOf(entry))));

  const built = entries.filter((entry) => entry.endsWith('.js') && draft.isModule(entry) && isWritten(entry));
  const commonJs = [...new Set(entries)].filter((entry) => entry.endsWith('.cjs') && isWritten(entry));

  const compiled = [...new Set(built)].filter((entry) => {
    const source = sourceOf(entry);

    return (source?.isDeclared && isTypeScriptFile(source.path)) || isBabelOutput(codebase, entry);
  });
  const bundled = [...new Set(built)].filter((entry) => !compiled.includes(entry));

  if (compiled.length > 0) draft.note(path, `Run the build again, to get an ES module in ${names(compiled)}.`);

  if (bundled.length > 0)
    draft.warn(path, `A build writes ${names(bundled)}. See that it writes ES modules, or name its output \`.cjs\`.`);

  if (commonJs.length > 0 && convertsLibrary(draft, owner))
    draft.warn(
      path,
      `A build writes ${names(commonJs)} from files that are now ES modules. In CommonJS output, \`import.meta\` is empty and the old exports may land under \`default\`. Build it, and try it with \`require\`.`,
    );

  return built.length > 0;
}
