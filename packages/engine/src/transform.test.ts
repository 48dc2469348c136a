import {describe, expect, test} from 'vitest';
import {compileRules, lintText} from './index.ts';

function run(transform, code, filename = 'a.tsx') {
  const rules = compileRules([{name: 'rule', rule: {transform}}]);

  return lintText(code, rules, {source: {filename}, fix: true, rethrow: true});
}

function fixed(pattern, rewrite, code, filename) {
  const result = run({pattern, rewrite}, code, filename);

  expect(result.places.map(({message}) => message)).toEqual([]);

  return result.code;
}

const found = (transform, code) => run({message: '$IT', ...transform}, code).places.map(({message}) => message);

describe('placeholders', () => {
  test.each([
    ['$A.push($B)', 'append($A, $B)', 'list.push(a + b) * 2;', 'append(list, a + b) * 2;'],
    ['id($A)', '$A', 'id(a + b) * id(id(c));', '(a + b) * c;'],
    ['$A && $A.b', '$A?.b', 'x.y && x.y.b; p && q.b;', 'x.y?.b; p && q.b;'],
    [
      'save($$$ARGS, done)',
      'saveAsync($$$ARGS)',
      'save(1, 2, done); save(done); save(2, 3);',
      'saveAsync(1, 2); saveAsync(); save(2, 3);',
    ],
    ['f($$$A, null, $$$B)', 'f($$$A, $$$B)', 'f(1, null, ...more);', 'f(1, ...more);'],
    ['f($A)', 'g($A)', 'f(...all); f(one);', 'f(...all); g(one);'],
    ['f($_, $$$)', 'g($_, $$$)', 'f(1, 2, 3);', 'g(1, 2, 3);'],
    [
      '$X.concat($$$A).concat($$$B)',
      '$X.concat($$$A, $$$B)',
      'x.concat(1).concat(2).concat(3, 4);',
      'x.concat(1, 2, 3, 4);',
    ],
    ['f($A)', 'wrap(f($A))', 'f<T>(f(1));', 'wrap(f<T>(wrap(f(1))));'],
    ['f($$$A)', 'f(0, $$$A)', 'f(1);', 'f(0, 1);'],
    ['twice($A)', '[$A, $A]', 'use(twice(a.b));', 'use([a.b, a.b]);'],
    [`label('$KEY')`, `text('menu.$KEY', '$HOME')`, `label("save");`, `text("menu.save", "$HOME");`],
    [
      `import $A from 'lodash/$NAME'`,
      `import $A from 'lodash-es/$NAME'`,
      `import get from 'lodash/get';`,
      `import get from 'lodash-es/get';`,
    ],
    ['old($A)', '/* check */ fresh($A /* unit */)', 'old(1);', '/* check */ fresh(1 /* unit */);'],
    ['log($$$)', '', 'log(1);\nif (a) log(2);\nb();\n', 'if (a) {}\nb();\n'],
    [`const fetch = require('node-fetch')`, '', `const fetch = require('node-fetch');\nfetch(a);\n`, 'fetch(a);\n'],
    ['<T>$C</T>', 't($C)', 'use(<T>\n  one\n  two\n</T>, "a");', 'use(t("one two"), "a");'],
    [
      `import {A} from 'a'; A<$T>`,
      `import {B} from 'b'; B<$T>`,
      `import type {A} from 'a';\nlet x: A<1>;\n`,
      `import type {B} from 'b';\nlet x: B<1>;\n`,
    ],
    [
      `import $A from 'lodash/$N'`,
      `import {$N as $A} from 'lodash'`,
      `import at from 'lodash/get';`,
      `import {get as at} from 'lodash';`,
    ],
    ['old', 'config.fresh', 'use(old, {old}, a.old);', 'use(config.fresh, {old: config.fresh}, a.old);'],
  ])('%s -> %s', (pattern, rewrite, before, after) => expect(fixed(pattern, rewrite, before)).toBe(after));
});

