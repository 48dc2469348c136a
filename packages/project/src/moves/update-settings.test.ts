import {describe, expect, test} from 'vitest';
import {memoryHost, updateReferences} from '../index.ts';

/** `files` maps names to texts or to JSON. `others` are empty. Gives the changed texts by their new names, and the notes. */
function update(files, others, renames) {
  const table = Object.fromEntries([
    ['/p/package.json', '{}'],
    ...others.split(' ').map((name) => [`/p/${name}`, '']),
    ...Object.entries(files).map(([name, text]) => [
      `/p/${name}`,
      typeof text === 'string' ? text : JSON.stringify(text),
    ]),
  ]);

  const notes = [];

  const updated = updateReferences({
    host: memoryHost(table),
    files: Object.keys(table),
    renames: Object.entries(renames).map(([from, to]) => ({from: `/p/${from}`, to: `/p/${to}`})),
    report: {note: (note) => notes.push(note), nameOf: (path) => path.slice(3)},
  });

  const texts = updated.map(({newPath, text}) => [
    newPath.slice(3),
    newPath.endsWith('.json') ? JSON.parse(text) : text,
  ]);

  return {...Object.fromEntries(texts), ...(notes.length > 0 && {notes})};
}

describe('a folder that moves is followed in', () => {
  test.each([
    ['tailwind.config.js', `export default {content: ['./lib/**/*.jsx', "!./lib/a.js", \`lib/x/*.js\`]}`],
    [
      'jest.config.js',
      `export default {setupFiles: ['<rootDir>/lib/a'], moduleNameMapper: {'^@/(.*)$': '<rootDir>/lib/$1'}}`,
    ],
    [
      'jest.config.cjs',
      String.raw`module.exports = {testPathIgnorePatterns: ['<rootDir>/lib/x/'], testRegex: '/lib/.*\\.js$'}`,
    ],
    [
      'jest.config.mjs',
      `export default {testMatch: ['**/lib/x/**/*.(js|ts)|**/none/*.js'], coverageThreshold: {'./lib/x/': {}}}`,
    ],
    ['vite.config.ts', `export default {resolve: {alias: {'@': '/lib'}}, build: {lib: {entry: 'lib/a.js'}}}`],
    ['webpack.config.js', `const path = require('path'); module.exports = {entry: path.resolve('lib/a.js')}`],
    ['.babelrc', `{"plugins": [["module-resolver", {"root": ["./lib"], "alias": {"~": "./lib/x"}}]]}`],
    ['.mocharc.yml', `# tests\r\nspec:\r\n  - lib/**/*.js # all\r\nrequire: 'lib/a.js'\r\n`],
    ['.storybook/main.js', `export default {stories: ['../lib/**/*.js']}`],
    ['eslint.config.js', `export default [{ignores: ['lib/x']}, {files: ['{lib,other}/**/*.js']}]`],
    ['unheard.config.ts', `export default make({schema: './lib/a.js', include: ['lib'], pages: 'lib/x/*.js'})`],
    ['.unheardrc', `main: lib/a.js\n`],
    ['.husky/pre-commit', `node lib/a.js && npm test\n`],
    ['.gitattributes', `lib/x/** linguist-generated\n`],
    ['.github/CODEOWNERS', `/lib/ @team\n`],
    [
      '.github/workflows/ci.yml',
      [
        'on: {push: {paths: ["lib/**", lib/a.js]}}',
        'jobs:',
        '  a:',
        '    steps:',
        '      - uses: ./lib/x',
        '      - run: node lib/a.js ${{ matrix.flag }}',
        '      - working-directory: lib/x',
        '        run: node b.js',
        '      - working-directory: other',
        '        run: |',
        '          node ../lib/a.js',
        '      - with:',
        '          path: |',
        '            lib/out',
      ].join('\n'),
    ],
  ])('%s', (name, text) => {
    expect(update({[name]: text}, 'lib/a.js lib/x/b.js other/c.js', {lib: 'src/core'})).toEqual({
      [name]: text.replaceAll(/\blib\b(?!:)/g, 'src/core'),
    });
  });

  test('angular.json, and the keys of tools in package.json', () => {
    const files = (src) => ({
      'angular.json': {
        projects: {
          a: {
            root: '',
            sourceRoot: src,
            architect: {build: {options: {main: `${src}/main.ts`, polyfills: ['zone.js']}}},
          },
        },
      },
      'package.json': {
        'jest': {roots: [src]},
        'nyc': {include: [`${src}/**`]},
        'lint-staged': {[`${src}/*.ts`]: 'eslint'},
      },
    });

    expect(update(files('src'), 'src/main.ts', {src: 'app'})).toEqual(files('app'));
  });

  test('a path behind an alias', () => {
    const files = {
      'tsconfig.json': {compilerOptions: {paths: {'@/*': ['./*']}}},
      'components.json': {tailwind: {css: 'lib/a.css'}, aliases: {utils: '@/lib/utils', ui: '@/ui'}},
    };

    expect(update(files, 'lib/utils.ts lib/a.css ui/a.ts', {lib: 'core'})).toEqual({
      'components.json': {tailwind: {css: 'core/a.css'}, aliases: {utils: '@/core/utils', ui: '@/ui'}},
    });
  });
});

