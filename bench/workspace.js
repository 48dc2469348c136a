// Copies of the corpus for the tools to work in, and what they did there.
import assert from 'node:assert/strict';
import {appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {home} from './setup.js';

export const corpus = join(home, 'corpus');

export const sourcesIn = (folder) =>
  readdirSync(folder, {recursive: true})
    .filter((name) => /\.(?:[cm]?js|tsx?)$/.test(name))
    .sort();

/** One file of each language gets a `debugger` statement, which every linter must report. */
export const PLANTED = ['webpack/lib/Chunk.js', 'rxjs/src/internal/Subject.ts', 'ra-ui-materialui/src/Link.tsx'];

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

/** A new project with the corpus in `code/`, or that many copies of it under `code/`. */
export function freshCopy(name, files = {}, copies = 1) {
  const folder = join(home, 'work', name);

  rmSync(folder, {recursive: true, force: true});
  // The peers' package above it depends on Prettier, which Coppice would take for this project's formatter.
  writeFiles(folder, {'package.json': {name: 'bench', type: 'module'}, '.prettierignore': 'code\n', ...files});

  for (let copy = 0; copy < copies; copy++) {
    const target = join(folder, 'code', copies > 1 ? String(copy) : '');

    cpSync(corpus, target, {recursive: true});

    for (const planted of PLANTED) appendFileSync(join(target, planted), '\ndebugger;\n');
  }

  return folder;
}

/** The same project for every run of a tool that only reads. */
export function sharedCopy(...args) {
  let folder;

  return () => (folder ??= freshCopy(...args));
}

export function changedFiles(folder) {
  return sourcesIn(corpus).filter((name) => {
    const before = readFileSync(join(corpus, name), 'utf8') + (PLANTED.includes(name) ? '\ndebugger;\n' : '');

    return readFileSync(join(folder, 'code', name), 'utf8') !== before;
  });
}

export function expectPlanted({output}, names = PLANTED) {
  for (const name of names) assert.ok(output.includes(name), `${name} is not in the report`);

  assert.match(output, /debugger/i);
}
