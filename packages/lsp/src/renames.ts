import {pathToFileURL} from 'node:url';
import {messageOf} from '@coppice/config';
import {memo} from '@coppice/syntax/text';
import type {FileRename, RenameFile, TextEdit} from 'vscode-languageserver';
import type {Folder} from './folder.ts';
import {pathOfUri, Source} from './source.ts';
import {realPath, type Workspace} from './workspace.ts';

export interface RenameEdits {
  texts: [Source, TextEdit[]][];
  companions: RenameFile[];
  /** What the user has to see to. */
  notes: string[];
}

/** What `redlint move` would do besides the moves themselves. The editor applies it first, so files have their old names. */
export async function editsForRenames(workspace: Workspace, files: readonly FileRename[]): Promise<RenameEdits> {
  const byFolder = new Map<Folder, {from: string; to: string}[]>();
  const open = new Map(workspace.files().map(({path, source}) => [path, source]));
  const edits: RenameEdits = {texts: [], companions: [], notes: []};

  for (const {oldUri, newUri} of files) {
    const [from, to] = [oldUri, newUri].map(pathOfUri).map((path) => path && realPath(path));
    const folder = from && workspace.folderAround(from);

    if (folder && to) memo(byFolder, folder, () => []).push({from, to});
  }

  for (const [folder, renames] of byFolder) {
    try {
      const {texts, companions, notes} = await folder.project.planMoves(workspace.buffersOf(folder), renames);

      for (const [path, {before, after}] of texts) {
        const source = open.get(path) ?? new Source(pathToFileURL(path).href, -1, before);

        edits.texts.push([source, source.editsTo(after)]);
      }

      edits.notes.push(...notes);

      for (const {from, to} of companions)
        edits.companions.push({kind: 'rename', oldUri: pathToFileURL(from).href, newUri: pathToFileURL(to).href});
    } catch (error) {
      edits.notes.push(`References were not updated. ${messageOf(error).replace(' Nothing was changed.', '')}`);
    }
  }

  return edits;
}
