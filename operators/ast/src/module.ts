import {compare, compareAny} from '@coppice/pattern';
import {fileOf, programPathOf, types, type Node, type NodePath} from '@coppice/syntax';

/** Does the file have an import or an export? */
export const isESM = (path: NodePath): boolean =>
  fileOf(path).program.body.some((node) => types.isImportOrExportDeclaration(node));

export function getExportDefault(path: NodePath): NodePath<types.ExportDefaultDeclaration> | null {
  const body = programPathOf(fileOf(path)).get('body') as NodePath[];

  return body.find((statement) => statement.isExportDefaultDeclaration()) ?? null;
}

export const isModuleExports = (code: NodePath | Node): boolean => compare(code, 'module.exports', {findUp: false});

/** The first statement that is not an import, or else the last. */
export const getPathAfterImports = (body: readonly NodePath[]): NodePath | undefined =>
  body.find((path) => !path.isImportDeclaration()) ?? body.at(-1);

const REQUIRES = ['const __a = require(__b)', 'const __a = require(__b).__c'];

/** The first statement that is not a `require`, or else the last. */
export const getPathAfterRequires = (body: readonly NodePath[]): NodePath | undefined =>
  body.find((path) => !compareAny(path.node, REQUIRES)) ?? body.at(-1);