test('values, packages and places in the output stay', () => {
  const files = {
    'package.json': {
      keywords: ['test'],
      scripts: {a: 'NODE_ENV=test npm test --mode test', b: 'cd web && node test/a.js'},
    },
    'vite.config.js': `export default {mode: 'test', base: '/test/', build: {assetsDir: 'test/a.js'}}`,
    '.github/workflows/ci.yml': 'jobs:\n  test:\n    name: test\n    steps:\n      - run: npm run test\n',
  };

  expect(update(files, 'test/a.js web/test/a.js', {test: 'tests'})).toEqual({});
});

describe('a glob keeps the files that leave it', () => {
  test('by their folder, but not in a command that removes', () => {
    const files = {
      'tailwind.config.js': `export default {\n  content: [\n    './src/**/*.jsx',\n  ],\n}`,
      'package.json': {scripts: {clean: 'rimraf src/**/*.jsx'}},
      'tsconfig.json': {include: ['src'], exclude: ['src/ui/old.jsx']},
    };

    expect(update(files, 'src/a.jsx src/ui/b.jsx src/ui/old.jsx', {'src/ui': 'ui'})).toEqual({
      'tailwind.config.js': `export default {\n  content: [\n    './src/**/*.jsx',\n    './ui/**/*.jsx',\n  ],\n}`,
      'tsconfig.json': {include: ['src', 'ui'], exclude: ['ui/old.jsx']},
    });
  });

  test('by their extension, in lists, single values and flags', () => {
    const files = {
      '.mocharc.json': {spec: 'test/*.js'},
      '.nycrc.yml': 'exclude:\n  - test/*.js # tests\n',
      'package.json': {scripts: {test: `c8 --exclude 'test/*.js' tape test/*.js`}},
    };

    expect(update(files, 'test/a.js test/b.js', {'test/a.js': 'test/a.cjs'})).toEqual({
      '.mocharc.json': {spec: 'test/*.{js,cjs}'},
      '.nycrc.yml': 'exclude:\n  - test/*.js # tests\n  - test/*.cjs\n',
      'package.json': {scripts: {test: `c8 --exclude 'test/*.js' --exclude 'test/*.cjs' tape test/*.js test/*.cjs`}},
    });
  });

  test('and stays if it has no slash, since a tool may match it in every folder', () => {
    expect(update({'a.config.js': `export default {files: ['*.ts']}`}, 'a.ts', {'a.ts': 'src/a.ts'})).toEqual({
      'a.config.js': `export default {files: ['*.ts', 'src/a.ts']}`,
    });
  });

  test('and takes in no other', () => {
    expect(
      update({'.mocharc.json': {spec: ['test/*.js']}}, 'test/a.js test/b.js test/help.cjs', {
        'test/a.js': 'test/a.cjs',
      }),
    ).toEqual({
      '.mocharc.json': {spec: ['test/*.js', 'test/a.cjs']},
    });
  });
});

describe('a settings file that moves', () => {
  test('keeps its root, and is named in the scripts', () => {
    const files = {
      'package.json': {scripts: {test: 'jest --ci'}},
      'jest.config.js': `module.exports = {\n  setupFiles: ['<rootDir>/a.js'],\n};`,
    };

    expect(update(files, 'a.js', {'jest.config.js': 'config/jest.js'})).toEqual({
      'package.json': {scripts: {test: 'jest --ci --config ./config/jest.js'}},
      'config/jest.js': `module.exports = {\n  rootDir: '..',\n  setupFiles: ['<rootDir>/a.js'],\n};`,
      'notes': [expect.stringContaining('Jest looks for jest.config.js')],
    });
  });

  test('with its folder counts from the new one', () => {
    const files = {'package.json': {scripts: {e2e: 'jest -c test/e2e.json'}}, 'test/e2e.json': {rootDir: '../src'}};

    expect(update(files, 'src/a.js', {test: 'qa/test'})).toEqual({
      'package.json': {scripts: {e2e: 'jest -c qa/test/e2e.json'}},
      'qa/test/e2e.json': {rootDir: '../../src'},
    });
  });
});

