import {instantiate, matchPattern} from '@coppice/pattern';
import {childKeysOf, findDifference, parseSource, types as t, walk} from '@coppice/syntax';
import {describe, expect, test} from 'vitest';
import {patch, takeSnapshot} from './patch.ts';

/** Patches an edit, and checks that the text means the edited tree. */
function edited(code, edit, {keepComments, ...options} = {}) {
  const file = parseSource(code, options);
  const snapshot = takeSnapshot(file);

  const all = (type) => {
    const found = [];

    walk(file, (node) => void (node.type === type && found.push(node)));

    return found;
  };

  edit({body: file.program.body, file, all, first: (type) => all(type)[0]});

  const {text, removedComments} = patch(file, snapshot, {keepComments});

  expect(findDifference(file.program, parseSource(text, options).program)?.field, text).toBeUndefined();

  return {text, removed: removedComments.map(({value}) => value.trim())};
}

function replaceAll(node, from, to) {
  const replace = (child) => {
    if (!child) return child;

    replaceAll(child, from, to);

    const vars = t.isExpression(child) && matchPattern(from, child);

    return vars ? instantiate(to, vars) : child;
  };

  for (const key of childKeysOf(node))
    if (node[key]) node[key] = Array.isArray(node[key]) ? node[key].map(replace) : replace(node[key]);
}

const swap =
  (rule) =>
  ({file}) =>
    replaceAll(file, ...rule.split(' -> '));
const set =
  (type, fields) =>
  ({first}) =>
    Object.assign(first(type), fields);
const drop =
  (type, key, index) =>
  ({first}) =>
    first(type)[key].splice(index, 1);
const add =
  (type, key, index, node) =>
  ({first}) =>
    first(type)[key].splice(index, 0, node);
const reverse =
  (type, key) =>
  ({first}) =>
    first(type)[key].reverse();
const id = t.identifier;
const statement = (code) => parseSource(code).program.body[0];
const TS = {filename: 'a.ts'};
const DETAILED = {detailed: true};

function table(name, rows) {
  describe(name, () => {
    test.each(rows)('%j', (code, edit, expected, options) => expect(edited(code, edit, options).text).toBe(expected));
  });
}

table('parentheses', [
  ['x = mul(a + 1, b)', swap('mul(__a, __b) -> __a * __b'), 'x = (a + 1) * b'],
  ['x = twice(p - q)', swap('twice(__a) -> __a - __a'), 'x = p - q - (p - q)'],
  ['if (!!(a && b)) c;', swap('!!__a -> __a'), 'if (a && b) c;'],
  ['x = (await a).b;', swap('await __a -> __a'), 'x = a.b;'],
  ['x = (a == b);', swap('__a == __b -> __a === __b'), 'x = (a === b);'],
  ['id({a}.a).b;', swap('id(__a) -> __a'), '({a}.a).b;'],
  ['f = () => id({a}.a);', swap('id(__a) -> __a'), 'f = () => ({a}.a);'],
  ['export default id(class {}.name);', swap('id(__a) -> __a'), 'export default (class {}.name);'],
  ['for (let a = id(b in c && d);;);', swap('id(__a) -> __a'), 'for (let a = (b in c && d);;);'],
  ['x = id(/** @type {T} */ (a));', swap('id(__a) -> __a'), 'x = /** @type {T} */ (a);'],
  ['a;\n"use strict";', drop('Program', 'body', 0), '("use strict");'],
  ['x = a + b;', set('BinaryExpression', {extra: {parenthesized: true}}), 'x = (a + b);'],
  ['x = (a + b);', ({first}) => (first('BinaryExpression').extra.parenthesized = false), 'x = a + b;'],
  ['x = id(new A).b;', swap('id(__a) -> __a'), 'x = new A().b;'],
  ['x = a + b + c;', set('BinaryExpression', {operator: '*'}), 'x = (a + b) * c;'],
]);

const useWith = ({body}) => delete body[0].extra.deprecatedAssertSyntax;