describe('lists in any order', () => {
  test.each([
    [
      '<Chip tint={$V} $$$REST />',
      '<Chip color={$V} $$$REST />',
      '<Chip\n  a="1" // first\n  tint="red"\n  {...rest}\n/>;\n<Chip tint></Chip>;\n<Chip b />;\n',
      '<Chip\n  a="1" // first\n  color="red"\n  {...rest}\n/>;\n<Chip color></Chip>;\n<Chip b />;\n',
    ],
    [
      '<Old $$$P>$$$C</Old>',
      '<Ui.New $$$P>$$$C</Ui.New>',
      '<Old a>\n  text <Old />\n</Old>;',
      '<Ui.New a>\n  text <Ui.New />\n</Ui.New>;',
    ],
    ['<A text={$T} $$$R />', '<A $$$R>{$T}</A>', '<A b text={t} />;', '<A b>{t}</A>;'],
    [
      'f({old: $V, $$$REST})',
      'f({fresh: $V, $$$REST})',
      `f({a, 'old': 1, /* b */ b}); f({old});`,
      `f({a, fresh: 1, /* b */ b}); f({fresh: old});`,
    ],
    ['f({a: $A, b})', 'g($A, b)', 'f({b: b, a}); f({a, b, c});', 'g(a, b); f({a, b, c});'],
    ['f({debug: $_, $$$R})', 'f({$$$R})', 'f({\n  a: 1,\n  debug: true,\n  b: 2,\n});', 'f({\n  a: 1,\n  b: 2,\n});'],
    [
      'const {$$$P} = props',
      'const {$$$P, ref} = props',
      'const {a, ...rest} = props;',
      'const {a, ref, ...rest} = props;',
    ],
    [
      `import {old, $$$R} from 'm'`,
      `import {fresh as old, $$$R} from 'm'`,
      `import {a, old, b} from 'm';`,
      `import {a, fresh as old, b} from 'm';`,
    ],
    [
      'class $C { setUp() {$$$B} $$$REST }',
      'class $C { start() {$$$B} $$$REST }',
      '@tracked\nabstract class A<T> extends B<T> implements C {\n  x = 1;\n\n  // Why.\n  private setUp(): void { go(); }\n}\n',
      '@tracked\nabstract class A<T> extends B<T> implements C {\n  x = 1;\n\n  // Why.\n  private start(): void { go(); }\n}\n',
    ],
  ])('%s -> %s', (pattern, rewrite, before, after) => expect(fixed(pattern, rewrite, before)).toBe(after));
});

describe('statements, types and members', () => {
  test.each([
    [
      'const $A = $B; return $A;',
      'return $B;',
      'function f() {\n  a();\n  const x = g();\n  return x;\n}\n',
      'function f() {\n  a();\n  return g();\n}\n',
    ],
    [
      'lock(); $$$BODY; unlock();',
      'withLock(() => { $$$BODY });',
      'lock();\na();\nunlock();\nb();\n',
      'withLock(() => {\n    a();\n});\nb();\n',
    ],
    ['if (!$A) $B; else $C;', 'if ($A) $C; else $B;', 'if (!a) { b(); } else c();', 'if (a) c();\nelse { b(); }'],
    ['both($A)', 'one($A); two($A);', 'both(1);\n', 'one(1);\ntwo(1);\n'],
    ['Array<$T>', '$T[]', 'let a: Array<Array<b | c>>;', 'let a: (b | c)[][];'],
    ['Maybe<$T>', '$T | null', 'let a: Maybe<b | c>;', 'let a: b | c | null;'],
    ['f<$A, $B>()', 'g as Box<$A> & $B', 'f<\n  A,\n  B\n>();', 'g as Box<A> & B;'],
    ['$T | undefined', 'Maybe<$T>', 'let a: string | undefined;', 'let a: Maybe<string>;'],
    [
      'mount() {$$$B}',
      'start() {$$$B}',
      'class A { @log protected mount() { a(); } }',
      'class A { @log protected start() { a(); } }',
    ],
    [
      'function $F($$$P) {$$$B}',
      'const $F = ($$$P) => {$$$B}',
      'export function f<T,>(a: T): T {\n  return a;\n}\n',
      'export const f = <T,>(a: T): T => {\n  return a;\n};\n',
    ],
  ])('%s -> %s', (pattern, rewrite, before, after) => expect(fixed(pattern, rewrite, before)).toBe(after));
});

