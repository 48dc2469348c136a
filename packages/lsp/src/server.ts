// The protocol: what the editor can do, and which request goes where.
import {VERSION} from '@coppice/config/build';
import type {EditorOptions} from '@coppice/service/editor';
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Connection,
  type Diagnostic,
  DidChangeWatchedFilesNotification,
  DocumentDiagnosticReportKind,
  type Hover,
  type HoverParams,
  type InitializeParams,
  type InitializeResult,
  MarkupKind,
  MessageType,
  type RenameFile,
  type RenameFilesParams,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {actionsFor, FIX_ALL} from './actions.ts';
import {diagnosticOf, overlaps} from './findings.ts';
import {hoverOf} from './hover.ts';
import {editsForRenames} from './renames.ts';
import {pathOfUri, type Source} from './source.ts';
import {Workspace} from './workspace.ts';

const NEVER_A_SOURCE = /[\\/](?:\.git|\.coppice|node_modules[\\/]\.cache)(?:[\\/]|$)/;

const pathsOf = (uris: readonly string[]): string[] => uris.flatMap((uri) => pathOfUri(uri) ?? []);

export class Server {
  readonly #connection: Connection;
  readonly #documents = new TextDocuments(TextDocument);
  readonly #workspace: Workspace;
  /** The documents whose diagnostics are still to be pushed. */
  readonly #stale = new Set<string>();
  #client: ClientCapabilities = {};
  #isPushing = false;

