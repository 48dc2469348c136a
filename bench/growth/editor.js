// The language server's cases. In place of a command they have a session, whose answer is their output.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node';
import {functions, modules} from './inputs.js';

const WHOLE = {start: {line: 0, character: 0}, end: {line: 1e9, character: 0}};

const session = (ask) => async (server, folder) => {
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const published = new Promise((resolve) => connection.onNotification('textDocument/publishDiagnostics', resolve));
  const text = readFileSync(join(folder, 'main.js'), 'utf8');

  connection.onRequest(() => null);
  connection.listen();
  await connection.sendRequest('initialize', {processId: null, rootUri: uriOf('.'), capabilities: {}});
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: {uri: uriOf('main.js'), languageId: 'javascript', version: 1, text},
  });
  await published;

  const answer = await connection.sendRequest(...ask(uriOf));

  await connection.sendRequest('shutdown');
  await connection.sendNotification('exit');
  connection.dispose();

  return JSON.stringify(answer);
};

const actions = (only) =>
  session((uriOf) => [
    'textDocument/codeAction',
    {textDocument: {uri: uriOf('main.js')}, range: WHOLE, context: {diagnostics: [], only}},
  ]);

const busyFile = (n) => ({'main.js': functions(n, '  debugger;\n')});
const hasEdits = (output) => assert.match(output, /newText/);

export const EDITOR_CASES = [
  ['Language server: fix all, findings in one file', 500, busyFile, actions(['source.fixAll']), hasEdits],
  ['Language server: quick fixes, findings in the selection', 200, busyFile, actions(['quickfix']), hasEdits],
  [
    'Language server: rename a file, importers',
    200,
    modules,
    session((uriOf) => [
      'workspace/willRenameFiles',
      {files: [{oldUri: uriOf('lib/helper.js'), newUri: uriOf('lib/sums.js')}]},
    ]),
    hasEdits,
  ],
];
