// What the compiler did for CommonJS, the files and their settings must now do for Node.
import {completeImports, Surfaces, type Feature} from '@coppice/modules';
import {hasModuleStatements} from '@coppice/modules/words';
import {followsNode, resolvingTool, type Package} from '@coppice/project';
import {isDeclarationFile, isTypeScriptFile} from '@coppice/syntax/text';
import {isBuilt} from '../built.ts';
import type {Draft} from '../draft.ts';
import {switchTsConfigs} from './configs.ts';
import {adaptImports} from './imports.ts';
import {spellForNode} from './specifiers.ts';

/** Returns the TypeScript files that are compiled to ES modules from now on. */
export function migrateTypeScript(
  draft: Draft,
  owners: readonly Package[],
  lacks: (path: string) => ReadonlyMap<Feature, string>,
): string[] {
  const {codebase, scope} = draft;
  const {tsconfigs, packages} = codebase.project;
  const surfaces = new Surfaces(codebase.modules);
  const isSwitching = (path: string): boolean => scope.switched.includes(packages.scopeOf(path)!);
  const modules = codebase.sources.filter((path) => draft.isModule(path) && !isBuilt(codebase, path));
  const changed = modules.filter((path) => isSwitching(path) || draft.texts.has(path));

  const switched = new Set(
    owners.flatMap((owner) =>
      switchTsConfigs(
        draft,
        owner,
        changed.filter((path) => draft.isIn(owner, path)),
      ),
    ),
  );

  const isRecompiled = (path: string): boolean =>
    isTypeScriptFile(path) &&
    [...switched].some((config) => tsconfigs.includes(config, path) || tsconfigs.ownerOf(path) === config);

  const recompiled: string[] = [];

  for (const path of new Set([...changed, ...modules.filter(isRecompiled)])) {
    const config = tsconfigs.ownerOf(path);
    const isForNode =
      isRecompiled(path) ||
      (isSwitching(path) && (config ? followsNode(config) : !resolvingTool(codebase.resolver, path)));
    const isCompiled = isTypeScriptFile(path) && !isDeclarationFile(path);

    if (isTypeScriptFile(path) && (isForNode || (isDeclarationFile(path) && !codebase.project.tools.bundlerOf(path))))
      spellForNode(draft, path);

    if (isTypeScriptFile(path) || hasModuleStatements(codebase.textOf(path)) || draft.textOf(path).includes('import('))
      draft.texts.set(
        path,
        completeImports(codebase, path, draft.textOf(path), (own) => switched.has(own) || isRecompiled(path)),
      );

    if (!isCompiled || !isForNode || path.endsWith('.mts')) continue;

    recompiled.push(path);

    if (hasModuleStatements(codebase.textOf(path)))
      adaptImports(draft, path, {
        surfaces,
        lacksAttributes: lacks(path).get('import-attributes'),
        hadInterop: !config || followsNode(config) || config.options.esModuleInterop === true,
      });
  }

  return recompiled;
}
