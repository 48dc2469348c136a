import {isCompilerOutput, type Codebase} from '@coppice/modules';
import {isInside} from '@coppice/paths';
import {isDeclarationFile, isTypeScriptFile} from '@coppice/syntax/text';
import {isBabelOutput} from './tools/babel-build.ts';

/** Such a file is left for the next build. The compiler's output folder may hold a bundler's files too. */
export function isBuilt(codebase: Codebase, path: string): boolean {
  const config =
    isTypeScriptFile(path) && !isDeclarationFile(path) ? undefined : codebase.project.tsconfigs.ownerOf(path);
  const {outDir, options} = config ?? {};
  const hasOwnFolder =
    outDir !== undefined && !isInside(outDir, config!.path) && !options!.noEmit && !options!.emitDeclarationOnly;

  return isCompilerOutput(codebase, path) || (hasOwnFolder && isInside(outDir, path)) || isBabelOutput(codebase, path);
}
