import {sourceOf, type NodePath} from '@coppice/syntax';

export const textOf = (path: NodePath): string => sourceOf(path)?.text ?? '';

/** What a rule touches when its fix rewrites the file. */
export const wholeFile = (path: NodePath): NodePath[] => [path.find((ancestor) => ancestor.isProgram())!];
