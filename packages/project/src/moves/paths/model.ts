// What an expression stands for, as far as paths go.
import {folderOf} from '@coppice/paths';

export interface Place {
  kind: 'place';
  before: string;
  /** What the expression gives once the files have moved and the edits are made. */
  after: string;
  endsInSlash?: boolean;
}

/** How a string is added to a place: by `path.join`, by `path.resolve`, by `+`, or as a URL. */
export type Joint = 'join' | 'resolve' | 'text' | 'url';

/** A function that adds one of its parameters to a place, as `(name) => join(__dirname, name)` does. */
export interface Helper {
  kind: 'helper';
  base: Place;
  joint: Joint;
  index: number;
  isRest: boolean;
  returnsPath: boolean;
}

/** An object or a module. */
export interface Members {
  kind: 'members';
  get(name: string): Meaning | undefined;
}

export type Meaning = Place | Helper | Members;

export interface Surroundings {
  /** The script's file, before the renames. */
  path: string;
  after(path: string): string;
  /** The same for a path that may leave out its extension. */
  afterLoose(path: string): string;
  /** Does another file in this folder change its name, or leave it? */
  losesName(folder: string): boolean;
  /** Is it a URL that a bundler looks up as a module? */
  namesModule(url: string): boolean;
  exportOf(specifier: string, name: string): Meaning | undefined;
}

export const folderAbove = ({before, after}: Place): Place => ({
  kind: 'place',
  before: folderOf(before),
  after: folderOf(after),
});
