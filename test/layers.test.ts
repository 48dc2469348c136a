import {readdirSync, readFileSync} from 'node:fs';
import {dirname, join, resolve, sep} from 'node:path';
import {parse} from '@babel/parser';
import {traverseFast} from '@babel/types';
import {describe, expect, test} from 'vitest';
import {entryPoints, packages, readManifest, root} from '../scripts/build/workspace.js';

const ROWS = [
  /^(doc|paths|syntax)$/,
  /^(analysis|filesystem|json|printer)$/,
  /^(patcher|pattern)$/,
  /^(disk|engine|processors)$/,
  /^project$/,
  /^(modules|operator-.*)$/,
  /^plugin-/,
  /^(config|recipes|reporters)$/,
  /^service$/,
  /^(api|lsp)$/,
  /^(cli|testing)$/,
];

// The harness for plugin authors reads and updates their fixtures.
const MAY_TOUCH_DISK = /^(disk|config|service|cli|testing)$/;

const shortName = (name) => name.replace('@coppice/', '');
const rowOf = (name) => ROWS.findIndex((row) => row.test(shortName(name)));
const isOurs = (name) => name.startsWith('@coppice/');
const packageOf = (specifier) => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

function importsIn(folder) {
  const imports = [];

  for (const name of readdirSync(join(root, folder, 'src'), {recursive: true, encoding: 'utf8'})) {
    if (!name.endsWith('.ts') || name.endsWith('.test.ts')) continue;

    const file = join(root, folder, 'src', name);

    traverseFast(parse(readFileSync(file, 'utf8'), {sourceType: 'module', plugins: ['typescript']}), (node) => {
      if ('source' in node && node.source?.type === 'StringLiteral') imports.push({file, specifier: node.source.value});
    });
  }

  return imports;
}

const described = packages.map(({folder, manifest}) => ({...manifest, folder, imports: importsIn(folder)}));

describe.each(described)('$name', ({name, folder, dependencies = {}, optionalDependencies, imports}) => {
  const external = imports.map(({specifier}) => specifier).filter((specifier) => !/^(\.|node:)/.test(specifier));

  test('declares exactly the packages that it imports', () => {
    expect(Object.keys({...dependencies, ...optionalDependencies}).sort()).toEqual(
      [...new Set(external.map(packageOf))].sort(),
    );
  });

  test('depends only on the rows above it', () => {
    expect(rowOf(name)).not.toBe(-1);
    expect(Object.keys(dependencies).filter((other) => isOurs(other) && rowOf(other) >= rowOf(name))).toEqual([]);
  });

  test('reaches other packages only through their entry points', () => {
    const leaves = ({file, specifier}) => !resolve(dirname(file), specifier).startsWith(join(root, folder) + sep);

    expect(external.filter((specifier) => isOurs(specifier) && !entryPoints.has(specifier))).toEqual([]);
    expect(imports.filter(({specifier}) => specifier.startsWith('.')).filter(leaves)).toEqual([]);
  });
});

test('the root manifest has every library at the same version, so that npm can build from a git URL', () => {
  const {devDependencies} = readManifest('.');
  const libraries = described.flatMap(({dependencies = {}}) => Object.entries(dependencies));

  expect(libraries.filter(([name, range]) => !isOurs(name) && devDependencies[name] !== range)).toEqual([]);
  expect(Object.values(devDependencies).filter((range) => /^(workspace|catalog):/.test(range))).toEqual([]);
});

test('the other packages work in memory', () => {
  const offending = described
    .filter(({name}) => !MAY_TOUCH_DISK.test(shortName(name)))
    .flatMap(({imports}) => imports)
    .filter(({specifier}) => /^(node:)?fs(\/|$)/.test(specifier));

  expect(offending).toEqual([]);
});
