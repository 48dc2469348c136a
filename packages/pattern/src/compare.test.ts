import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {generate, parseSource, programPathOf, walk} from '@coppice/syntax';
import {
  compare,
  compilePattern,
  getTemplateValues,
  instantiate,
  matchPattern,
  PatternError,
  template,
} from './index.ts';

describe('a pattern', () => {
  test.each([
    ['sum(1, (2))', 'sum(__a, 0x2)'],
    ['x + x', '__a + __a'],
    ['f(a, b)', 'f(__, __)'],
    ['return', 'return __'],
    ['f()', 'f(__args)'],
    ['f(1, 2)', 'f(1, __args)'],
    ['(a, b) => f(a, b)', '(__args__a) => f(__args__a)'],
    ['const {a} = {b}', 'const __object = __object'],
    ['[a] = []', '__array = __array'],
    ['f(a, true)', 'f(__identifier, __bool)'],
    ['f(a, a)', 'f(__identifier__a, __identifier__a)'],
    ['f((a) => {})', 'f(__nop)'],
    ['() => { a(); }', '() => __body'],
    ['function f() { a(); b(); }', 'function __a() {__body}'],
    ['class A { m() {} }', 'class __a {__body}'],
    ['class A { m() {} }', 'class __a { other = 1 }'],
    ['namespace N { a; }', 'namespace __a {__body}'],
    ['import a, {b} from "m"', 'import __imports from "__a"'],
    ['import "m"', 'import __imports from "__"'],
    ['import type {A} from "m"', 'import {__a} from "m"'],
    ['export {a, b as c}', 'export {__exports}'],
    ['f(`text`)', 'f(`__a`)'],
    ['/x/gi.test(s)', '/__a/.test(__b)'],
    ['<a x="1" {...y}>t{u}</a>', '<__a __jsx_attributes>__jsx_children</__a>'],
    ['function f<A, B>() {}', 'function __a<__type_params>() {}'],
    ['let a: string[]', 'let __a: __b[]'],
    ['const a: T = f<T>(1)', 'const a = f(1)'],
    ['if (a) b(); else c();', 'if (__a) {} else {}'],
    ['if (a) { return; }', 'if (__a) {__b}'],
    ['x = function () { a(); }', 'x = function () {}'],
    ['f()', 'CallExpression'],
  ])('fits: %s ~ %s', (code, pattern) => {
    expect(compare(code, pattern)).toBe(true);
  });

  test.each([
    ['x + y', '__a + __a'],
    ['f(1)', 'f(__ab)'],
    ['f(1, 2)', 'f(__a)'],
    ['f(1, 2, 3)', 'f(1, __args)'],
    ['(a, b) => f(b, a)', '(__args__a) => f(__args__a)'],
    ['a[b]', 'a.b'],
    ['a?.b', 'a.b'],
    ['let a = 1', 'const __a = __b'],
    ['async () => 1', '() => __a'],
    ['if (a) b(); else c();', 'if (__a) __b'],
    ['if (a) { b(); c(); }', 'if (__a) {__b}'],
    ['return', 'return __a'],
    ['f(() => { a(); })', 'f(__nop)'],
    ['() => a', '() => __body'],
    ['f(1)', 'f("__a")'],
    ['f(`a${b}`)', 'f(`__a`)'],
    ['f(a, b)', 'f(__identifier__a, __identifier__a)'],
    ['let a', 'let __a: __b'],
    ['f()', '__a'],
  ])('does not fit: %s ~ %s', (code, pattern) => {
    expect(compare(code, pattern)).toBe(false);
  });

  test('of another type is held against the nearest ancestor of its own', () => {
    const name = programPathOf(parseSource('use(name)')).get('body.0.expression.arguments.0');

    expect(compare(name, 'use(__a)')).toBe(true);
    expect(compare(name, 'use(__a)', {findUp: false})).toBe(false);
  });

  test('gives its values even for code that does not fit', () => {
    expect(getTemplateValues('other(first, 2)', 'use(__a)').__a).toMatchObject({name: 'first'});
  });

  test('knows the names that every match spells out', () => {
    expect([...compilePattern('__a.push(wrap(__args, last))').literals].sort()).toEqual(['last', 'push', 'wrap']);
  });

  test.each(['f(', 'a b', 'a(); b();', ''])('is refused: %j', (pattern) => {
    expect(() => compilePattern(pattern)).toThrow(PatternError);
  });
});

