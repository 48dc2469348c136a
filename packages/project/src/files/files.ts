import {createHash} from 'node:crypto';
import {extensionOf, nameOf, upFrom} from '@coppice/paths';
import {hasParts, partsOf} from '@coppice/processors/parts';
import {isUnknown, type Answer, type Unknown} from '@coppice/syntax/text';
import type {Host} from '../host.ts';
import {scanScript, type Reference} from '../references.ts';
import {holdsReferences, isNodeCommand, referencesInParts} from './collect.ts';
import type {FileNames, Outline} from './names/model.ts';
import {surveyParts, surveyScript, type Survey} from './names/outline.ts';
import {namesOfAsset, readNames} from './names/read.ts';

export interface FileReferences {
  references: Reference[];
  /** The parts that may hold more: blocks in a language that is not read. */
  unread: (Unknown & {start: number})[];
}

/** What has been worked out from one text, by the name of the question. */
type Facts = Record<string, unknown>;

type Scan = FileReferences & Survey & {hasLoose?: boolean};

/** To keep a text of this length costs less than to copy its facts. */
const SHORT_TEXT = 2048;

const ALL = {all: true};

/** All that takes no parse. */
function scan(text: string, path: string): Scan {
  if (!hasParts(path)) return {...scanScript(text, path, ALL), unread: [], ...surveyScript(text, path)};

  const parts = partsOf(text, path);

  const unread = parts
    .filter((part) => part.kind === 'foreign')
    .map(({language, start}) => ({unknown: `'${nameOf(path)}' has a block in ${language}, which is not read`, start}));

  return {references: referencesInParts(text, parts, ALL), unread, ...surveyParts(text, path, parts)};
}

function readSafely<Value>(read: (text: string, path: string) => Value, text: string, path: string): Answer<Value> {
  try {
    // A slice of a string keeps the whole text in memory, and a copy through JSON does not.
    const value = read(text, path);

    return text.length <= SHORT_TEXT ? value : (JSON.parse(JSON.stringify(value)) as Value);
  } catch (error) {
    if (error instanceof RangeError) return {unknown: `'${nameOf(path)}' is nested too deeply to be read`};

    throw error;
  }
}

/** What each file refers to, imports and exports. A file is read when it is first asked about. */
export class Files {
  readonly #host: Host;
  /** Without a digest, the facts are the host's. */
  readonly #known = new Map<string, {facts: Facts; digest?: string}>();
  /** Those that may have changed. Their facts hold if the text turns out to be the same. */
  readonly #stale = new Set<string>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Every kind of reference, in order. It takes no parse, so a syntax error does not stop it. */
  referencesOf(path: string): Answer<FileReferences> {
    const found = this.#scanOf(path);

    return isUnknown(found) ? found : {references: found?.references ?? [], unread: found?.unread ?? []};
  }

  /** A script's references without the loose ones, if that is known without reading it. */
  knownImportsOf(path: string): Reference[] | undefined {
    const found = this.#stale.has(path) ? undefined : (this.#known.get(path)?.facts.scan as Answer<Scan> | undefined);

    return found && !isUnknown(found) && found.hasLoose === false ? found.references : undefined;
  }

  /** It takes a parse. Each of its imports is also a reference, with the same `start`. */
  namesOf(path: string): Answer<FileNames> {
    return this.#isRead(path) ? this.ask(path, 'names', readNames) : namesOfAsset(path);
  }

  /** Enough of its names to follow them. Most ES modules give that without a parse. */
  outlineOf(path: string): Answer<Outline> {
    const found = this.#scanOf(path);

    return (!isUnknown(found) && found?.outline) || this.namesOf(path);
  }

  needsParse(path: string): boolean {
    const found = this.#scanOf(path);

    return found !== undefined && (isUnknown(found) || !found.outline);
  }

  /** Its strings that may name a file, a folder, a package or a command. */
  stringsOf(path: string): readonly string[] {
    const found = this.#scanOf(path);

    return found && !isUnknown(found) ? found.strings : [];
  }

  /** Does its text match? True too if it cannot be read. */
  holds(path: string, pattern: RegExp): boolean {
    const answer = this.ask(path, `holds ${pattern}`, (text) => [pattern.test(text)]);

    return isUnknown(answer) || answer[0]!;
  }

  /** Any answer that depends on nothing but the file's name and text, and that survives JSON. */
  ask<Value extends object>(
    path: string,
    question: string,
    read: (text: string, path: string) => Value,
  ): Answer<Value> {
    let known = this.#stale.has(path) ? undefined : this.#known.get(path);

    if (known?.facts[question]) return known.facts[question] as Value;

    const stored = this.#host.factsOf?.(path);
    const text = stored?.[question] ? '' : ((stored && this.#host.peekText?.(path)) ?? this.#host.readText(path));

    if (text === undefined) return {unknown: `'${nameOf(path)}' cannot be read as text`};

    const digest = stored ? undefined : createHash('sha1').update(text).digest('base64url');

    known = this.#known.get(path);
    known = !stored && known && known.digest === digest ? known : {facts: stored ?? {}, digest};
    this.#stale.delete(path);
    this.#known.set(path, known);

    return (known.facts[question] ??= readSafely(read, text, path)) as Answer<Value>;
  }

  /** For files or folders that were changed, created or removed. */
  forget(paths: readonly string[]): void {
    const folders = new Set(paths.filter((path) => !this.#known.has(path)));
    const isBelow = (path: string): boolean => [...upFrom(path)].some((folder) => folders.has(folder));
    const below = folders.size > 0 ? [...this.#known.keys()].filter(isBelow) : [];

    for (const path of [...paths.filter((changed) => !folders.has(changed)), ...below]) {
      if (this.#host.kindOf(path) === 'file') this.#stale.add(path);
      else this.#known.delete(path);
    }
  }

  #scanOf(path: string): Answer<Scan> | undefined {
    return this.#isRead(path) ? this.ask(path, 'scan', scan) : undefined;
  }

  #isRead(path: string): boolean {
    return holdsReferences(path) || (!extensionOf(path) && isNodeCommand(this.#host.readText(path) ?? ''));
  }
}
