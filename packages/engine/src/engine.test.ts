import {describe, expect, test} from 'vitest';
import {parseSource, types} from '@coppice/syntax';
import {compileRules, expandPlugin, lintText, lintTree, resolveRuleState, RuleError} from './index.ts';

const report = () => 'Found';
const replacing = (pairs, more = {}) => ({report, replace: () => pairs, ...more});
const meta = (safety, more = {}) => ({
  description: 'A rule',
  why: 'Why',
  fix: {safety, reason: 'Reason'},
  examples: [],
  ...more,
});

const onName = (name, fix, more = {}) => ({
  report,
  fix,
  traverse: ({push}) => ({Identifier: (path) => path.node.name === name && push(path)}),
  ...more,
});

const renaming = (from, to, more) => onName(from, (path) => void (path.node.name = to), more);
const compile = (rules, use = {}) => compileRules(Object.entries(rules).map(([name, rule]) => ({name, rule, ...use})));
const lint = (text, rules, options = {}, use = {}) => lintText(text, compile(rules, use), options);
const fix = (text, rules, options = {}, use = {}) => lint(text, rules, {fix: true, ...options}, use);
const noPause = replacing({debugger: ''});

describe('a replacer', () => {
  test('gives each place once, with its position', () => {
    expect(lint('a;\n  f(1);', {rule: replacing({'f(__a)': 'g(__a)', 'f(1)': 'h()'})}).places).toEqual([
      {rule: 'rule', message: 'Found', position: {line: 2, column: 2}, end: {line: 2, column: 6}, fixable: true},
    ]);
  });

  test('fixes matches nested deeper than the passes allowed', () => {
    const text = `${'f('.repeat(40)}x${')'.repeat(40)};`;

    expect(fix(text, {rule: replacing({'f(__a)': 'g(__a)'})}, {fixCount: 2}).code).toBe(text.replaceAll('f', 'g'));
  });

  test.each([
    ['f(__a)', 'wrap(f(__a))', 'f(1);', 'wrap(f(1));'],
    ['__a + __b', '__b + __a', 'x + y;', 'y + x;'],
    ['"__a"', 't("__a")', 'f("s");', 'f(t("s"));'],
    ['!!!__a', '!__a', '!!!!!!!x;', '!x;'],
  ])('%s -> %s stops at its own output', (from, to, text, code) => {
    expect(fix(text, {rule: replacing({[from]: to})})).toMatchObject({code, places: []});
  });

  test('obeys match, filter and exclude', () => {
    const text = 'f(1); f(a); keep(f(b));';
    const pairs = {'f(__a)': 'g(__a)'};

    expect(fix(text, {rule: replacing(pairs, {match: () => ({'f(__a)': ({__a}) => __a.value})})}).code).toBe(
      'g(1); f(a); keep(f(b));',
    );
    expect(fix(text, {rule: replacing(pairs, {filter: (path) => path.inList})}).code).toBe('f(1); f(a); keep(g(b));');
    expect(fix('f(1); f(a);', {rule: replacing(pairs)}, {}, {options: {exclude: 'f(1)'}}).code).toBe('f(1); g(a);');
  });

  test('keeps the types that its pattern does not mention', () => {
    const rule = replacing({'f(__a)': 'g(__a)', 'import __imports from "old"': 'import __imports from "new"'});

    expect(fix('import type {T} from "old";\nf<T>(1);', {rule}, {source: {isTS: true}}).code).toBe(
      'import type {T} from "new";\ng<T>(1);',
    );
  });

  test('may not put a statement where an expression belongs', () => {
    const {code, places} = fix('x = f();', {rule: replacing({'f()': 'if (a) b();'})});

    expect(code).toBe('x = f();');
    expect(places.at(-1)).toMatchObject({
      fixable: false,
      message: expect.stringContaining('only an expression fits'),
    });
  });
});

