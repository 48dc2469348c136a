// The graph for Mermaid and for Graphviz. A file's name is only ever a label, and never an identifier.
import {harmless} from '../text.ts';
import {type Folder, intoFolders} from './folders.ts';
import type {GraphFile, GraphImport, ImportGraph} from './model.ts';

const COLORS = {cycle: '#c22f3a', forbidden: '#b35c00', unused: '#8a938d', entry: '#2b7d4f'};

interface Language {
  file(id: string, label: string, file: GraphFile): string;
  openFolder(id: string, label: string): string[];
  closeFolder: string;
  edge(from: string, to: string, edge: GraphImport): string;
}

function linesOf({files, imports}: ImportGraph, language: Language): string[] {
  const ids = new Map(files.map(({name}, index) => [name, `f${index}`]));
  let folderCount = 0;

  const contentOf = (folder: Folder<GraphFile>): string[] =>
    [
      ...folder.folders.flatMap((inner) => [
        ...language.openFolder(`d${folderCount++}`, inner.label),
        ...contentOf(inner),
        language.closeFolder,
      ]),
      ...folder.files.map(({label, file}) => language.file(ids.get(file.name)!, label, file)),
    ].map((line) => `  ${line}`);

  return [
    ...contentOf(intoFolders(files, ({name}) => name)),
    ...imports.map((edge) => `  ${language.edge(ids.get(edge.from)!, ids.get(edge.to)!, edge)}`),
  ];
}

const markOf = ({forbidden, inCycle}: GraphImport): 'forbidden' | 'cycle' | undefined =>
  forbidden ? 'forbidden' : inCycle ? 'cycle' : undefined;

/** Mermaid reads HTML, Markdown and its own directives in a label, and `#35;` is its entity for `#`. */
const forMermaid = (text: string): string =>
  `"${harmless(text).replaceAll(/[^\p{L}\p{N} ./-]/gu, (mark) => `#${mark.codePointAt(0)};`)}"`;

export function toMermaid(graph: ImportGraph): string {
  const lines = linesOf(graph, {
    file: (id, label, {unused, entry}) =>
      `${id}[${forMermaid(label)}]${unused ? ':::unused' : entry.length > 0 ? ':::entry' : ''}`,
    openFolder: (id, label) => [`subgraph ${id}[${forMermaid(label)}]`],
    closeFolder: 'end',
    edge: (from, to, edge) =>
      `${from} ${edge.kind === 'value' ? '-->' : '-.->'}${markOf(edge) ? `|${markOf(edge)}|` : ''} ${to}`,
  });

  const linkStyles = (['cycle', 'forbidden'] as const).flatMap((mark) => {
    const indexes = graph.imports.flatMap((edge, index) => (markOf(edge) === mark ? index : []));

    return indexes.length > 0 ? `  linkStyle ${indexes.join(',')} stroke:${COLORS[mark]},stroke-width:2px` : [];
  });

  return [
    'flowchart LR',
    ...lines,
    ...linkStyles,
    `  classDef entry stroke:${COLORS.entry},stroke-width:2px`,
    `  classDef unused color:${COLORS.unused},stroke:${COLORS.unused},stroke-dasharray:4`,
    '',
  ].join('\n');
}

/** Graphviz reads entities, and escapes such as `\N`, in a label. */
const forDot = (text: string): string => `"${harmless(text).replaceAll(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;

export function toDot(graph: ImportGraph): string {
  const lines = linesOf(graph, {
    file(id, label, {unused, entry}) {
      const entryStyle = entry.length > 0 ? `, color="${COLORS.entry}", penwidth=2` : '';
      const style = unused ? `, style=dashed, color="${COLORS.unused}", fontcolor="${COLORS.unused}"` : entryStyle;

      return `${id} [label=${forDot(label)}${style}];`;
    },
    openFolder: (id, label) => [`subgraph cluster_${id} {`, `  label=${forDot(label)};`],
    closeFolder: '}',
    edge(from, to, edge) {
      const mark = markOf(edge);
      const styles = [
        ...(edge.kind === 'value' ? [] : ['style=dashed']),
        ...(mark ? [`label=${mark}, color="${COLORS[mark]}", penwidth=2`] : []),
      ];

      return `${from} -> ${to}${styles.length > 0 ? ` [${styles.join(', ')}]` : ''};`;
    },
  });

  return ['digraph imports {', '  rankdir=LR;', '  node [shape=box];', ...lines, '}', ''].join('\n');
}
