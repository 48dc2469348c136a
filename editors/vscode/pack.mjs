// Writes coppice.vsix, or the file that is named. The extension holds a copy of Coppice, so build that first.
import {cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {createVSIX} from '@vscode/vsce';
import {build} from 'esbuild';
import {licenceNotices} from '../../scripts/build/licences.js';
import {readManifest, root} from '../../scripts/build/workspace.js';

const here = import.meta.dirname;
const staging = mkdtempSync(join(tmpdir(), 'coppice-vsix-'));
const {
  devDependencies: _tools,
  private: _private,
  ...manifest
} = JSON.parse(readFileSync(join(here, 'package.json'), 'utf8'));
const {name, version, type, exports, files} = readManifest('.');

try {
  const {metafile} = await build({
    absWorkingDir: root,
    entryPoints: [join(here, 'src/extension.ts')],
    outfile: join(staging, manifest.main),
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    metafile: true,
  });

  for (const file of [...files, 'LICENSE'])
    cpSync(join(root, file), join(staging, 'server', file), {
      recursive: true,
      filter: (path) => path !== join(root, 'dist/types'),
    });

  cpSync(join(root, 'LICENSE'), join(staging, 'LICENSE'));
  cpSync(join(here, 'README.md'), join(staging, 'README.md'));
  writeFileSync(join(staging, 'THIRD-PARTY-NOTICES.txt'), licenceNotices([metafile]));
  writeFileSync(join(staging, 'server/package.json'), JSON.stringify({name, version, type, exports}));
  writeFileSync(join(staging, 'package.json'), JSON.stringify({...manifest, version}));
  writeFileSync(join(staging, '.vscodeignore'), '');

  await createVSIX({
    cwd: staging,
    packagePath: resolve(process.argv[2] ?? 'coppice.vsix'),
    dependencies: false,
    allowMissingRepository: true,
  });
} finally {
  rmSync(staging, {recursive: true, force: true});
}
