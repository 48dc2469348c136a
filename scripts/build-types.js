// Writes the declarations of the package's exports into dist/types. Babel is bundled, so its own come along.
import {spawnSync} from 'node:child_process';
import {existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import {dirname, join, relative, resolve} from 'node:path';
import {entryPoints, root} from './build/workspace.js';

const ENTRIES = {
  'index': 'packages/api/src/index',
  'printer': 'packages/printer/src/index',
  'eslint': 'packages/api/src/eslint',
  'parse-options': 'packages/api/src/parse-options',
  'ignores': 'packages/api/src/ignores',
  'doc': 'packages/doc/src/index',
  'test': 'packages/testing/src/public',
  'test-processor': 'packages/testing/src/processor',
  'exit-codes': 'packages/config/src/exit-codes',
};

const SPECIFIER = /(\bimport\(|^(?:import|export)\b[^;'"]*?\bfrom |^import )(['"])([^'"\n]+)\2/gm;

const outdir = join(root, 'dist/types');
const emitted = mkdtempSync(join(tmpdir(), 'coppice-types-'));
const copied = new Set();
const complaints = emit();

/** Gives the compiler's complaints. They matter only if they keep a file that the exports need from being written. */
function emit() {
  const manifest = createRequire(import.meta.url).resolve('typescript/package.json');
  const tsc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.tsc);
  const project = join(emitted, 'tsconfig.json');
  const compilerOptions = {
    noEmit: false,
    incremental: false,
    tsBuildInfoFile: null,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: root,
    outDir: emitted,
    typeRoots: [join(root, 'node_modules/@types')],
    paths: Object.fromEntries([...entryPoints].map(([name, file]) => [name, [join(root, file)]])),
  };

  writeFileSync(project, JSON.stringify({extends: join(root, 'tsconfig.json'), compilerOptions}));

  const {stdout, stderr} = spawnSync(process.execPath, [tsc, '--project', project], {cwd: root, encoding: 'utf8'});

  return stdout + stderr;
}

const own = (source) => ({from: join(emitted, `${source}.d.ts`), name: source.replace('/src/', '/'), source});

function library(specifier, importer) {
  const entry = createRequire(realpathSync(importer.source ? join(root, 'package.json') : importer.from)).resolve(
    specifier,
  );
  const from = entry.replace(/\.js$/, '.d.ts');

  if (!existsSync(from))
    throw new Error(
      `The public types mention '${specifier}' (in ${importer.name}), which has no declarations to bring along`,
    );

  return {from, name: `vendor/${specifier.replace('@', '')}`};
}

function locate(specifier, importer) {
  if (specifier.startsWith('.'))
    return own(
      join(dirname(importer.source), specifier)
        .replaceAll('\\', '/')
        .replace(/\.[jt]s$/, ''),
    );

  if (!specifier.startsWith('@coppice/')) return library(specifier, importer);

  return own(entryPoints.get(specifier).replace(/\.ts$/, ''));
}

/** Copies a declaration file and all that it imports, with the imports made relative. */
function copy(file) {
  const target = resolve(outdir, `${file.name}.d.ts`);

  if (copied.has(target)) return;

  if (!existsSync(file.from)) throw new Error(`No declarations were written for ${file.name}:\n${complaints}`);

  copied.add(target);

  const text = readFileSync(file.from, 'utf8').replaceAll(SPECIFIER, (whole, before, quote, specifier) => {
    if (specifier.startsWith('node:')) return whole;

    const imported = locate(specifier, file);

    copy(imported);

    return `${before}${quote}./${relative(dirname(target), join(outdir, imported.name)).replaceAll('\\', '/')}.js${quote}`;
  });

  mkdirSync(dirname(target), {recursive: true});
  writeFileSync(target, text.replace(/^\/\/# sourceMappingURL.*$/m, ''));
}

try {
  rmSync(outdir, {recursive: true, force: true});

  for (const [name, source] of Object.entries(ENTRIES)) copy({...own(source), name});
} finally {
  rmSync(emitted, {recursive: true, force: true});
}
