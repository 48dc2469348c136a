import {toJson} from '../text.ts';
import {toDot, toMermaid} from './diagrams.ts';
import {toHtml} from './html.ts';
import type {ImportGraph} from './model.ts';

export type {GraphFile, GraphImport, ImportGraph} from './model.ts';

interface GraphFormat {
  /** A file with one of these extensions gets this format by default. */
  extensions: string[];
  write(graph: ImportGraph): string;
}

export const GRAPH_FORMATS = new Map<string, GraphFormat>([
  ['json', {extensions: ['.json'], write: (graph) => `${toJson(graph, 2)}\n`}],
  ['mermaid', {extensions: ['.mmd', '.mermaid'], write: toMermaid}],
  ['dot', {extensions: ['.dot', '.gv'], write: toDot}],
  ['html', {extensions: ['.html', '.htm'], write: toHtml}],
]);
