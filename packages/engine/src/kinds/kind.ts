import {compareAny, compilePattern, isTemplate, type Listener} from '@coppice/pattern';
import {isPath, type File, type NodePath} from '@coppice/syntax';
import type {ProgressEmitter} from '../options.ts';
import type {OwnOutput} from '../own-output.ts';
import type {Place} from '../place.ts';
import type {Context, RuleBase, RuleOptions} from '../rule.ts';
import type {TreeRun} from '../tree-run.ts';

export interface Finding {
  path: NodePath | undefined;
  /** What `report`, `risk` and `touches` are given. */
  item: unknown;
  context: Context;
  about?: Place['about'];
  canFix?: boolean;
  /** Why it has no fix, although the rule has one. */
  obstacle?: string | undefined;
  fix(): unknown;
}

/** One rule's view of one pass. */
export interface RuleHost {
  readonly name: string;
  /** The `owner` of its listeners. */
  readonly index: number;
  readonly file: File;
  readonly ownOutput: OwnOutput;
  readonly progress: ProgressEmitter | undefined;
  treeRun(): TreeRun;
  push(finding: Finding): void;
  isSuppressed(path: NodePath): boolean;
  /** Applies the fixes of what a search has found so far. */
  flush(): void;
}

/** How a kind of rule looks for findings. */
export interface Behaviour {
  /** Called for each pass; the listeners join the shared walk. */
  listen?(run: RuleHost): Listener[];
  /** Called before the walk, to search by itself. Its fixes wait for `flush`. */
  search?(run: RuleHost): void;
  /** Its fixes run inside `push` even while it searches. */
  fixesAtOnce?: boolean;
  /** A text is of interest only if it holds every name of one of these lists. Undefined if any text may be. */
  literals?: readonly (readonly string[])[];
  /** A closer look at a text that has the names of the list at this index. */
  mayBeIn?(text: string, index: number): boolean;
  /** None of the rule's own code sees the tree. */
  isDeclarative?: boolean;
  /** Its findings, in place of the rule's own `report`. */
  report?(item: unknown): string;
}

/** The names that each visitor key needs, if all of them need some. Compiling also refuses a broken pattern. */
export function literalsOf(keys: readonly string[]): string[][] | undefined {
  const lists = keys.map((key) => {
    if (key === 'DebuggerStatement') return ['debugger'];

    return key !== '*' && isTemplate(key) ? [...compilePattern(key).literals] : [];
  });

  return lists.every((list) => list.length > 0) ? lists : undefined;
}

function pathOfItem(item: unknown): NodePath | undefined {
  const path: unknown = Array.isArray(item) ? item[0] : isPath(item) ? item : (item as {path?: unknown} | null)?.path;

  return isPath(path) ? path : undefined;
}

/** A finding of a rule that pushes items and has a `fix`. */
export function findingOf(
  rule: {fix(item: never, context: Context): unknown},
  item: unknown,
  context: Context,
): Finding {
  return {path: pathOfItem(item), item, context, fix: () => rule.fix(item as never, context)};
}

export const listOption = (value: unknown): string[] => (value ? [value as string | string[]].flat() : []);

/** Whether the rule's `exclude`, or the option of that name, covers a path. Undefined if there is neither. */
export function exclusionOf(
  rule: Pick<RuleBase, 'exclude'>,
  options: RuleOptions,
): ((path: NodePath) => boolean) | undefined {
  const excluded = [...(rule.exclude?.() ?? []), ...listOption(options.exclude)];

  literalsOf(excluded);

  return excluded.length > 0 ? (path) => compareAny(path, excluded) : undefined;
}

export function expectFunctions(rule: object, required: readonly string[], optional: readonly string[] = []): void {
  for (const name of [...required, ...optional]) {
    const value = (rule as Record<string, unknown>)[name];

    if (value === undefined && required.includes(name)) throw new Error(`it does not export '${name}'`);

    if (value !== undefined && typeof value !== 'function')
      throw new Error(`its '${name}' must be a function, but is of type ${typeof value}`);
  }
}