test('a function that loses its wrapper changes only in its head', () => {
  const pair = ['wrap<$E, $P>(({$$$A}, $R) => $B)', '({$$$A, $R}: $P & {r: Ref<$E>}) => $B'];

  expect(fixed(...pair, 'a = wrap<\n  E,\n  P &\n    Q\n>(({b}, r) => (\n  <i />\n));\n')).toBe(
    'a = ({b, r}: P &\n  Q & {r: Ref<E>}) => (\n  <i />\n);\n',
  );

  expect(fixed(...pair, 'a = wrap<E, P>((\n  {b},\n  r,\n) => b);\n')).toBe('a = ({b, r}: P & {r: Ref<E>}) => b;\n');
});

describe('imports', () => {
  const UUID = [`import {v4} from 'uuid'; v4()`, `import {randomUUID} from 'node:crypto'; randomUUID()`];

  test.each([
    [`import {v4 as id} from 'uuid';\nid();\n`, `import {randomUUID} from 'node:crypto';\nrandomUUID();\n`],
    [`import * as uuid from 'uuid';\nuuid.v4();\n`, `import {randomUUID} from 'node:crypto';\nrandomUUID();\n`],
    [
      `import {v1, v4} from 'uuid';\nv1(v4());\n`,
      `import {v1} from 'uuid';\nimport {randomUUID} from 'node:crypto';\nv1(randomUUID());\n`,
    ],
    [
      `import {hash} from 'crypto';\nimport {v4} from 'uuid';\nhash(v4());\n`,
      `import {hash, randomUUID} from 'crypto';\nhash(randomUUID());\n`,
    ],
    [
      `import * as c from 'node:crypto';\nimport {v4} from 'uuid';\nv4();\n`,
      `import * as c from 'node:crypto';\nc.randomUUID();\n`,
    ],
    [
      `import {v4} from 'uuid';\n(randomUUID) => v4();\n`,
      `import {randomUUID as randomUUID2} from 'node:crypto';\n(randomUUID) => randomUUID2();\n`,
    ],
    [
      `import {v4} from 'uuid';\nv4(); use(v4);\n`,
      `import {v4} from 'uuid';\nimport {randomUUID} from 'node:crypto';\nrandomUUID(); use(v4);\n`,
    ],
    [`const {v4: id} = require('uuid');\nid();\n`, `const {randomUUID} = require('node:crypto');\nrandomUUID();\n`],
    [
      `'use strict';\nconst uuid = require('uuid');\nconst {v4} = uuid;\nv4();\n`,
      `'use strict';\nconst {randomUUID} = require('node:crypto');\nrandomUUID();\n`,
    ],
    [
      `const {hash} = require('crypto');\nhash(require('uuid').v4());\n`,
      `const {hash, randomUUID} = require('crypto');\nhash(randomUUID());\n`,
    ],
  ])('%j', (before, after) => expect(fixed(...UUID, before, 'a.js')).toBe(after));

  test.each([
    `import {v4} from 'uuid';\n(v4) => v4();\n`,
    `import {v4} from 'other';\nv4();\n`,
    `import {v1 as v4} from 'uuid';\nv4();\n`,
    `let {v4} = require('uuid');\nv4 = mock;\nv4();\n`,
    'v4();\n',
  ])('%j is no match', (code) => expect(fixed(...UUID, code, 'a.js')).toBe(code));

  test('the new import takes the name that the old one gives up', () => {
    const pair = [`import {get} from 'lodash'; get($$$A)`, `import {get} from 'radash'; get($$$A)`];

    expect(fixed(...pair, `// Header.\nimport {get} from 'lodash';\nget(get(a, 'b'), 'c');\n`)).toBe(
      `// Header.\nimport {get} from 'radash';\nget(get(a, 'b'), 'c');\n`,
    );
  });

  test('a name is followed into tags, types and export lists', () => {
    const pair = [`import {Old} from 'ui'; Old`, `import {Fresh} from 'ui/next'; Fresh`];

    expect(fixed(...pair, `import {Old} from 'ui';\nlet a: Old<1> = <Old>{{Old}}</Old>;\nexport {Old};\n`)).toBe(
      `import {Fresh} from 'ui/next';\nlet a: Fresh<1> = <Fresh>{{Old: Fresh}}</Fresh>;\nexport {Fresh as Old};\n`,
    );
  });

  test('a TypeScript file that loses its last import stays a module', () => {
    expect(fixed(`import {id} from 'm'; id($A)`, '$A', `import {id} from 'm';\nconst a = id(1);\n`)).toBe(
      'const a = 1;\nexport {};\n',
    );
  });
});

