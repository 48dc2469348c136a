// The edition of JavaScript that ESLint must parse after the migration.
import {walk, type Node} from '@coppice/syntax';
import {isTypeScriptFile} from '@coppice/syntax/text';
import {parseUnit} from '../../settings/tree.ts';
import type {Draft} from '../draft.ts';

export const ATTRIBUTES = 2025;

function editionOf(node: Node): number {
  if ('attributes' in node && 'source' in node && node.attributes?.length) return ATTRIBUTES;

  if (node.type === 'ExportSpecifier' && node.exported.type === 'StringLiteral') return 2022;

  const isRecent =
    node.type === 'MetaProperty' ? node.meta.name === 'import' : node.type === 'ExportNamespaceSpecifier';

  return isRecent || node.type === 'ImportExpression' || node.type === 'Import' ? 2020 : 2015;
}

export function editionNeeded(draft: Draft, paths: readonly string[]): number {
  let edition = 2015;

  for (const path of paths.filter((file) => draft.texts.has(file) && !isTypeScriptFile(file))) {
    const text = draft.textOf(path);
    const unit = /\bimport[.(]|\bas ['"]|\* as |\bwith \{/.test(text) ? parseUnit(text, path) : undefined;

    if (unit) walk(unit.file.program, (node) => void (edition = Math.max(edition, editionOf(node))));
  }

  return edition;
}

/** ESLint takes 6 for 2015, too. */
export const yearOf = (version: unknown): number =>
  version === 'latest' ? Infinity : typeof version === 'number' ? (version < 2000 ? version + 2009 : version) : 0;
