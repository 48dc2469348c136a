// What passes between an editor's project and the thread that looks at all of its files.
import type {Place} from '@coppice/engine';
import type {Rename} from '@coppice/project';
import type {ServiceOptions} from '../service.ts';

/** The texts of the open files, by path. */
export type Buffers = ReadonlyMap<string, string>;

/** The part of the options that can be sent to a thread. */
export type EditorOptions = Pick<
  ServiceOptions,
  'noConfig' | 'untrusted' | 'unsafe' | 'plugins' | 'rulesdirs' | 'transforms' | 'only' | 'fixCount' | 'native'
>;

export interface MoveEdits {
  /** By the path that each file has before the moves. */
  texts: Map<string, {before: string; after: string}>;
  /** Files that go along with those that the user moves. */
  companions: Rename[];
  /** What the user has to see to. */
  notes: string[];
}

export interface Jobs {
  /** Gives the findings of the project's rules in the open files. */
  scan(buffers: Buffers): Promise<Map<string, Place[]>>;
  move(buffers: Buffers, renames: readonly Rename[]): Promise<MoveEdits>;
}

export interface ProjectWorkerSetup {
  entry: 'project-worker';
  folder: string;
  options: EditorOptions;
  status: Int32Array;
}

export type Request = {[Name in keyof Jobs]: {id: number; job: Name; args: Parameters<Jobs[Name]>}}[keyof Jobs];

export type Reply = {kind: 'answer'; id: number} & ({result: unknown} | {error: string; rule?: string});
