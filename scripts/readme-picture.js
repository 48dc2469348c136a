// Draws docs/terminal.png from what `putout` really prints for the example project. Build first; it needs Chromium.
import {spawnSync} from 'node:child_process';
import {resolve} from 'node:path';
import {launchChromium} from './chromium.js';

const root = resolve(import.meta.dirname, '..');
const FILES = ['src/money.js'];
const COLORS = {31: '#f2777f', 32: '#7fd6a2', 33: '#f0c56a', 35: '#d9a0f0', 36: '#79cfe6'};

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function styleOf(code) {
  if (code === '1') return 'font-weight:bold';

  return code === '2' ? 'color:#93a098' : `color:${COLORS[code]}`;
}

/** The report sets each piece's whole style and resets it afterwards. */
const toHtml = (text) =>
  escape(text)
    .replaceAll('\x1b[0m', '</span>')
    .replace(/\x1b\[([\d;]+)m/g, (_, codes) => `<span style="${codes.split(';').map(styleOf).join(';')}">`);

// In a terminal this format and the colours are the default.
const {status, stdout, stderr} = spawnSync(
  process.execPath,
  [resolve(root, 'bin/putout.js'), '--no-cache', '-f', 'pretty', ...FILES],
  {
    cwd: resolve(root, 'examples/shop'),
    env: {FORCE_COLOR: '1'},
    encoding: 'utf8',
  },
);

if (status !== 1 || stderr) throw new Error(`Expected findings, but putout ended with ${status}: ${stderr}`);

const browser = await launchChromium();
const page = await browser.newPage({deviceScaleFactor: 2});

await page.setContent(`<pre style="display: inline-block; margin: 0; padding: 20px 24px; border-radius: 10px; background: #161b18;
  color: #e2e8e4; font: 14px/1.4 'DejaVu Sans Mono', ui-monospace, monospace">${toHtml(`\x1b[2m$\x1b[0m putout ${FILES.join(' ')}\n\n${stdout.trimEnd()}`)}</pre>`);

await page.locator('pre').screenshot({path: resolve(root, 'docs/terminal.png'), omitBackground: true});
await browser.close();