describe('ignore lists', () => {
  test('hide what they hid', () => {
    const files = {
      '.gitignore': 'internal/\r\n**/internal/*.log',
      '.dockerignore': 'internal\n',
      '.putout.json': {ignore: ['internal'], match: {'internal': {}, '**/internal/*.js': {}, '*.md': {}}},
    };

    expect(update(files, 'internal/a.js', {internal: 'private'})).toEqual({
      '.gitignore': 'internal/\r\n**/internal/*.log\r\n/private/',
      '.dockerignore': 'private\n',
      '.putout.json': {ignore: ['internal', '/private/'], match: {'private': {}, '**/private/*.js': {}, '*.md': {}}},
    });
  });

  test('hide what will be written in a folder that leaves their star', () => {
    const entries = 'packages/*/dist/\npackages/**/*.log\n!packages/a/kept.log\npackages/b/*/tmp\n';

    expect(update({'.gitignore': entries}, 'packages/a/kept.log packages/b/b.js', {'packages/a': 'libs/a'})).toEqual({
      '.gitignore': `${entries.replace('packages/a', 'libs/a')}/libs/a/dist/\n/libs/a/**/*.log\n!/libs/a/kept.log\n`,
    });
  });

  test('show what they showed', () => {
    expect(update({'.gitignore': 'build\ntmp/\n'}, 'tools/a.js b.js', {'tools': 'build', 'b.js': 'tmp/b.js'})).toEqual({
      '.gitignore': 'build\ntmp/\n!/build/\n!/tmp/\n/tmp/*\n!/tmp/b.js\n',
    });
  });

  test('hide a file whose new name asks for it', () => {
    expect(update({'.gitignore': '.env\n'}, '.env.example', {'.env.example': '.env'})).toEqual({
      notes: [`'.env' in .gitignore hides .env under its new name.`],
    });
  });

  test('of npm publish the same files', () => {
    expect(
      update({'package.json': {files: ['lib']}}, 'lib/a.js lib/b.js test/a.js', {
        'test': 'lib/test',
        'lib/b.js': 'b.js',
      }),
    ).toEqual({
      'package.json': {files: ['lib', 'b.js', '!lib/test']},
    });
  });
});

describe('built files', () => {
  const manifest = (name) => ({
    main: `dist/${name}/a.js`,
    types: `dist/${name}/a.d.ts`,
    exports: {'./x/*': `./dist/${name}/*.js`},
    scripts: {start: `node dist/${name}/a`},
  });

  const tsconfig = {compilerOptions: {outDir: 'dist', rootDir: 'src'}};

  test('move with their sources', () => {
    expect(
      update({'package.json': manifest('x'), 'tsconfig.json': tsconfig}, 'src/x/a.ts', {'src/x': 'src/y/z'}),
    ).toEqual({
      'package.json': manifest('y/z'),
    });
  });

  test('keep their public names', () => {
    const files = {'package.json': {exports: {'./*': './dist/*.js'}}, 'tsconfig.json': tsconfig};

    expect(update(files, 'src/a.ts', {'src/a.ts': 'src/deep/a.ts'})).toEqual({
      'package.json': {exports: {'./*': './dist/*.js', './a': './dist/deep/a.js'}},
    });
  });

  test('are named where a bundler writes them, or a source leaves the root', () => {
    const bundled = {'package.json': {main: 'dist/a.js', scripts: {build: 'tsup src/*.ts'}}};

    expect(update(bundled, 'src/a.ts', {'src/a.ts': 'src/b.ts'}).notes).toEqual([
      expect.stringContaining(`package.json:1: 'dist/a.js'`),
    ]);
    expect(update({'tsconfig.json': tsconfig}, 'src/a.ts', {'src/a.ts': 'a.ts'}).notes).toEqual([
      expect.stringContaining('a.ts is outside src'),
    ]);
  });
});

test('a member of a workspace stays one, and local dependencies find it', () => {
  const files = {
    'pnpm-workspace.yaml': `packages:\n  - 'packages/*'\n`,
    'package.json': {workspaces: {packages: ['packages/*']}},
    'packages/a/package.json': {
      repository: {directory: 'packages/a'},
      dependencies: {b: 'link:../b', c: 'workspace:*'},
    },
    'packages/b/package.json': {devDependencies: {a: 'file:../a'}},
  };

  expect(update(files, 'a.js', {'packages/a': 'libs/a'})).toEqual({
    'pnpm-workspace.yaml': `packages:\n  - 'packages/*'\n  - 'libs/a'\n`,
    'package.json': {workspaces: {packages: ['packages/*', 'libs/a']}},
    'libs/a/package.json': {
      repository: {directory: 'libs/a'},
      dependencies: {b: 'link:../../packages/b', c: 'workspace:*'},
    },
    'packages/b/package.json': {devDependencies: {a: 'file:../../libs/a'}},
  });
});

