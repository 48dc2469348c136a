// `putout --migrate` with recipes of the user's own.
import {describe, expect, test} from 'vitest';
import {createProject, node} from './support/project.ts';

const MANIFEST = `{
  "name": "shop",
  "type": "module",
  "scripts": {
    "start": "node src/index.js"
  },
  "dependencies": {
    "left": "1",
    "uuid": "9"
  },
  "devDependencies": {
    "@types/uuid": "9"
  }
}
`;

const SHOP = {
  'package.json': MANIFEST,
  'src/index.js': `import {id} from './utils/id.js';\nimport 'left';\n\nconsole.log(id());\n`,
  'src/utils/id.js': `import {v4} from 'uuid';\n\nexport const id = () => v4();\n`,
  'old/a.txt': '',
};

const UUID = {
  pattern: `import {v4} from 'uuid'; v4()`,
  rewrite: `import {randomUUID} from 'node:crypto'; randomUUID()`,
};

const STEPS = [
  {transforms: [UUID, {pattern: 'console.log($$$)', message: 'Use the logger.'}]},
  {move: {'src/utils/id.js': 'src/id.js', 'absent.js': 'b.js'}},
  {remove: 'old'},
  {write: {'.nvmrc': '22\n'}},
  {manifest: {engines: {node: '>=22'}, dependencies: {alpha: '^2'}}},
  {dropUnused: ['uuid', 'left']},
];

const shopWith = (steps, files = {}) => createProject({...SHOP, 'recipe.json': {description: 'Tidy', steps}, ...files});

describe('a recipe as data', () => {
  test('runs its steps in order as one run, and says what is left', async () => {
    const project = shopWith(STEPS);
    const before = project.snapshot();
    const {code, stdout, stderr} = await project.putout(['--migrate', 'recipe.json']);

    expect(stdout).toBe(
      [
        'Changed 2 files, created 1 file, moved 1 file, removed 1 file.',
        '',
        'Left to do by hand:',
        '  src/index.js:4 Use the logger.',
        '',
        'Notes:',
        `  src/index.js 'left' stays, since it is imported.`,
        '',
        `Run 'npm install' to update the installed packages.`,
        `Run the tests now. 'putout --undo' takes all of it back.\n`,
      ].join('\n'),
    );

    expect(code).toBe(0);
    expect(project.read('src/id.js')).toBe(
      `import {randomUUID} from 'node:crypto';\n\nexport const id = () => randomUUID();\n`,
    );
    expect(project.read('src/index.js')).toContain(`from './id.js'`);
    expect(project.read('recipe.json')).toContain('src/utils/id.js');
    expect(stderr).not.toContain('recipe.json');
    expect(Object.keys(project.snapshot()).filter((name) => /^(old|src.utils)/.test(name))).toEqual([]);
    expect(project.read('.nvmrc')).toBe('22\n');

    expect(project.read('package.json')).toBe(
      MANIFEST.replace(
        /"left[^]*/,
        `"alpha": "^2",\n    "left": "1"\n  },\n  "engines": {\n    "node": ">=22"\n  }\n}\n`,
      ),
    );

    expect((await project.putout(['--migrate', 'recipe.json'])).stdout).toMatch(/^There is nothing to change/);

    await project.putout(['--undo']);
    expect(project.snapshot()).toEqual(before);
  });

  test('gives the same with CRLF, a BOM and comments', async () => {
    const saved = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    const plain = shopWith(STEPS);

    const project = createProject({
      ...Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [name, saved(text)])),
      'recipe.json': saved(`// Why.\n{"steps": ${JSON.stringify(STEPS, null, '\t')},}\n`),
    });

    await plain.putout(['--migrate', './recipe.json']);
    await project.putout(['--migrate', './recipe.json']);

    for (const name of ['package.json', 'src/id.js', 'src/index.js'])
      expect(project.read(name)).toBe(saved(plain.read(name)));
  });

  test('writes nothing in a dry run, or if the check fails', async () => {
    const project = shopWith(STEPS);
    const before = project.snapshot();
    const dry = await project.putout(['--migrate', 'recipe.json', '--dry-run']);
    const check = `"${node}" -e "require('fs').statSync('old')"`;
    const verified = await project.putout(['--migrate', 'recipe.json', '--verify', check]);

    expect(dry.stdout).toContain('+export const id = () => randomUUID();');
    expect(dry.stderr).toContain('Would change 2 files, create 1 file, move 1 file, remove 1 file.');
    expect(verified.code).toBe(1);
    expect(project.snapshot()).toEqual(before);
  });

  test('reports in any format', async () => {
    const {stdout} = await shopWith(STEPS).putout(['--migrate', 'recipe.json', '-f', 'json']);

    expect(JSON.parse(stdout).errors).toMatchObject([
      {name: 'src/index.js', places: [{rule: 'migrate/check-by-hand', position: {line: 4}}]},
    ]);
  });

  test('runs in the folder that is named, and leaves generated files', async () => {
    const use = SHOP['src/utils/id.js'];
    const project = shopWith([{transforms: [UUID]}], {'a/b.js': use, 'a/made.js': `// @generated\n${use}`});
    const {stdout} = await project.putout(['--migrate', 'recipe.json', 'a']);

    expect(stdout).toContain('Changed 1 file.');
    expect(stdout).toContain('a/made.js:4 The file is generated, and was not changed.');
    expect(project.read('src/utils/id.js')).toBe(use);
  });

  test('keeps a dependency that only a dead file imports', async () => {
    const project = shopWith([{dropUnused: ['uuid']}], {'src/index.js': ''});

    expect((await project.putout(['--migrate', 'recipe.json'])).stdout).toContain(`src/utils/id.js 'uuid' stays`);
    expect(project.read('package.json')).toBe(MANIFEST);
  });
});