describe('where', () => {
  const CODE = `log('a');\nlog(b);\ntry { log('c'); } catch { log('d'); }\nfunction f() { log(g(1)); }\n`;

  test.each([
    [{$IT: {kind: 'StringLiteral'}, not: {inside: {kind: 'CatchClause'}}}, [`'a'`, `'c'`]],
    [{inside: {kind: 'Function'}}, ['g(1)']],
    [{has: 'g($$$)'}, ['g(1)']],
    [{any: [{regex: 'b'}, {$IT: {regex: `^'d`}}]}, ['b', `'d'`]],
    [{all: [{inside: 'try {$$$} catch {$$$}'}, {not: {pattern: `log('c')`}}]}, [`'d'`]],
  ])('%j', (where, messages) => expect(found({pattern: 'log($IT)', where}, CODE)).toEqual(messages));

  test('a condition shares the placeholders, and may bind more', () => {
    const where = {inside: 'function $NAME($IT) {$$$}'};

    expect(
      run({pattern: 'log($IT)', where, rewrite: `log('$NAME', $IT)`}, 'function f(a) { log(a); log(b); }').code,
    ).toBe(`function f(a) { log('f', a); log(b); }`);
  });

  test('a condition on a list holds for each item', () => {
    expect(
      found({pattern: 'f($$$IT)', message: '$$$IT', where: {$$$IT: {kind: 'Literal'}}}, 'f(1, 2); f(1, a);'),
    ).toEqual(['1, 2']);
  });
});

