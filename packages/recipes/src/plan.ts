import type {Rename} from '@coppice/project';

export interface Advice {
  /** After the renames. */
  path: string;
  line?: number;
  message: string;
  /** The program or its tests may fail until this is seen to. */
  mayBreak?: true;
}

/** A change to a tool's settings or scripts. */
export interface ToolChange {
  /** After the renames. */
  path: string;
  message: string;
}

/** What a recipe wants done to a project. It is worked out in memory; the service writes it. */
export interface RecipePlan {
  /** The new texts, by the path that each file has before the renames. */
  texts: Map<string, string>;
  /** These are made after the renames. */
  created: Map<string, string>;
  renames: Rename[];
  toolChanges: ToolChange[];
  advice: Advice[];
}