describe('a template', () => {
  const rewrite = (code, from, to) =>
    generate(instantiate(to, matchPattern(from, template.ast(code)))).code.replaceAll(/\s+/g, ' ');

  test.each([
    ['f(1, 2)', 'f(__args)', 'g(0, __args, 3)', 'g(0, 1, 2, 3)'],
    ['if (a) return;', 'if (__a) __b', 'while (__a) __b', 'while (a) return;'],
    ['f("a`b")', 'f("__a")', 'g(`__a`)', 'g(`a\\`b`)'],
    ['f(x)', 'f(__a)', 'g("__a")', 'g(x)'],
    ['const a: T = 1', 'const __a = __b', '__a = __b', 'a = 1'],
    ['<A>t</A>', '<__a>__jsx_children</__a>', '<b as={__a}>__jsx_children</b>', '<b as={A}>t</b>'],
  ])('turns %s, as %s, into %s', (code, from, to, expected) => {
    expect(rewrite(code, from, to)).toBe(expected);
  });

  test('copies what it uses twice', () => {
    const {left, right} = instantiate('__a * __a', matchPattern('square(__a)', template.ast('square(x.y)')));

    expect(left).toEqual(right);
    expect(left.object).not.toBe(right.object);
  });

  test('fills upper-case names, and leaves the others', () => {
    expect(generate(template('JSON.parse(TEXT)')({TEXT: template.ast('a.b')})).code).toBe('JSON.parse(a.b)');
  });
});

const runs = Number(process.env.FUZZ_RUNS ?? 300);

test('code fits the pattern made by blanking parts of it, which as a template gives it back', () => {
  const {expression} = fc.letrec((tie) => ({
    expression: fc.oneof(
      {maxDepth: 4},
      fc.constantFrom('a', 'b', '1', '"s"', 'null', '/r/', '`t`'),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '&&', 'in', '==='), tie('expression'))
        .map((parts) => `(${parts.join(' ')})`),
      fc.array(tie('expression'), {maxLength: 3}).map((items) => `f(${items})`),
      fc.array(tie('expression'), {maxLength: 3}).map((items) => `[${items}]`),
      tie('expression').map((inner) => `({key: ${inner}})`),
      tie('expression').map((inner) => `(() => (${inner}).member)`),
    ),
  }));

  fc.assert(
    fc.property(expression, fc.infiniteStream(fc.boolean()), (inner, coins) => {
      const code = `use(${inner})`;
      const holes = [];

      walk(parseSource(code), (node, parent, key) => {
        if (!['arguments', 'elements', 'left', 'value'].includes(key) || holes.length === 26 || !coins.next().value)
          return true;

        holes.push(node);

        return false;
      });

      const pattern = holes.reduceRight(
        (text, {start, end}, index) => `${text.slice(0, start)}__${String.fromCharCode(97 + index)}${text.slice(end)}`,
        code,
      );

      const vars = matchPattern(pattern, template.ast(code));

      expect(Object.keys(vars)).toHaveLength(holes.length);
      expect(compare(instantiate(pattern, vars), code)).toBe(true);
    }),
    {seed: 1, numRuns: runs},
  );
});

test('any text is either a pattern or refused as one', () => {
  const token = fc.constantFrom(
    '__a',
    '__args',
    '__body',
    '"__a"',
    'f',
    '(',
    ')',
    '{',
    '}',
    '<',
    '>',
    '=>',
    ',',
    '.',
    ' ',
    '`',
    'import',
    'class ',
    '/',
  );

  fc.assert(
    fc.property(fc.array(token, {maxLength: 8}), (tokens) => {
      try {
        expect(compilePattern(tokens.join('')).types.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(PatternError);
      }
    }),
    {seed: 2, numRuns: runs * 3},
  );
});
