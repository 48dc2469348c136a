import type {File, Node, NodePath, Position, types} from '@coppice/syntax';
import type {Feature} from '@coppice/syntax/text';
import type {Vars} from '@coppice/pattern';
import type {Condition} from '@coppice/pattern/transform';
import type {TreeRun} from './tree-run.ts';

export type Safety = 'safe' | 'unsafe' | 'taste';
export type RuleOptions = Record<string, unknown>;

/** Source text, or for a scanner a tree: names, or names with their content. */
export type ExampleInput = string | readonly string[] | Readonly<Record<string, string>>;

export type Example = {
  /** Chooses the dialect; `example.js` if absent. */
  filename?: string;
  options?: RuleOptions;
} & (
  {before: ExampleInput; after: ExampleInput; /** The fix needs `--unsafe`. */ unsafe?: true} | {valid: ExampleInput}
);

/** The rules of other linters that report the same thing. A comment that switches one off suppresses this rule too. */
export interface Equivalents {
  /** Also oxlint's. A plugin's rule goes without its prefix: `no-unused-vars` covers `@typescript-eslint/no-unused-vars`. */
  eslint?: readonly string[];
  /** With their group, as in `suspicious/noDebugger`. */
  biome?: readonly string[];
}

export interface RuleMeta {
  description: string;
  why: string;
  /** `reason` says how an unsafe fix can change behaviour, or which guard makes a safe one safe. */
  fix: {safety: Safety; reason?: string};
  /** Its unsafe findings are reported by default, although not fixed. */
  likelyBug?: boolean;
  /** It brings in newer syntax: on in the `modernize` preset, and with `--unsafe`, but not by default. */
  modern?: boolean;
  /** What its fixes write that an older target lacks. There it has no fix, and reports only a likely bug. */
  writes?: readonly Feature[];
  /** It runs only when the configuration names it, even with `--unsafe`. */
  optIn?: boolean;
  /** The parser's code for a syntax error that it repairs. It then also runs on a text with no other errors than these. */
  repairs?: string;
  /** Each option's meaning. */
  options?: Readonly<Record<string, string>>;
  /** The rule is skipped for a text that holds none of these. Replacers get the same from their patterns. */
  needs?: readonly string[];
  /** The rule is skipped for a file whose base name is none of these. */
  files?: readonly string[];
  /** What the rule runs on: code (the default), only one language of it, or data in a wrapper call. */
  runsOn?: 'code' | 'javascript' | 'typescript' | 'data';
  equivalents?: Equivalents;
  examples: readonly Example[];
}

/** What a rule pushes: a path, or something that holds one. */
export type Item = NodePath | {path: NodePath} | readonly [NodePath, ...unknown[]];

export type Context<Extra = object> = {options: RuleOptions} & Extra;

export interface RuleBase<I = NodePath, Extra = object> {
  /**
   * With `meta`, every finding of a pass is made on the untouched tree and the fixes follow the walk. Without it,
   * each fix runs inside `push`, as in Putout.
   */
  meta?: RuleMeta;
  report(item: I, context: Context<Extra>): string;
  /** Plain data about a finding, for the program that runs the rule. */
  details?(item: I, context: Context<Extra>): unknown;
  /** Judges one finding in place of the rule's class: how its fix could change behaviour, or undefined if it cannot. */
  risk?(item: I, context: Context<Extra>): string | undefined;
  /**
   * The nodes that the fix edits or depends on; the finding's own node by default. Of two fixes whose nodes overlap,
   * one waits for the next pass.
   */
  touches?(item: I, context: Context<Extra>): readonly (Node | NodePath)[];
  /** Nodes outside the finding's own at which `meta.equivalents` report it, so that a comment there counts too. */
  alsoReportedAt?(item: I, context: Context<Extra>): readonly (Node | NodePath)[];
  /** Patterns or node types to skip. */
  exclude?(): readonly string[];
}

export type ReplacementValue = string | Node | NodePath | null | undefined | false;
export type Replacement<V = Vars> = string | ((vars: V, path: NodePath) => ReplacementValue);

export interface Replacer extends RuleBase<NodePath, {vars: Vars}> {
  replace(context: Context): Record<string, Replacement>;
  match?(context: Context): Record<string, ((vars: Vars, path: NodePath) => unknown) | undefined>;
  filter?(path: NodePath, context: Context): unknown;
}

export interface Includer extends RuleBase {
  include(context: Context): readonly string[];
  filter?(path: NodePath, context: Context): unknown;
  fix(path: NodePath, context: Context): void;
}

export type Push<I, Extra> = (item: I, extra?: Extra) => void;

type Visit<P> = {visit(path: P, vars: Vars): void}['visit'];
type VisitOrPhases<P extends {node: unknown}> =
  | Visit<P>
  | {
      /** A first test on the bare node, which spares a path for each node that fails it. */
      when?(node: P['node']): unknown;
      enter?: Visit<P>;
      exit?: Visit<P>;
    };