table('syntax that Babel 8 refuses', [
  [`import a from 'a'  assert /* b */ {type:'json'}`, useWith, `import a from 'a'  with /* b */ {type:'json'}`],
  [`export * from "a" assert{ type: 'json', };`, useWith, `export * from "a" with{ type: 'json', };`],
  [`export {a} from 'a' assert {\n\tb: 'c'\n}`, useWith, `export {a} from 'a' with {\n\tb: 'c'\n}`],
  [`import 'a' assert {b: 'c'};`, useWith, `import 'a' with {b: 'c'};`],
  [
    `import a, {b} from 'a' assert {c: 'd'};`,
    drop('ImportDeclaration', 'specifiers', 1),
    `import a from 'a' assert {c: 'd'};`,
  ],
  [`import a, {b} from 'a' assert {};`, drop('ImportDeclaration', 'specifiers', 1), `import a from 'a' assert {};`],
  ['module  A{ }', set('TSModuleDeclaration', {kind: 'namespace'}), 'namespace  A{ }', TS],
  ['declare  module A.B{ }', set('TSModuleDeclaration', {kind: 'namespace'}), 'declare  namespace A.B{ }', TS],
  [
    'export module A // b\n{\n  let c\n}',
    set('TSModuleDeclaration', {kind: 'namespace'}),
    'export namespace A // b\n{\n  let c\n}',
    TS,
  ],
  ['class A { m(@B(c) ...d: T) {} }', swap('c -> e'), 'class A { m(@B(e) ...d: T) {} }', TS],
  ['class A { m(@B(c) [d]: T) {} }', swap('c -> e'), 'class A { m(@B(e) [d]: T) {} }', TS],
  ['class A { m(a, @B() ...c) {} }', drop('ClassMethod', 'params', 0), 'class A { m(@B() ...c) {} }', TS],
  ['export @A class B { m(@C(d) e) {} }', swap('d -> f'), 'export @A class B { m(@C(f) e) {} }', TS],
]);

table('single tokens', [
  ['let  a=1 /* one */ ;', set('VariableDeclaration', {kind: 'const'}), 'const  a=1 /* one */ ;'],
  ['a==b', set('BinaryExpression', {operator: '==='}), 'a===b'],
  ['a &&\n  b', set('LogicalExpression', {operator: '??'}), 'a ??\n  b'],
  ['function f ( a ){ }', set('FunctionDeclaration', {async: true}), 'async function f ( a ){ }'],
  ['f = async a=>a', set('ArrowFunctionExpression', {async: false}), 'f = a=>a'],
  ['a\n  .b', set('MemberExpression', {type: 'OptionalMemberExpression', optional: true}), 'a\n  ?.b'],
  ['Foo( 1 )', set('CallExpression', {type: 'NewExpression'}), 'new Foo( 1 )'],
  ['x = "a"', set('StringLiteral', {value: 'b\n'}), 'x = "b\\n"'],
  ['x = 1000', set('NumericLiteral', {raw: '1_000'}), 'x = 1_000', DETAILED],
  ['x = 0xF', set('NumericLiteral', {value: 3}), 'x = 3', DETAILED],
  ['x = "a"', ({first}) => (first('StringLiteral').extra.raw = `'b'`), `x = 'b'`],
  ['x = <a b="c"/>', set('StringLiteral', {value: `"'`}), `x = <a b="&quot;'"/>`],
  ['x = {a}', ({first}) => (first('ObjectProperty').value.name = 'b'), 'x = {a: b}'],
  ['let {a = 1} = x', ({first}) => (first('AssignmentPattern').left.name = 'b'), 'let {a: b = 1} = x'],
  ['x = {a: a}', set('ObjectProperty', {shorthand: true}), 'x = {a}'],
  [
    'import {type a} from "a"',
    ({first}) => (first('ImportSpecifier').local.name = 'b'),
    'import {type a as b} from "a"',
    TS,
  ],
  ['export {a}', ({first}) => (first('ExportSpecifier').local.name = 'b'), 'export {b as a}'],
  ['let a: T = 1', set('Identifier', {name: 'b'}), 'let b: T = 1', TS],
  ['let a: T = 1', set('Identifier', {typeAnnotation: null}), 'let a = 1', TS],
  ['let a = 1, b;', set('VariableDeclarator', {init: null}), 'let a, b;'],
  ['if (a) {\n  b\n} else {\n  c\n}', set('IfStatement', {alternate: null}), 'if (a) {\n  b\n}'],
  ['try {} catch (e) {}', set('CatchClause', {param: null}), 'try {} catch {}'],
]);

