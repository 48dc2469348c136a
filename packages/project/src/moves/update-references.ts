import {extensionOf, folderOf, nameOf} from '@coppice/paths';
import {isSourceFile, memo} from '@coppice/syntax/text';
import {escapeRegExp} from '../files/forms.ts';
import {holdsReferences, isNodeCommand} from '../files/collect.ts';
import {withTexts, type Host} from '../host.ts';
import {Project} from '../project.ts';
import {Resolver} from '../resolver.ts';
import {lossesOf} from './conventions.ts';
import {setFolderKeys} from './folder-keys.ts';
import {BUILT_PATHS, shiftsAgainstOutput} from './built-paths.ts';
import {openPackages} from './own-names.ts';
import {PathFollower} from './paths/follow-paths.ts';
import {Patterns} from './patterns.ts';
import {Renames, stemOf, type Rename} from './renames.ts';
import type {Change} from './respell.ts';
import {isSourceMap, updateSourceMap} from './source-maps.ts';
import {Unfollowed} from './unfollowed.ts';
import {readCode, updatePaths, updateSpecifiers, type Code} from './update-code.ts';
import {updateAllSettings} from './update-settings.ts';

export {setSpecifier} from './update-code.ts';

export interface Report {
  note(message: string): void;
  nameOf(path: string): string;
  /** With this, what tools find by its place is looked after. It is called if one of them would stop working. */
  breaks?(message: string): void;
}

export interface UpdateRequest {
  /** The project before the renames. */
  host: Host;
  /** Every file of the project, by its old path. Those that cannot hold a reference are not read. */
  files: Iterable<string>;
  /** Where `files` are only some of them: all the files of the project. */
  allFiles?: readonly string[];
  renames: readonly Rename[];
  /** Those of `files` that hold code although their names do not say so. */
  scripts?: readonly string[];
  /** Also follows what loads no module: links, and strings that name a file through its own package. */
  mentions?: boolean;
  /** Gets a sentence for each reason why imports that may lead to a renamed file stay as they are. */
  report?: Report;
  /** New texts of files that are not among `files`, by their old paths. They may define aliases. */
  updated?: ReadonlyMap<string, string>;
}

export interface UpdatedFile {
  /** Before the renames. */
  path: string;
  newPath: string;
  text: string;
}

/** Documents are many and slow to read, and a link from one that stays has to spell a name that changes. */
const isPlainDocument = (text: string, path: string): boolean =>
  /\.(?:md|markdown)$/i.test(path) && !/<script/i.test(text);

/** The project on its way from before the renames to after them. */
class Updater {
  /** By the old paths. */
  readonly texts: Map<string, string>;
  readonly #request: UpdateRequest;
  readonly #files: readonly string[];
  readonly #allFiles: readonly string[];
  readonly #change: Change;
  readonly #unfollowed: Unfollowed | undefined;
  readonly #code = new Map<string, Code>();

  constructor(request: UpdateRequest) {
    const {host, report} = request;
    const renames = new Renames(request.renames);
    const before = new Project(host).resolver;
    const files = [...request.files];
    const allFiles = request.allFiles ?? files;

    this.#request = request;
    this.#files = files;
    this.#allFiles = allFiles;
    this.texts = updateAllSettings({host, before, files, allFiles, renames, report});
    this.#change = {renames, before, after: this.#resolverWith(renames, this.texts)};
    this.#unfollowed = report && new Unfollowed(this.#change, allFiles);
  }

