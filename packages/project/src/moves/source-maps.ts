// A file names its source map, and the map names the file and its sources.
import {fieldOf, parseJsonTree, replaceValue, stringNodesIn} from '@coppice/json';
import {folderOf, pathFrom} from '@coppice/paths';
import {applyEdits, type Edit} from '@coppice/syntax/text';
import {spellLike} from './paths/literals.ts';
import type {Change} from './respell.ts';

const MAP_COMMENT = /(?<=^\/[/*][#@] sourceMappingURL=)[^\s*:]+(?=[\s*]|$)/gm;

export const isSourceMap = (path: string): boolean => /\.(?:[cm]?[jt]s|css)\.map$/.test(path);

function follow(url: string, folder: string, newFolder: string, {renames, before}: Change): string {
  const old = pathFrom(folder, url);
  const target = renames.after(old);

  return before.host.kindOf(old) === 'file' && pathFrom(newFolder, url) !== target
    ? spellLike(url, newFolder, target)
    : url;
}

export function followMapComment(text: string, path: string, change: Change): Edit[] {
  if (!text.includes('sourceMappingURL=')) return [];

  return [...text.matchAll(MAP_COMMENT)].map(({0: url, index}) => ({
    start: index,
    end: index + url.length,
    text: follow(url, folderOf(path), folderOf(change.renames.after(path)), change),
  }));
}

export function updateSourceMap(text: string, path: string, change: Change): string {
  const map = parseJsonTree(text);
  const sourceRoot = String(fieldOf(map, 'sourceRoot')?.value ?? '');

  const edits = (field: string, root: string): Edit[] =>
    stringNodesIn(fieldOf(map, field)).flatMap((node) => {
      const [folder, newFolder] = [path, change.renames.after(path)].map((file) => pathFrom(folderOf(file), root));
      const url = follow(node.value as string, folder!, newFolder!, change);

      return url === node.value ? [] : replaceValue(node, url);
    });

  return applyEdits(text, [...edits('file', ''), ...edits('sources', sourceRoot)]);
}
