import {expect, test} from 'vitest';
import {createProject} from './support/project.ts';

const SHOP = {
  'package.json': {
    private: true,
    type: 'module',
    scripts: {start: 'node src/main.ts'},
    dependencies: {'left': '1', 'only-dead': '1'},
  },
  'node_modules/left/package.json': {name: 'left'},
  'node_modules/left/index.js': '',
  'node_modules/only-dead/package.json': {name: 'only-dead'},
  'node_modules/only-dead/index.js': '',
  '.putout.json': {
    match: {'.filesystem.json': {'imports/boundaries': ['on', {forbid: [{from: 'src/lib/**', to: 'src/main.ts'}]}]}},
  },
  'src/main.ts': `import {rate} from './lib/index.ts';\nimport type {Cart} from './cart.ts';\nexport const cart: Cart = [rate];\n`,
  'src/cart.ts': 'export type Cart = number[];\n',
  'src/lib/index.ts': `export * from './tax.ts';\nexport {round} from './round.ts';\n`,
  'src/lib/tax.ts': `import 'left';\nimport '../main.ts';\nconst base = 2;\nexport const factor = 1;\nexport const rate = base * factor;\n`,
  'src/lib/round.ts': 'export const round = Math.round;\n',
  'src/old.ts': `import 'only-dead';\nimport './older.ts';\n`,
  'src/older.ts': 'export {};\n',
};

const why = async (project, subject, options) => (await project.redlint(['why', subject], options)).stdout;

test('why prints the chain from the entry point, through re-exports', async () => {
  const project = createProject(SHOP);

  expect(await why(project, 'src/lib/tax.ts#rate')).toBe(
    [
      'src/lib/tax.ts#rate is used.',
      `     src/main.ts            entry point: the script 'start' runs it`,
      `  -> src/lib/index.ts#rate  src/main.ts:1 imports './lib/index.ts'`,
      `  -> src/lib/tax.ts#rate    src/lib/index.ts:1 exports from './tax.ts'\n`,
    ].join('\n'),
  );
  expect(await why(project, 'src/lib/index.ts#rate')).toMatch(/^src\/lib\/tax.ts#rate is used[^]*with 'export \*'/);
  expect(await why(project, 'cart.ts', {cwd: 'src'})).toMatch(/^cart.ts is used as a type.\n +main.ts /);
  expect(await why(project, 'left')).toMatch(/-> left +src\/lib\/tax.ts:1 imports 'left'\n$/);
});

test('why says why there is no chain', async () => {
  const project = createProject(SHOP);

  expect(await why(project, 'src/old.ts')).toContain('is unused.\nNothing imports it.\n');
  expect(await why(project, 'src/older.ts')).toContain('Only unused files import it: src/old.ts:2.');
  expect(await why(project, 'only-dead')).toContain('is unused.\nOnly unused files import it: src/old.ts:1.');
  expect(await why(project, 'src/lib/tax.ts#factor')).toContain('only the export is needless');
  expect(await why(project, 'src/lib/round.ts#round')).toContain('passed on at src/lib/index.ts:2');
  expect(JSON.parse((await project.redlint(['why', 'src/old.ts', '-f', 'json'])).stdout)).toMatchObject({use: 'none'});
});

test('why tells of an export that is unused and yet not reported', async () => {
  const project = createProject({
    ...SHOP,
    '.putout.json': {ignore: ['src/lib/tax.ts']},
    'tsconfig.json': {compilerOptions: {declaration: true}},
    'src/cart.ts': 'export type Price = number;\nexport type Cart = Price[];\n',
  });

  expect(await why(project, 'src/cart.ts#Price')).toMatch(/may be used[^]*declarations may have to name it/);
  expect(await why(project, 'src/lib/tax.ts#factor')).toContain('Its file is ignored');
});

test.each([
  [['lefd'], 3, `Did you mean 'left'?`],
  [['src/lib/tax.ts#rat'], 3, `Did you mean 'rate'?`],
  [['src'], 3, 'is a folder'],
  [[], 7, 'takes one file, export or package'],
  [['left', '--since', 'main'], 7, `goes with 'redlint scan'`],
])('why refuses %j', async (args, code, message) => {
  expect(await createProject(SHOP).redlint(['why', ...args])).toMatchObject({
    code,
    stderr: expect.stringContaining(message),
  });
});

test('the graph has entry points, unused files, cycles and broken boundaries', async () => {
  const project = createProject(SHOP);
  const {version, files, imports, cycles} = JSON.parse((await project.redlint(['graph'])).stdout);

  expect(version).toBe(1);
  expect(files.filter(({unused}) => unused).map(({name}) => name)).toEqual(['src/old.ts', 'src/older.ts']);
  expect(files.find(({name}) => name === 'src/main.ts').entry).toEqual([`the script 'start' runs it`]);
  expect(files.find(({name}) => name === 'src/lib/tax.ts').packages).toEqual(['left']);
  expect(cycles).toEqual([['src/lib/index.ts', 'src/lib/tax.ts', 'src/main.ts']]);
  expect(imports.filter(({forbidden}) => forbidden)).toEqual([
    {from: 'src/lib/tax.ts', to: 'src/main.ts', line: 2, kind: 'value', inCycle: true, forbidden: true},
  ]);
  expect(imports.find(({to}) => to === 'src/cart.ts')).toMatchObject({kind: 'type', inCycle: false});

  const part = JSON.parse((await project.redlint(['graph', 'src/lib', '!**/round.ts'])).stdout);

  expect([part.files.length, part.imports.length, part.cycles]).toEqual([2, 1, []]);
});

test('in Mermaid and Graphviz a name stays a label', async () => {
  const name = 'a"]; <b>&amp;`x` %%.js';
  const project = createProject({'end/main.js': `import '../${name}';\n`, [name]: ''});

  await project.redlint(['graph', '-o', '../graph.dot']);

  expect(project.read('../graph.dot')).toContain('f0 [label="a\\"]; <b>&amp;amp;`x` %%.js"];\n  f1 -> f0;');
  expect((await project.redlint(['graph', '-f', 'mermaid'])).stdout).toContain(
    '  subgraph d0["end"]\n    f1["main.js"]\n  end\n  f0["a#34;#93;#59; #60;b#62;#38;amp#59;#96;x#96; #37;#37;.js"]\n  f1 --> f0\n',
  );
  expect(await project.redlint(['graph', '-f', 'svg'])).toMatchObject({code: 9, stdout: ''});
});
