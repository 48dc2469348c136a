// A project's own code that lists a folder and picks the `.js` files from it.
import {dottedName, isCall, isMember, keyOf, stringOf} from '@coppice/analysis';
import type {Unit} from '@coppice/analysis/loading';
import {isInside, relativePath} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {walk, type Node} from '@coppice/syntax';
import {applyEdits, type Edit} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {parseUnit} from '../../settings/tree.ts';
import type {Draft} from '../draft.ts';

const LISTS_FILES = /\b(?:readdir|opendir|klaw|walk|[gG]lob)/;

/** A test on a file's name, and the same test with `.cjs` allowed. */
interface Filter {
  node: Node;
  takes(name: string): boolean;
  widened: string;
}

const escaped = (text: string): string => text.replaceAll(/[$()*+./?[\\\]^{|}]/g, '\\$&');

function filterAt(unit: Unit, node: Node): Filter | undefined {
  const source = ({start, end}: Node): string => unit.text.slice(start!, end!);
  const text = stringOf(node);

  if (text && /\*[^/]*\.js$/.test(text) && !text.startsWith('!')) {
    const glob = `**/${text.replace(/^(?:\.{0,2}\/)+/, '')}`;

    return {node, takes: picomatch(glob), widened: source(node).replace(/\.js(?=.$)/, '.{js,cjs}')};
  }

  if (node.type === 'RegExpLiteral' && node.pattern.endsWith(String.raw`\.js$`)) {
    const pattern = new RegExp(node.pattern, node.flags.replaceAll(/[gy]/g, ''));
    const takes = (name: string): boolean => pattern.test(name) || pattern.test(name.replace(/.*\//, ''));

    return {node, takes, widened: source(node).replace(/js(?=\$\/\w*$)/, 'c?js')};
  }

  if (isCall(node) && isMember(node.callee) && keyOf(node.callee) === 'endsWith' && node.arguments.length === 1) {
    const ending = stringOf(node.arguments[0]);

    if (ending?.endsWith('.js'))
      return {
        node,
        takes: (name) => name.endsWith(ending),
        widened: `/${escaped(ending.slice(0, -2))}c?js$/.test(${source(node.callee.object)})`,
      };
  }

  if (node.type === 'BinaryExpression' && /^[=!]==?$/.test(node.operator) && stringOf(node.right) === '.js') {
    const left = unit.valueOf(node.left);

    if (isCall(left) && dottedName(left.callee).endsWith('extname'))
      return {
        node,
        takes: (name) => name.endsWith('.js'),
        widened: `${node.operator.startsWith('!') ? '!' : ''}/^\\.c?js$/.test(${source(node.left)})`,
      };
  }

  return undefined;
}

/** Returns the renamed files that some filter of the project's own takes again. */
export function widenOwnFilters(draft: Draft, owner: Package): Set<string> {
  const {codebase} = draft;
  const nameOf = (path: string): string => relativePath(owner.folder, path);
  // What another file loads by name is not found by listing, unless it is a test.
  const renamed = draft.renamedIn(owner).filter((path) => path.endsWith('.js') && codebase.isTestFile(path));
  const strangers = codebase.sources.filter(
    (path) => path.endsWith('.cjs') && isInside(owner.folder, path) && codebase.isTestFile(path),
  );
  const found = new Set<string>();

  for (const path of renamed.length > 0 ? codebase.reachable(codebase.commands) : []) {
    const text = draft.textOf(path);
    const unit = draft.isIn(owner, path) && LISTS_FILES.test(text) ? parseUnit(text, path) : undefined;
    const edits: Edit[] = [];

    if (!unit || codebase.entries.has(path)) continue;

    walk(unit.file.program, (node) => {
      const filter = filterAt(unit, node);
      const lost = renamed.filter((file) => file !== path && filter?.takes(nameOf(file)));

      if (!filter || lost.length === 0 || edits.some(({end}) => end > node.start!)) return;

      if (strangers.some((file) => filter.takes(nameOf(file).replace(/\.cjs$/, '.js')))) {
        draft.warn(
          path,
          `This picks files by \`.js\`, and now misses ${lost.map((file) => nameOf(draft.newPathOf(file))).join(', ')}.`,
          unit.lineOf(node),
        );
      } else {
        edits.push({start: node.start!, end: node.end!, text: filter.widened});
      }

      for (const file of lost) found.add(file);
    });

    draft.save({path, text: applyEdits(text, edits)}, 'It picks `.cjs` files as well as `.js` files.');
  }

  return found;
}
