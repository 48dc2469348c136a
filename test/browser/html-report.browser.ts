import {afterAll, expect, test} from 'vitest';
import {launchChromium} from '../../scripts/chromium.js';
import {CLEAN, createProject, DIRTY} from '../support/project.ts';
import {openPage} from './open-page.ts';

const browser = await launchChromium();

afterAll(() => browser.close());

async function open(project, args = ['.'], command = 'putout') {
  await project[command]([...args, '-o', '../report.html']);

  return openPage(browser, project.path('../report.html'));
}

const FILES = {
  'src/app/a.js': 'debugger;\nf();\nconsole.log(1);\n',
  'src/app/b.js': DIRTY,
  'src/lib/c.js': `${DIRTY}const forgotten = 1;\n`,
  'src/lib/broken.js': 'const =',
  'src/clean.js': CLEAN,
};

const RULES = ['--rule', 'remove-debugger,remove-console,variables/remove-unused', 'src'];

test('the charts, the kinds and the search narrow the list together', async () => {
  const {page, texts} = await open(createProject(FILES), RULES);

  expect(await texts('#totals')).toEqual(['6 findings in 4 of 5 files']);
  expect((await texts('#rules button'))[0]).toBe('remove-debugger3');
  expect(await texts('#folders button')).toEqual(['src/app/3', 'src/lib/3']);

  await page.click('#rules button');
  await page.click('#folders button');
  expect(await texts('summary b')).toEqual(['src/app/a.js', 'src/app/b.js']);
  expect((await texts('#why'))[0]).toMatch(/^remove-debugger \w/);

  await page.click('#reset');
  await page.click('#kinds .error');
  expect(await texts('summary b')).toEqual(['src/lib/broken.js']);

  await page.click('#kinds .error');
  await page.fill('#search', 'LIB forgotten');
  expect(await texts('#count')).toEqual(['1 finding in 1 file']);

  await page.fill('#search', 'nowhere');
  expect(await texts('#files')).toEqual(['Nothing fits these filters.']);
});

test.each([[[]], [['--fix', '--dry-run']], [['--fix']]])('the diff marks the unsafe fixes, with %j', async (flags) => {
  const {texts} = await open(createProject(FILES), [...flags, ...RULES]);

  expect(await texts('details:first-child .removed code')).toEqual(['debugger;', 'console.log(1);']);
  expect(await texts('.row.unsafe code')).toEqual(['console.log(1);']);
});

test('names, messages and code stay text', async () => {
  const markup = `</script><img src=x onerror="console.log('ran')"><!--<script>`;
  const project = createProject({
    '<b>x</b>&amp;.js': `f(); // ${markup}\n`,
    '.putout.json': {transforms: {tag: {from: 'f()', to: 'g()', message: markup}}},
  });
  const {page, texts} = await open(project);

  expect(await texts('summary b')).toEqual(['<b>x</b>&amp;.js']);
  expect(await texts('.added code')).toEqual([`g(); // ${markup}`]);
  expect((await texts('.finding'))[0]).toContain(`1${markup}`);
  expect(await page.locator('img').count()).toBe(0);
});

test('of 20,000 findings only a screenful is drawn, and each can be reached', async () => {
  const {page, texts} = await open(
    createProject(
      Object.fromEntries(Array.from({length: 200}, (_, i) => [`p${i % 8}/m${i}.js`, 'debugger;\n'.repeat(100)])),
    ),
  );

  expect(await texts('#count')).toEqual(['20,000 findings in 200 files']);
  expect(await page.locator('.finding').count()).toBe(500);

  await page.click('#files > .more');
  expect(await page.locator('details').count()).toBe(40);

  await page.fill('#search', 'm199.js');
  await page.click('details .more');
  expect(await page.locator('.finding').count()).toBe(50);
});

test('a clean project says so', async () => {
  const {texts} = await open(createProject({'a.js': CLEAN}));

  expect(await texts('#files')).toEqual(['No findings.']);
});

test('redlint shows its removals and its edits', async () => {
  const project = createProject({'src/.DS_Store': '', 'src/a.js': `import './b';\n`, 'src/b.js': ''});
  const {texts} = await open(project, ['fix', '--dry-run'], 'redlint');

  expect(await texts('summary b')).toEqual(['src/.DS_Store', 'src/a.js']);
  expect(await texts('.added code')).toEqual([`import './b.js';`]);
});

test('a migration shows what it converts and what it keeps', async () => {
  const project = createProject({
    'package.json': {name: 'old'},
    'a.js': 'exports.a = 1;\n',
    'b.js': 'delete require.cache.x;\n',
  });
  const {texts} = await open(project, ['--migrate', 'esm', '--dry-run']);

  expect(await texts('summary b')).toEqual(['a.js', 'b.js', 'package.json']);
  expect(await texts('details:first-child .added code')).toContain('export const a = 1;');
  expect(await texts('#rules .label')).toContain('migrate/keep-commonjs');
});
