import type {Reporter, ReporterContext} from '../reporter.ts';
import {harmless} from '../text.ts';
import {toPageFile} from './data.ts';
import {embed, headOf} from './embed.ts';
import {SCRIPT} from './script.ts';
import {STYLE} from './style.ts';

const opening = (): string => `${headOf('Coppice report', SCRIPT, STYLE)}
<header><h1>Coppice report</h1><p id="totals"></p></header>
<noscript>This report needs JavaScript.</noscript>
<div id="charts">
<section><h2>By rule</h2><div id="rules" class="chart"></div></section>
<section><h2>By folder <span id="crumbs"></span></h2><div id="folders" class="chart"></div></section>
</div>
<div id="filters">
<input id="search" type="search" placeholder="Search files, rules, messages and code" aria-label="Search">
<span id="kinds"></span>
<button id="reset" hidden>Clear filters</button>
<output id="count"></output>
</div>
<p id="why" hidden></p>
<main id="files"></main>
<script id="data" type="application/json">{"files":[
`;

/** One file that needs no network. */
export function html({dryRun}: ReporterContext): Reporter {
  const strings = new Map<string, number>();
  const whys = new Map<number, string>();
  let written = 0;

  function indexOf(text: string): number {
    if (!strings.has(text)) strings.set(text, strings.size);

    return strings.get(text)!;
  }

  return {
    wants: 'diff',

    file({file}) {
      const places = file.places.concat(file.fixed ?? []);

      if (!places.length && !file.diff) return '';

      for (const {rule, why} of places) if (why) whys.set(indexOf(rule), why);

      return (written++ ? ',\n' : opening()) + embed(toPageFile(file, indexOf));
    },

    end({count}) {
      const rest = embed({
        count,
        fixedLabel: dryRun ? 'to be fixed' : 'fixed',
        strings: [...strings.keys()].map(harmless),
        whys: [...whys],
      });

      return `${written ? '' : opening()}\n],${rest.slice(1)}</script>\n<script>${SCRIPT}</script>\n</html>\n`;
    },
  };
}
