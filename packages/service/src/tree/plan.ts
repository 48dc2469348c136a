import {SourceError} from '@coppice/disk';
import {createTree, type FileTree, type Plan, planOf, RefusedChange, setContent} from '@coppice/filesystem';
import {followRenames, toPath} from '@coppice/operator-references';
import type {File} from '@coppice/syntax';
import {failure} from '../errors.ts';
import {Submodules} from '../git/submodules.ts';
import type {Service} from '../service.ts';
import {createTreeHost, listProject} from './listing.ts';
import {storeFacts} from './stored-facts.ts';
import {refuseSubmodules} from './submodules.ts';

export function loadTree(service: Service, folder?: string, wanted?: readonly string[]): {file: File; tree: FileTree} {
  return createTree(
    listProject(service, folder, wanted, new Submodules(service, wanted).folders),
    createTreeHost(service),
  );
}

/** The working folder's tree, which answers from the cache for the files that have not changed. */
export function loadCachedTree(service: Service): {file: File; tree: FileTree; saveCache(): void} {
  const host = createTreeHost(service);
  const saveCache = storeFacts(service, host);

  return {...createTree(listProject(service), host), saveCache};
}

async function keepLayout(service: Service, tree: FileTree): Promise<void> {
  const edited = [...tree.byName.values()].flatMap((entry) => {
    const before = entry.decoded && entry.origin && tree.reads.get(entry.origin)?.text;

    return before === undefined || before === entry.decoded!.text ? [] : {entry, before};
  });

  if (edited.length === 0) return;

  const layout = new (await import('../prettier-layout.ts')).PrettierLayout(service.cwd);

  for (const {entry, before} of edited)
    setContent(entry, await layout.keep(toPath(entry.name), before, entry.decoded!.text));
}

/** Changes the tree, and gives the plan for that. A refusal ends the run. `named` are the paths that the user gave. */
export async function planChanges(
  service: Service,
  tree: FileTree,
  change?: () => void,
  named?: readonly string[],
): Promise<Plan> {
  try {
    change?.();
    followRenames(tree);
    await keepLayout(service, tree);

    const {steps} = planOf(tree);
    const hasMoves = steps.some(({kind}) => kind === 'move');

    const submodules = new Submodules(service, named);

    if (!hasMoves) return {root: service.root, steps: submodules.dropEdits(steps)};

    refuseSubmodules(service, tree);

    const {followOutside} = await import('./outside.ts');

    return {root: service.root, steps: submodules.dropEdits([...steps, ...followOutside(service, tree)])};
  } catch (error) {
    if (!(error instanceof RefusedChange || error instanceof SourceError)) throw error;

    throw failure(`${error.message.replace(/\.$/, '')}. Nothing was changed.`, error);
  }
}
