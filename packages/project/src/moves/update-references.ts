import {applyEdits, type Edit} from '@coppice/syntax/text';
import {hasParts, partsOf, type Span} from '@coppice/processors/parts';
import {withTexts, type Host} from '../host.ts';
import {followOwnNames, openPackages, type OpenPackages} from './own-names.ts';
import {extensionOf, nameOf} from '@coppice/paths';
import {holdsReferences, isNodeCommand, referencesInParts} from '../files/collect.ts';
import {referencesInScript, type Reference} from '../references.ts';
import {Renames, type Rename} from './renames.ts';
import {Project} from '../project.ts';
import {Resolver} from '../resolver.ts';
import {respell, type Change} from './respell.ts';
import {respellUrl} from './respell-url.ts';
import {Unfollowed} from './unfollowed.ts';
import {updateAllSettings} from './update-settings.ts';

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
  report?: {note: (message: string) => void; nameOf: (path: string) => string};
}

export interface UpdatedFile {
  /** Before the renames. */
  path: string;
  newPath: string;
  text: string;
}

const isUrl = ({kind}: Reference): boolean => kind === 'style' || kind === 'asset' || kind === 'link';
const percentEncode = (mark: string): string => `%${mark.charCodeAt(0).toString(16)}`;

/** The edit that gives a reference another specifier, inside the quotes that it has. */
export function setSpecifier(
  text: string,
  {kind, start, end, language, isNegated}: Reference,
  specifier: string,
): Edit {
  const quote = text[start - (isNegated ? 2 : 1)]!;

  if (language) {
    // Less and the bundlers take a quoted name as it stands.
    const isName = kind !== 'asset' && kind !== 'link' && `'"`.includes(quote);

    return {start, end, text: specifier.replaceAll(isName ? quote : /[ '"()<>]/g, percentEncode)};
  }

  const escaped = specifier.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);

  // `join(__dirname, 'a', 'b')` keeps one argument to a segment.
  const separator = kind === 'path' ? /['"]\s*,\s*['"]/.exec(text.slice(start, end))?.[0] : undefined;
  const written = separator ? escaped.replaceAll('/', quote + separator.slice(1, -1) + quote) : escaped;

  return {start, end: end + 1, text: written + (kind === 'prefix' ? text[end] : quote)};
}

interface Update extends Change {
  packages: OpenPackages;
  mentions: boolean;
  unfollowed: Unfollowed | undefined;
}

function applyTo(text: string, path: string, references: Reference[], scripts: Span[], update: Update): string {
  const edits = references.flatMap((reference) => {
    if (isUrl(reference) && !update.mentions) return [];

    const specifier = (isUrl(reference) ? respellUrl : respell)(reference, path, update);

    if (specifier !== reference.specifier) return [setSpecifier(text, reference, specifier)];

    update.unfollowed?.check(reference, path, text);

    return [];
  });

  const isFree = ({start, end}: Edit): boolean => edits.every((edit) => edit.end <= start || edit.start >= end);
  const isInScript = (edit: Edit): boolean => scripts.some(({start, end}) => start <= edit.start && edit.end <= end);
  const others = update.packages.size > 0 ? followOwnNames(text, path, update.packages, update) : [];

  return applyEdits(text, [...edits, ...others.filter(isInScript).filter(isFree)]);
}

function updateFile(text: string, path: string, update: Update): string {
  if (!hasParts(path))
    return applyTo(text, path, referencesInScript(text, path, {all: true}), [{start: 0, end: text.length}], update);

  const parts = partsOf(text, path);
  const scripts = parts.filter(({kind}) => kind === 'script');

  return applyTo(text, path, referencesInParts(text, parts, {all: true}), scripts, update);
}

/** Documents are many and slow to read, and a link from one that stays has to spell a name that changes. */
function isUnaffectedDocument(text: string, path: string, renames: Renames): boolean {
  if (!/\.(?:md|markdown)$/i.test(path) || renames.after(path) !== path || /<script|%[\da-f]{2}/i.test(text))
    return false;

  return !renames.list.some(({from}) => text.includes(nameOf(from)));
}

/** The new text of each file that refers to a renamed one, or that moves away from what it refers to. */
export function updateReferences(request: UpdateRequest): UpdatedFile[] {
  const {host, files, renames: list, scripts = [], mentions = false, report} = request;

  if (list.length === 0) return [];

  const renames = new Renames(list);
  const paths = [...files];
  const before = new Project(host).resolver;
  const allFiles = request.allFiles ?? paths;
  const texts = updateAllSettings({host, before, files: paths, allFiles, renames, report});

  function update(isWanted: (path: string) => boolean, rewrite: (text: string, path: string) => string): void {
    for (const path of paths.filter(isWanted)) {
      const text = texts.get(path) ?? host.readText(path);
      const updated = text && rewrite(text, path);

      if (updated !== text) texts.set(path, updated!);
    }
  }

  // An alias whose definition has followed the file needs no change where it is used.
  const {repository, tools} = new Project(renames.applyTo(withTexts(host, new Map(texts))));
  const change = {renames, before, after: new Resolver(repository, tools, {explains: false})};
  const packages = openPackages(mentions ? paths.filter((path) => nameOf(path) === 'package.json') : [], change);
  const unfollowed = report && new Unfollowed(change, allFiles);
  const isCommand = (path: string): boolean => !extensionOf(path) && isNodeCommand(host.readText(path) ?? '');

  update(
    (path) => holdsReferences(path) || scripts.includes(path) || isCommand(path),
    (text, path) =>
      isUnaffectedDocument(text, path, renames)
        ? text
        : updateFile(text, path, {...change, packages, mentions, unfollowed}),
  );

  if (report) for (const note of unfollowed!.describe(report.nameOf)) report.note(note);

  return [...texts].map(([path, text]) => ({path, newPath: renames.after(path), text}));
}
