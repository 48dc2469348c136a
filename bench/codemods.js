// The scenarios in which the user brings the rule.
import assert from 'node:assert/strict';
import {cpSync, readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import {placesIn, withAndWithoutNative} from './lint.js';
import {execute} from './measure.js';
import {home} from './setup.js';
import {astGrep, coppice, floor, jscodeshift, oxlint, putout, redlint} from './tools.js';
import {changedFiles, corpus, freshCopy, sharedCopy, sourcesIn, writeFiles} from './workspace.js';

const JSCODESHIFT_FILES = {
  'append.cjs': `module.exports = ({source, path}, api) => {
  const j = api.j.withParser(path.endsWith('.ts') ? 'ts' : 'tsx');
  const root = j(source);
  const calls = root
    .find(j.CallExpression, {callee: {type: 'MemberExpression', computed: false, property: {name: 'push'}}})
    .filter(({node}) => node.arguments.length === 1);

  calls.replaceWith(({node}) => j.callExpression(j.identifier('append'), [node.callee.object, ...node.arguments]));

  return calls.size() > 0 ? root.toSource() : undefined;
};
`,
};

const forAstGrep = (pattern) => pattern.replaceAll(/__([a-z])\b/g, (_, letter) => `$${letter.toUpperCase()}`);

/** The files that hold a match, according to ast-grep: a judge that shares no code with Coppice. */
function matchingFiles(pattern) {
  const {stdout} = execute(astGrep('run', '--pattern', forAstGrep(pattern), '--json=compact', '.'), corpus);
  const matches = JSON.parse(stdout).filter(({text}) => !/\?\.\w+\(/.test(text.slice(0, text.lastIndexOf('(') + 1)));

  return [...new Set(matches.map(({file}) => file))].sort();
}

function codemod(from, to, marker) {
  const expected = matchingFiles(from);

  const tool = (name, command, files) => ({
    name,
    command,
    folder: () => freshCopy('codemod', files),
    check({cwd}) {
      const changed = changedFiles(cwd);
      const done = expected.filter((file) => readFileSync(join(cwd, 'code', file), 'utf8').includes(marker));

      if (name === 'Coppice') assert.deepEqual(changed, expected);
      else
        assert.ok(
          done.length >= expected.length * 0.9,
          `only ${done.length} of ${expected.length} files were transformed`,
        );

      return `${changed.length} files changed, ${expected.length} match`;
    },
  });

  const args = ['--no-config', '--no-cache', '--fix', '--transform', `${from} -> ${to}`, 'code'];

  return {
    tool,
    args,
    ours: tool('Coppice', coppice(...args)),
    astGrep: tool(
      'ast-grep',
      astGrep('run', '--pattern', forAstGrep(from), '--rewrite', forAstGrep(to), '--update-all', 'code'),
    ),
  };
}

export function common() {
  const {tool, args, ours, astGrep: native} = codemod('__a.push(__b)', 'append(__a, __b)', 'append(');

  return [
    ...withAndWithoutNative(ours),
    tool('Putout', putout('-f', 'dump', ...args), {'.putout.json': {processors: ['javascript']}}),
    tool(
      'jscodeshift',
      jscodeshift('--transform', 'append.cjs', '--no-babel', '--extensions=js,ts,tsx', 'code'),
      JSCODESHIFT_FILES,
    ),
    native,
  ];
}

export function rare() {
  const {ours, astGrep: native} = codemod('JSON.parse(__a)', 'decodeJson(__a)', 'decodeJson(');

  return [ours, native];
}

const CALL_RULES = {
  'rules/many-arguments.js': `export const report = () => 'Too many arguments';
export const fix = () => {};
export const traverse = ({push}) => ({
  CallExpression(path) {
    if (path.node.arguments.length > 5) push(path);
  },
});
`,
  'oxlint-plugin.js': `export default {
  meta: {name: 'mine'},
  rules: {
    'many-arguments': {
      create: (context) => ({
        CallExpression(node) {
          if (node.arguments.length > 5) context.report({node, message: 'Too many arguments'});
        },
      }),
    },
  },
};
`,
  '.oxlintrc.json': {
    plugins: [],
    categories: {correctness: 'off'},
    jsPlugins: ['./oxlint-plugin.js'],
    rules: {'mine/many-arguments': 'error'},
  },
};

export function userRule() {
  const folder = sharedCopy('user-rule', CALL_RULES);

  function check({stdout}) {
    const count = stdout.match(/"Too many arguments"/g)?.length;

    assert.ok(count > 0, 'nothing was found');

    return `${count} findings`;
  }

  return [
    ...withAndWithoutNative({
      name: 'Coppice',
      folder,
      check,
      command: coppice('--no-config', '--no-cache', '--rulesdir', 'rules', '-f', 'json', 'code'),
    }),
    {name: 'oxlint', folder, check, command: oxlint('-f', 'json', 'code')},
  ];
}

const PUBLISHED = [
  'apply-at',
  'apply-template-literals',
  'arguments',
  'conditions',
  'destructuring',
  'for-of',
  'logical-expressions',
  'optional-chaining',
  'promises',
  'regexp',
  'remove-debugger',
  'return',
  'spread',
  'types',
  'variables',
];

export function published() {
  const folder = sharedCopy('published');
  const flags = ['--no-config', '--no-cache', '-f', 'json', '--plugins'];

  function check(result) {
    const {length} = placesIn(result);

    assert.ok(length > 1000, 'the plugins found next to nothing');

    return `${length} findings`;
  }

  return [
    {
      name: 'Coppice',
      folder,
      check,
      command: coppice(...flags, PUBLISHED.map((name) => `import:@putout/plugin-${name}`).join(), 'code'),
    },
    {name: 'Putout', folder, check, command: putout(...flags, PUBLISHED.join(), 'code')},
  ];
}

export function migrate() {
  const webpack = (type) => () => {
    const folder = join(home, 'work', 'migrate');

    rmSync(folder, {recursive: true, force: true});

    // `lib` loads these.
    for (const name of ['lib', 'schemas', 'hot'])
      cpSync(join(home, 'packages/webpack', name), join(folder, name), {recursive: true});

    writeFiles(folder, {
      'package.json': {name: 'webpack', version: '5.99.9', main: 'lib/index.js', type},
      '.putout.json': {ignore: ['schemas', 'hot']},
    });

    return folder;
  };

  function check({cwd}) {
    const names = sourcesIn(join(cwd, 'lib'));
    const modules = names.filter((name) => /^(?:import|export) /m.test(readFileSync(join(cwd, 'lib', name), 'utf8')));

    assert.ok(modules.length > 0, 'no file was converted');

    return `${modules.length} of ${names.length} files are ES modules`;
  }

  const both = [putout('--fix', '--no-cache', '-f', 'dump', 'lib'), redlint('fix')].map((words) =>
    words.map((word) => `'${word}'`).join(' '),
  );

  return [
    {name: 'Coppice', folder: webpack('commonjs'), check, command: coppice('--migrate', 'esm')},
    ...floor(webpack('commonjs'), 'lib'),
    {name: 'Putout, then RedLint', folder: webpack('module'), check, command: ['sh', '-c', both.join('; ')]},
  ];
}