describe('a recipe in code', () => {
  const RECIPE = `
    import {defineRecipe, type RecipeProject} from 'putout';

    const rename = {report: () => 'Old', replace: () => ({'console.log(__a)': 'print(__a)'})};

    export default defineRecipe({
      description: 'Print',
      steps: [
        async ({find, leave, read, write, settings, graph}: RecipeProject) => {
          for (const {file, line} of await find({rename})) leave(file, 'Declare print.', line);

          write('src/index.js', '// First.\\n' + read('src/index.js'));
          write('facts.json', JSON.stringify(graph.importsOf('src/index.js')!.map((each) => each.package ?? each.files)));
          settings('tool.config.js')!.remove(['old']);
          settings('tool.config.js')!.set(['fresh'], true);
        },
        {plugins: {rename}},
        {move: {src: 'lib'}},
      ],
    });`;

  test('mixes functions and plugins, and its remarks follow their lines and files', async () => {
    const project = createProject({
      ...SHOP,
      'tool.config.js': 'export default {\n  old: 1,\n  kept: 2, // Why.\n};\n',
      'print.ts': RECIPE,
    });

    expect((await project.putout(['--migrate', './print.ts'])).stdout).toContain('lib/index.js:5 Declare print.');
    expect(project.read('lib/index.js')).toContain('print(id());');
    expect(project.read('package.json')).toContain('node lib/index.js');
    expect(project.read('tool.config.js')).toBe('export default {\n  kept: 2, // Why.\n  fresh: true,\n};\n');
  });

  test.each(['tidy', 'putout-recipe-tidy'])('is found as the package %s', async (name) => {
    const project = createProject({
      ...SHOP,
      'node_modules/putout-recipe-tidy/index.js': `module.exports = {steps: [{remove: 'old/*.txt'}]};`,
    });

    expect((await project.putout(['--migrate', name])).stdout).toContain('Removed 1 file.');
  });

  test.each([
    [`() => { throw Error('No luck'); }`, 'Step 2 failed: No luck.'],
    [`(p) => p.move('src/index.js', 'package.json')`, 'that name is taken'],
    [`(p) => p.write('../a.js', '')`, `'../a.js' is outside the project`],
    [`(p) => p.write('node_modules/a/index.js', '')`, 'is ignored'],
    [`(p) => p.remove('.')`, 'the recipe runs in it'],
    [`(p) => { p.transform({pattern: 'a()'}); p.read('a'); }`, `Put 'await' before`],
    [`{transforms: [{pattern: 'f($A)', rewrite: '$B'}]}`, `The rewrite uses '$B'`],
    [
      `{plugins: {bad: {report: () => '', include: () => ['Program'], fix() { throw Error('Oh'); }}}}`,
      `'bad' failed on 'src/index.js'`,
    ],
    ['{transform: []}', `Step 2 must be a function, or have one of`],
    [`{move: {}, remove: 'a'}`, 'Give each a step of its own'],
    ['{write: {a: 1}}', `needs an object of texts by name in 'write'`],
  ])('%s stops it with nothing written', async (step, message) => {
    const project = createProject({
      ...SHOP,
      'node_modules/a/index.js': 'a',
      'r.js': `export default {steps: [{remove: 'old'}, ${step}]};`,
    });

    const before = project.snapshot();
    const {code, stderr} = await project.putout(['--migrate', 'r.js']);

    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(code).not.toBe(0);
    expect(project.snapshot()).toEqual(before);
  });
});

test('a recipe edits the commands of scripts, and other words keep their quotes', async () => {
  const project = createProject({
    'package.json': {scripts: {lint: `cd src && npx tslint -c 'a b' || echo tslint`}},
    'recipe.js': `export default {
      description: 'Lint',
      steps: [({editCommands}) => editCommands(({name, words, folder}) => name === 'tslint' ? ['eslint', words[2], folder + '/*.ts'] : undefined)],
    };`,
  });

  await project.putout(['--migrate', './recipe.js']);

  expect(JSON.parse(project.read('package.json')).scripts.lint).toBe(
    `cd src && npx eslint 'a b' "src/*.ts" || echo tslint`,
  );
});

test('--migrate alone lists the recipes, and a wrong name gets a hint', async () => {
  const project = createProject(SHOP);

  expect((await project.putout(['--migrate'])).stdout).toMatch(/^esm +Move a package/);
  expect((await project.putout(['--migrate', 'ems'])).stderr).toMatch(/Cannot migrate to 'ems'.*'esm'/);
});
