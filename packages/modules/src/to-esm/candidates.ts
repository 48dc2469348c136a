// Which files need converting.
import {folderOf, isInside, nameOf, pathFrom, upFrom, withExtension} from '@coppice/paths';
import {resolvingTool} from '@coppice/project';
import type {TsConfig} from '@coppice/project/settings';
import {isDeclarationFile, isTypeScriptFile} from '@coppice/syntax/text';
import {loaderProbe} from '../commonjs/obstacles.ts';
import {hasModuleStatements, mayUseCommonJs} from '../commonjs/words.ts';
import {isNodeScript, type Codebase} from './codebase.ts';
import {generatedCommonJs} from './generated.ts';

const isReferenced = (codebase: Codebase, path: string): boolean =>
  codebase.linksTo(path).some(({kind}) => kind !== 'path' && kind !== 'url') ||
  codebase.entries.has(path) ||
  codebase.commands.has(path) ||
  isNodeScript(codebase.textOf(path));

/** Does it compile to CommonJS, which the package's new `type` would make Node reject? */
export function emitsCommonJs({options}: TsConfig): boolean {
  const module = options.module ?? (/^es(?:6|20|next)/i.test(String(options.target)) ? 'es6' : 'commonjs');

  return !options.noEmit && !options.emitDeclarationOnly && /^commonjs$/i.test(String(module));
}

/** Is the file broken as an ES module, or might it be? */
export function needsConversion(codebase: Codebase, path: string, isSwitching: boolean): boolean {
  const text = codebase.textOf(path);
  const hasWords = mayUseCommonJs(text, path);

  if (!hasWords && (isTypeScriptFile(path) || hasModuleStatements(text) || path.endsWith('.mjs'))) return false;

  const module = codebase.modules.get(path);

  if (!module)
    return !hasModuleStatements(text) && !isTypeScriptFile(path) && (isSwitching || isReferenced(codebase, path));

  if (module.hasTypeScriptForms) return true;

  if (module.hasModuleSyntax || isTypeScriptFile(path)) {
    const isBundled = resolvingTool(codebase.resolver, path) !== undefined;

    return (
      module.usesCommonJs &&
      !loaderProbe(module.unit) &&
      ((isSwitching && isTypeScriptFile(path)) || !isBundled || module.exports.form !== 'none')
    );
  }

  if (isReferenced(codebase, path) || (module.usesCommonJs && (!loaderProbe(module.unit) || codebase.isTestFile(path))))
    return true;

  // Nothing here loads it, so a page may, by its name.
  const isForPage = ['window', 'document', 'self', 'define', '$', 'jQuery'].some(
    (name) => module.unit.globals(name).length > 0,
  );

  return !isForPage && (module.usesCommonJs ? module.exports.form === 'none' || module.loads.length > 0 : isSwitching);
}

/** The next build replaces it, in the format that the package's `type` asks for. */
export function isCompilerOutput({resolver}: Codebase, path: string): boolean {
  const config = resolver.tsconfigs.ownerOf(path);
  const outDir = config?.options.outDir;

  return (
    config !== undefined &&
    emitsCommonJs(config) &&
    !isTypeScriptFile(path) &&
    (typeof outDir === 'string'
      ? isInside(pathFrom(folderOf(config.path), outDir), path) && !/^\.?\/?$/.test(outDir)
      : resolver.host.kindOf(withExtension(path, '.ts')) === 'file')
  );
}

export const isConvertible = (codebase: Codebase, path: string): boolean =>
  !isDeclarationFile(path) && !/\.jsx$/i.test(path) && !isCompilerOutput(codebase, path);

/** It cannot run as an ES module as it stands. */
export function isPlainlyCommonJs({modules}: Codebase, path: string): boolean {
  const module = modules.get(path);

  return (
    module !== undefined &&
    ((module.usesCommonJs && !loaderProbe(module.unit)) || module.unit.file.program.sourceType === 'script')
  );
}

/** The folder around a file that must stay CommonJS as a whole, if one must. */
export function folderToKeep(
  codebase: Codebase,
  path: string,
  isIgnored?: (path: string, isFolder: boolean) => boolean,
): [folder: string, reason: string] | undefined {
  const top = codebase.project.packages.scopeOf(path)?.folder;
  const folders = [...upFrom(folderOf(path))].filter(
    (folder) => top !== undefined && folder !== top && isInside(top, folder),
  );
  const ignored = folders.findLast((folder) => isIgnored?.(folder, true));
  const fixtures = folders.findLast((folder) => /(?:^|[-_.])fixtures?(?:$|[-_.])/.test(nameOf(folder)));
  const unit = codebase.modules.get(path)?.unit;

  if (ignored) return [ignored, 'it is ignored'];

  if (folders[0] && unit && generatedCommonJs(unit)?.isBeside)
    return [folders[0], `${nameOf(path)} writes CommonJS files there as it runs`];

  return fixtures && !isReferenced(codebase, path) ? [fixtures, 'its files may be test data'] : undefined;
}