table('lists', [
  ['x = [\n  // None.\n]', add('ArrayExpression', 'elements', 0, id('a')), 'x = [\n  // None.\n  a\n]'],
  ['f(/* none */)', add('CallExpression', 'arguments', 0, id('a')), 'f(/* none */ a)'],
  [
    'interface A {\n  a: 1,\n}',
    add('TSInterfaceBody', 'body', 1, t.tsPropertySignature(id('b'))),
    'interface A {\n  a: 1,\n  b,\n}',
    TS,
  ],
  [
    '__putout_processor_json({\n\t"a": 1 // One.\n});',
    add('ObjectExpression', 'properties', 1, t.objectProperty(id('b'), t.stringLiteral(`'`))),
    `__putout_processor_json({\n\t"a": 1, // One.\n\t"b": "'"\n});`,
    {isJSON: true},
  ],
  ['f(a, b, c)', drop('CallExpression', 'arguments', 0), 'f(b, c)'],
  ['f( a, b )', drop('CallExpression', 'arguments', 1), 'f( a )'],
  ['f(\n  a,\n)', drop('CallExpression', 'arguments', 0), 'f()'],
  [
    'x = [\n  a, // A\n  b // B\n]',
    add('ArrayExpression', 'elements', 2, id('c')),
    'x = [\n  a, // A\n  b, // B\n  c\n]',
  ],
  [
    'x = [\n  // A\n  a,\n\n  b, // B\n]',
    reverse('ArrayExpression', 'elements'),
    'x = [\n  b, // B\n\n  // A\n  a,\n]',
  ],
  ['x = [ a\n    , b\n    ]', add('ArrayExpression', 'elements', 2, id('c')), 'x = [ a\n    , b\n    , c\n    ]'],
  ['[a, b] = x', ({first}) => (first('ArrayPattern').elements[0] = null), '[, b] = x'],
  ['[, a, b] = x', drop('ArrayPattern', 'elements', 2), '[, a] = x'],
  [
    'function f(\n  a,\n) {}',
    add('FunctionDeclaration', 'params', 1, t.restElement(id('b'))),
    'function f(\n  a,\n  ...b\n) {}',
  ],
  ['const a = 1,\n      b = 2;', drop('VariableDeclaration', 'declarations', 0), 'const b = 2;'],
  ['import a, { b } from "x"', drop('ImportDeclaration', 'specifiers', 0), 'import { b } from "x"'],
  ['import a, { b } from "x"', drop('ImportDeclaration', 'specifiers', 1), 'import a from "x"'],
  ['import { b } from "x"', drop('ImportDeclaration', 'specifiers', 0), 'import "x"'],
  ['type A =\n  | a\n  | b\n  | c;', drop('TSUnionType', 'types', 1), 'type A =\n  | a\n  | c;', TS],
  ['type A = {a: 1, b: 2}', reverse('TSTypeLiteral', 'members'), 'type A = {b: 2; a: 1,}', TS],
  ['<a b c />', drop('JSXOpeningElement', 'attributes', 0), '<a c />'],
  ['<a>\n  <b/>\n  <c/>\n</a>', drop('JSXElement', 'children', 1), '<a>\n  <c/>\n</a>'],
]);