type NodeOfKey<Key> = Key extends keyof types.Aliases ? types.Aliases[Key] : Extract<Node, {type: Key}>;
type VirtualType =
  | 'ReferencedIdentifier'
  | 'ReferencedMemberExpression'
  | 'BindingIdentifier'
  | 'Referenced'
  | 'Scope'
  | 'Var'
  | 'ForAwaitStatement'
  | 'RestProperty'
  | 'SpreadProperty';

/** Keys are node types, aliases, `A|B`, Babel's virtual types or patterns. */
export type RuleVisitor = {[Key in Node['type'] | keyof types.Aliases]?: VisitOrPhases<NodePath<NodeOfKey<Key>>>} & {
  [Key in VirtualType | 'enter' | 'exit']?: VisitOrPhases<NodePath>;
} & {[key: `${string}${'|' | ' ' | '(' | '.' | '=' | ';' | '{' | '[' | '__'}${string}`]: VisitOrPhases<NodePath>};

export interface Store<T = unknown> {
  (): T[];
  (key: unknown): T | undefined;
  (key: unknown, value: T): T;
  clear(): void;
  entries(): [string, T][];
}

export interface ListStore<T = unknown> {
  (value?: T): T[];
  clear(): void;
}

export interface PathSetStore {
  (): NodePath[][];
  (key: unknown, path?: NodePath): Set<NodePath> | undefined;
  clear(): void;
  entries(): [string, Set<NodePath>][];
}

export interface Stores {
  store: Store;
  upstore: Store<object>;
  uplist: PathSetStore;
  listStore: ListStore;
  pathStore: ListStore<NodePath>;
}

export interface TraverseContext<I, Extra> extends Stores {
  push: Push<I, Extra>;
  /** For a rule that gathers several nodes into one finding: does a comment suppress this one? */
  isSuppressed(path: NodePath): boolean;
  options: RuleOptions;
  generate(node: Node): {code: string};
}

export interface Traverser<I = NodePath, Extra = object> extends RuleBase<I, Extra> {
  traverse(context: TraverseContext<I, Extra>): RuleVisitor;
  /** False for a finding that only a person can fix. */
  canFix?(item: I, context: Context<Extra>): boolean;
  /** Its result means nothing, unless it is that of `rewriteFile`. */
  fix(item: I, context: Context<Extra>): unknown;
}

export interface FindContext<I> {
  push: Push<I, object>;
  traverse(root: Node | NodePath, visitor: RuleVisitor): void;
  types: typeof types;
  generate(node: Node): {code: string};
  options: RuleOptions;
}

export interface Finder<I = NodePath> extends RuleBase<I> {
  find(file: File, context: FindContext<I>): readonly I[] | void;
  fix(item: I, context: Context): void;
}

export type Declaration =
  string | {esm: string; commonjs?: string} | readonly [code: string, placement: {top?: boolean; nearby?: boolean}];

export interface Declarator {
  meta?: RuleMeta;
  declare(): Record<string, Declaration>;
  /** With `meta`: may the name at this path be declared in its file? */
  allows?(path: NodePath<types.Identifier>, context: Context): boolean;
}

/** Without `after`, the code only has to be reported. */
export type TransformExample = {filename?: string} & ({before: string; after?: string} | {valid: string});

export interface TransformDefinition<Values = Vars, Name extends string = `$${string}`> {
  pattern: string;
  where?: Condition<Name>;
  /** Without it, a match is only reported. An empty one removes the match. */
  rewrite?: string;
  /** It may use the placeholders. */
  message?: string;
  /** For what `where` cannot say. It must not edit the tree. */
  filter?(values: Values, path: NodePath): unknown;
  /** What its relative imports count from. By default the project's root. */
  folder?: string;
  examples?: readonly TransformExample[];
}

export interface TransformRule {
  transform: TransformDefinition;
}

export type Masks = string | readonly string[] | ReadonlySet<string>;

export interface ScanContext<I, Extra> {
  /** The rule's own name in this run. */
  name: string;
  run: TreeRun;
  push: Push<I, Extra>;
  options: RuleOptions;
  trackFile(root: NodePath, masks: Masks): Iterable<NodePath>;
  crawlFile(root: NodePath, masks: Masks): NodePath[];
  progress(state: {i: number; n: number}): void;
}

export interface Scanner<I = NodePath, Extra = object> extends RuleBase<I, Extra> {
  scan(root: NodePath, context: ScanContext<I, Extra>): void;
  /** Where in the file's content a finding is. */
  position?(item: I, context: Context<Extra>): Position;
  /** False for a finding that only a person can fix. */
  canFix?(item: I, context: Context<Extra>): boolean;
  fix(item: I, context: Context<Extra>): void;
}

/** Any rule, whatever it pushes. */
export interface Rule {
  meta?: RuleMeta;
  report?: unknown;
  declare?: unknown;
  transform?: TransformDefinition;
}

/** One rule as a run uses it. */
export interface RuleUse {
  name: string;
  rule: Rule;
  options?: RuleOptions;
  /** Replaces the rule's own message. */
  message?: string;
  /** Its findings do not fail a run. */
  isWarning?: boolean;
  /** What becomes of its unsafe findings; `fix` by default. */
  unsafe?: 'hide' | 'report' | 'fix';
  /** For a rule without `meta` that takes the place of a built-in one. */
  equivalents?: Equivalents;
}
