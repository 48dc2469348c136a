// The new spelling of a reference in a style sheet or in markup.
import {folderOf, isRelative, nameOf, pathFrom, pathWithin, relativePath, relativeSpecifier} from '@coppice/paths';
import {webRootsOf} from '../files/resolve-url.ts';
import type {Reference} from '../references.ts';
import {decodePath, splitSuffix} from '../resolver.ts';
import {encodePath} from '../specifiers.ts';
import {losesOnlyItsSettings, underSamePrefix, type Change} from './respell.ts';

const withoutEnding = (path: string): string => path.replace(/(?:\.import)?\.\w+$/, '');
const withoutUnderscore = (path: string): string => path.replace(/(?<=^|\/)_(?=[^/]+$)/, '');
const lastSegment = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** What a style sheet's loader adds by itself. */
const SHORTENINGS: readonly ((path: string) => string)[] = [
  (path) => path,
  withoutUnderscore,
  withoutEnding,
  (path) => withoutEnding(withoutUnderscore(path)),
  (path) => path.replace(/\/_?index\.\w+$/, ''),
];

function underSameRoot(name: string, from: string, oldTarget: string, {renames, before}: Change): string[] {
  const root = webRootsOf(before, from).find((folder) => pathFrom(folder, `.${name}`) === oldTarget);
  const inside = root && pathWithin(renames.after(root), renames.after(oldTarget));

  return inside ? [`/${inside}`] : [];
}

/** Only a URL that leads to a file changes: any other may be a route, or the name of a package. */
export function respellUrl(reference: Reference, from: string, change: Change): string {
  const {renames, before, after} = change;
  const {specifier, language} = reference;
  const {path: oldTarget, via} = before.resolveReference(reference, from);

  if (oldTarget === undefined) return specifier;

  const newFrom = renames.after(from);
  const target = renames.after(oldTarget);

  const leadsThere = (candidate: string): boolean =>
    after.resolveReference({...reference, specifier: candidate}, newFrom).path === target;

  if ((target === oldTarget && via === 'package') || leadsThere(specifier)) return specifier;

  if (via === 'alias' && losesOnlyItsSettings(specifier.replace(/^~(?!\/)/, ''), from, oldTarget, change))
    return specifier;

  const [written, suffix] = splitSuffix(specifier);
  const name = decodePath(written);
  const oldTail = `${nameOf(folderOf(oldTarget))}/${nameOf(oldTarget)}`;
  const usual = SHORTENINGS.find((shorten) => lastSegment(shorten(oldTail)) === lastSegment(name)) ?? SHORTENINGS[0]!;
  const fullName =
    usual === SHORTENINGS.at(-1) ? `${name}/${nameOf(oldTarget)}` : name.replace(/[^/]*$/, () => nameOf(oldTarget));
  const relative = (name.startsWith('./') || via !== 'path' ? relativeSpecifier : relativePath)(
    folderOf(newFrom),
    target,
  );

  const candidates = name.startsWith('/')
    ? underSameRoot(fullName, from, oldTarget, change)
    : [
        ...(via === 'path' ? [] : underSamePrefix(fullName, oldTarget, target, renames)),
        // In a component or a script, only a leading dot makes a bundler take it for a file.
        isRelative(name) && !isRelative(relative) && !/\.(?:md|markdown|html?)$/i.test(from)
          ? `./${relative}`
          : relative,
      ];

  const found = candidates
    .flatMap((full) => [usual(full), full])
    .map((candidate) => (language ? encodePath(candidate) : candidate))
    .find(leadsThere);

  return found === undefined ? specifier : found + suffix;
}
