// From an edit to its diagnostics, against a warm ESLint on the same text; and the server's memory over many edits.
import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {join} from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {pathToFileURL} from 'node:url';
import {createMessageConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node';
import {home} from './setup.js';
import {coppice, LINT_CONFIGS} from './tools.js';
import {corpus, freshCopy, sourcesIn} from './workspace.js';

const ROUNDS = 15;
const WARM_UP = 300;
const EDITS = 20;
const MANY_EDITS = 10_000;

const linesIn = (name) => readFileSync(join(corpus, name), 'utf8').split('\n').length;
const distance = (name) => Math.abs(linesIn(name) - 1000);
const [name] = sourcesIn(corpus)
  .filter((each) => each.endsWith('.js'))
  .sort((a, b) => distance(a) - distance(b));
const original = readFileSync(join(corpus, name), 'utf8');

/** Each version differs from the last, and has a finding that every linter must report. */
const lastLine = (version) => `debugger; // ${version}\n`;

async function openServer(folder, path) {
  const [node, ...args] = coppice('--lsp');
  const server = spawn(node, args, {cwd: folder, stdio: ['pipe', 'pipe', 'inherit']});
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uri = pathToFileURL(path).href;
  const line = linesIn(name) - 1;
  let version = 0;
  let onDiagnostics;

  connection.onRequest(() => null);
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (params) => params.version === version && onDiagnostics?.(params.diagnostics),
  );
  connection.listen();

  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: {workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}},
  });
  await connection.sendNotification('initialized', {});
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: {uri, languageId: 'javascript', version, text: original + lastLine(0)},
  });

  return {
    async edit() {
      const range = {start: {line, character: 0}, end: {line: line + 1, character: 0}};
      const published = new Promise((resolve) => (onDiagnostics = resolve));

      version++;
      await connection.sendNotification('textDocument/didChange', {
        textDocument: {uri, version},
        contentChanges: [{range, text: lastLine(version)}],
      });
      assert.ok((await published).some(({code}) => code === 'remove-debugger'));
    },
    megabytes: () => Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))[1]) / 1024,
    close() {
      connection.dispose();
      server.kill();
    },
  };
}

function openEslint(cwd, filePath) {
  const {ESLint} = createRequire(join(home, 'index.js'))('eslint');
  const eslint = new ESLint({cwd});
  let version = 0;

  return {
    async edit() {
      const [{messages}] = await eslint.lintText(original + lastLine(++version), {filePath});

      assert.ok(messages.some(({ruleId}) => ruleId === 'no-debugger'));
    },
  };
}

/** In milliseconds. After every twentieth edit comes a pause, in which the server starts its scan of the whole project. */
async function timesOf(tool, edits) {
  const times = [];

  for (let count = 0; count < edits; count++) {
    await setTimeout(count % 20 === 0 ? 700 : 20);

    const started = performance.now();

    await tool.edit();
    times.push(performance.now() - started);
  }

  return times;
}

const small = freshCopy('editor', {'eslint.config.js': LINT_CONFIGS['eslint.config.js']});
const large = freshCopy('editor-tenfold', {}, 10);
const tools = [
  ['Coppice', await openServer(small, join(small, 'code', name)), []],
  ['Coppice, ten times the project', await openServer(large, join(large, 'code/0', name)), []],
  [`ESLint's lintText`, openEslint(small, join(small, 'code', name)), []],
];

// Each tool stays open, so that all are equally warm.
for (const [, tool] of tools) await timesOf(tool, WARM_UP);

// The machine's speed drifts, so the tools take turns.
for (let round = 0; round < ROUNDS; round++)
  for (const [, tool, times] of tools) times.push(...(await timesOf(tool, EDITS)));

for (const [, tool] of tools) tool.close?.();

const rows = tools.map(([title, , times]) => [title, times.sort((a, b) => a - b)[times.length >> 1]]);

console.log(`${name}, ${linesIn(name)} lines\n\n| Tool | Milliseconds | Its time / ours |\n|---|--:|--:|`);

for (const [title, time] of rows) console.log(`| ${title} | ${time.toFixed(1)} | ${(time / rows[0][1]).toFixed(2)} |`);

if (process.platform === 'linux') {
  const server = await openServer(small, join(small, 'code', name));

  console.log('\n| Edits | MB |\n|--:|--:|');

  for (let count = 1; count <= MANY_EDITS; count++) {
    await server.edit();

    if (count % 2000 === 0) console.log(`| ${count} | ${server.megabytes().toFixed(0)} |`);
  }

  server.close();
}
