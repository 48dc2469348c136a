// What code takes from the file that it stands in, apart from names: directives, globals, and its place on the disk.
import {folderOf, isRelative} from '@coppice/paths';
import {Renames, respell, type Link} from '@coppice/project';
import {splitMember} from '@coppice/project/names';
import {walk, type Node} from '@coppice/syntax';
import type {TopLevel} from '../load-order.ts';
import {quoted, Refusal} from '../sources.ts';
import type {Move} from './move.ts';
import type {Selection} from './selection.ts';

export const directivesOf = ({file}: TopLevel): string[] =>
  file.program.directives.map(({value}) => value.value).filter((value) => value !== 'use strict');

/** A path that counts from the file is fine if it is respelled, or if it needs only the folder and that is the same. */
function refuseOwnPath({sources, source, target}: Move, from: TopLevel, node: Node): void {
  const textOf = ({start, end}: Node): string => from.text.slice(start!, end!);
  const outer = from.ancestorsOf(node).find(({type}) => /^(?:Call|New|Binary)Expression$/.test(type)) ?? node;
  const isFolder = textOf(node).endsWith('dirname') || /^(?:createRequire|new URL)\(/.test(textOf(outer));

  const isRespelled = sources
    .linksFrom(source)
    .some(({reference: {kind, start}}) => /^(?:url|path)$/.test(kind) && outer.start! < start && start < outer.end!);

  if (!isRespelled && !(isFolder && folderOf(source) === folderOf(target)))
    throw new Refusal(`line ${from.lineOf(node)} depends on the file's own path`);
}

export function refuseOtherSurroundings(move: Move, from: TopLevel, to: TopLevel, {statements}: Selection): void {
  const [own, other] = [directivesOf(from), directivesOf(to)];
  const odd = [...own, ...other].find((each) => !own.includes(each) || !other.includes(each));

  if (odd && to.text.trim() && !move.isType)
    throw new Refusal(`only one of the two files starts with '${odd}', which changes where its code runs`);

  for (const index of statements) {
    for (const {node} of from.usesIn(index).filter(({binding}) => !binding)) {
      if (to.table.root.bindings?.has(node.name))
        throw new Refusal(`it uses the global '${node.name}', and ${quoted(move.target)} has its own '${node.name}'`);

      if (node.name === '__filename' || node.name === '__dirname') refuseOwnPath(move, from, node);
    }

    walk(from.body[index]!, (node) => {
      const {object, name = ''} = splitMember(node) ?? {};

      if (object?.type === 'MetaProperty' && /^(?:url|filename|dirname|main)$/.test(name))
        refuseOwnPath(move, from, node);
    });
  }
}

/** What names, from the target, the thing that a link names from the source. */
export function respelledForTarget(move: Move, link: Link): string {
  const {sources, source, target} = move;
  const {resolver, packages} = sources.project;
  const {reference} = link;
  const line = sources.lineAt(source, reference.start);

  if (link.targets[0] === source && /^(?:dynamic-import|require|import)$/.test(reference.kind))
    throw new Refusal(`line ${line} loads its own file`);

  if (reference.kind === 'computed' && folderOf(source) !== folderOf(target))
    throw new Refusal(`line ${line} loads a module by a computed name, which may count from the file's folder`);

  const renames = new Renames([{from: source, to: target}]);
  const specifier = respell(reference, source, {renames, before: resolver, after: resolver});
  const isOutside = (path: string): boolean => packages.scopeOf(path) !== packages.scopeOf(target);

  if (isOutside(source) && link.package)
    move.advise(target, `See that this file's package depends on '${link.package}'.`);

  if (isOutside(source) && isRelative(specifier) && link.targets.some(isOutside))
    throw new Refusal(`it needs '${reference.specifier}', which is not in the package of ${quoted(target)}`);

  return specifier;
}