  constructor(connection: Connection, cwd: string, options: EditorOptions) {
    this.#connection = connection;

    this.#workspace = new Workspace(this.#documents, cwd, options, {
      onFault: (message) => this.#show(MessageType.Error, message),
      onNote: (message) => connection.console.info(message),
      onStale: (uris) => this.#refresh(uris),
    });
  }

  /** A client that cannot be asked to pull again would miss a change of the settings. */
  get #pulls(): boolean {
    return Boolean(this.#client.textDocument?.diagnostic && this.#client.workspace?.diagnostics?.refreshSupport);
  }

  listen(): void {
    const [connection, documents, workspace] = [this.#connection, this.#documents, this.#workspace];

    connection.onInitialize((params) => this.#initialize(params));
    connection.onInitialized(() => this.#start());
    connection.onShutdown(() => workspace.close());
    connection.onCodeAction((params) => this.#actions(params));
    connection.onHover((params) => this.#hover(params));
    connection.workspace.onWillRenameFiles((params) => this.#willRename(params));
    connection.onDidChangeWatchedFiles(({changes}) => this.#changed(changes.map(({uri}) => uri)));

    connection.languages.diagnostics.on(async ({textDocument}) => ({
      kind: DocumentDiagnosticReportKind.Full,
      items: await this.#diagnosticsOf(textDocument.uri),
    }));

    documents.onDidSave(({document}) => this.#changed([document.uri]));

    documents.onDidChangeContent(({document: {uri}}) => {
      workspace.open(uri)?.folder.scanSoon();

      if (!this.#pulls) this.#refresh([uri]);
    });

    documents.onDidClose(({document: {uri}}) => {
      workspace.forget(uri);

      if (!this.#pulls) void connection.sendDiagnostics({uri, diagnostics: []});
    });

    documents.listen(connection);
    connection.listen();
  }

  #initialize({capabilities, workspaceFolders, rootUri}: InitializeParams): InitializeResult {
    this.#client = capabilities;
    this.#workspace.watchesItself = !capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;

    for (const path of pathsOf(workspaceFolders?.map(({uri}) => uri) ?? [rootUri ?? ''])) this.#workspace.add(path);

    return {
      serverInfo: {name: 'Coppice', version: VERSION},
      capabilities: {
        textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true},
        codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL]},
        hoverProvider: true,
        ...(this.#pulls && {
          diagnosticProvider: {identifier: 'coppice', interFileDependencies: false, workspaceDiagnostics: false},
        }),
        workspace: {
          workspaceFolders: {supported: true, changeNotifications: true},
          fileOperations: {willRename: {filters: [{scheme: 'file', pattern: {glob: '**/*'}}]}},
        },
      },
    };
  }

  #start(): void {
    const [connection, workspace] = [this.#connection, this.#workspace];

    if (!workspace.watchesItself)
      void connection.client.register(DidChangeWatchedFilesNotification.type, {watchers: [{globPattern: '**/*'}]});

    // The library's own event exists only for clients that announce it, and some send it all the same.
    connection.onNotification(
      'workspace/didChangeWorkspaceFolders',
      async ({event}: {event: Record<'added' | 'removed', {uri: string}[]>}) => {
        const removals = pathsOf(event.removed.map(({uri}) => uri)).map((path) => workspace.remove(path));

        for (const path of pathsOf(event.added.map(({uri}) => uri))) workspace.add(path);

        for (const {folder} of workspace.files()) folder.scanSoon();

        this.#refresh(this.#documents.keys());
        await Promise.all(removals);
      },
    );
  }

  #changed(uris: readonly string[]): Promise<void> {
    return this.#workspace.changed(pathsOf(uris).filter((path) => !NEVER_A_SOURCE.test(path)));
  }

  #show(type: MessageType, message: string): void {
    // VS Code would make a link of `[text](command:…)`.
    void this.#connection.sendNotification(ShowMessageNotification.type, {
      type,
      message: `Coppice: ${message.replaceAll('](', '] (')}`,
    });
  }

  #refresh(uris: readonly string[]): void {
    if (uris.length === 0) return;

    if (this.#pulls) return void Promise.resolve(this.#connection.languages.diagnostics.refresh()).catch(() => {});

    for (const uri of uris) this.#stale.add(uri);

    if (!this.#isPushing) void this.#push();
  }

  /** One at a time, so that edits which come faster than lints cost one lint. */
  async #push(): Promise<void> {
    this.#isPushing = true;

    try {
      for (const uri of this.#stale) {
        await new Promise(setImmediate);
        this.#stale.delete(uri);

        const {version} = this.#documents.get(uri) ?? {};
        const diagnostics = await this.#diagnosticsOf(uri);

        if (version !== undefined && version === this.#documents.get(uri)?.version)
          await this.#connection.sendDiagnostics({uri, version, diagnostics});
      }
    } finally {
      this.#isPushing = false;
    }
  }

  async #diagnosticsOf(uri: string): Promise<Diagnostic[]> {
    const file = this.#workspace.open(uri);

    return file ? (await this.#workspace.findingsIn(file)).map(diagnosticOf) : [];
  }

  async #actions({textDocument, range, context}: CodeActionParams): Promise<CodeAction[]> {
    const file = this.#workspace.open(textDocument.uri);

    if (!file) return [];

    const all = await this.#workspace.findingsIn(file);
    const ranges = [range, ...context.diagnostics.filter(({source}) => source === 'coppice').map((each) => each.range)];
    const isAsked = (own: typeof range): boolean =>
      overlaps(own, range) ||
      ranges.some(
        (each) =>
          JSON.stringify([each.start.line, each.start.character]) ===
          JSON.stringify([own.start.line, own.start.character]),
      );
    const actions = await actionsFor(
      file,
      all,
      all.filter((finding) => isAsked(finding.range)),
      context.only,
    );

    return actions.map(({edits, ...action}) => ({...action, edit: this.#workspaceEdit([[file.source, edits]])}));
  }

  async #hover({textDocument, position}: HoverParams): Promise<Hover | null> {
    const file = this.#workspace.open(textDocument.uri);
    const findings = file ? await this.#workspace.findingsIn(file) : [];

    return hoverOf(
      findings.filter(({range}) => overlaps(range, {start: position, end: position})),
      this.#client.textDocument?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false,
    );
  }

  async #willRename({files}: RenameFilesParams): Promise<WorkspaceEdit | null> {
    const {texts, companions, notes} = await editsForRenames(this.#workspace, files);
    const {documentChanges, resourceOperations} = this.#client.workspace?.workspaceEdit ?? {};
    const canRename = documentChanges && resourceOperations?.includes('rename');
    const byHand = canRename
      ? []
      : companions.map(({oldUri, newUri}) => `Move '${pathOfUri(oldUri)}' to '${pathOfUri(newUri)}' too.`);

    if (notes.length + byHand.length > 0) this.#show(MessageType.Warning, [...notes, ...byHand].join('\n'));

    return texts.length + companions.length > 0 ? this.#workspaceEdit(texts, canRename ? companions : []) : null;
  }

  /** With the versions, an editor refuses edits to a text that has changed since. */
  #workspaceEdit(texts: readonly [Source, TextEdit[]][], renames: readonly RenameFile[] = []): WorkspaceEdit {
    if (!this.#client.workspace?.workspaceEdit?.documentChanges)
      return {changes: Object.fromEntries(texts.map(([{uri}, edits]) => [uri, edits]))};

    return {
      documentChanges: [
        ...texts.map(([{uri, version}, edits]) => ({
          textDocument: {uri, version: version < 0 ? null : version},
          edits,
        })),
        ...renames,
      ],
    };
  }
}
