import {applyRule, testExamples, testBehaviour, type Programs} from '@coppice/testing';
import {describe, expect, test} from 'vitest';
import {rules} from './index.ts';

for (const [name, rule] of Object.entries(rules)) describe(name, () => testExamples(rule));

const programs: Record<string, Programs> = {
  'remove-debugger': {
    filename: 'example.cjs',
    fixes: [
      'if (log(1)) debugger; log(2);',
      'if (1) if (0) log(1); else debugger; else log(2); log(3);',
      'if (0) if (0) log(1); else debugger; else log(2);',
      'with ({}) debugger; l: debugger; log(1);',
      'function f() { debugger; "use strict"; return typeof this; } log(f());',
      'const a = log\ndebugger\n;[1].forEach(a)',
    ],
  },
  'remove-duplicate-keys': {
    fixes: [
      'log({a: 1, "a": 2, a: 3});',
      'log({a: 1, b: log(0), a: 2});',
      'log({1: "a", "1": "b", 0x1: "c"});',
      'const c = 5; log({a() {}, b: 2, a: c});',
      'log({a: 1, b: 1, a: 2, b: 2});',
      'log({a: 1, b: 1, c: 1, c: 2, b: 2, a: 2, b: 3, d: log(0), c: 3});',
    ],
    traps: [
      'log({a: log(1), a: 2});',
      'log({a: 1, b: log(1), a: log(2)});',
      'let n = 0; log({a: 1, b: n++, a: n});',
      'log({a: 1, ...{b: 1, a: 3}, a: 2});',
      'const o = {get a() { return 1; }, set a(v) {}}; log(o.a);',
      'const o = {__proto__: {a: 1}, ["__proto__"]: 2}; log(o.a);',
    ],
  },
  'remove-duplicate-case': {
    fixes: [
      'for (const n of [1, 2]) switch (n) { case 1: log(1); break; case 1: log(2); case 2: log(3); }',
      'for (const n of [1, 2]) switch (n) { case 1: case 2: log(1); case 1: log(2); }',
      'for (const n of [1, 2]) switch (n) { case 1: break; case 2: log(1); case 1: log(2); case 1: log(3); }',
      'switch (1) { case 1: log(f()); break; case 1: function f() { return 2; } }',
    ],
    traps: [
      'let n = 0; const o = {get a() { return ++n; }}; switch (2) { case o.a: log(1); break; case o.a: log(2); }',
    ],
  },
  'remove-unreachable-code': {
    fixes: [
      'function f(a) { if (a) return 1; else throw 2; log(3); } log(f(1));',
      'function f() { return g(); log(1); function g() { return 2; } } log(f());',
      'function f() { return 1; const a = 2; log(a); } log(f());',
      'for (const n of [1]) { continue; log(n); } log(2);',
      'function f() { try { return 1; } finally { log(2); } log(3); } log(f());',
    ],
    traps: [
      'let a = 1; function f() { a = 2; return; var a; } f(); log(a);',
      'let a = 1; function f() { a = 2; return; if (a) { var a; } } f(); log(a);',
      'const a = 1; function f() { return a; const a = 2; } f();',
      'function f() { try { return g(); } catch {} log(1); } f();',
      'l: { break l; } log(1);',
      'while (true) { switch (1) { default: } break; } log(1);',
      'l: for (;;) for (;;) break l; log(1);',
      'do { try { continue; } finally { break; } } while (true); log(1);',
      'function f() { switch (1) { case 1: break; default: return; } log(1); } f();',
      'function f() {\n  return\n    1 + 2;\n}\nlog(f());',
    ],
  },
  'remove-unused-expressions': {
    unsafe: true,
    fixes: ['const a = 1; a; a === 2; [a]; (() => {}); log(a);', 'if (log(1)) 1; else 2;'],
    traps: [
      'const o = {get a() { log(1); }}; o.a;',
      'missing;',
      'log(1); "use client";',
      'a; let a;',
      'const o = {valueOf() { log(1); }}; -o;',
    ],
  },
  'remove-unused-private-fields': {
    fixes: ['class A { #a = 1; #b() {} c = 2; } log(new A());', 'class A { x = 1; #a; ["b"] = 2 } log(new A());'],
    traps: [
      'class A { #a = log(1); } new A();',
      'class A { #a = 1; b() { return eval("this.#a"); } } log(new A().b());',
    ],
  },
  'remove-empty/block': {
    fixes: [
      'if (log(1)) {}',
      'const a = 1; if (a) {} else {} log(2);',
      'for (const a of [0, 1]) if (a) {} else log(a);',
      'for (const a of [0, 1]) if (a) if (!a) log(1); else {} else log(2);',
      'try {} finally { log(1); }',
      'try { log(1); } finally {}',
      'try {} catch { log(1); } {} log(2);',
      'if ({get a() { log(1); }}.a) {}',
    ],
    traps: [
      'let n = 0; while (n++ < 3) {} log(n);',
      'try { missing; } catch {} log(1);',
      'try {} catch { var a; } log(a);',
    ],
  },
  'remove-empty/static-block': {fixes: ['class A { static {} static a = 1; } log(A.a);']},
  'remove-nested-blocks': {
    filename: 'example.cjs',
    fixes: ['{ { var a = 1; log(a); } }', 'function f() { { "use strict"; } return typeof this; } log(f());'],
    traps: ['const a = 1; { const a = 2; log(a); } log(a);', 'log(typeof f); { function f() {} }'],
  },
  'remove-useless-array-constructor': {
    fixes: ['log(Array(1, 2), new Array(), new Array);', 'const a = 1\nArray(1, 2).forEach((n) => log(n, a))'],
    traps: ['log(Array(3), Array(...[3], ...[]));', '((Array) => log(Array(1, 2)))(Math.max);'],
  },
  'remove-useless-array-entries': {
    fixes: ['const list = [1, , 3]; for (const [, item] of list.entries()) log(item);'],
    traps: ['for (const [, item] of new Map([[1, 2]]).entries()) log(item);'],
  },
  'remove-useless-computed': {
    fixes: ['const {["a"]: a} = {["a"]: 1}; log(a, {[1]: () => {}, get ["b"]() { return 1; }});'],
    traps: ['log(Object.keys({["__proto__"]: {}}));', 'class A { ["constructor"]() { log(1); } } log(new A());'],
  },
  'remove-useless-constructor': {
    fixes: [
      'class A extends Array { constructor(...a) { super(...a); } } log(new A(1, 2), A.length);',
      'class A { constructor() {} } log(new A());',
    ],
    traps: [
      'class A extends Array { constructor(a) { super(a); } } log(new A(1, 2), A.length);',
      'class A extends Array { constructor() { super(); } } log(new A(1, 2));',
      'class A extends Array { constructor() {} } new A();',
      'class A { constructor(a) {} } log(A.length);',
    ],
  },
  'remove-useless-continue': {
    fixes: ['for (const n of [1, 2]) { log(n); continue; }'],
    traps: [
      'l: for (const n of [1, 2]) for (const m of [1, 2]) { log(n, m); continue l; }',
      'for (const n of [1, 2]) { if (n) { log(n); continue; } log(0); }',
    ],
  },
  'remove-useless-escape': {
    fixes: [String.raw`log('\"\a\\\'', "\'\.");`, 'log(`\\"${1}\\$ \\${a} \\$\\{a}`);'],
    traps: [
      'log(String.raw`\\.`);',
      'log(`$\\{a} \\` \\${b}`);',
      String.raw`log('\0\n\x41\u0041<\/script>', new RegExp('\.'));`,
      `log('a\\\nb');`,
    ],
  },
  'remove-useless-template-expressions': {
    fixes: ['log(`a${"b"}${1}${"c"}\\n`);'],
    traps: ['log(String.raw`a${"b"}`, `${"`"}`, `$${"{a}"}`, `${"$"}{a}`, `${"\\\\"}n`, `\\0${"1"}`);'],
  },
  'labels/remove-unused': {
    fixes: [
      'a: b: for (const n of [1, 2]) { log(n); break b; }',
      'a: for (;;) { (() => { a: for (;;) break a; })(); log(1); break; }',
    ],
    traps: ['a: { if (log) break a; log(1); } log(2);', 'log((() => { id: 1 })());'],
  },
  'extract-sequence-expressions': {
    fixes: ['if (0) log(1), log(2); log(3);', 'log(1), function () { log(2); }(), {a: log(3)};'],
    traps: ['const o = {f() { return this; }}; log((0, o.f)());'],
  },
  'return/remove-last-empty': {
    fixes: ['function f() { log(1); return; } log(f());'],
    traps: [
      'function f() { for (;;) { log(1); return; } } f();',
      'function f() { try { return 1; } finally { log(2); return; } } log(f());',
    ],
  },
  'return/remove-useless': {
    fixes: ['log((() => { return {a: 1}; })(), (() => { return 1, 2; })());'],
  },
  'return/simplify-boolean': {
    fixes: [
      'function f(a) { if (a > 1) return true; return false; } log(f(2), f(NaN));',
      'function f(a) { if (a > 1) { return false; } else { return true; } } log(f(2), f(NaN));',
      'function f(a) { if (a == null) return false; return true; } log(f(0), f());',
    ],
    traps: [
      'function f(a) { if (a) return true; return false; } log(f(2));',
      'function f(a) { if (!a) return false; return true; } log(f(2));',
      'function f(a) { if (a > 0 && a) return true; return false; } log(f(2));',
    ],
  },
  'arguments/apply-json-parse': {
    fixes: ['log(JSON.parse("[1]", null, 2));'],
    traps: ['JSON.parse("1", null, log(1));', 'const JSON = {parse: log}; JSON.parse("1", null, 2);'],
  },
  'arguments/apply-rest': {
    fixes: ['const args = 1; function f() { (() => log(args, ...arguments))(); } f(2); log(f.length);'],
    traps: [
      'function f() { log(Array.isArray(arguments)); } f();',
      'function f() { "use strict"; log(...arguments); } f(1);',
    ],
  },
  'arguments/remove-useless': {
    fixes: ['const f = (a) => a; log(f(1, 2, [3]));', 'function f(a) { return a; } log(f(1, 2));'],
    traps: [
      'const f = (a) => a; f(1, log(2));',
      'const f = (a) => a; log(f(...[], 2));',
      'function f(a) { return (() => arguments[1])(); } log(f(1, 2));',
      'function f(a) { return eval("arguments[1]"); } log(f(1, 2));',
      'function f(a) { return a; } f = (a, b) => b; log(f(1, 2));',
    ],
  },
};

