// Installs the pinned peers and the corpus into a temporary folder, once.
import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import {cpSync, existsSync, mkdirSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {delimiter, dirname, join} from 'node:path';

export const PEERS = {
  '@ast-grep/cli': '0.51.3',
  '@babel/generator': '8.1.9',
  '@babel/parser': '8.1.9',
  '@biomejs/biome': '2.6.11',
  '@eslint/js': '10.0.1',
  '@putout/printer': '18.46.0',
  'eslint': '10.17.0',
  'fallow': '3.54.0',
  'globals': '17.15.1',
  'jscodeshift': '17.4.1',
  'knip': '6.56.0',
  'oxlint': '1.99.0',
  'prettier': '3.10.3',
  'putout': '42.20.1',
  'recast': '0.24.4',
  'redlint': '6.9.2',
  'typescript': '5.9.3',
  'typescript-eslint': '8.77.0',
};

const CORPUS = {'webpack@5.99.9': 'lib', 'rxjs@7.8.2': 'src', 'ra-ui-materialui@5.8.0': 'src'};

const id = createHash('sha256')
  .update(JSON.stringify([PEERS, CORPUS, process.version]))
  .digest('hex')
  .slice(0, 8);

/** Holds `node_modules` and `corpus`. Work folders go inside it, so that each tool finds its packages. */
export const home = join(tmpdir(), `coppice-bench-${id}`);

/** Every tool, and npm too, gets the Node that runs this script: npm picks the versions that suit its Node. */
export const env = {
  PATH: dirname(process.execPath) + delimiter + process.env.PATH,
  HOME: home,
  TMPDIR: tmpdir(),
  NO_COLOR: '1',
  NO_ESLINT: '1',
  DO_NOT_TRACK: '1',
  FALLOW_TELEMETRY: 'off',
  FALLOW_UPDATE_CHECK: 'off',
};

const npm = (args) =>
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd: home,
    env: {...process.env, PATH: env.PATH},
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

function fetchPackage(spec, folder) {
  const name = spec.split('@')[0];
  const whole = join(home, 'packages', name);

  mkdirSync(whole, {recursive: true});
  execFileSync('tar', ['-xzf', npm(['pack', spec]).trim().split('\n').at(-1), '-C', whole, '--strip-components=1'], {
    cwd: home,
  });
  cpSync(join(whole, folder), join(home, 'corpus', name, folder), {recursive: true});
  writeFileSync(join(home, 'corpus', name, 'package.json'), `{"name": "${name}"}\n`);
}

export function install() {
  if (existsSync(join(home, 'installed'))) return;

  console.error(`Installing the peers and the corpus into ${home}`);
  rmSync(home, {recursive: true, force: true});
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), JSON.stringify({private: true, dependencies: PEERS}));
  npm(['install', '--no-audit', '--no-fund', '--ignore-scripts']);

  for (const [spec, folder] of Object.entries(CORPUS)) fetchPackage(spec, folder);

  writeFileSync(join(home, 'installed'), '');
}