describe('the other kinds', () => {
  test('an includer takes types and patterns', () => {
    const rule = {report, include: () => ['DebuggerStatement', 'log(__args)'], fix: (path) => path.remove()};

    expect(fix('a();\ndebugger;\nlog(1);\nb();\n', {rule}).code).toBe('a();\nb();\n');
  });

  test("a traverser has stores, exits and Babel's scope", () => {
    const rule = {
      report: ({node}) => node.id.name,
      fix: (path) => path.remove(),
      traverse: ({push, pathStore}) => ({
        VariableDeclarator: (path) => pathStore(path),
        Program: {
          exit: () =>
            pathStore()
              .filter((path) => !path.scope.getBinding(path.node.id.name).referenced)
              .forEach((path) => push(path)),
        },
      }),
    };

    const text = 'const a = 1;\nconst b = a;\nconst c = 2;\nuse(c);\n';

    expect(lint(text, {rule}).places.map(({message}) => message)).toEqual(['b']);
    expect(fix(text, {rule}).code).toBe('const c = 2;\nuse(c);\n');
  });

  test('skip and stop silence only the rule that calls them', () => {
    const calling = (method) => ({
      report,
      fix() {},
      traverse: ({push}) => ({
        CallExpression(path) {
          push(path);
          path[method]?.();
        },
      }),
    });

    const {places} = lint('a(b()); c();', {skip: calling('skip'), stop: calling('stop'), all: calling('none')});

    expect(places.map(({rule}) => rule)).toEqual(['skip', 'skip', 'stop', 'all', 'all', 'all']);
  });

  test('a finder reports first', () => {
    const rule = {
      report,
      fix: (path) => path.remove(),
      find: (ast, {traverse, push}) => traverse(ast, {'log()': (path) => push(path)}),
    };

    expect(lint('debugger; log();', {noPause, rule}).places.map((place) => place.rule)).toEqual(['rule', 'noPause']);
    expect(fix('debugger;\nlog();\nkept();\n', {noPause, rule}).code).toBe('kept();\n');
  });

  test("a declarator declares once, in the file's module format", () => {
    const rule = {
      declare: () => ({join: {esm: `import {join} from 'path'`, commonjs: `const {join} = require('path')`}}),
    };

    expect(fix(`import 'a';\njoin(join());\n`, {rule}).code).toMatch(
      /^import 'a';\nimport {join} from 'path';\n+join\(join\(\)\);\n$/,
    );
    expect(fix(`exports.a = join();\n`, {rule}).code).toContain(`require('path')`);
    expect(lint(`(join) => join();`, {rule}).places).toEqual([]);
  });
});

describe('safety', () => {
  const rule = replacing(
    {'f(__a)': 'g(__a)'},
    {meta: meta('safe'), risk: (_path, {vars}) => vars.__a.name && 'It may throw.'},
  );

  test.each([
    ['hide', 'g(1); f(a);', []],
    ['report', 'g(1); f(a);', [{unsafe: 'It may throw.', fixable: false, why: 'Why'}]],
    ['fix', 'g(1); g(a);', []],
  ])('an unsafe finding under %s', (unsafe, code, places) => {
    expect(fix('f(1); f(a);', {rule}, {}, {unsafe})).toMatchObject({code, places});
  });

  test('overlapping fixes take a pass each, outside fixCount', () => {
    expect(fix('f(f(f(f(1))));', {rule}, {fixCount: 1}).code).toBe('g(g(g(g(1))));');
  });

  test('a rule with meta sees only untouched trees', () => {
    const sizes = [];
    const watcher = {
      meta: meta('safe'),
      report,
      fix() {},
      traverse: () => ({'last()': (path) => sizes.push(path.parentPath.key)}),
    };

    fix('debugger;\nlast();\n', {noPause, watcher});

    expect(sizes).toEqual([0]);
  });
});

describe('the fix loop', () => {
  const text = 'ping;\ndebugger;\n';

  test.each([
    ['does not parse', (path) => void (path.node.name = 'not valid(')],
    ['means something else', (path) => path.replaceWith({type: 'Identifier', name: 'a; b'})],
  ])('drops a fix whose text %s, and keeps the others', (_title, edit) => {
    const {code, places} = fix(text, {faulty: onName('ping', edit), noPause});

    expect(code).toBe('ping;\n');
    expect(places).toMatchObject([
      {rule: 'faulty', fixable: false},
      {rule: 'faulty', failure: 'guard'},
    ]);
  });

  test('leaves the text when a rule throws', () => {
    const faulty = onName('ping', () => {
      throw new Error('kaboom');
    });

    const {code, places} = fix(text, {noPause, faulty});

    expect(code).toBe(text);
    expect(places.at(-1)).toMatchObject({rule: 'faulty', failure: 'crash', position: {line: 1, column: 0}});
  });

  test('names rules that undo each other, and applies the rest', () => {
    const safe = {meta: meta('safe')};
    const {code, places} = fix(text, {
      there: renaming('ping', 'pong', safe),
      back: renaming('pong', 'ping', safe),
      noPause,
    });

    expect(code).toBe('ping;\n');
    expect(places.at(-1)).toMatchObject({
      failure: 'unsettled',
      message: expect.stringMatching(/(?=.*'there')(?=.*'back')/),
    });
  });

  test('takes back a rule that grows the text without end', () => {
    const growing = {
      report,
      fix: (path) => path.node.elements.push(types.nullLiteral()),
      include: () => ['ArrayExpression'],
    };

    expect(fix('[];\ndebugger;\n', {growing, noPause})).toMatchObject({
      code: '[];\n',
      places: [{}, {failure: 'unsettled'}],
    });
  });

  test('goes on for as long as nested fixes get fewer', () => {
    const text = `${'f('.repeat(230)}x${')'.repeat(230)};`;
    const rule = {
      meta: meta('safe'),
      report,
      fix: ({node}) => void (node.callee.name = 'longer'),
      include: () => ['f(__a)'],
    };

    expect(fix(text, {rule})).toMatchObject({code: text.replaceAll('f', 'longer'), places: []});
  });

  test('goes on for as long as proven fixes shorten the text', () => {
    const rule = {
      meta: meta('safe'),
      report,
      fix: ({node}) => void node.elements.pop(),
      include: () => ['ArrayExpression'],
      filter: ({node}) => node.elements.length > 0,
    };

    const comment = `// ${'x'.repeat(100_000)}`;
    const {code, places} = fix(`[${Array(250).fill(0)}];\n${comment}`, {rule});

    expect(fix(`[${Array(230).fill(0)}];`, {rule})).toMatchObject({code: '[];', places: []});

    // In a large file the passes run out, and their work is kept.
    expect(code).toBe(`[${Array(25).fill(0)}];\n${comment}`);
    expect(places.at(-1).message).toBe(`Fixing stopped after 225 passes, with work left for 'rule'. Run again`);
  });

  test('stops a slow rule at fixCount, and says so', () => {
    const rule = {
      report,
      fix: (path) => path.node.value--,
      include: () => ['NumericLiteral'],
      filter: ({node}) => node.value > 0,
    };

    expect(fix('f(5);', {rule}, {fixCount: 2})).toMatchObject({code: 'f(3);', places: [{}, {failure: 'unsettled'}]});
    expect(fix('f(5);', {rule}, {fixCount: 5})).toMatchObject({code: 'f(0);', places: []});
  });

  test('still reports a rule whose fix does nothing, at its new position', () => {
    expect(fix('debugger;\nping;\n', {idle: onName('ping', () => {}), noPause})).toMatchObject({
      code: 'ping;\n',
      places: [{rule: 'idle', position: {line: 1, column: 0}}],
    });
  });

  test('edits a tree in place, pass after pass', () => {
    const file = parseSource('a;');
    const {places, fixed} = lintTree(file, compile({second: renaming('b', 'c'), first: renaming('a', 'b')}), {
      fix: true,
    });

    expect([file.program.body[0].expression.name, places.length, fixed.length]).toEqual(['c', 0, 2]);
  });
});