table('statements', [
  ['#!/bin/x\na;\n\nb;', drop('Program', 'body', 0), '#!/bin/x\n\nb;'],
  [
    '@a\nclass B { c( ){} }',
    ({body}) => (body[0] = t.exportNamedDeclaration(body[0])),
    '@a\nexport class B { c( ){} }',
  ],
  ['@a\nexport class B { c( ){} }', ({body}) => (body[0] = body[0].declaration), '@a\nclass B { c( ){} }'],
  [
    'a\n  .b(() => {\n    c;\n  });',
    ({body, first}) => (body[0] = t.whileStatement(first('MemberExpression'), first('BlockStatement'))),
    'while (a\n  .b) {\n  c;\n}',
  ],
  [
    'if (a &&\n    b)\n  c;\nif (d) {\n  e;\n}',
    ({body}) => (body[0].consequent = t.blockStatement([body[0].consequent])),
    'if (a &&\n    b) {\n  c;\n}\nif (d) {\n  e;\n}',
  ],
  ['a;\r\nb;\nc;\nd;\r\n', drop('Program', 'body', 1), 'a;\r\nc;\nd;\r\n'],
  ['a;\nb;\r\n', drop('Program', 'body', 1), 'a;\n'],
  [
    'switch (a) { case 1: b; c(/* C */); default: }',
    drop('SwitchCase', 'consequent', 1),
    'switch (a) { case 1: b; /* C */ default: }',
    {keepComments: true},
  ],
  ['if (a)\n  b;\n', add('Program', 'body', 1, statement('while (c) d;')), 'if (a)\n  b;\nwhile (c)\n  d;\n'],
  ['a;\n\nb;\nc;\n', drop('Program', 'body', 1), 'a;\n\nc;\n'],
  ['{\n  a;\n\n  b;\n}', drop('BlockStatement', 'body', 0), '{\n  b;\n}'],
  ['{\n  a;\n}', drop('BlockStatement', 'body', 0), '{}'],
  ['a\nb\n;[c] = d\n', drop('Program', 'body', 1), 'a\n;[c] = d\n'],
  ['a\n;[c] = d\n', drop('Program', 'body', 0), '[c] = d\n'],
  ['a\n;[c].d()\n', swap('[c] -> c'), 'a\nc.d()\n'],
  ['a\nlist(b).c()\n', swap('list(__a) -> [__a]'), 'a\n;[b].c()\n'],
  ['{a;b}', reverse('BlockStatement', 'body'), '{b;a;}'],
  ['class A {\n  a = 1\n  b() {}\n  *c() {}\n}', drop('ClassBody', 'body', 1), 'class A {\n  a = 1;\n  *c() {}\n}'],
  ['function f() {}', add('BlockStatement', 'body', 0, statement('a()')), 'function f() {\n    a();\n}'],
  ['a("x")\r\nb()\r\n', add('Program', 'body', 1, statement(`c('y');`)), 'a("x")\r\nc("y")\r\nb()\r\n'],
  ['\uFEFF#!/bin/x\na;\nb;', drop('Program', 'body', 0), '\uFEFF#!/bin/x\nb;'],
  [
    '// MIT License\nf();\n',
    add('Program', 'body', 0, statement(`import 'a'`)),
    `// MIT License\nimport 'a';\n\nf();\n`,
  ],
  [
    'if (a) b(); else c();',
    set('IfStatement', {consequent: statement('if (x) y()')}),
    'if (a) {\n    if (x) y();\n} else c();',
  ],
  [
    'if (a) {\n  // First.\n  b(`x\n  y`, () => {\n    c;\n  });\n\n  d; // Last.\n}\n',
    ({body}) => body.splice(0, 1, ...body[0].consequent.body),
    '// First.\nb(`x\n  y`, () => {\n  c;\n});\n\nd; // Last.\n',
  ],
  [
    'a({\n\tb,\n});\n\nc();\n',
    ({body}) => body.push(t.ifStatement(id('x'), t.blockStatement(body.splice(0)))),
    'if (x) {\n\ta({\n\t\tb,\n\t});\n\n\tc();\n}\n',
  ],
  ['if (a &&\n    b) {\n  c;\n}', ({first}) => (first('IfStatement').test = id('x')), 'if (x) {\n  c;\n}'],
]);

table('seams', [
  ['class A { #a }', ({all}) => (all('Identifier')[1].name = 'b'), 'class A { #b }'],
  ['id(<a/>) < b', swap('id(__a) -> __a'), '(<a/>) < b'],
  ['declare function f()\na\n{}', drop('Program', 'body', 1), 'declare function f();\n{}', TS],
  ['type A = (B) extends C ? 1 : 2', set('NumericLiteral', {value: 3}), 'type A = (B) extends C ? 3 : 2', TS],
  ['a+pos(b)', swap('pos(__a) -> +__a'), 'a+ +b'],
  ['a/re(b)', swap('re(__a) -> /x/'), 'a/ /x/'],
  ['typeof(await a)', swap('await __a -> __a'), 'typeof a'],
  ['f(a)in b', swap('f(__a) -> /x/'), '/x/ in b'],
]);