  /** The definitions of aliases come first: one that has followed its folder needs no change where it is used. */
  run(): void {
    const {report} = this.#request;
    const change = this.#change;
    const names = namesOf(change.renames);
    const mayChange = (path: string): boolean => change.renames.after(path) !== path || names.test(this.#textOf(path));
    const sources = this.#files.filter(
      (path) => this.#isCode(path) && (!isPlainDocument(this.#textOf(path), path) || mayChange(path)),
    );
    const follower = new PathFollower(change, (path) => this.#request.host.readText(path), this.#unfollowed);
    const isSettings = (path: string): boolean =>
      /config|main\./.test(nameOf(path)) &&
      change.before.tools!.of(path).some(({settingsFile}) => settingsFile === path);

    this.#defineWith(sources.filter(mayChange), (code) => updatePaths(code, follower, change));

    const update = {
      packages: openPackages(this.#request.mentions ? this.#files.filter(isManifest) : [], change),
      mentions: this.#request.mentions ?? false,
      patterns: new Patterns(change, this.#allFiles),
      unfollowed: this.#unfollowed,
    };

    const settings = new Set(sources.filter(isSettings));
    const follow = (code: Code): string => updateSpecifiers(code, {...change, ...update});

    this.#defineWith([...settings], follow);

    if (report?.breaks) this.#keepConventions(report);

    for (const path of sources) if (!settings.has(path)) this.#write(path, follow(this.#codeOf(path)));

    for (const path of this.#files.filter(isSourceMap).filter(mayChange))
      this.#write(path, updateSourceMap(this.#textOf(path), path, change));

    if (report) this.#noteBuiltPaths(report);

    if (report) for (const note of this.#unfollowed!.describe(report.nameOf)) report.note(note);
  }

  #resolverWith(renames: Renames, texts: ReadonlyMap<string, string>): Resolver {
    const {host, updated = []} = this.#request;
    const known = withTexts(host, new Map([...texts, ...updated]));
    const readText = (path: string): string | undefined => this.#withOwnPaths(known.readText(path), path, renames);
    const {repository, tools} = new Project(renames.applyTo({...known, readText}));

    return new Resolver(repository, tools, {explains: false});
  }

  /** Settings may take an alias from a script that another call updates, such as an ignored `build/paths.js`. */
  #withOwnPaths(text: string | undefined, path: string, renames: Renames): string | undefined {
    const {host, updated} = this.#request;

    if (!text || !isSourceFile(path) || updated?.has(path) || this.#files.includes(path)) return text;

    const change = {renames, before: this.#change.before, after: new Project(renames.applyTo(host)).resolver};

    return updatePaths(readCode(text, path), new PathFollower(change, (other) => host.readText(other)), change);
  }

  #textOf(path: string): string {
    return this.texts.get(path) ?? this.#request.host.readText(path) ?? '';
  }

  #isCode(path: string): boolean {
    return (
      holdsReferences(path) ||
      Boolean(this.#request.scripts?.includes(path)) ||
      (!extensionOf(path) && isNodeCommand(this.#textOf(path)))
    );
  }

  #codeOf(path: string): Code {
    return memo(this.#code, path, () => readCode(this.#textOf(path), path));
  }

  /** Says whether the text is new. */
  #write(path: string, text: string): boolean {
    if (text === this.#textOf(path)) return false;

    this.texts.set(path, text);
    this.#code.delete(path);

    return true;
  }

  /** For edits that may change where a specifier leads. */
  #defineWith(paths: readonly string[], rewrite: (code: Code) => string): void {
    const changed = paths.filter((path) => this.#write(path, rewrite(this.#codeOf(path))));

    if (changed.length > 0) this.#change.after = this.#resolverWith(this.#change.renames, this.texts);
  }

  #noteBuiltPaths({note, nameOf: shown}: Report): void {
    const {renames} = this.#change;
    const paths = [...this.texts.keys()].filter((path) => shiftsAgainstOutput(path, this.#change));
    const names = paths.map((path) => `\n  ${shown(renames.after(path))}`);

    if (paths.length > 0) note(BUILT_PATHS + names.join(''));
  }

  #keepConventions(report: Report): void {
    const change = this.#change;

    change.after = setFolderKeys(change, {
      textOf: (path) => (this.#files.includes(path) ? this.#textOf(path) : undefined),
      tryOut: (path, text) => this.#resolverWith(change.renames, new Map(this.texts).set(path, text)),
      write: (path, text) => void this.#write(path, text),
    });

    for (const {message, isFatal} of lossesOf(change, this.#allFiles, report.nameOf))
      (isFatal ? report.breaks! : report.note)(message);
  }
}

const isManifest = (path: string): boolean => nameOf(path) === 'package.json';

/** Fits a text that may name something that is renamed, with its extension or without. */
function namesOf({list}: Renames): RegExp {
  const paths = list.flatMap(({from}) => (stemOf(nameOf(from)) === 'index' ? [from, folderOf(from)] : from));
  const stems = paths.map((path) => stemOf(nameOf(path)));

  return new RegExp([...Array.from(new Set(stems), escapeRegExp), '%[\\da-fA-F]{2}'].join('|'));
}

/** The new text of each file that refers to a renamed one, or that moves away from what it refers to. */
export function updateReferences(request: UpdateRequest): UpdatedFile[] {
  if (request.renames.length === 0) return [];

  const renames = new Renames(request.renames);
  const updater = new Updater(request);

  updater.run();

  return [...updater.texts].map(([path, text]) => ({path, newPath: renames.after(path), text}));
}
