// The edits that make one file's references follow.
import {nameOf} from '@coppice/paths';
import {hasParts, partsOf, type Span} from '@coppice/processors/parts';
import {applyEdits, type Edit} from '@coppice/syntax/text';
import {referencesInParts} from '../files/collect.ts';
import {referencesInScript, type Reference} from '../references.ts';
import {followOwnNames, type OpenPackages} from './own-names.ts';
import type {PathFollower} from './paths/follow-paths.ts';
import {escapeFor} from './paths/literals.ts';
import {isPattern, type Patterns} from './patterns.ts';
import {namesModule, respell, type Change} from './respell.ts';
import {respellUrl} from './respell-url.ts';
import {followMapComment} from './source-maps.ts';
import {localFonts, pathsInFrontMatter, stylesInStrings, tailwindSources} from './tool-strings.ts';
import {followStubs} from './stubs.ts';
import type {Unfollowed} from './unfollowed.ts';

export interface Code {
  /** Before the renames. */
  path: string;
  text: string;
  references: Reference[];
  scripts: Span[];
}

export interface Update extends Change {
  packages: OpenPackages;
  mentions: boolean;
  patterns: Patterns;
  unfollowed: Unfollowed | undefined;
}

const CHANGED_PATTERN =
  'These load files by a pattern or a computed name, and now find other files or other names. Check each by hand.';

const isUrl = ({kind}: Reference): boolean => kind === 'style' || kind === 'asset' || kind === 'link';
const isWithin = (spans: readonly Span[], inner: Span): boolean =>
  spans.some(({start, end}) => start <= inner.start && inner.end <= end);
const isApart = (span: Span, others: readonly Span[]): boolean =>
  others.every(({start, end}) => end <= span.start || start >= span.end);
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

  const escaped = escapeFor(quote, specifier);

  // `join(__dirname, 'a', 'b')` keeps one argument to a segment.
  const separator = kind === 'path' ? /['"]\s*,\s*['"]/.exec(text.slice(start, end))?.[0] : undefined;
  const written = separator ? escaped.replaceAll('/', quote + separator.slice(1, -1) + quote) : escaped;

  return {start, end: end + 1, text: written + (kind === 'prefix' ? text[end] : quote)};
}

export function readCode(text: string, path: string): Code {
  const parts = hasParts(path) ? partsOf(text, path) : undefined;
  const scripts = parts?.filter(({kind}) => kind === 'script') ?? [{start: 0, end: text.length}];
  const own = parts ? referencesInParts(text, parts, {all: true}) : referencesInScript(text, path, {all: true});
  const frontMatter = parts?.filter(({kind}) => kind === 'front-matter') ?? [];
  const others = [
    ...tailwindSources(text, path),
    ...stylesInStrings(text, scripts),
    ...localFonts(text),
    ...frontMatter.flatMap((part) => pathsInFrontMatter(text, part)),
  ];

  return {path, text, references: [...own, ...others.filter((reference) => isApart(reference, own))], scripts};
}

const isOwnPath = ({kind, specifier, isType}: Reference, from: string, {before}: Change): boolean =>
  (kind === 'path' && !isType) || (kind === 'url' && !namesModule(before, specifier, from));

/** The paths from `__dirname` and `import.meta`. In a script that does not parse, only the plainest follow. */
export function updatePaths({path, text, references}: Code, follower: PathFollower, change: Change): string {
  const {edits, covered} = follower.follow(text, path, references);

  const others = references.flatMap((reference) => {
    if (isWithin(covered, reference) || !isOwnPath(reference, path, change)) return [];

    const specifier = respell(reference, path, change);

    return specifier === reference.specifier ? [] : setSpecifier(text, reference, specifier);
  });

  return applyEdits(text, [...edits, ...others]);
}

function followPattern(reference: Reference, {path, text}: Code, update: Update): {specifier: string; keys: Edit[]} {
  const {patterns, unfollowed} = update;
  const specifier = patterns.withNewExtensions(reference, respell(reference, path, update), path);
  const changed = unfollowed && patterns.changedBy(reference, specifier, path);

  if (changed) unfollowed.add(CHANGED_PATTERN, path, text, reference.start, `'${specifier}' (${nameOf(changed.from)})`);

  return {specifier, keys: patterns.followKeys(reference, specifier, path, text)};
}

/** All the other references. */
export function updateSpecifiers(code: Code, update: Update): string {
  const {path, text, references, scripts} = code;
  const edits: Edit[] = [];
  const looseEdits = [...followStubs(text, path, references, update)];

  for (const reference of references) {
    if ((isUrl(reference) && !update.mentions) || isOwnPath(reference, path, update)) continue;

    const {specifier, keys} = isPattern(reference)
      ? followPattern(reference, code, update)
      : {specifier: (isUrl(reference) ? respellUrl : respell)(reference, path, update), keys: []};

    if (specifier === reference.specifier) update.unfollowed?.check(reference, path, text);
    else edits.push(setSpecifier(text, reference, specifier));

    looseEdits.push(...keys.filter((key) => isApart(key, references)));
  }

  if (update.packages.size > 0)
    looseEdits.push(...followOwnNames(text, path, update.packages, update).filter((edit) => isWithin(scripts, edit)));

  for (const edit of [...looseEdits, ...followMapComment(text, path, update)])
    if (isApart(edit, edits)) edits.push(edit);

  return applyEdits(text, edits);
}
