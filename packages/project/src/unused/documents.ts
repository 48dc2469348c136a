// What a Markdown page may load when a site is built from it. Its prose, links and examples load nothing.
import {partsOf} from '@coppice/processors/parts';
import {isUnknown} from '@coppice/syntax/text';
import {collectReferences} from '../files/collect.ts';
import type {Files} from '../files/files.ts';
import {wordsIn} from './texts.ts';

export interface DocumentLoads {
  specifiers: string[];
  /** The words of its front matter, such as a layout, and the files that it shows as snippets. */
  words: string[];
}

const MAY_LOAD = /^\uFEFF?---|^\s*import\b|<script\b|<<<|@include|@\[code|\bfile=/m;

/** VitePress's `<<< a.js` and `@include: a.js`, VuePress's `@[code](a.js)`, and `file=a.js` after a fence. */
const SNIPPET =
  /(?:^[ \t]*<<<[ \t]*|<!--\s*@include:\s*|@\[code[^\]\n]*\]\(|^[ \t]*(?:```|~~~).*\bfile=["']?)([^\s#{})"'>]+)/gm;

export const isDocument = (path: string): boolean => /\.(?:mdx?|markdown|svx|mdoc)$/i.test(path);

/** The name does not tell the dialect: Docusaurus reads `.md` as MDX, and VitePress as a component. */
const DIALECTS = ['page.md', 'page.mdx'];

function loadsIn(text: string): DocumentLoads {
  if (!MAY_LOAD.test(text)) return {specifiers: [], words: []};

  const references = /\bimport\b/.test(text) ? DIALECTS.flatMap((name) => collectReferences(text, name)) : [];

  const frontMatter = partsOf(text, 'page.md')
    .filter(({kind}) => kind === 'front-matter')
    .flatMap(({start, end}) => wordsIn(text.slice(start, end)));

  return {
    specifiers: [...new Set(references.map(({specifier}) => specifier))],
    words: [...frontMatter, ...[...text.matchAll(SNIPPET)].map(([, path]) => path!)],
  };
}

export function loadsOfDocument(files: Files, path: string): DocumentLoads {
  const loads = files.ask(path, 'loads of a document', loadsIn);

  return isUnknown(loads) ? {specifiers: [], words: []} : loads;
}
