// The modules that a CommonJS file passes on under a name, as `exports.users = require('./users')` does.
import {withoutCasts} from '@coppice/analysis';
import {isUnknown, walk, type Node} from '@coppice/syntax';
import type {Piece} from './piece.ts';
import type {Sources} from './sources.ts';

/** What is stored under the key of `exports.key = …` or `{key: …}`. A constant stands for its value. */
function valueUnder(piece: Piece, key: Node): Node | null | undefined {
  const parent = piece.parentOf(key)!;
  const outer = piece.parentOf(parent);
  const value =
    parent.type === 'ObjectProperty' ? parent.value : outer?.type === 'AssignmentExpression' ? outer.right : undefined;
  const binding = value && piece.table.bindingOf(value);
  const declarator = binding?.isConstant ? binding.declarations[0]!.node : undefined;

  return declarator?.type === 'VariableDeclarator' && declarator.id.type === 'Identifier' ? declarator.init : value;
}

/** The files of each such export, by its name. */
export function requiredMembersOf(sources: Sources, path: string): Map<string, readonly string[]> {
  const members = new Map<string, readonly string[]>();
  const names = sources.project.files.namesOf(path);
  const links = sources.linksFrom(path).filter(({reference, doubt}) => reference.kind === 'require' && !doubt);

  if (isUnknown(names) || names.format !== 'commonjs' || names.exports.length === 0 || links.length === 0)
    return members;

  const document = sources.documentOf(path);
  const piece = document.scripts[0]!;
  const nameAt = new Map(names.exports.map(({start, name}) => [start, name]));
  const calls = new Map(
    links.map(({reference, targets}) => {
      const literal = document.stringAt(reference.start, reference.specifier);

      return [literal?.piece.parentOf(literal.node), targets];
    }),
  );

  walk(piece.file.program, (node, _parent, key) => {
    const name = key === 'key' || key === 'property' ? nameAt.get(piece.spanOf(node).start) : undefined;
    const value = name === undefined ? undefined : valueUnder(piece, node);
    const targets = value && calls.get(withoutCasts(value));

    if (targets) members.set(name!, targets);
  });

  return members;
}
