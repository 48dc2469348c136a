import {existsSync, realpathSync, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {messageOf, UserError} from '@coppice/config';
import {NO_FILES} from '@coppice/config/exit-codes';
import {attempt, readSource, type SourceFile} from '@coppice/disk';
import type {Place, RuleState} from '@coppice/engine';
import {failure} from './errors.ts';
import type {LintRequest} from './lint/lint-project.ts';
import {Service} from './service.ts';
import {Session} from './session.ts';

/** The command's flags of the same names. */
export interface OpenOptions {
  unsafe?: boolean;
  untrusted?: boolean;
  noConfig?: boolean;
  plugins?: readonly string[];
  rulesdirs?: readonly string[];
  /** States that go over those of the configuration. */
  rules?: Readonly<Record<string, RuleState>>;
  /** As `--rule`. */
  only?: readonly string[];
  fixCount?: number;
  /** False also gives the findings that the baseline records. */
  baseline?: boolean;
  /** Is told what the command would print as a note. */
  onNote?(note: string): void;
}

export interface FileOptions {
  /** False leaves out the findings' edits, which is quicker for a file with many. */
  edits?: boolean;
}

/** A project with its settings and plugins loaded. Paths count from its folder. No method writes one of its files. */
export interface OpenProject {
  /** The findings that `putout` reports for the file, or for `text` in its place. */
  lint(path: string, text?: string, options?: FileOptions): Promise<{places: Place[]}>;
  /** What `putout --fix` would write, and the findings that would be left. */
  fix(path: string, text?: string, options?: FileOptions): Promise<{code: string; places: Place[]}>;
  /** Call it when files or folders were changed, created or removed. */
  invalidate(paths: Iterable<string>): void;
  /** Waits for the calls that are under way, and ends the threads. */
  close(): Promise<void>;
}

const BOM = '\uFEFF';

/** The linter reads a file without its byte order mark, which the caller's text has. */
const afterBom = ({edit, ...place}: Place): Place =>
  edit ? {...place, edit: {...edit, start: edit.start + 1, end: edit.end + 1}} : place;

class ProjectHandle implements OpenProject {
  readonly #service: Service;
  readonly #baseline: LintRequest['baseline'];
  readonly #session: Session;
  #isClosed = false;

  constructor(folder: string, {baseline = true, ...options}: OpenOptions) {
    const told = new Set<string>();

    function onNote(note: string): void {
      if (!told.has(note)) options.onNote?.(note);

      told.add(note);
    }

    this.#service = new Service(folder, {...options, onNote, cache: false});
    this.#session = new Session(this.#service);
    this.#baseline = baseline ? 'hide' : 'off';
  }

  readonly lint: OpenProject['lint'] = async (path, text, options) => ({
    places: (await this.#ask(false, path, text, options)).places,
  });

  readonly fix: OpenProject['fix'] = (path, text, options) => this.#ask(true, path, text, options);

  readonly invalidate = (paths: Iterable<string>): void => {
    const absolute = [...(typeof paths === 'string' ? [paths] : paths)].map((path) => this.#pathOf(path));

    void this.#session.inTurn(() => this.#session.invalidate(absolute));
  };

  readonly close = (): Promise<void> => {
    this.#isClosed = true;

    return this.#session.inTurn(() => this.#service.close());
  };

  #pathOf(path: string): string {
    if (typeof path !== 'string' || path === '')
      throw new TypeError(`A path must be the name of a file, but got ${JSON.stringify(path)}.`);

    return resolve(this.#service.cwd, path);
  }

  async #ask(
    fix: boolean,
    name: string,
    text: string | undefined,
    {edits = true}: FileOptions = {},
  ): Promise<{code: string; places: Place[]}> {
    if (this.#isClosed) throw new Error('The project is closed. Open it again with openProject.');

    if (text !== undefined && typeof text !== 'string')
      throw new TypeError(`The text of ${name} must be a string, but is of type ${typeof text}.`);

    const path = this.#pathOf(name);

    return this.#session.inTurn(async () => {
      const result = await this.#session.lintFile(path, text, {fix, edits, baseline: this.#baseline});
      const original = result.original ?? (text === undefined ? this.#read(path, fix) : undefined);
      const mark = original?.bom ? BOM : '';
      const places = result.places.map(({stack: _stack, ...place}) => (mark ? afterBom(place) : place));

      return {code: original ? mark + (result.code ?? original.text) : (text ?? ''), places};
    });
  }

  /** For a file that the linter did not read. `fix` must never give a text in its place that the caller might save. */
  #read(path: string, isNeeded: boolean): SourceFile | undefined {
    try {
      return readSource(path, {maxSize: Infinity});
    } catch (error) {
      if (isNeeded || !existsSync(path)) throw failure(`${this.#service.shownName(path)}: ${messageOf(error)}`, error);

      return undefined;
    }
  }
}

/** Rejects if there is no such folder. A mistake in the settings rejects the first call that needs them. */
export async function openProject(folder: string, options: OpenOptions = {}): Promise<OpenProject> {
  const real = attempt(() => realpathSync.native(folder));

  if (!real || !statSync(real).isDirectory())
    throw new UserError(`Cannot open the project: '${folder}' is not a folder.`, NO_FILES);

  return new ProjectHandle(real, options);
}