test('tests that a runner found by default stay in the run, or are named', () => {
  const mocha = {'package.json': {scripts: {test: 'c8 mocha --require setup.js', one: 'mocha test/a.js'}}};
  const jest = {'package.json': {scripts: {test: 'jest'}}};

  expect(update(mocha, 'test/a.js setup.js', {test: 'spec'})).toEqual({
    'package.json': {scripts: {test: 'c8 mocha --require setup.js spec', one: 'mocha spec/a.js'}},
  });

  expect(update(jest, '__tests__/a.js __tests__/b.test.js', {__tests__: 'spec'})).toEqual({
    notes: ['Jest found these by their old names, and no longer does. Name them in its settings: spec/a.js.'],
  });
});

test('a glob of an unknown tool that matches nothing from here stays, and its commands follow', () => {
  const settings = (name) => `export default {pattern: 'pages/**/*.mdx', server: {command: 'node ${name}/a.js'}}`;

  expect(update({'a.config.js': settings('pages')}, 'pages/a.js text/pages/a.mdx', {pages: 'views'})).toEqual({
    'a.config.js': settings('views'),
  });
});

test('the files that a workflow hashes follow', () => {
  const workflow = (globs) => `jobs:\n  a:\n    steps:\n      - with:\n          key: a-\${{ hashFiles(${globs}) }}\n`;
  const files = {'.github/workflows/a.yml': workflow(`'**/a.lock', 'src/**/*.js', 'src/ui/b.css'`)};

  expect(update(files, 'src/a.js src/ui/b.js src/ui/b.css', {'src/ui': 'ui'})).toEqual({
    '.github/workflows/a.yml': workflow(`'**/a.lock', 'src/**/*.js', 'ui/**/*.js', 'ui/b.css'`),
  });
});

test('a script counts from where cd leads', () => {
  const scripts = {a: 'cd src && node ui/a.js', b: '(cd src/ui && node a.js ../b.js) && node src/b.js'};

  expect(update({'package.json': {scripts}}, 'src/ui/a.js src/b.js', {'src/ui': 'ui'})).toEqual({
    'package.json': {scripts: {a: 'cd src && node ../ui/a.js', b: '(cd ui && node a.js ../src/b.js) && node src/b.js'}},
  });
});

test('a command with variables follows', () => {
  const settings = (name) =>
    'export default {webServer: [{command: `${NODE} NAME/a.ts --port ${env.PORT}`}]}'.replace('NAME', name);

  expect(update({'playwright.config.ts': settings('tests')}, 'tests/a.ts', {tests: 'e2e'})).toEqual({
    'playwright.config.ts': settings('e2e'),
  });
});

test('a setup file that follows from import.meta is not lost to its runner', () => {
  const settings = (name) => `import {fileURLToPath} from 'node:url';
    export default {test: {setupFiles: [fileURLToPath(new URL('./${name}/setup.ts', import.meta.url))]}}`;

  expect(update({'vitest.config.ts': settings('src')}, 'src/setup.ts', {src: 'client'})).toEqual({
    'vitest.config.ts': settings('client'),
  });
});

test('a source that leaves a rootDir above its tsconfig.json is named', () => {
  const files = {'packages/docs/tsconfig.json': {include: ['../*/src'], compilerOptions: {rootDir: '..'}}};

  expect(update(files, 'packages/a/src/a.ts packages/b/src/b.ts', {'packages/a': 'libs/a'}).notes).toEqual([
    expect.stringContaining('libs/a/src/a.ts is outside packages, the root of the sources'),
  ]);

  const outside = {'packages/docs/tsconfig.json': {include: ['../../libs'], compilerOptions: {rootDir: '..'}}};

  expect(update(outside, 'libs/a.ts', {'libs/a.ts': 'libs/b.ts'})).toEqual({});
});

test('a served file is named, since its address changes', () => {
  expect(
    update({'vite.config.js': 'export default {}'}, 'public/a/b.png', {'public/a': 'public/c'}).notes,
  ).toContainEqual(expect.stringMatching(/addresses change.*: public\/c\.$/));
});

test('code that leaves a folder is still linted and tested', () => {
  const manifest = (more) => ({
    scripts: {lint: `eslint --ext .js src${more}`, copy: 'cp -r src out', flat: 'mocha src'},
    jest: {roots: ['<rootDir>/src', ...(more ? ['<rootDir>/ui'] : [])]},
  });

  expect(
    update({'package.json': manifest('')}, 'src/a.js src/ui/b.js src/art/c.png', {'src/ui': 'ui', 'src/art': 'art'}),
  ).toEqual({
    'package.json': manifest(' ui'),
  });
});
