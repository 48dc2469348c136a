// The files as a tree of boxes. An import is drawn in the innermost folder that holds both of its ends.
import {type Folder, intoFolders} from '../folders.ts';
import type {PageData} from '../model.ts';

export type Mark = 'cycle' | 'forbidden' | 'unused';

/** One import, or all those between two boxes. */
export interface Edge {
  from: Box;
  to: Box;
  count: number;
  /** All of it is types, or uncertain. */
  isLoose: boolean;
  mark: 'cycle' | 'forbidden' | undefined;
}

/** No layout stays quick or readable with more boxes side by side, so a larger folder is split into ranges of names. */
const MOST_CHILDREN = 48;

export class Box {
  readonly label: string;
  /** Empty for a file. */
  readonly children: Box[];
  parent: Box | undefined;
  isOpen = false;
  /** Between its children. */
  readonly edges = new Map<Box, Map<Box, Edge>>();
  /** How many of its files have each mark. */
  readonly marks: Record<Mark, number> = {cycle: 0, forbidden: 0, unused: 0};
  readonly size: number;

  constructor(label: string, children: Box[] = []) {
    this.label = label;
    this.children = children;
    this.size = children.reduce((sum, {size}) => sum + size, 0) || 1;

    for (const child of children) child.parent = this;
  }

  /** From the top down to itself. */
  get ancestry(): Box[] {
    return [...(this.parent?.ancestry ?? []), this];
  }

  /** Itself, or the closed folder that hides it. */
  get shownAs(): Box {
    return this.ancestry.find(({isOpen}) => !isOpen) ?? this;
  }
}

export class FileBox extends Box {
  readonly name: string;
  readonly entry: string[];
  readonly imports: FileEdge[] = [];
  readonly importers: FileEdge[] = [];

  constructor([name, entry]: PageData['files'][number]) {
    super(name.slice(name.lastIndexOf('/') + 1));
    this.name = name;
    this.entry = entry;
  }

  addMark(mark: Mark): void {
    if (this.marks[mark] === 0) for (const box of this.ancestry) box.marks[mark]++;
  }
}

export interface FileEdge extends Edge {
  from: FileBox;
  to: FileBox;
}

export interface Boxes {
  top: Box;
  files: FileBox[];
  imports: FileEdge[];
  cycles: FileBox[][];
}

function inRanges(boxes: Box[]): Box[] {
  if (boxes.length <= MOST_CHILDREN) return boxes;

  const size = Math.max(MOST_CHILDREN / 2, Math.ceil(boxes.length / (MOST_CHILDREN / 2)));

  return Array.from({length: Math.ceil(boxes.length / size)}, (_, index) => {
    const range = boxes.slice(index * size, (index + 1) * size);

    return range.length > 1 ? new Box(`${range[0]!.label} … ${range.at(-1)!.label}`, inRanges(range)) : range[0]!;
  });
}

function boxOf({label, folders, files}: Folder<FileBox>): Box {
  const parts = [folders.map(boxOf), files.map(({file}): Box => file)];

  return new Box(`${label}/`, parts.flatMap(inRanges));
}

export function addEdge(edges: Box['edges'], edge: Edge): void {
  if (!edges.has(edge.from)) edges.set(edge.from, new Map());

  const outgoing = edges.get(edge.from)!;
  const {count = 0, isLoose = true, mark} = outgoing.get(edge.to) ?? {};

  outgoing.set(edge.to, {
    ...edge,
    count: count + edge.count,
    isLoose: isLoose && edge.isLoose,
    mark: mark === 'forbidden' ? mark : (edge.mark ?? mark),
  });
}

export const listEdges = (edges: Box['edges']): Edge[] =>
  [...edges.values()].flatMap((outgoing) => [...outgoing.values()]);

function lift(edge: Edge): void {
  const [sources, targets] = [edge.from.ancestry, edge.to.ancestry];
  const depth = sources.findIndex((box, index) => box !== targets[index]);

  if (depth > 0) addEdge(sources[depth - 1]!.edges, {...edge, from: sources[depth]!, to: targets[depth]!});
}

export function createBoxes(data: PageData): Boxes {
  const files = data.files.map((file) => new FileBox(file));
  const top = boxOf(intoFolders(files, ({name}) => name));
  const cycles = data.cycles.map((cycle) => cycle.map((index) => files[index]!));

  const imports = data.imports.map(([from, to, kind, inCycle, forbidden]): FileEdge => ({
    from: files[from]!,
    to: files[to]!,
    count: 1,
    isLoose: kind !== 'value',
    mark: forbidden ? 'forbidden' : inCycle ? 'cycle' : undefined,
  }));

  for (const edge of imports) {
    edge.from.imports.push(edge);
    edge.to.importers.push(edge);
    lift(edge);

    if (edge.mark === 'forbidden') edge.from.addMark('forbidden');
  }

  for (const file of cycles.flat()) file.addMark('cycle');

  for (const [index, [, , unused]] of data.files.entries()) if (unused) files[index]!.addMark('unused');

  return {top, files, imports, cycles};
}
