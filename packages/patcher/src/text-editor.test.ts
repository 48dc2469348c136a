import {parseSource} from '@coppice/syntax';
import {expect, test} from 'vitest';
import {SharedHabits, TextEditor} from './text-editor.ts';

function edited(text, edit, shared) {
  const file = parseSource(text);
  const editor = new TextEditor(file, shared);

  edit(editor, file.program.body);

  return editor.finish();
}

const addExport = (editor) => editor.append([`export ${editor.braces([`a as ${editor.string('b c')}`])}`]);

test.each([
  [`const a = { b: 'c' };\n`, `const a = { b: 'c' };\n\nexport { a as 'b c' };\n`],
  ['const a = {b: "c"}\r\n', 'const a = {b: "c"}\r\n\r\nexport {a as "b c"}\r\n'],
  ['/** @return {Object} */\nf({ a });\n', `/** @return {Object} */\nf({ a });\n\nexport { a as 'b c' };\n`],
])('new code follows the habits of the code in %j', (before, after) => {
  expect(edited(before, addExport)).toBe(after);
});

test(`a file that shows no habit takes the project's`, () => {
  const shared = new SharedHabits(['f({a}, "b")', 'f({a}, "b")', `f({ a }, 'b');`].map((text) => parseSource(text)));

  expect(edited('function a() {}\n', addExport, shared)).toBe('function a() {}\n\nexport {a as "b c"}\n');
});

test('a string keeps the quotes of the one that it replaces', () => {
  const respell = (editor, [{expression}]) =>
    editor.replaceNode(expression.arguments[0], editor.string('./a.js', expression.arguments[0]));

  expect(edited(`f('./a', "b", "c");`, respell)).toBe(`f('./a.js', "b", "c");`);
});

test.each([
  ['a();\n\nb();\n\nc();\n', 'a();\n\nc();\n'],
  ['a();\nb(/* why */);\nc();\n', 'a();\n/* why */ c();\n'],
  ['a()\nb()\n;[c] = d\n', 'a()\n;[c] = d\n'],
])('removing the second statement of %j', (before, after) => {
  expect(edited(before, (editor, body) => editor.remove(body[1]))).toBe(after);
});

test.each([
  ['/* istanbul ignore file */\na();\n', '/* istanbul ignore file */\nfirst;\na();\n'],
  ['// Copyright\n// About a.\na();\n', '// Copyright\nfirst;\n// About a.\na();\n'],
  ['/// <reference types="b" />\na();\n', '/// <reference types="b" />\nfirst;\na();\n'],
  ['// Sets the global flag.\na();\n', 'first;\n// Sets the global flag.\na();\n'],
])('a new first line goes below the header of %j', (before, after) => {
  expect(edited(before, (editor, body) => editor.insert(editor.startWithComments(body[0]), 'first;\n'))).toBe(after);
});
