// A client of the language server, as small as the protocol allows.
import {spawn} from 'node:child_process';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect, onTestFinished} from 'vitest';
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-jsonrpc/node';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {node, repository} from './project.ts';

export const SOON = {timeout: 60_000, interval: 20};

const WHOLE = {start: {line: 0, character: 0}, end: {line: 1e6, character: 0}};

export async function startEditor(project, {capabilities = {}, folders = ['.'], flags = [], nodeFlags = []} = {}) {
  const server = spawn(node, [...nodeFlags, join(repository, 'bin/putout.js'), '--lsp', ...flags], {
    cwd: project.root,
    env: project.env,
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (name) => (name.startsWith('untitled:') ? name : pathToFileURL(project.path(name)).href);
  const documents = new Map();
  const published = new Map();
  const messages = [];
  const requests = [];

  onTestFinished(() => {
    connection.dispose();
    server.kill('SIGKILL');
  });

  server.stderr.resume();
  connection.onNotification('textDocument/publishDiagnostics', (params) => published.set(params.uri, params));
  connection.onNotification('window/showMessage', ({message}) => messages.push(message));
  connection.onRequest((method) => void requests.push(method));
  connection.listen();

  const initialized = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    workspaceFolders: folders.map((name) => ({name, uri: uriOf(name)})),
    capabilities,
  });

  await connection.sendNotification('initialized', {});

  const editor = {
    server,
    connection,
    messages,
    requests,
    uriOf,
    capabilities: initialized.capabilities,

    /** Opens the file, or replaces its text. */
    type(name, text = project.read(name)) {
      const uri = uriOf(name);
      const version = (documents.get(uri)?.version ?? 0) + 1;

      documents.set(uri, TextDocument.create(uri, 'javascript', version, text));

      return version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: {uri, languageId: 'javascript', version, text},
          })
        : connection.sendNotification('textDocument/didChange', {
            textDocument: {uri, version},
            contentChanges: [{text}],
          });
    },

    /** Those that were pushed for the present text. */
    diagnostics(name) {
      const last = published.get(uriOf(name));

      return last?.version === documents.get(uriOf(name)).version ? last.diagnostics : undefined;
    },

    expectRules: (name, rules) =>
      expect
        .poll(
          () =>
            editor
              .diagnostics(name)
              ?.map(({code}) => code)
              .sort(),
          SOON,
        )
        .toEqual(rules),

    ask: (method, name, params) =>
      connection.sendRequest(`textDocument/${method}`, {textDocument: {uri: uriOf(name)}, ...params}),

    /** The text after a workspace edit. */
    applied(name, {changes, documentChanges}) {
      const uri = uriOf(name);
      const edits = changes?.[uri] ?? documentChanges?.find(({textDocument}) => textDocument?.uri === uri)?.edits ?? [];

      return TextDocument.applyEdits(documents.get(uri) ?? TextDocument.create(uri, '', 0, project.read(name)), edits);
    },

    /** Each action's title, with the text that it leaves. */
    async actions(name, {range = WHOLE, only} = {}) {
      const actions = await editor.ask('codeAction', name, {range, context: {diagnostics: [], only}});

      return Object.fromEntries(actions.map(({title, edit}) => [title, editor.applied(name, edit)]));
    },
  };

  return editor;
}
