// The entry points that a build writes.
import {stringsIn} from '@coppice/json';
import {pathFrom, relativePath} from '@coppice/paths';
import {sourceOfBuilt, type Package} from '@coppice/project';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {listed} from '../summary.ts';
import {isBuilt} from './built.ts';
import {manifestOf, type Draft} from './draft.ts';
import {isBabelOutput} from './tools/babel-build.ts';

const ENTRY_FIELDS = ['main', 'exports', 'bin', 'browser', 'umd:main'];

/** Says which entry points the next build must write anew. False if none is built. */
export function adviseOnBuilds(draft: Draft, owner: Package): boolean {
  const {codebase} = draft;
  const {folder, manifest} = owner;
  const path = manifestOf(owner);
  const names = (paths: readonly string[]): string => listed(paths.map((entry) => relativePath(folder, entry)));
  const sourceOf = (entry: string): ReturnType<typeof sourceOfBuilt> =>
    sourceOfBuilt(codebase.project.repository, entry);

  const built = [...new Set(stringsIn(ENTRY_FIELDS.map((field) => manifest[field])))]
    .filter((name) => !name.includes('*'))
    .map(
      (name) =>
        codebase.resolver.resolve(`./${name}`, path, 'require').path ??
        pathFrom(folder, name.replace(/(?<!\.\w+)$/, '.js')),
    )
    .filter((entry) => entry.endsWith('.js') && draft.isModule(entry))
    .filter(
      (entry) =>
        isBuilt(codebase, entry) || (!codebase.files.has(entry) && (codebase.host.kindOf(entry) ?? sourceOf(entry))),
    );

  const compiled = [...new Set(built)].filter((entry) => {
    const source = sourceOf(entry);

    return (source?.isDeclared && isTypeScriptFile(source.path)) || isBabelOutput(codebase, entry);
  });
  const bundled = [...new Set(built)].filter((entry) => !compiled.includes(entry));

  if (compiled.length > 0) draft.note(path, `Run the build again, to get an ES module in ${names(compiled)}.`);

  if (bundled.length > 0)
    draft.warn(path, `A build writes ${names(bundled)}. See that it writes ES modules, or name its output \`.cjs\`.`);

  return built.length > 0;
}
