import {bindingsOf, walk, type BindingTable, type File, type Node} from '@coppice/syntax';

/** A `tag` is the name of a component in a template, read as an expression. */
export type Role = 'module' | 'browser' | 'expression' | 'tag';

/** Code that is parsed by itself: a whole file, a script of a component, or an expression in its template. */
export class Piece {
  readonly file: File;
  readonly role: Role;
  /** Where its text starts in the file. */
  readonly offset: number;
  readonly #parents = new Map<Node, Node>();
  readonly #strings = new Map<number, Node>();

  constructor(file: File, role: Role, offset: number) {
    this.file = file;
    this.role = role;
    this.offset = offset;

    walk(file.program, (node, parent) => {
      if (parent) this.#parents.set(node, parent);

      if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') this.#strings.set(node.start! + 1, node);
    });
  }

  get table(): BindingTable {
    return bindingsOf(this.file);
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** The string whose text starts at this offset of the file. */
  stringAt(offset: number): Node | undefined {
    return this.#strings.get(offset - this.offset);
  }

  spanOf({start, end}: {start?: number | null; end?: number | null}): {start: number; end: number} {
    return {start: this.offset + start!, end: this.offset + end!};
  }
}

export interface Occurrence {
  piece: Piece;
  node: Node;
}