for (const [name, each] of Object.entries(programs)) describe(name, () => testBehaviour(rules[name], each));

test('every safe rule has programs that are run', () => {
  const safe = Object.keys(rules).filter((name) => rules[name].meta.fix.safety === 'safe');

  expect(safe.filter((name) => !programs[name])).toEqual([]);
});

test.each([
  ['remove-debugger', 'debugger; // eslint-disable-line no-debugger'],
  ['remove-useless-escape', `/* eslint-disable no-useless-escape */\nuse('\\.');`],
  ['remove-useless-escape', 'use(<a b="\\." />);'],
  ['remove-empty/block', 'if (env.mode !== 1 && isSync) {}'],
  ['remove-empty/block', 'if (a() || b.c) {}'],
  ['remove-iife', 'const a = 1; (() => { const a = 2; use(a); })();'],
  ['remove-iife', '{ (() => { function f() {} function f() {} })(); }'],
  ['remove-iife', '(function () { use(this); })();'],
  ['remove-useless-functions', 'const f = (...a) => f(...a);'],
])('%s leaves %j', (name, code) => expect(applyRule(rules[name], code).places).toEqual([]));

test.each([
  ['if (a.b !== 1 && c) {\n  console.warn(1);\n  console.warn(2);\n}\ngo();\n', 'go();\n'],
  ['if (a) {\n  if (b.c) console.log(1);\n  else console.log(2);\n}\ngo();\n', 'go();\n'],
  ['if (a) go();\nelse if (b.c) console.log(1);\n', 'if (a) go();\n'],
  ['if (a.b) {\n  console.log(1);\n  go();\n}\n', 'if (a.b) {\n  go();\n}\n'],
  ['if (a.b) {\n  // Why.\n  console.log(1);\n}\ngo();\n', 'go();\n'],
  [
    'if (a) {\n  console.log(1);\n  /* eslint-disable no-console */\n  console.log(2);\n}\n',
    'if (a) {\n  /* eslint-disable no-console */\n  console.log(2);\n}\n',
  ],
  ['if (!save()) console.log(1);\n', 'if (!save()) {}\n'],
  ['if (a.b--) console.log(1);\n', 'if (a.b--) {}\n'],
  ['if (delete a.b) console.log(1);\n', 'if (delete a.b) {}\n'],
  [
    'if (a) console.log(1);\nelse console.log(2); // eslint-disable-line no-console\n',
    'if (a) {} else console.log(2); // eslint-disable-line no-console\n',
  ],
])('remove-console takes an if that only logs with it: %j', (code, expected) => {
  expect(applyRule(rules['remove-console'], code, {unsafe: true}).code).toBe(expected);
});

test('a waiver ends where it is switched on again', () => {
  const code = '/* eslint-disable no-debugger */\ndebugger;\n/* eslint-enable */\ndebugger;\n';

  expect(applyRule(rules['remove-debugger'], code).places).toMatchObject([{position: {line: 4}}]);
});

test('a snippet gets no declarations', () => {
  expect(applyRule(rules.declare, 'join(a, b);', {isFragment: true}).places).toEqual([]);
});

test('remove-duplicate-keys fixes a block that was pasted twice in one pass', () => {
  const rule = rules['remove-duplicate-keys'];
  const block = (value) => Array.from({length: 100}, (_, index) => `key${index}: ${value}`).join(', ');
  let reports = 0;
  const report = (...args) => (reports++, rule.report(...args));

  expect(applyRule({...rule, report}, `use({${block(1)}, ${block(2)}});`).code).toBe(`use({${block(2)}});`);
  expect(reports).toBeLessThanOrEqual(200);
});
