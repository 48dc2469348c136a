/**
 * One change to the disk. Paths are absolute. Steps run in order, and each sees the result of those before it.
 * `rule` names who asked for it, for messages.
 */
export type Step = {rule?: string} &
  /** `before` is what was read, or null for a new file. A file that no longer holds it is left alone. */
  (
    | {kind: 'write'; path: string; before: Uint8Array | null; after: Uint8Array; mode?: number}
    | {kind: 'make-directory'; path: string}
    /** A file, a link, or a folder with everything in it. */
    | {kind: 'remove'; path: string}
    /** A file, a link or a folder. Never onto something that exists. */
    | {kind: 'move'; from: string; to: string}
    | {kind: 'copy'; from: string; to: string}
  );

export interface Plan {
  /** No step may reach outside this folder. */
  root: string;
  steps: Step[];
  /** Each step stands alone, so one that fails is skipped and named. Otherwise the plan is all or nothing. */
  independent?: boolean;
  /** The recipe that made the plan. It names the old paths on purpose, so the reference audit passes over it. */
  recipeFile?: string;
}
