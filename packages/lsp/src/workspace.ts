// The folders of an editor, and its open documents.
import type {Place} from '@coppice/engine';
import {folderOf, isInside, nameOf, pathFrom} from '@coppice/paths';
import {type Buffers, type EditorListener, type EditorOptions, realPathOf} from '@coppice/service/editor';
import type {TextDocuments} from 'vscode-languageserver';
import type {TextDocument} from 'vscode-languageserver-textdocument';
import type {Subject} from './actions.ts';
import {type Finding, findingOf} from './findings.ts';
import {Folder, type FolderListener} from './folder.ts';
import {pathOfDocument, Source} from './source.ts';

export interface WorkspaceListener extends EditorListener {
  onStale(uris: string[]): void;
}

export interface OpenFile extends Subject {
  folder: Folder;
}

/** The editor may know a folder by a link. The file itself need not exist. */
export function realPath(path: string): string {
  const real = realPathOf(path);

  return real !== path || folderOf(path) === path ? real : pathFrom(realPath(folderOf(path)), nameOf(path));
}

export class Workspace {
  /** The editor does not tell of changes on the disk. */
  watchesItself = false;
  readonly #documents: TextDocuments<TextDocument>;
  readonly #options: EditorOptions;
  readonly #listener: FolderListener;
  readonly #cwd: string;
  readonly #folders = new Map<string, Folder>();
  /** Of the files outside every workspace folder. They get no scan, since their folder may be anything. */
  readonly #strays = new Map<string, Folder>();
  readonly #paths = new Map<string, string | undefined>();
  readonly #linted = new Map<string, {key: string; folder: Folder; places: Promise<Place[]>}>();

  constructor(
    documents: TextDocuments<TextDocument>,
    cwd: string,
    options: EditorOptions,
    listener: WorkspaceListener,
  ) {
    this.#documents = documents;
    this.#options = options;
    this.#cwd = cwd;

    this.#listener = {
      ...listener,
      buffersOf: (folder) => (this.#folders.has(folder.project.folder) ? this.buffersOf(folder) : new Map()),
      onStale: (folder) => listener.onStale(this.#filesIn(folder).map(({source}) => source.uri)),
    };
  }

  add(path: string): void {
    const folder = new Folder(path, this.#options, this.#listener);

    if (this.#folders.has(folder.project.folder)) return;

    this.#folders.set(folder.project.folder, folder);

    if (this.watchesItself) folder.watch();
  }

  async remove(path: string): Promise<void> {
    const folder = this.#folders.get(realPath(path));

    this.#folders.delete(realPath(path));
    await folder?.close();
  }

  async close(): Promise<void> {
    await Promise.all([...this.#folders.values(), ...this.#strays.values()].map((folder) => folder.close()));
  }

  /** The innermost workspace folder that holds a path. */
  folderAround(path: string): Folder | undefined {
    const [top] = [...this.#folders.keys()].filter((each) => isInside(each, path)).sort((a, b) => b.length - a.length);

    return this.#folders.get(top ?? '');
  }

  /** Undefined for a document that is closed, or that is no file. */
  open(uri: string): OpenFile | undefined {
    const document = this.#documents.get(uri);

    if (document && !this.#paths.has(uri))
      this.#paths.set(
        uri,
        [pathOfDocument(document, [...this.#folders.keys(), this.#cwd][0]!)].map((path) => path && realPath(path))[0],
      );

    const path = document && this.#paths.get(uri);

    if (!path) return undefined;

    const folder = this.folderAround(path) ?? this.#strayFolder(folderOf(path));

    return {folder, project: folder.project, path, source: new Source(uri, document.version, document.getText())};
  }

  forget(uri: string): void {
    const {folder} = this.#linted.get(uri) ?? {};

    this.#paths.delete(uri);
    this.#linted.delete(uri);

    if (folder && this.#strays.get(folder.project.folder) === folder && this.#filesIn(folder).length === 0) {
      this.#strays.delete(folder.project.folder);
      void folder.close();
    } else {
      folder?.scanSoon();
    }
  }

  async findingsIn({folder, path, source}: OpenFile): Promise<Finding[]> {
    const key = `${source.version} ${folder.generation}`;
    let linted = this.#linted.get(source.uri);

    if (linted?.key !== key || linted.folder !== folder)
      this.#linted.set(source.uri, (linted = {key, folder, places: folder.lint(path, source.text)}));

    return [
      ...(await linted.places).map((place) => findingOf(source, place, false)),
      ...folder.placesIn(path, source.text).map((place) => findingOf(source, place, true)),
    ];
  }

  /** The open files of the folder's whole project, which may be larger than the folder. */
  buffersOf({project}: Folder): Buffers {
    const files = this.files().filter(
      ({path, source}) => source.uri.startsWith('file:') && isInside(project.service.root, path),
    );

    return new Map(files.map(({path, source}) => [path, source.text]));
  }

  files(): OpenFile[] {
    return this.#documents.keys().flatMap((uri) => this.open(uri) ?? []);
  }

  /** Settings above a folder count for it too, so every folder is told. */
  async changed(paths: readonly string[]): Promise<void> {
    const real = paths.map(realPath);

    for (const folder of [...this.#folders.values(), ...this.#strays.values()]) {
      const {root} = folder.project.service;
      const own = real.filter((path) => isInside(root, path) || isInside(folderOf(path), root));

      if (own.length > 0) await folder.changed(own);
    }
  }

  #filesIn(folder: Folder): OpenFile[] {
    return this.files().filter((file) => file.folder === folder);
  }

  #strayFolder(path: string): Folder {
    if (!this.#strays.has(path)) this.#strays.set(path, new Folder(path, this.#options, this.#listener));

    return this.#strays.get(path)!;
  }
}
