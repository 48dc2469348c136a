// Paths from `__dirname` and `import.meta`, in all the files of a project.
import {folderOf, isDependency, isInside, isRelative, pathFrom, relativeSpecifier} from '@coppice/paths';
import {hasParts, partsOf, type Span} from '@coppice/processors/parts';
import {isSourceFile, memo, type Edit} from '@coppice/syntax/text';
import type {Reference} from '../../references.ts';
import {parseScript} from '../parse-script.ts';
import {namesModule, respell, type Change} from '../respell.ts';
import type {Unfollowed} from '../unfollowed.ts';
import type {Meaning, Surroundings} from './model.ts';
import {ScriptPaths, type PathDoubt} from './script-paths.ts';

const OWN_PLACE = /\b__(?:dir|file)name\b|\bimport\s*\.\s*meta\b(?!\s*\.\s*(?:env|hot|glob|vitest|main)\b)/;

const DOUBTS: Readonly<Record<PathDoubt, string>> = {
  'own-folder': 'These count from the folder of a file that has moved, and now lead elsewhere. Check each by hand.',
  'computed': 'These paths end in a computed name, which may be that of a moved file. Check each by hand.',
};

export class PathFollower {
  readonly #change: Change;
  readonly #textOf: (path: string) => string | undefined;
  readonly #unfollowed: Unfollowed | undefined;
  readonly #modules = new Map<string, ScriptPaths | undefined>();
  readonly #knowsPlace = new Map<string, boolean>();
  readonly #asked = new Set<string>();
  readonly #renamedIn = new Map<string, string[]>();

  constructor(change: Change, textOf: (path: string) => string | undefined, unfollowed?: Unfollowed) {
    this.#change = change;
    this.#textOf = textOf;
    this.#unfollowed = unfollowed;

    for (const {from} of change.renames.list) memo(this.#renamedIn, folderOf(from), () => []).push(from);
  }

  /** The edits, and the scripts that they cover. One that does not parse is not among those. */
  follow(text: string, path: string, references: readonly Reference[]): {edits: Edit[]; covered: Span[]} {
    const importsPlace = ({kind, specifier}: Reference): boolean =>
      (kind === 'import' || kind === 'require') && this.#moduleWithPlace(specifier, path) !== undefined;

    if (!OWN_PLACE.test(text) && !references.some(importsPlace)) return {edits: [], covered: []};

    const scripts = hasParts(path)
      ? partsOf(text, path).flatMap((part) => (part.kind === 'script' ? {...part, name: `part.${part.extension}`} : []))
      : [{start: 0, end: text.length, name: path}];

    const covered: Span[] = [];

    const edits = scripts.flatMap(({start, end, name}) => {
      const source = text.slice(start, end);
      const script = this.#open(source, name, path);

      if (!script) return [];

      for (const {doubt, node} of script.follow())
        this.#unfollowed?.add(DOUBTS[doubt], path, text, start + node.start!, source.slice(node.start!, node.end!));

      covered.push({start, end});

      return script.edits.map((edit) => ({start: start + edit.start, end: start + edit.end, text: edit.text}));
    });

    return {edits, covered};
  }

  #open(source: string, name: string, path: string): ScriptPaths | undefined {
    const file = parseScript(source, name);

    return file && new ScriptPaths(file, source, this.#surroundingsOf(path));
  }

  #surroundingsOf(path: string): Surroundings {
    const {renames, before} = this.#change;

    return {
      path,
      after: (place) => renames.after(place),
      afterLoose: (place) => this.#afterLoose(place, path),
      losesName: (folder) => this.#renamedIn.get(folder)?.some((other) => !isInside(other, path)) ?? false,
      namesModule: (url) => namesModule(before, url, path),
      exportOf: (specifier, name) => this.#exportOf(specifier, name, path),
    };
  }

  /** `fork(join(__dirname, 'worker'))` runs `worker.js`. */
  #afterLoose(place: string, from: string): string {
    const {renames, before} = this.#change;

    if (before.host.kindOf(place)) return renames.after(place);

    const specifier = relativeSpecifier(folderOf(from), place);
    const moved = respell({kind: 'require', specifier, start: 0, end: 0, isType: false}, from, this.#change);

    return isRelative(moved) ? pathFrom(folderOf(renames.after(from)), moved) : renames.after(place);
  }

  #moduleWithPlace(specifier: string, from: string): string | undefined {
    const {before} = this.#change;
    const mayBeOwn = /^(?:[.#~$]|@\/)/.test(specifier);
    const path = mayBeOwn ? before.resolveReference({kind: 'import', specifier}, from).path : undefined;

    if (path === undefined || !isSourceFile(path) || isDependency(path, folderOf(from))) return undefined;

    return memo(this.#knowsPlace, path, () => OWN_PLACE.test(this.#textOf(path) ?? '')) ? path : undefined;
  }

  #exportOf(specifier: string, name: string, from: string): Meaning | undefined {
    const path = this.#moduleWithPlace(specifier, from);
    const question = `${path}\0${name}`;

    // Two modules may hand a name to each other.
    if (path === undefined || this.#asked.has(question)) return undefined;

    this.#asked.add(question);

    const meaning = memo(this.#modules, path, () => this.#open(this.#textOf(path)!, path, path))?.exportOf(name);

    this.#asked.delete(question);

    return meaning;
  }
}
