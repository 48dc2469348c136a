// The scripts of a component, each with what the rest of the file may use of it.
import {namesInMarkup, partsOf, type ScriptPart} from '@coppice/processors/parts';
import type {SourceOptions} from '@coppice/syntax';

export interface Script extends ScriptPart {
  /** The tag that opens it, if any. */
  tag: string;
  /** It runs when the file loads, and not for each instance of the component. */
  runsOnLoad: boolean;
}

const WORD = /[\p{ID_Start}_][\p{ID_Continue}$]*|\$[\p{ID_Continue}$]*/gu;

export function scriptsOf(text: string, path: string): Script[] {
  return partsOf(text, path).flatMap((part) => {
    if (part.kind !== 'script' || (part.role !== 'component' && part.role !== 'front-matter')) return [];

    const tag = /<script\b[^<]*>$/i.exec(text.slice(Math.max(0, part.start - 500), part.start))?.[0] ?? '';

    return {...part, tag, runsOnLoad: !part.hasProps && !/\ssetup\b/.test(tag)};
  });
}

export function optionsOfScript(text: string, {start, end, extension}: Script, facts: SourceOptions): SourceOptions {
  const rest = `${text.slice(0, start)} ${text.slice(end)}`;

  // `$count` reads Svelte's store `count`, and Astro reads `Props` by its name.
  const stores = (text.match(WORD) ?? []).flatMap((word) => (word.startsWith('$') ? word.slice(1) : []));
  const usedOutside = new Set([...namesInMarkup(rest), ...(rest.match(WORD) ?? []), ...stores, 'Props']);

  return {...facts, filename: `part.${extension}`, packageType: 'module', isModule: true, usedOutside};
}

/** A block that is left empty goes, if another script still tells the component's language. */
export function replaceScript(text: string, {start, end, tag}: Script, code: string, hasOthers: boolean): string {
  const closing = /^<\/script\s*>\s*/i.exec(text.slice(end))?.[0];

  if (!code.trim() && hasOthers && tag && closing)
    return text.slice(0, start - tag.length) + text.slice(end + closing.length);

  const before = text.slice(start, end);

  // The closing tag keeps its own line and its indentation.
  return text.slice(0, start) + code.trimEnd() + before.slice(before.trimEnd().length) + text.slice(end);
}
