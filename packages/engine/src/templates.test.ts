// Patterns of Putout's form that could destroy code.
import {expect, test} from 'vitest';
import {compileRules, lintText} from './index.ts';

const compile = (from, to) =>
  compileRules([{name: 'rule', rule: {report: () => 'Found', replace: () => ({[from]: to})}}]);
const run = (from, to, code) => lintText(code, compile(from, to), {source: {filename: 'a.ts'}, fix: true});

test.each([
  ['save(__args, done)', 'store(__args)', 'save(1, 2, done); save(3, 4);', 'store(1, 2); save(3, 4);'],
  [
    '__a.concat(__args).concat(__args)',
    '__a.concat(__args, __args)',
    'a.concat(1).concat(2, 3);',
    'a.concat(1, 2, 3);',
  ],
  [
    'if (!__a) __body; else __body',
    'if (__a === null) __body; else __body',
    'if (!a) { b(); } else { c(); }',
    'if (a === null) { b(); } else { c(); }',
  ],
  [
    'class __a extends Old {__body}',
    'class __a extends Fresh {__body}',
    '@on abstract class A extends Old implements B { c; }',
    '@on abstract class A extends Fresh implements B { c; }',
  ],
  [
    'class __a extends Old {}',
    'class __a extends Fresh {}',
    'class A extends Old { c; }',
    'class A extends Fresh { c; }',
  ],
  ['f(__, __a)', 'g(__, __a)', 'f(1, 2);', 'g(1, 2);'],
  ['t(__a)', '__(__a)', 't(1);', '__(1);'],
  ['t("__a")', 't2("menu.__a")', `t('save');`, `t2('menu.save');`],
  ['f(__a)', '/* check */ g(__a)', 'f(1);', '/* check */ g(1);'],
])('%s -> %s', (from, to, before, after) => expect(run(from, to, before)).toMatchObject({code: after, places: []}));

test.each([
  ['f(__args).g(__args)', 'h(__args)', 'f(1).g(2); f(3).g(3);', 'f(1).g(2); h(3);', 'matched different code'],
  ['f(__a)', 'if (__a) g();', 'use(f(1));\nf(2);\n', 'use(f(1));\nif (2) g();\n', 'only an expression fits'],
  ['class __a {}', 'const __a = {}', '@on class A {}\nclass B {}\n', '@on class A {}\nconst B = {};\n', 'decorators'],
])('%s -> %s costs only the match that cannot take it', (from, to, before, after, reason) => {
  const {code, places} = run(from, to, before);

  expect(code).toBe(after);
  expect(places).toMatchObject([{message: expect.stringContaining(reason), fixable: false}]);
});

test('an unclear `__` is refused when the rule loads', () => {
  expect(() => compile('f(__, __)', 'g(__)')).toThrow(`Name them`);
});
