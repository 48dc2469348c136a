import type {Indentation} from './indentation.ts';
import type {Doc} from './part.ts';

/** A document that waits to be laid out. For a list or a fill, `position` is the next item. */
export interface Task {
  doc: Doc;
  position: number;
  indentation: Indentation;
  flat: boolean;
  /** When it and the tasks under it are known to print nothing: the index of the first one that might. */
  skipTo: number | undefined;
}

/** A stack of tasks. It stands in for recursion, and reuses its records. */
export class Agenda {
  readonly tasks: Task[] = [];
  size = 0;

  push(doc: Doc, indentation: Indentation, flat: boolean, position = 0): void {
    const task = this.tasks[this.size++];

    if (task === undefined) {
      this.tasks.push({doc, position, indentation, flat, skipTo: undefined});

      return;
    }

    task.doc = doc;
    task.position = position;
    task.indentation = indentation;
    task.flat = flat;
    task.skipTo = undefined;
  }
}
