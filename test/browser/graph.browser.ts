import {afterAll, expect, test} from 'vitest';
import {launchChromium} from '../../scripts/chromium.js';
import {createProject} from '../support/project.ts';
import {openPage} from './open-page.ts';

const browser = await launchChromium();

afterAll(() => browser.close());

async function open(project) {
  await project.redlint(['graph', '-o', '../graph.html']);

  return openPage(browser, project.path('../graph.html'));
}

const MANIFEST = {private: true, type: 'module', scripts: {start: 'node main.js'}};
const BOUNDARY = {
  match: {'.filesystem.json': {'imports/boundaries': ['on', {forbid: [{from: 'db/**', to: 'ui/**'}]}]}},
};

/** 4,000 files in 40 folders that import each other, and 1,000 in a single folder. */
function largeProject() {
  const files = {'package.json': MANIFEST, '.putout.json': BOUNDARY};
  const importsOf = (names) => names.map((name) => `import '${name}';\n`).join('');
  const range = (length) => Array.from({length}, (_, index) => index);

  for (const folder of range(40))
    for (const file of range(100))
      files[`ui/part-${folder}/file-${file}.js`] = importsOf([
        ...[2 * file + 1, 2 * file + 2].filter((next) => next < 99).map((next) => `./file-${next}.js`),
        ...(folder + (file % 7) < 39 ? [`../part-${folder + (file % 7) + 1}/file-${file % 90}.js`] : []),
        `../../db/table-${(folder * 100 + file) % 999}.js`,
      ]);

  for (const file of range(999)) files[`db/table-${file}.js`] = '';

  return {
    ...files,
    'main.js': importsOf(['./ui/part-0/file-0.js']),
    'db/table-7.js': importsOf(['../ui/part-0/file-7.js']),
  };
}

test('5,000 files: folders open, the search finds a file, and the faults are marked', async () => {
  const {page, texts} = await open(createProject(largeProject()));

  expect((await texts('#totals'))[0]).toMatch(/^5,000 files, 1\d,\d{3} imports$/);
  expect(await texts('summary')).toEqual([
    expect.stringMatching(/^Cycles \([1-9]/),
    'Broken boundaries (1)',
    'Unused files (40)',
    'Entry points (1)',
  ]);
  expect(await page.locator('.edge.forbidden').count()).toBe(1);
  expect(await page.locator('.box').count()).toBeLessThan(100);

  await page.locator('.box.folder', {hasText: 'db/'}).click();
  await page.locator('.box.folder', {hasText: 'table-0.js …'}).click();
  expect(await page.locator('.box.file', {hasText: 'db/table-1.js'}).count()).toBe(1);

  await page.fill('#search', 'part-31/ 99');
  expect(await texts('#found .item')).toEqual(['ui/part-31/file-99.js']);

  await page.keyboard.press('Enter');
  expect(await texts('#panel p')).toEqual(['Unused: no entry point reaches it.']);

  const {x, y, width} = await page.locator('.box.file.unused.chosen').boundingBox();

  expect([x > 340, x + width < 1280, y > 0, y < 720, width > 50]).toEqual([true, true, true, true, true]);

  await page.fill('#search', '');
  await page.click('#forbidden .item');
  expect(await texts('.box.chosen text')).toEqual(['table-7.js', 'file-7.js']);
  expect(await page.locator('.edge.direct.forbidden').count()).toBe(1);

  await page.click('#close-all');
  expect(await page.locator('.box.file').count()).toBe(1);
});

test('the keyboard opens a folder, a file lists its imports, and a drag is no click', async () => {
  const {page, texts} = await open(
    createProject({
      'package.json': MANIFEST,
      'main.js': `import './ui/a.js';\nimport './side.js';\n`,
      'side.js': '',
      'ui/a.js': `import './b.js';\n`,
      'ui/b.js': `import './a.js';\n`,
    }),
  );

  await page.locator('.box.folder').hover();
  await page.mouse.down();
  await page.mouse.move(700, 200, {steps: 5});
  await page.mouse.up();
  expect(await page.locator('.box.open').count()).toBe(0);

  await page.locator('.box.folder').focus();
  await page.keyboard.press('Enter');
  expect(await texts('.box.file.cycle text')).toEqual(['a.js', 'b.js']);
  expect(await page.locator('.edge.cycle').count()).toBe(2);

  await page.locator('.box.file', {hasText: 'a.js'}).click();
  expect([await texts('#imports .item'), await texts('#importers .item')]).toEqual([
    ['ui/b.js'],
    ['main.js', 'ui/b.js'],
  ]);

  await page.keyboard.press('Escape');
  expect(await texts('#cycles .item')).toEqual(['ui/a.js → ui/b.js → ui/a.js']);
});

test('a name stays text, and a project without modules has a page', async () => {
  const name = '<img src=x onerror=alert(1)><!--.js';
  const {page, texts} = await open(createProject({[`</script>/${name}`]: ''}));

  await page.fill('#search', 'img');
  await page.keyboard.press('Enter');

  expect([await texts('h2'), await texts('.box.file text')]).toEqual([[`</script>/${name}`], [name]]);
  expect(await (await open(createProject())).texts('#totals')).toEqual(['0 files, 0 imports']);
});