describe('the prefilter', () => {
  const rule = replacing({'__a.push(__b)': 'append(__a, __b)'});

  test('skips the parse of a text without the names', () => {
    expect(lint('not ( code', {rule}).places).toEqual([]);
    expect(lint('not ( push(', {rule}).places).toMatchObject([{rule: 'parser', failure: 'parse'}]);
  });

  test.each([
    'JSON.parse(a)',
    '(JSON) . parse (a)',
    '(JSON.parse)(a)',
    'JSON/* c */.parse(a)',
    'JSON.// c\nparse(a)',
    'JSON\n  .parse<T>(a)',
    'JSON.parse // c\n(a)',
    'JSON.pars\\u{065}(a)',
  ])('lets %j through', (text) => {
    expect(lint(text, {rule: replacing({'JSON.parse(__a)': ''})}, {source: {isTS: true}}).places).toMatchObject([
      {rule: 'rule'},
    ]);
  });

  test('skips a text whose names do not stand together', () => {
    expect(lint('JSON.stringify(( parse(', {rule: replacing({'JSON.parse(__a)': ''})}).places).toEqual([]);
  });

  test('is not misled by an escaped name', () => {
    expect(lint('a.p\\u0075sh(1);', {rule}).places).toHaveLength(1);
  });
});

describe('loading', () => {
  test.each([
    [{report}, /exports none of/],
    [{replace: () => ({})}, /does not export 'report'/],
    [replacing({'f(': ''}), /'f\(' does not parse/],
    [replacing({'f(__a)': 'g(__b)'}), /'__b' is used in 'g\(__b\)'/],
    [{report, fix() {}, traverse: () => ({Identifer() {}})}, /did you mean 'Identifier'/],
    [{report, fix() {}, traverse: () => ({CallExpresion() {}})}, /'CallExpresion' is not a node type/],
  ])('refuses a malformed rule by name', (rule, message) => {
    expect(() => compile({mine: rule})).toThrow(RuleError);
    expect(() => compile({mine: rule})).toThrow(message);
  });

  test('nested plugins are flattened', () => {
    expect(expandPlugin('a', {rules: {b: noPause, c: ['off', {rules: {d: noPause}}]}})).toEqual([
      {name: 'a/b', rule: noPause, shippedOff: false},
      {name: 'a/c/d', rule: noPause, shippedOff: true},
    ]);
  });

  test('a state comes from the exact key, a prefix or the plugin, and options only from the first', () => {
    const rules = {'a': 'off', 'a/for': ['on', {x: 1}]};

    expect(resolveRuleState('a/for', rules)).toEqual({on: true, key: 'a/for', options: {x: 1}});
    expect(resolveRuleState('a/for-each', rules)).toEqual({on: true, key: 'a/for'});
    expect(resolveRuleState('a/map', rules)).toEqual({on: false, key: 'a'});
    expect(resolveRuleState('ab', rules)).toBeUndefined();
  });
});
