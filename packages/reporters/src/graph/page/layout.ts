// Each open folder is laid out by itself, so opening one costs the same in a project of any size.
import {graphlib, layout} from '@dagrejs/dagre';
import {type Box, type Edge, listEdges} from './boxes.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rectangle = Point & Size;

/** The inside of an open folder, from its own corner. An edge without a route is drawn straight. */
export interface Layout extends Size {
  places: Map<Box, Rectangle>;
  routes: Map<Edge, Point[]>;
}

export const ROW = 26;

const PADDING = 12;
const GAP = 10;

/** dagre's time grows steeply with the edges. The marked and the heaviest ones decide the layout. */
const MOST_ROUTED = 100;

const SCREEN: Size = {width: 900, height: 650};

/** The width of the smallest screen that shows all of it. */
const extentOf = ({width, height}: Size): number => Math.max(width, (height * SCREEN.width) / SCREEN.height);

export class Layouts {
  readonly #known = new Map<Box, Layout>();
  readonly #captionWidth: (box: Box) => number;

  constructor(captionWidth: (box: Box) => number) {
    this.#captionWidth = captionWidth;
  }

  setOpen(box: Box, isOpen: boolean): void {
    if (box.isOpen === isOpen) return;

    box.isOpen = isOpen;

    for (const outer of box.ancestry.slice(0, -1)) this.#known.delete(outer);
  }

  of(folder: Box): Layout {
    if (!this.#known.has(folder)) this.#known.set(folder, this.#arrange(folder));

    return this.#known.get(folder)!;
  }

  /** Where a box that is shown stands in the whole picture. */
  placeOf(box: Box): Rectangle {
    if (!box.parent) return {x: 0, y: 0, ...this.#sizeOf(box)};

    const {x, y} = this.placeOf(box.parent);
    const place = this.of(box.parent).places.get(box)!;

    return {...place, x: x + place.x, y: y + place.y};
  }

  #sizeOf(box: Box): Size {
    const {width, height} = box.isOpen ? this.of(box) : {width: 0, height: ROW};

    return {width: Math.max(width, this.#captionWidth(box)), height};
  }

  #arrange(folder: Box): Layout {
    const edges = listEdges(folder.edges)
      .sort((a, b) => Number(Boolean(b.mark)) - Number(Boolean(a.mark)) || b.count - a.count)
      .slice(0, MOST_ROUTED);
    const linked = new Set(edges.flatMap(({from, to}) => [from, to]));
    const across = this.#arrangeLinked([...linked], edges, 'LR');
    const down = extentOf(across) > SCREEN.width ? this.#arrangeLinked([...linked], edges, 'TB') : across;
    const result = extentOf(down) < extentOf(across) ? down : across;

    this.#addRows(
      result,
      folder.children.filter((box) => !linked.has(box)),
    );

    return {...result, width: result.width + PADDING, height: result.height + PADDING};
  }

  #arrangeLinked(boxes: Box[], edges: Edge[], rankdir: 'LR' | 'TB'): Layout {
    const graph = new graphlib.Graph();
    const ids = new Map(boxes.map((box, index) => [box, String(index)]));
    const shifted = ({x, y}: Point): Point => ({x: x + PADDING, y: y + ROW});

    graph.setGraph({rankdir, acyclicer: 'greedy', nodesep: GAP, edgesep: 4, ranksep: rankdir === 'LR' ? 44 : 30});

    for (const [box, id] of ids) graph.setNode(id, this.#sizeOf(box));

    for (const {from, to, count} of edges) graph.setEdge(ids.get(from)!, ids.get(to)!, {weight: count});

    if (boxes.length > 0) layout(graph);

    const places = boxes.map((box): [Box, Rectangle] => {
      const {x, y, width, height} = graph.node(ids.get(box)!) as Rectangle;

      return [box, {...shifted({x: x - width / 2, y: y - height / 2}), width, height}];
    });

    const routes = edges.map((edge): [Edge, Point[]] => [
      edge,
      (graph.edge(ids.get(edge.from)!, ids.get(edge.to)!) as {points: Point[]}).points.map(shifted),
    ]);

    const {width = 0, height = -GAP} = graph.graph() as Partial<Size>;

    return {places: new Map(places), routes: new Map(routes), width: width + PADDING, height: height + ROW};
  }

  /** dagre would put the boxes without an edge into one long column. */
  #addRows(result: Layout, boxes: Box[]): void {
    const sizes = boxes.map((box) => this.#sizeOf(box));
    const area = sizes.reduce((sum, {width, height}) => sum + (width + GAP) * (height + GAP), 0);
    const right = Math.max(result.width, Math.sqrt(area * 2.5));
    let [x, y] = [PADDING, result.height + GAP];

    for (const [index, size] of sizes.entries()) {
      if (x > PADDING && x + size.width > right) [x, y] = [PADDING, result.height + GAP];

      result.places.set(boxes[index]!, {x, y, ...size});
      result.width = Math.max(result.width, x + size.width);
      result.height = Math.max(result.height, y + size.height);
      x += size.width + GAP;
    }
  }
}
