// The keys in `proxyquire('./a', {'./b': stub})`. One that no longer fits is passed over without an error.
import {stringOf} from '@coppice/analysis';
import {walk, type Node} from '@coppice/syntax';
import type {Edit} from '@coppice/syntax/text';
import type {Reference} from '../references.ts';
import {parseScript} from './parse-script.ts';
import {escapeFor} from './paths/literals.ts';
import {respell, type Change} from './respell.ts';

const TAKES_STUBS = /\b(?:proxyquire|esmock|mockRequire|mockImport)\b/;

export function followStubs(text: string, path: string, references: readonly Reference[], change: Change): Edit[] {
  const mocks = new Map(references.filter(({kind}) => kind === 'mock').map((mock) => [mock.start - 1, mock]));
  const file = mocks.size > 0 && TAKES_STUBS.test(text) ? parseScript(text, path) : undefined;
  const edits: Edit[] = [];

  function followKey(key: Node, from: string): void {
    const specifier = stringOf(key);
    const [start, end] = [key.start! + 1, key.end! - 1];
    const moved = specifier && respell({kind: 'mock', specifier, start, end, isType: false}, from, change);

    if (moved && moved !== specifier) edits.push({start, end, text: escapeFor(text[key.start!]!, moved)});
  }

  if (!file) return edits;

  walk(file.program, (node) => {
    if (node.type !== 'CallExpression') return;

    const mock = mocks.get(node.arguments[0]?.start ?? -1);
    const mocker = mock && TAKES_STUBS.exec(text.slice(node.start!, mock.start))?.[0];

    // Only proxyquire takes them as the module under test writes them.
    const from = mocker === 'proxyquire' ? change.before.resolveReference(mock!, path).path : mocker && path;

    for (const stubs of from ? node.arguments.slice(1) : [])
      for (const property of stubs.type === 'ObjectExpression' ? stubs.properties : [])
        if (property.type !== 'SpreadElement') followKey(property.key, from!);
  });

  return edits;
}
