// How each tool is started and configured.
import {copyFileSync, existsSync, readdirSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import {join, resolve} from 'node:path';
import {home} from './setup.js';

const node = process.execPath;
const installed = (path) => join(home, 'node_modules', path);

/** The binary itself, from the package for this platform, without the launcher that would start Node first. */
function native(scope, prefix, name) {
  const packages = readdirSync(installed(scope)).filter((entry) => entry.startsWith(prefix + process.platform));

  return packages
    .sort((a, b) => a.includes('musl') - b.includes('musl'))
    .map((entry) => installed(`${scope}/${entry}/${name}`))
    .find(existsSync);
}

export const coppice = (...args) => [node, resolve(import.meta.dirname, '../bin/putout.js'), ...args];
export const coppiceRedlint = (...args) => [node, resolve(import.meta.dirname, '../bin/redlint.js'), ...args];
export const putout = (...args) => [node, installed('putout/bin/tracer.js'), ...args];
export const redlint = (...args) => [node, installed('redlint/bin/redlint.js'), ...args];
export const eslint = (...args) => [node, installed('eslint/bin/eslint.js'), ...args];
export const jscodeshift = (...args) => [node, installed('jscodeshift/bin/jscodeshift.js'), ...args];
export const oxlint = (...args) => [node, installed('oxlint/bin/oxlint'), ...args];
export const knip = (...args) => [node, installed('knip/bin/knip.js'), ...args];
export const fallow = (...args) => [native('@fallow-cli', '', 'fallow'), ...args];
export const biome = (...args) => [native('@biomejs', 'cli-', 'biome'), ...args];
export const astGrep = (...args) => [native('@ast-grep', 'cli-', 'ast-grep'), ...args];

/** One row for each number of threads; the table shows the best. */
export function floor(folder, path) {
  copyFileSync(join(import.meta.dirname, 'floor.js'), join(home, 'floor.mjs'));

  return [...new Set([1, 2, availableParallelism()])].map((threads) => ({
    name: 'The floor',
    folder,
    command: [node, join(home, 'floor.mjs'), String(threads), path],
    check: ({stdout}) => `${/parsed (\d+ files)/.exec(stdout)[1]} parsed, threads: ${threads}`,
  }));
}

export const LINT_CONFIGS = {
  'biome.json': {vcs: {enabled: false}, formatter: {enabled: false}},
  'eslint.config.js': `import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

export default [
  js.configs.recommended,
  {linterOptions: {noInlineConfig: true}, languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {files: ['**/*.js'], languageOptions: {sourceType: 'commonjs'}},
  {files: ['**/*.ts', '**/*.tsx'], languageOptions: {parser: ts.parser}},
];
`,
};
