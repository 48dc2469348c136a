import {embed, headOf} from '../html/embed.ts';
import {harmless} from '../text.ts';
import type {ImportGraph, PageData} from './model.ts';
import {SCRIPT} from './page-script.ts';
import {STYLE} from './style.ts';

const arrowhead = (mark: string): string =>
  `<marker id="arrow-${mark}" class="${mark}" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>`;

function toPageData({files, imports, cycles}: ImportGraph): PageData {
  const indexes = new Map(files.map(({name}, index) => [name, index]));
  const indexOf = (name: string): number => indexes.get(name)!;

  return {
    files: files.map(({name, entry, unused}) => [harmless(name), entry.map(harmless), unused]),
    imports: imports.map(({from, to, kind, inCycle, forbidden}) => [
      indexOf(from),
      indexOf(to),
      kind,
      inCycle,
      forbidden,
    ]),
    cycles: cycles.map((cycle) => cycle.map(indexOf)),
  };
}

/** One file that needs no network. */
export const toHtml = (graph: ImportGraph): string => `${headOf('Coppice import graph', SCRIPT, STYLE)}
<aside>
<h1>Import graph</h1>
<p id="totals"></p>
<noscript>This page needs JavaScript.</noscript>
<input id="search" type="search" placeholder="Search files" aria-label="Search files">
<div id="panel" aria-live="polite"></div>
</aside>
<main>
<svg id="canvas" aria-label="Folders, files and their imports"><defs>${['plain', 'cycle', 'forbidden', 'chosen'].map(arrowhead).join('')}</defs><g id="scene"></g></svg>
<nav><button id="zoom-in" aria-label="Zoom in">+</button><button id="zoom-out" aria-label="Zoom out">−</button><button id="fit">Fit</button><button id="close-all">Close folders</button></nav>
<footer><span class="entry">entry point</span><span class="unused">unused</span><span class="cycle">cycle</span><span class="forbidden">broken boundary</span>Click a folder to open it. A dashed arrow is a type or an uncertain import.</footer>
</main>
<script id="data" type="application/json">${embed(toPageData(graph))}</script>
<script>${SCRIPT}</script>
</html>
`;
