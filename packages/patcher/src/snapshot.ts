import type {Comment, File, Node} from '@babel/types';

type Data = Record<string, unknown>;

const dataOf = (node: Node): Data => node as unknown as Data;

/** A literal's `extra` and a template's `value` are records that plugins write into. */
const isRecordField = (field: string): boolean => field === 'extra' || field === 'value';

const isCommentField = (field: string): boolean =>
  field === 'leadingComments' || field === 'trailingComments' || field === 'innerComments';

function isSameRecord(now: Data, then: Data): boolean {
  for (const field in now) if (now[field] !== then[field]) return false;
  for (const field in then) if (!(field in now)) return false;

  return true;
}

/** The names of a node's fields, in order. */
type Shape = readonly string[];

function shapeOf(data: Data): Shape {
  const fields: string[] = [];

  for (const field in data) fields.push(field);

  return fields;
}

const NO_SHAPE: Shape = [];

/** A tape holds this many nodes. One for a whole large file would be copied each time that it grows. */
const TAPE_BITS = 12;

/** What a tree held before it was edited. A flat tape is several times cheaper than a copy of each node. */
export class Snapshot {
  /** Parents come before their children. */
  readonly nodes: Node[];
  readonly parents: number[] = [-1];
  readonly comments: readonly Comment[];
  readonly commentValues: readonly string[];
  readonly #offsets: number[] = [];
  /** For each node its shape, and then the values of its fields. */
  readonly #tapes: unknown[][] = [];
  /** A node nearly always has the shape of the last one of its type, and then shares it. */
  readonly #lastShapes = new Map<unknown, Shape>();

  constructor(file: File) {
    this.nodes = [file.program];
    this.comments = [...(file.comments ?? [])];
    this.commentValues = this.comments.map(({value}) => value);

    for (let index = 0; index < this.nodes.length; index++) this.#record(index);
  }

  #record(index: number): void {
    const tape = (this.#tapes[index >> TAPE_BITS] ??= []);
    const data = dataOf(this.nodes[index]!);
    const start = tape.length;
    const shape = this.#lastShapes.get(data.type) ?? NO_SHAPE;
    let count = 0;
    let fits = true;

    this.#offsets.push(start);
    tape.push(shape);

    for (const field in data) {
      let value = data[field];

      if (typeof value === 'object' && value !== null) {
        if (Array.isArray(value)) {
          if (value.length > 0 && !isCommentField(field))
            for (let item = 0; item < value.length; item++) this.#enqueue(value[item], index);

          value = value.slice();
        } else if (!this.#enqueue(value, index) && isRecordField(field)) {
          value = {...value};
        }
      }

      fits &&= count < shape.length && shape[count++] === field;
      tape.push(value);
    }

    if (!fits || count < shape.length) this.#lastShapes.set(data.type, (tape[start] = shapeOf(data)));

    // A copy has no spare room.
    if ((index + 1) >> TAPE_BITS > index >> TAPE_BITS) this.#tapes[index >> TAPE_BITS] = tape.slice();
  }

  #enqueue(value: unknown, parent: number): boolean {
    if ((value as Node | null)?.type === undefined) return false;

    this.nodes.push(value as Node);
    this.parents.push(parent);

    return true;
  }

  /** Were the node's own fields written to? */
  isEdited(index: number): boolean {
    const tape = this.#tapes[index >> TAPE_BITS]!;
    const data = dataOf(this.nodes[index]!);
    const start = this.#offsets[index]!;
    const fields = tape[start] as Shape;
    let count = 0;

    for (const field in data) {
      if (fields[count++] !== field) return true;

      const now = data[field];
      const then = tape[start + count];

      if (now === then) continue;

      if (typeof now !== 'object' || typeof then !== 'object' || !now || !then) return true;

      if (Array.isArray(then)) {
        if (!Array.isArray(now) || now.length !== then.length) return true;

        for (let item = 0; item < then.length; item++) if (now[item] !== then[item]) return true;
      } else if (!isRecordField(field) || 'type' in then || !isSameRecord(now as Data, then as Data)) {
        return true;
      }
    }

    return count !== fields.length;
  }

  /** Undoes every edit of the tree. The nodes stay the same objects. */
  rollBack(file: File): void {
    for (const [index, node] of this.nodes.entries()) {
      if (!this.isEdited(index)) continue;

      const data = dataOf(node);

      for (const field in data) delete data[field];

      // The tape keeps its own lists and records, for the next time.
      for (const [field, value] of Object.entries(this.restore(index))) {
        const isRecord = isRecordField(field) && typeof value === 'object' && value !== null && !('type' in value);

        data[field] = Array.isArray(value) ? [...value] : isRecord ? {...value} : value;
      }
    }

    for (const [index, comment] of this.comments.entries()) comment.value = this.commentValues[index]!;

    Object.assign(file, {program: this.nodes[0], comments: [...this.comments]});
  }

  /** A copy of the node with the fields that it had. Its children are the live nodes. */
  restore(index: number): Node {
    const tape = this.#tapes[index >> TAPE_BITS]!;
    const data: Data = {};
    let at = this.#offsets[index]!;

    for (const field of tape[at] as Shape) data[field] = tape[++at];

    return data as unknown as Node;
  }

  /** Frees the old fields, once the tree is patched and will not be rolled back. */
  release(): void {
    this.#tapes.length = this.#offsets.length = 0;
  }
}

/** Call it before the first edit. */
export const takeSnapshot = (file: File): Snapshot => new Snapshot(file);