table('comments', [
  ['// @ts-expect-error\na;\nb;\n', drop('Program', 'body', 0), 'b;\n', {keepComments: true}],
  ['x = (\n  a &&\n  // @ts-ignore\n  b\n);', swap('__a && __b -> __a'), 'x = (\n  a\n);', {keepComments: true}],
  ['x = (\n  a &&\n  // Why.\n  b\n);', swap('__a && __b -> __a'), 'x = (\n  // Why.\n  a\n);'],
  ['// About a.\na; // Why.\nb;\n', drop('Program', 'body', 0), '// About a.\n// Why.\n\nb;\n'],
  ['x = id(/* one */ a /* two */);', swap('id(__a) -> __a'), 'x = /* one */ a /* two */;'],
  ['{\n  throw id( // Why.\n    a);\n}', swap('id(__a) -> __a'), '{\n  // Why.\n  throw a;\n}'],
  ['f(\n  a, // A\n  b,\n);', swap('f(__args) -> await g(__args)'), 'await g(\n  a, // A\n  b,\n);'],
  ['a;\n', ({body}) => t.addComment(body[0], 'leading', ' New.', true), '// New.\na;\n', DETAILED],
  [
    'x = a();',
    ({first}) => t.addComment(first('CallExpression'), 'leading', '#__PURE__'),
    'x = /*#__PURE__*/ a();',
    DETAILED,
  ],
  ['// One.\na;\nb;', ({body}) => t.inheritsComments(body[1], body.shift()), '// One.\nb;', DETAILED],
  ['old(1);', swap('old(__a) -> fresh(__a /* unit */)'), 'fresh(1 /* unit */);'],
  ['old(1, 2);', swap('old(__a, __b) -> fresh(/* x */ __b, /* y */ __a)'), 'fresh(/* x */ 2, /* y */ 1);'],
  ['a; // Old.\n', ({file}) => (file.comments[0].value = ' New.'), 'a; // New.\n'],
  [
    'x = function () {\n  // Why.\n  a( 1 );\n};',
    ({first}) => (first('AssignmentExpression').right = t.arrayExpression([t.cloneNode(first('FunctionExpression'))])),
    'x = [function () {\n  // Why.\n  a( 1 );\n}];',
  ],
]);

test('comments inside a removed statement go with it, unless they are to be kept', () => {
  const code = 'f(() => {\n  // Inner.\n});\nb;\n';

  expect(edited(code, drop('Program', 'body', 0))).toEqual({text: 'b;\n', removed: ['Inner.']});
  expect(edited(code, drop('Program', 'body', 0), {keepComments: true})).toEqual({
    text: '// Inner.\n\nb;\n',
    removed: [],
  });
});

test('takes fifty thousand edits in one list', () => {
  const {text} = edited('a; // Kept.\nb;\n'.repeat(50_000), ({file, body}) => {
    file.program.body = body.filter((_, index) => index % 2);
  });

  expect(text === '// Kept.\n\nb;\n'.repeat(50_000)).toBe(true);
});

describe('the code around a block that holds a fix', () => {
  const around = (statement) =>
    [
      'first( 1,2 )',
      'const a = ( {',
      '  b : [ /* c */ function ( d ) {',
      '    keep( 1 )',
      '    keep( 2 ) // two',
      '    keep( 3 )',
      statement,
      '  } , ] ,',
      '} )',
      ';[ last ]',
      '',
    ].join('\n');

  test('stays as it was, and the new statement is still guarded', () => {
    expect(edited(around('    old(d)'), swap('old(__a) -> [__a].at(0)')).text).toBe(around('    ;[d].at(0)'));
  });

  test('keeps its comments when a statement in the block goes', () => {
    expect(edited(around('    old(/* gone */ d)'), drop('BlockStatement', 'body', 3))).toEqual({
      text: around('@').replace('@\n', ''),
      removed: ['gone'],
    });
  });
});