test.each([
  ['memo($A)', '$A', 'memo<T>(a); memo(b);', 'memo<T>(a); b;', 'its type arguments would be lost'],
  [
    '<A $$$R />',
    '<A size="s" $$$R />',
    '<A size="l" />; <A b />;',
    '<A size="l" />; <A size="s" b />;',
    `it has 'size' already`,
  ],
  ['log($$$)', '', 'use(log());\nlog();\n', 'use(log());\n', 'its value is used'],
  ['add($L, $B)', '$L.map((x) => x + $B)', 'add(l, x); add(l, y);', 'add(l, x); l.map((x) => x + y);', `declares 'x'`],
  [
    'function $F() {}',
    'const $F = () => {}',
    'function a() {}\nexport default function b() {}',
    'const a = () => {};\nexport default function b() {}',
    'export default',
  ],
  [
    '$L.each(($X) => {$$$B})',
    'for (const $X of $L) {$$$B}',
    'x.each((x) => { f(x); });\nl.each((x) => { f(x); });',
    'x.each((x) => { f(x); });\nfor (const x of l) { f(x); }',
    `declares 'x'`,
  ],
  [
    '$L.each(($X) => {$$$B})',
    'for (const $X of $L) {$$$B}',
    'l.each((x: T) => { f(x); });',
    'l.each((x: T) => { f(x); });',
    'cannot have a type annotation',
  ],
  [
    'const $A = $B; return $A;',
    'return $B;',
    'function f() { on(() => a); const a = g(); return a; }\nfunction h() { const a = g(); return a; }',
    'function f() { on(() => a); const a = g(); return a; }\nfunction h() { return g(); }',
    `'a' would lose its declaration`,
  ],
  [
    'const $A = $B; return $A;',
    'return $B;',
    'function f() { const a = () => a(); return a; }',
    'function f() { const a = () => a(); return a; }',
    `'a' would lose its declaration`,
  ],
  [
    'try {$$$A} catch ($E) {$$$B}',
    'try {$$$A} catch {$$$B}',
    'try { a(); } catch (e) { b(e); }\ntry { a(); } catch (e) { b(); }',
    'try { a(); } catch (e) { b(e); }\ntry { a(); } catch { b(); }',
    `'e' would lose its declaration`,
  ],
  [
    'function $F() {}',
    'const $F = () => {}',
    'a(() => b);\nfunction a() {}\nfunction b() {}',
    'a(() => b);\nfunction a() {}\nconst b = () => {};',
    `'a' is used before its declaration`,
  ],
  [
    'function $F() {}',
    'const $F = () => {}',
    'function a(): void;\nfunction a() {}',
    'function a(): void;\nfunction a() {}',
    `'a' has overloads`,
  ],
  [
    'const $F = () => {}',
    'function $F() {}',
    'const A: FC = () => {};',
    'const A: FC = () => {};',
    'its type annotation would be lost',
  ],
  [`$A['$K']`, '$A.$K', `a['b-c'];\na['class'];`, `a['b-c'];\na.class;`, `'b-c' cannot follow a dot`],
  ['<B>$$$C</B>', '$$$C', '<p><B>a</B></p>;', '<p><B>a</B></p>;', 'Put them into <>'],
  [
    'if (on) {$$$B}',
    '$$$B',
    'let z;\nfunction f() { if (on) { const z = 2; } g(z); }',
    'let z;\nfunction f() { if (on) { const z = 2; } g(z); }',
    `hide the outer 'z'`,
  ],
  [
    'if (on) {$$$B}',
    '$$$B',
    'if (on) { const name = 2; }\nif (on) { const other = 3; }\ng(name);',
    'if (on) { const name = 2; }\nconst other = 3;\ng(name);',
    `hide the global 'name'`,
  ],
  [
    'var $A = $B',
    'const $A = $B',
    'function f() { var a = 1; { var b = a; } return b; }',
    'function f() { const a = 1; { var b = a; } return b; }',
    `'b' would lose its declaration`,
  ],
  ['$A.x', '$A.x()', 'a.x = 1;\nuse(b.x);\n', 'a.x = 1;\nuse(b.x());\n', 'it is assigned to'],
  [
    'wait($A)',
    'await $A',
    'function f() { wait(a); }\nwait(b);\n',
    'function f() { wait(a); }\nawait b;\n',
    'would not parse',
  ],
  [
    'f(function () {$$$B})',
    'f(() => {$$$B})',
    'f(function () { this.a(); });\nf(function () { b(); });',
    'f(function () { this.a(); });\nf(() => { b(); });',
    `its 'this'`,
  ],
  [
    'f(function () {$$$B}.bind(this))',
    'f(() => {$$$B})',
    'f(function () { this.a(); }.bind(this));\nf(function () { b(arguments); }.bind(this));',
    'f(() => { this.a(); });\nf(function () { b(arguments); }.bind(this));',
    `its 'arguments'`,
  ],
  [
    'keys($A)',
    'Object.keys($A)',
    '(Object) => keys(a);\nkeys(b);',
    '(Object) => keys(a);\nObject.keys(b);',
    `hides the global 'Object'`,
  ],
])('%s -> %s costs only the match that cannot take it', (pattern, rewrite, before, after, reason) => {
  const {code, places} = run({pattern, rewrite}, before);

  expect(code).toBe(after);
  expect(places.map(({message}) => message).join()).toContain(reason);
});

test.each([
  [{pattern: 'f($A'}, 'is no expression, statement, type or class member'],
  [{pattern: 'f($A)', rewrite: 'g($B)'}, `uses '$B', but the pattern does not have it`],
  [{pattern: 'f($$$A)', rewrite: 'g($A)'}, `did you mean '$$$A'?`],
  [{pattern: 'f($_, $_)', rewrite: 'g($_)'}, 'Give them names'],
  [{pattern: '$$$A + 1'}, 'takes one node'],
  [{pattern: '$$$A; f();'}, 'cannot start or end'],
  [{pattern: 'f({$$$A, $$$B})'}, 'only one list placeholder'],
  [{pattern: '$T[]', rewrite: 'return 1'}, 'has to be a type'],
  [{pattern: `import {v4} from 'uuid'; v5()`}, 'does not use that'],
  [{pattern: 'f($A)', where: {kind: 'StringLitteral'}}, `did you mean 'StringLiteral'?`],
  [{pattern: 'f($A)', where: {not: {insde: 'a'}}}, `where.not.insde is not a condition; did you mean 'inside'?`],
  [{pattern: 'f($A)', where: {$B: {regex: 'a'}}}, `the pattern has no '$B'`],
  [{pattern: 'f($A)', where: {regex: '('}}, 'where.regex'],
  [{pattern: 'f($A)', where: {any: ['f($B)']}, rewrite: '$B'}, `uses '$B'`],
])('%j is refused when it loads', (transform, message) => {
  expect(() => compileRules([{name: 'rule', rule: {transform}}])).toThrow(message);
});
