import {collectReferences, completeSpecifier, modeOf, resolvingTool, setSpecifier} from '@coppice/project';
import {followsNode, type TsConfig} from '@coppice/project/settings';
import {applyEdits, isDeclarationFile, isTypeScriptFile} from '@coppice/syntax/text';
import type {Codebase} from './codebase.ts';

/** Gives the imports of a file that Node will now resolve itself their full names. */
export function completeImports(
  codebase: Codebase,
  path: string,
  text: string,
  isSwitched: (config: TsConfig) => boolean,
): string {
  const {resolver} = codebase;
  const config = resolver.tsconfigs.ownerOf(path);
  const isStrictNow =
    config && isTypeScriptFile(path) ? isSwitched(config) || followsNode(config) : !resolvingTool(resolver, path);

  return !isStrictNow || (isDeclarationFile(path) && !config) ? text : withFullSpecifiers(codebase, path, text);
}

export function withFullSpecifiers({resolver}: Codebase, path: string, text: string): string {
  return applyEdits(
    text,
    collectReferences(text, path).flatMap((reference) => {
      const isImport = modeOf(reference) === 'import' && reference.kind !== 'url';
      const full = isImport ? completeSpecifier(resolver, reference.specifier, path) : undefined;

      return full === undefined ? [] : setSpecifier(text, reference, full);
    }),
  );
}
