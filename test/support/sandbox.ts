import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {onTestFinished} from 'vitest';
import {snapshotOf} from './snapshot.ts';

/** A temporary project beside a folder `../outside`, removed when the test ends. A name ending in `/` is a folder. */
export function sandbox(files = {}) {
  const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'coppice-')));
  const root = join(top, 'project');
  const path = (name) => join(root, name);

  fs.mkdirSync(root);
  fs.mkdirSync(join(top, 'outside'));
  onTestFinished(() => fs.rmSync(top, {recursive: true, force: true}));

  const box = {
    root,
    path,
    env: {PATH: process.env.PATH, HOME: top, GIT_CONFIG_NOSYSTEM: '1', NO_COLOR: '1', LANG: 'C.UTF-8'},
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    exists: (name) => Boolean(fs.lstatSync(path(name), {throwIfNoEntry: false})),

    write(entries) {
      for (const [name, content] of Object.entries(entries)) {
        fs.mkdirSync(name.endsWith('/') ? path(name) : dirname(path(name)), {recursive: true});

        if (!name.endsWith('/')) fs.writeFileSync(path(name), content);
      }
    },

    git: (...args) => execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
      env: box.env,
      encoding: 'utf8',
      stdio: 'pipe',
    }),

    commit() {
      if (!box.exists('.git')) box.git('init', '--initial-branch=main');

      box.git('add', '--all');
      box.git('commit', '--message', 'State');
    },

    snapshot: (folder = '') => snapshotOf(root, folder && `${folder}/`),
  };

  box.write(files);

  return box;
}
