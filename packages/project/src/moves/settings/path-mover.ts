import {
  extensionOf,
  folderOf,
  isInside,
  isRelative,
  pathFrom,
  pathWithin,
  relativePath,
  relativeSpecifier,
} from '@coppice/paths';
import {isSourceFile} from '@coppice/syntax/text';
import type {Rename} from '../renames.ts';
import {respell} from '../respell.ts';
import type {Selection, SettingsChange} from './change.ts';
import {extensions, GLOB, matcher, respellings, type Matching} from './globs.ts';

export interface Following extends Matching {
  /** Follows a new name or extension, but lets go of a file that moves out. */
  onlyRespells?: boolean;
  /** Whether a glob that matches nothing any more stays, for what is added later. By default, after a new extension, or as `*.ts`. */
  keepsEmptied?: boolean;
  /** The other entries of its list. */
  others?: readonly string[];
  /** What it selects from, if not the project's files. */
  among?: Selection;
}

/** A negation, and a name for the folder that the rest counts from. */
const MARK = /^(!(?!\()|)(<\w+>\/|\$\{configDir\}\/|\/|)(.*)$/s;

export function splitMark(text: string): [negation: string, anchor: string, body: string] {
  return MARK.exec(text)!.slice(1) as [string, string, string];
}

/** Rewrites paths and globs that count from one folder. */
export class PathMover {
  readonly folder: string;
  readonly newFolder: string;
  readonly #change: SettingsChange;

  constructor(change: SettingsChange, folder: string, newFolder = change.renames.after(folder)) {
    this.#change = change;
    this.folder = folder;
    this.newFolder = newFolder;
  }

  /** For the paths in a file that count from its own folder. */
  static beside(path: string, change: SettingsChange): PathMover {
    return new PathMover(change, folderOf(path), folderOf(change.renames.after(path)));
  }

  /** The part of a path or a glob before anything that varies. */
  headOf(text: string): string {
    const [, , body] = splitMark(text);
    const variesAt = body.search(/[*?{[$]|[@+!]\(/);
    const isPlain = variesAt < 0 || this.#change.before.host.kindOf(pathFrom(this.folder, body));

    return isPlain ? body.replace(/\/$/, '') : body.slice(0, Math.max(0, body.lastIndexOf('/', variesAt)));
  }

  /** Does it name something that exists, with or without its extension? */
  leadsSomewhere(text: string): boolean {
    const {before} = this.#change;
    const head = this.headOf(text);

    return (
      before.host.kindOf(pathFrom(this.folder, head)) !== undefined ||
      before.resolve(`./${head}`, pathFrom(this.folder, 'package.json'), 'loose').kind === 'file'
    );
  }

  /** Does the glob match anything, as counted from here? */
  matchesAny(text: string): boolean {
    const fits = matcher(splitMark(text)[2], {withFolders: true});
    const start = pathFrom(this.folder, this.headOf(text));

    return this.#change.files.some(({from}) => isInside(start, from) && fits(relativePath(this.folder, from)));
  }

  /** A glob moves with the folder that it starts in. */
  move(text: string): string {
    const [negation, anchor, body] = splitMark(text);
    const head = this.headOf(text);
    const target = this.#change.outputs.after(pathFrom(this.folder, head));

    if (pathFrom(this.newFolder, head) === target || /^<\w+>$|^\$/.test(body)) return text;

    const moved = isRelative(head) ? relativeSpecifier(this.newFolder, target) : relativePath(this.newFolder, target);
    const rest = head || !body ? body.slice(head.length) : `/${body}`;

    return negation + anchor + (moved ? moved.replace(/^\.\/\.$/, '.') + rest : rest.slice(1) || '.');
  }

  /** For a path that may leave out its extension or `index.js`. */
  moveEntry(text: string): string {
    const [negation, anchor, body] = splitMark(text);
    const {renames, outputs} = this.#change;
    const specifier = isRelative(body) ? body : `./${body}`;
    const path = pathFrom(this.folder, specifier);
    const from = pathFrom(this.folder, 'package.json');
    const isPlace = /[*?{[$]|^<|^$/.test(body) || outputs.shifts(path);

    if (isPlace || folderOf(renames.after(from)) !== this.newFolder) return this.move(text);

    const moved = respell({kind: 'require', specifier, start: 0, end: 0, isType: false}, from, this.#change);

    return negation + anchor + (specifier === body ? moved : moved.replace(/^\.\/(?=.)/, ''));
  }

  /** What stands in place of a glob, so that it goes on matching the files that it did. */
  follow(text: string, options: Following = {}): string[] {
    const moved = this.move(text);
    const [negation, anchor, glob] = splitMark(moved);
    const fitsNow = matcher(glob, options);
    const fitted = matcher(splitMark(text)[2], options);
    const {among = this.#change} = options;
    const start = options.anywhere ? this.folder : pathFrom(this.folder, this.headOf(text));
    const below = among.moved.filter(({from}) => isInside(start, from));
    const left = this.#namesOf(below).filter(({from, to}) => fitted(from) && !fitsNow(to));
    const strays = left.length > 0 ? this.#stillWanted(left, negation, options) : [];

    if (strays.length === 0) return [moved];

    const isInReach = ({to}: Rename): boolean => glob.startsWith('../') || isInside(this.newFolder, to);
    const all = this.#namesOf(among.files.filter(isInReach));
    const additions = new Map<string, (path: string) => boolean>();
    const refused = new Set<string>();

    for (const stray of strays) {
      if ([...additions.values()].some((fits) => fits(stray.to))) continue;

      const cause = this.#causeOf(stray);
      const candidates = [
        ...respellings(glob, stray, cause),
        ...(options.onlyRespells ? [] : extensions(glob, stray, cause)),
      ];

      for (const candidate of candidates.filter((each) => !refused.has(each))) {
        const fits = matcher(candidate, options);

        if (!fits(stray.to)) continue;

        if (candidate !== stray.to && all.some(({from, to}) => fits(to) && !fitted(from) && !fitsNow(to))) {
          refused.add(candidate);
        } else {
          additions.set(candidate, fits);
          break;
        }
      }
    }

    const isCovered = (path: string): boolean => [...additions.values()].some((fits) => fits(path));
    const isRetyped = strays.some(({from, to}) => extensionOf(from) !== extensionOf(to));

    // Some tools match a glob without a slash in every folder, so it may not be empty at all.
    const {keepsEmptied = isRetyped || /^\*[^/]*$/.test(glob)} = options;
    const isNeeded = additions.size === 0 || keepsEmptied || all.some(({to}) => fitsNow(to) && !isCovered(to));

    return [...(isNeeded ? [glob] : []), ...additions.keys()].map((each) => negation + anchor + each);
  }

  /** What stands in place of a folder that is searched for code: also the folders of code that leave it. */
  followFolder(text: string): string[] {
    const {renames, moved, before} = this.#change;
    const searched = pathFrom(this.folder, this.headOf(text));

    const folders = renames.list
      .filter(({from}) => pathWithin(searched, from) && before.host.kindOf(from) === 'directory')
      .filter(({from}) => moved.some((file) => isInside(from, file.from) && isSourceFile(file.from)));

    return this.follow(text, {withFolders: true, keepsEmptied: true, among: {files: folders, moved: folders}});
  }

  /** The renamed files that a list did not take in, and now does. */
  gains(list: readonly string[], newList: readonly string[], options: Matching): Rename[] {
    const [took, takes] = [listMatcher(list, options), listMatcher(newList, options)];

    const own = this.#change.moved.filter(({from}) => isInside(this.folder, from));

    return this.#namesOf(own).filter(({from, to}) => !took(from) && takes(to));
  }

  /** Leaves out what the rest of the list takes care of, and what has left the folder that the list is about. */
  #stillWanted(left: readonly Rename[], negation: string, options: Following): Rename[] {
    const {others = []} = options;
    const negated = others.filter((other) => splitMark(other)[0]);
    const plain = others.filter((other) => !negated.includes(other)).map((other) => this.move(other));
    const isTaken = listMatcher(plain, options);
    const wasExcluded = listMatcher(
      negated.map((other) => other.slice(1)),
      options,
    );

    return left
      .filter(({from, to}) => from.startsWith('../') || !to.startsWith('../'))
      .filter(({from, to}) => (negation ? plain.length === 0 || isTaken(to) : !wasExcluded(from) && !isTaken(to)));
  }

  #namesOf(files: readonly Rename[]): Rename[] {
    return files.map(({from, to}) => ({from: relativePath(this.folder, from), to: relativePath(this.newFolder, to)}));
  }

  /** The rename that moves a file: its own, or that of a folder above it. */
  #causeOf(file: Rename): Rename {
    const path = pathFrom(this.folder, file.from);
    const cause = this.#change.causeOf(path);

    return cause && !isInside(cause.from, this.folder)
      ? {from: relativePath(this.folder, cause.from), to: relativePath(this.newFolder, cause.to)}
      : file;
  }
}

function listMatcher(list: readonly string[], options: Matching): (path: string) => boolean {
  const entries = list.map(splitMark).map(([negation, , glob]) => ({negation, fits: matcher(glob, options)}));

  return (path) =>
    entries.some(({negation, fits}) => !negation && fits(path)) &&
    !entries.some(({negation, fits}) => negation && fits(path));
}

export const isGlob = (text: string): boolean => GLOB.test(text);
