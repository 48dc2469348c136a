// In an ES module, Jest provides `test` and `expect` as globals, but not `jest`.
import {TextEditor} from '@coppice/patcher/text';
import {pathFrom} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {parseUnit} from '../../settings/tree.ts';
import type {Draft} from '../draft.ts';
import {installedAt} from './installed.ts';

/** The types of `@jest/globals` are stricter than those of `@types/jest`, which the tests were written against. */
function hasTypedMeta({codebase}: Draft, owner: Package): boolean {
  const types = installedAt(codebase, owner, '@types/jest');

  return Boolean(types && /\binterface ImportMeta\b/.test(codebase.textOf(pathFrom(types.folder, 'index.d.ts'))));
}

export function importJest(draft: Draft, owner: Package, path: string): void {
  const text = draft.textOf(path);
  const unit = /\bjest\b/.test(text) ? parseUnit(text, path) : undefined;

  if (!unit || unit.globals('jest').length === 0) return;

  const editor = new TextEditor(unit.file);
  const {eol, semicolon} = editor;
  const opening = unit.body.findIndex(({type}) => type !== 'ImportDeclaration');
  const lastImport = unit.body[opening - 1];
  const isFromMeta = isTypeScriptFile(path) && hasTypedMeta(draft, owner);

  const line = isFromMeta
    ? `const ${editor.braces(['jest'])} = import.meta`
    : `import ${editor.braces(['jest'])} from ${editor.string('@jest/globals')}`;

  if (lastImport) editor.addAfter(lastImport, isFromMeta ? ['', line] : [line]);
  else editor.insert(editor.startWithComments(unit.body[0]), line + semicolon + eol + eol);

  draft.texts.set(path, editor.finish());
}
