import {execFileSync, spawn} from 'node:child_process';
import {mkdtempSync, rmSync, symlinkSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest';
import {launchChromium} from '../../scripts/chromium.js';
import {createProject, repository} from '../support/project.ts';

const SOON = {timeout: 90_000, interval: 100};
const folder = mkdtempSync(join(tmpdir(), 'coppice-vscode-'));
const extensions = ['--extensions-dir', join(folder, 'extensions')];
let browser;

const SETTINGS = {
  'editor.codeActionsOnSave': {'source.fixAll.coppice': 'explicit'},
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'security.workspace.trust.startupPrompt': 'never',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  // Only our findings and edits are to count.
  'javascript.validate.enable': false,
  'javascript.updateImportsOnFileMove.enabled': 'never',
  'typescript.disableAutomaticTypeAcquisition': true,
};

const FILES = {
  '.putout.json': {plugins: ['./spy.js']},
  'spy.js': `import {writeFileSync} from 'node:fs';

writeFileSync(new URL('../ran', import.meta.url), '');
export const report = () => 'Say what starts';
export const replace = () => ({'start()': 'start(1)'});
`,
  'a.js': `start();\ndebugger;\nconst spare = 1;\nlet total = 2;\nexport {total};\n`,
  'b.js': `export * from './a.js';\n`,
  '../data/User/settings.json': SETTINGS,
  'node_modules/': '',
};

beforeAll(async () => {
  const vsix = join(folder, 'coppice.vsix');
  const env = {PATH: process.env.PATH, HOME: folder};

  execFileSync(process.execPath, [join(repository, 'editors/vscode/pack.mjs'), vsix], {stdio: 'pipe'});
  execFileSync('code-server', [...extensions, '--install-extension', vsix], {env, stdio: 'pipe'});
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, {recursive: true, force: true});
});

async function openEditor(project, flags) {
  const quiet = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  const args = [
    '--auth',
    'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--user-data-dir',
    project.path('../data'),
    ...extensions,
    ...quiet,
    ...flags,
  ];
  const server = spawn('code-server', args, {env: {...project.env, EXTENSIONS_GALLERY: '{}'}, detached: true});
  const page = await browser.newPage({viewport: {width: 1200, height: 700}});
  let log = '';

  onTestFinished(async () => {
    await page.close();
    process.kill(-server.pid, 'SIGKILL');
  });

  server.stdout.on('data', (text) => (log += text));
  await expect.poll(() => log, SOON).toMatch(/http:\/\/127\S+/);
  page.setDefaultTimeout(SOON.timeout);
  await page.route(
    (url) => url.hostname !== '127.0.0.1' && url.protocol.startsWith('http'),
    (route) => route.abort(),
  );
  await page.goto(`${/http:\/\/127\S+/.exec(log)[0]}?folder=${project.root}`);
  await page.getByRole('treeitem', {name: /^a\.js/}).click();
  await page.locator('.view-line', {hasText: 'debugger'}).waitFor();
  await page.keyboard.press('Control+Shift+M');

  const problems = () =>
    page
      .locator('.markers-panel .marker-code')
      .allTextContents()
      .then((codes) => codes.join(' '));

  return {page, problems};
}

test('VS Code shows findings, applies a fix, fixes on save, and follows a rename', async () => {
  const project = createProject(FILES);

  symlinkSync(repository, project.path('node_modules/coppice'));

  const {page, problems} = await openEditor(project, ['--disable-workspace-trust']);

  await expect.poll(problems, SOON).toMatch(/spy\.js.*remove-debugger.*remove-unused.*let-to-const/);
  await page.locator('.view-line', {hasText: 'debugger'}).click({position: {x: 20, y: 5}});
  await page.locator('[class*=lightbulb-auto-fix], [class*=lightbulb-autofix]').first().waitFor();
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget', {hasText: `Fix: Avoid 'debugger' statement`}).waitFor();

  if (process.env.SCREENSHOT) await page.screenshot({path: process.env.SCREENSHOT});

  await page.keyboard.press('Enter');
  await expect.poll(problems, SOON).not.toContain('remove-debugger');
  expect(await problems()).toContain('remove-unused');

  await page.keyboard.press('Control+S');
  await expect.poll(() => project.read('a.js'), SOON).toBe('start(1);\nconst total = 2;\nexport {total};\n');

  await page
    .getByRole('treeitem', {name: /^a\.js/})
    .first()
    .click();
  await page.keyboard.press('F2');
  await page.keyboard.type('main');
  await page.keyboard.press('Enter');
  await page.getByRole('button', {name: 'OK', exact: true}).click();
  await page.getByRole('tab', {name: /^b\.js/}).click();
  await page.locator('.view-line', {hasText: 'main.js'}).click();
  await page.keyboard.press('Control+S');
  await expect.poll(() => project.read('b.js'), SOON).toBe(`export * from './main.js';\n`);
});

test('in an untrusted workspace it runs nothing of the project', async () => {
  const project = createProject({
    ...FILES,
    'node_modules/coppice/package.json': {name: 'coppice', exports: {'./eslint': './a.js'}},
    'node_modules/coppice/bin/putout.js': `require('fs').writeFileSync('../ran', '');\n`,
    '.vscode/settings.json': {'coppice.arguments': ['--plugins', './spy.js']},
  });
  const {problems} = await openEditor(project, []);

  await expect.poll(problems, SOON).toContain('remove-debugger');
  expect(await problems()).not.toContain('spy');
  expect(project.has('../ran')).toBe(false);
});
