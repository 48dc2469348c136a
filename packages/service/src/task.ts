// What passes between the run and whoever lints for it. All of it is plain data, so a worker can be on the other side.
import type {ProcessorSource, Settings} from '@coppice/config';
import type {Place} from '@coppice/engine';
import type {SourceFacts} from '@coppice/project/settings';
import type {EditRequest} from './lint/edits.ts';

/** The same for every file of an open project. */
export interface LintOptions {
  cwd: string;
  prefilter: boolean;
  untrusted?: boolean;
}

/** What to do with the files of one run. */
export interface Work {
  fix: boolean;
  timing?: boolean;
  /** Compare each file with this style, and run no rules. Empty for the project's own style. */
  reformat?: string;
  /** Load and check the rules, and run none. */
  onlyLoads?: boolean;
}

/** Which findings of one text to fix, whatever the settings say. */
export interface Choice {
  fix: boolean;
  rule?: string;
  /** Only these rules run. Unlike `rule`, it gives the text that a whole run would write. */
  rules?: readonly string[];
  /** True also fixes the unsafe findings that would only be reported, and false fixes none of them. */
  unsafe?: boolean;
}

/** One text to lint. */
export interface Task {
  /** Absolute. The file need not exist. */
  path: string;
  /** From the project's root. Rules see only this, so the folders above the root change nothing. */
  name: string;
  text: string;
  work: Work;
  /** Give findings their edits. */
  edits?: EditRequest;
  settings: Settings;
  processors: readonly Pick<ProcessorSource, 'name' | 'file'>[];
  facts: SourceFacts;
  /** Grows when files of the project change, so that a thread forgets what it has read of them. */
  generation: number;
  /** Refuse a tree with more levels than `limits.depth`. It takes a walk, so it is asked only where it can matter. */
  checkDepth?: boolean;
  /** The run has enough text to pay for loading the native parser. */
  native?: boolean;
  /** The sender has found the text shallow enough for the native parser. */
  isShallow?: boolean;
  /** It is part of a long run that has the process to itself, and in which no other thread lints. */
  isAlone?: boolean;
  /** Rules that are left out, because they kept running into a limit. */
  without?: readonly string[];
  choice?: Choice;
}

export interface Outcome {
  places: Place[];
  fixed: Place[];
  /** The new text; absent when nothing changed. */
  code?: string;
  /** What the user should know about the settings, once in a run. */
  notes?: string[];
  /** The stack overflowed; a thread with a larger one may succeed. */
  overflowed?: boolean;
  /** It says something about this run and not only about the text, so it must not be cached. */
  transient?: boolean;
  /** Milliseconds by rule. */
  timing?: Map<string, number>;
}

/** Told the name of a plugin while it loads, or of a rule while it runs, and undefined afterwards. */
export interface Observer {
  onLoad?(plugin: string | undefined): void;
  onRule?(rule: string | undefined): void;
  /** Wraps each call of the engine. It may throw `Stopped`, which `lint` passes on. */
  confine?<Result>(work: () => Result): Result;
}

/** The same for the rules about the tree of files. */
export interface TreeObserver extends Required<Pick<Observer, 'onLoad' | 'onRule'>> {
  /** Users' code starts to run, with the limits of this many files. 0 while plugins load. */
  onStart(shares: number): void;
  onEnd(): void;
}

export const runsUserCode = ({settings, processors}: Pick<Task, 'settings' | 'processors'>): boolean =>
  settings.plugins.length > 0 || processors.some(({file}) => file);

/** A failure that concerns the whole file. */
export function failurePlace(rule: string, message: string, failure: Place['failure'] = 'crash'): Place {
  return {rule, message, position: {line: 1, column: 0}, failure};
}
