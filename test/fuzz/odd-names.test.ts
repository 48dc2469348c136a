// Files move to names that need escapes. The languages' own parsers then say where each reference leads.
import {posix} from 'node:path';
import {collectReferences} from '@coppice/project';
import {parse} from '@babel/parser';
import * as css from 'css-tree';
import {expect, test} from 'vitest';
import {createProject} from '../support/project.ts';
import {createRandom, firstSeed, runsOr} from './random.ts';

const SIGNS = [...` '()&,;@+=[]{}$#%é😀\``, '${a}', '$&', '%20'];

const GAPS = ['', ' ', '\n', '\r\n\t', '/* url(no.png) */', `/* it's */`];

/** `_` is a gap, and `FILE` the reference. */
const RULES = [
  'a_{_background:_url(FILE)_}',
  'a{background:URL( FILE )}',
  `a_{_background:_url('FILE')_,_none}`,
  'a{background:url( "FILE" )_no-repeat}',
  `@font-face_{src:_url(FILE)_format('woff')}`,
  '@media (min-width:1px)_{a{cursor:url("FILE")_1 1,_auto}}',
  'a{--icon:_url(FILE);_}',
];

const DECOYS = [
  `a::after{content:"url(no.png)"}`,
  String.raw`a::after{content:'it\'s /* url(no.png)'}`,
  'a[href="//a/*"]{top:0}',
  String.raw`.a\"b,.w-1\/2{top:0}`,
  'a{width:calc(1px/2)}',
  'a{top:my-url(no.png)}',
];

const STATEMENTS = [
  `import_'FILE';`,
  'export_*_from_"FILE";',
  'await import_(_`FILE`_);',
  `use(new URL(_'FILE'_,_import.meta.url));`,
  'use(new URL(`FILE`, import.meta.url));',
];

function fill(template, random, file) {
  return template.replaceAll('_', () => random.pick(GAPS)).replace('FILE', () => file);
}

function sheetFrom(random, files) {
  const rules = files.map((file) => random.pick(DECOYS) + fill(random.pick(RULES), random, file));

  return rules.join(random.pick(GAPS));
}

function urlsIn(sheet) {
  return css.findAll(css.parse(sheet, {parseCustomProperty: true}), ({type}) => type === 'Url').map(({value}) => value);
}

function stringsIn(node) {
  if (node?.type === 'StringLiteral') return [node.value];

  if (node?.type === 'TemplateElement') return [node.value.cooked];

  return typeof node === 'object' && node ? Object.values(node).flatMap(stringsIn) : [];
}

const fileAt = (url) => decodeURIComponent(new URL(url, 'file:///').pathname).slice(1);

test('a style sheet has the URLs that a parser of CSS finds', () => {
  const names = [
    'a.png',
    '../b/c.svg#d',
    'e.woff?v=1',
    'https://a.test/b.png',
    String.raw`f\ g.png`,
    String.raw`\68 .png`,
  ];

  for (let seed = firstSeed; seed < firstSeed + runsOr(200); seed++) {
    const random = createRandom(seed);
    const sheet = sheetFrom(random, [random.pick(names), random.pick(names), random.pick(names)]);

    for (const name of ['a.css', 'a.scss', 'a.less'])
      expect(
        collectReferences(sheet, name, {all: true}).map(({specifier}) => specifier),
        `${name}, seed ${seed}: ${sheet}`,
      ).toEqual(urlsIn(sheet));
  }
});

const seeds = Array.from({length: Math.ceil(runsOr(1) / 100)}, (_, index) => firstSeed + index);

test.each(seeds)('references follow their files, seed %i', async (seed) => {
  const random = createRandom(seed);
  const odd = () => `a${random.pick(SIGNS)}b${random.pick(SIGNS)}`;
  const files = Array.from({length: 160}, (_, index) => `old/${index}.${index % 2 ? 'png' : 'js'}`);
  const moves = Object.fromEntries(files.map((file) => [file, `${odd()}/${odd()}${posix.basename(file)}`]));
  const [images, modules] = ['.png', '.js'].map((extension) => files.filter((file) => file.endsWith(extension)));

  const project = createProject({
    ...Object.fromEntries(files.map((file) => [file, `// ${file}\n`])),
    'site.css': sheetFrom(random, images),
    'main.js': modules.map((file) => fill(random.pick(STATEMENTS), random, `./${file}`)).join('\n'),
    '../recipe.json': {description: 'Move', steps: [{move: moves}]},
  });

  const {code, stderr} = await project.putout(['--migrate', '../recipe.json']);

  expect(code, stderr).toBe(0);
  expect(urlsIn(project.read('site.css')).map(fileAt)).toEqual(images.map((file) => moves[file]));
  expect(stringsIn(parse(project.read('main.js'), {sourceType: 'module'}).program).map(fileAt)).toEqual(
    modules.map((file) => moves[file]),
  );
});
