import {addEdge, type Box, type Edge, FileBox, type FileEdge, listEdges, type Mark} from './boxes.ts';
import {byId, svg} from './dom.ts';
import {Layouts, type Point, type Rectangle, ROW} from './layout.ts';

/** What stands out: a file with its imports, or the steps of a cycle. */
export interface Choice {
  files: FileBox[];
  edges: FileEdge[];
}

const INSET = 9;
const MARK_WORDS: Record<Mark, string> = {forbidden: 'crossing a boundary', cycle: 'in cycles', unused: 'unused'};
const MARKS = Object.keys(MARK_WORDS) as Mark[];

/** The parts of a box's text, each with its class. */
function captionOf(box: Box): [text: string, mark?: string][] {
  if (box instanceof FileBox) return [[box.label]];

  const marks = box.isOpen ? [] : MARKS.filter((mark) => box.marks[mark] > 0);

  return [
    [`${box.isOpen ? '▾' : '▸'} ${box.label}`],
    [` ${box.size}`, 'plain'],
    ...marks.map((mark): [string, string] => [` ●${box.marks[mark]}`, mark]),
  ];
}

function describe(box: Box): string {
  const marks = MARKS.filter((mark) => box.marks[mark] > 0);

  return box instanceof FileBox
    ? [box.name, ...marks.map((mark) => MARK_WORDS[mark])].join(', ')
    : [`${box.label} ${box.size} files`, ...marks.map((mark) => `${box.marks[mark]} ${MARK_WORDS[mark]}`)].join(', ');
}

/** A smooth line through dagre's points. */
function routeThrough([first, ...rest]: Point[]): string {
  const bends = rest.slice(0, -1).map(({x, y}, index) => {
    const next = rest[index + 1]!;

    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });

  return `M${first!.x} ${first!.y}${bends.join('')}L${rest.at(-1)!.x} ${rest.at(-1)!.y}`;
}

/** An arrow that leads back leaves and arrives lower, so that the two of a cycle do not cover each other. */
function curveBetween(from: Rectangle, to: Rectangle): string {
  const isBack = to.x + to.width < from.x;
  const isForward = from.x + from.width < to.x;
  const drop = ROW / 2 + (isBack || (!isForward && to.y < from.y) ? 5 : -3);
  const [x1, y1] = [isBack ? from.x : from.x + from.width, from.y + drop];
  const [x2, y2] = [isForward ? to.x : to.x + to.width, to.y + drop];
  const pull = Math.max(drop * 2.5, Math.abs(x2 - x1) / 2);

  return `M${x1} ${y1}C${x1 + (isBack ? -pull : pull)} ${y1} ${x2 + (isForward ? -pull : pull)} ${y2} ${x2} ${y2}`;
}

function drawEdge({count, isLoose, mark}: Edge, d: string, role: 'routed' | 'minor' | 'direct'): SVGElement {
  const tone = mark ?? (role === 'direct' ? 'chosen' : 'plain');

  return svg('path', {
    'class': `edge ${tone} ${mark && role === 'minor' ? '' : role} ${isLoose ? 'loose' : ''}`,
    d,
    'stroke-width': (tone === 'plain' ? 1 : 1.8) + Math.min(2.5, Math.log10(count)),
    'marker-end': `url(#arrow-${tone})`,
  });
}

export class Drawing {
  readonly layouts: Layouts;
  readonly #top: Box;
  readonly #onActivate: (box: Box) => void;
  readonly #shapes = new Map<Box, SVGElement>();

  constructor(top: Box, onActivate: (box: Box) => void) {
    const ruler = document.createElement('canvas').getContext('2d')!;
    const textOf = (box: Box): string =>
      captionOf(box)
        .map(([text]) => text)
        .join('');

    ruler.font = getComputedStyle(byId('canvas')).font;
    this.layouts = new Layouts((box) => Math.ceil(ruler.measureText(textOf(box)).width) + 2 * INSET);
    this.#top = top;
    this.#onActivate = onActivate;
  }

  draw(choice: Choice | undefined): void {
    const scene = byId('scene');
    const direct: Box['edges'] = new Map();
    const focused = [...this.#shapes].find(([, shape]) => shape === document.activeElement)?.[0];

    for (const edge of choice?.edges ?? []) addEdge(direct, {...edge, from: edge.from.shownAs, to: edge.to.shownAs});

    const arrows = listEdges(direct)
      .filter(({from, to}) => from !== to)
      .map((edge) =>
        drawEdge(edge, curveBetween(this.layouts.placeOf(edge.from), this.layouts.placeOf(edge.to)), 'direct'),
      );

    this.#shapes.clear();
    scene.classList.toggle('has-choice', choice !== undefined);
    scene.replaceChildren(this.#drawInside(this.#top), svg('g', {}, arrows));

    for (const file of choice?.files ?? []) this.#shapes.get(file.shownAs)!.classList.add('chosen');

    if (focused) this.#shapes.get(focused)?.focus({preventScroll: true});
  }

  #drawInside(folder: Box): SVGElement {
    const {places, routes} = this.layouts.of(folder);

    const edges = listEdges(folder.edges).map((edge) =>
      routes.has(edge)
        ? drawEdge(edge, routeThrough(routes.get(edge)!), 'routed')
        : drawEdge(edge, curveBetween(places.get(edge.from)!, places.get(edge.to)!), 'minor'),
    );

    const boxes = folder.children.map((box) => {
      const place = places.get(box)!;

      return svg('g', {transform: `translate(${place.x} ${place.y})`}, [
        this.#drawBox(box, place),
        ...(box.isOpen ? [this.#drawInside(box)] : []),
      ]);
    });

    return svg('g', {}, [...edges, ...boxes]);
  }

  #drawBox(box: Box, {width, height}: Rectangle): SVGElement {
    const isFile = box instanceof FileBox;
    const fileMark = MARKS.find((mark) => box.marks[mark] > 0) ?? (isFile && box.entry.length > 0 ? 'entry' : '');
    const caption = captionOf(box).map(([text, mark]) => (mark ? svg('tspan', {class: mark}, [text]) : text));
    const attributes = isFile
      ? {class: `box file ${fileMark}`}
      : {'class': `box folder ${box.isOpen ? 'open' : ''}`, 'aria-expanded': String(box.isOpen)};

    const shape = svg('g', {role: 'button', tabindex: 0}, [
      svg('title', {}, [describe(box)]),
      svg('rect', {width, height, rx: 5}),
      svg('text', {x: INSET, y: ROW / 2}, caption),
    ]);

    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);

    shape.addEventListener('click', () => this.#onActivate(box));
    shape.addEventListener('keydown', ({key}) => (key === 'Enter' || key === ' ') && this.#onActivate(box));
    this.#shapes.set(box, shape);

    return shape;
  }
}
