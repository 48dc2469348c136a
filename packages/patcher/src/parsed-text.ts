// The patcher's questions about a file, for one whose tree is not edited and so needs no snapshot.
import type {File, Node} from '@babel/types';
import {childKeysOf, fieldsOf, sourceOf} from '@coppice/syntax/parser';
import {memo} from '@coppice/syntax/text';
import {OriginalText} from './original.ts';
import {takeSnapshot} from './snapshot.ts';
import {observeHabits, Tally, type Habits} from './style.ts';

/** The nodes that can show each habit. To look at all nodes for all habits would slow a migration by a tenth. */
const SHOWN_BY = {
  semicolons: new Set([
    'Directive',
    'VariableDeclaration',
    'ExpressionStatement',
    'ReturnStatement',
    'ImportDeclaration',
    'ExportNamedDeclaration',
    'TSImportEqualsDeclaration',
  ]),
  quote: new Set(['StringLiteral', 'DirectiveLiteral']),
  bracketSpacing: new Set(['ObjectExpression', 'ObjectPattern', 'ImportDeclaration', 'ExportNamedDeclaration']),
  trailingComma: new Set(['ObjectExpression', 'ArrayExpression', 'ObjectPattern']),
  indentUnit: new Set(['BlockStatement', 'ClassBody', 'TSInterfaceBody', 'ObjectExpression', 'ArrayExpression']),
};

export type HabitName = keyof typeof SHOWN_BY;

const MOST_VISITED = 500;
const MOST_EXAMPLES = 16;
const MOST_FILES = 50;
const ENOUGH_FILES = 5;

const before = <T extends Node>(node: T): T => node;

/** Nodes of some types, each with its parent. Edits by offset add code at the top level, so those nearest to it. */
function findExamples({program}: File, types: ReadonlySet<string>): Map<Node, Node> {
  const examples = new Map<Node, Node>();
  const queue: Node[] = [program];

  const visit = (node: Node | null | undefined, parent: Node): void => {
    if (!node) return;

    if (examples.size < MOST_EXAMPLES && types.has(node.type)) examples.set(node, parent);

    queue.push(node);
  };

  for (let index = 0; index < queue.length && index < MOST_VISITED && examples.size < MOST_EXAMPLES; index++) {
    const node = queue[index]!;

    for (const key of childKeysOf(node)) {
      const field = fieldsOf(node)[key];

      if (Array.isArray(field)) for (const child of field) visit(child, node);
      else visit(field, node);
    }
  }

  return examples;
}

export function originalTextOf(file: File): OriginalText {
  const source = sourceOf(file);

  if (!source) throw new TypeError('Only a file that Coppice parsed can be edited as text.');

  const parsed = {
    comments: file.comments ?? [],
    get nodes(): Node[] {
      return takeSnapshot(file).nodes;
    },
  };

  return new OriginalText(source, parsed, {before});
}

/** Undefined if the file does not show it. */
export function habitOf(file: File, name: HabitName, original = originalTextOf(file)): Habits[HabitName] | undefined {
  const examples = findExamples(file, SHOWN_BY[name]);

  return observeHabits([...examples.keys()], {before, parentOf: (node) => examples.get(node)}, original)[name];
}

/** The habits of a project, for a file too short to show its own. Each is found on first use. */
export class SharedHabits {
  readonly #files: readonly File[];
  readonly #found = new Map<HabitName, Habits[HabitName] | undefined>();

  constructor(files: readonly File[]) {
    this.#files = files.slice(0, MOST_FILES);
  }

  get(name: HabitName): Habits[HabitName] | undefined {
    return memo(this.#found, name, () => {
      const tally = new Tally<Habits[HabitName]>();
      let count = 0;

      for (const file of this.#files) {
        const habit = habitOf(file, name);

        if (habit === undefined) continue;

        tally.add(habit);

        if (++count === ENOUGH_FILES) break;
      }

      return tally.winner;
    });
  }
}
