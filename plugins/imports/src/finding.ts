// What the rules about imports share: each finding stands at an import, and only a person can fix it.
import type {RuleMeta, ScanContext, Scanner} from '@coppice/engine';
import {pathOf, peekContent, type Entry, type FileTree} from '@coppice/filesystem';
import {entryAt} from '@coppice/operator-references';
import type {Link} from '@coppice/project';
import type {NodePath} from '@coppice/syntax';
import {LineIndex, type Position} from '@coppice/syntax/text';

export interface ImportFinding {
  message: string;
  position: Position;
}

export const NO_FIX: RuleMeta['fix'] = {safety: 'safe', reason: 'There is no fix: only a person can choose one.'};

export const reporting: Omit<Scanner<NodePath, ImportFinding>, 'scan'> = {
  report: (_file, {message}) => message,
  position: (_file, {position}) => position,
  canFix: () => false,
  fix() {},
};

export class Reporter {
  readonly #tree: FileTree;
  readonly #context: ScanContext<NodePath, ImportFinding>;
  #last: {entry: Entry; lines: LineIndex} | undefined;

  constructor(tree: FileTree, context: ScanContext<NodePath, ImportFinding>) {
    this.#tree = tree;
    this.#context = context;
  }

  positionOf({from, reference}: Link): Position {
    const entry = entryAt(this.#tree, from)!;

    if (this.#last?.entry !== entry) this.#last = {entry, lines: new LineIndex(peekContent(entry))};

    return this.#last.lines.positionAt(reference.start);
  }

  isSilenced(path: string, position: Position): boolean {
    const {run, name} = this.#context;
    const entry = entryAt(this.#tree, path);

    return !entry || run.isSilenced(name, entry, position);
  }

  report(path: string, position: Position, message: string): void {
    if (!this.isSilenced(path, position)) this.#context.push(pathOf(entryAt(this.#tree, path)!), {message, position});
  }
}
