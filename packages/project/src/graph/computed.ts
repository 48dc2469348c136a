// The files that a computed specifier may lead to, where a parse tells more than its text does.
import {folderOf, isRelative, pathFrom, toPosix} from '@coppice/paths';
import {escapeRegExp} from '../files/forms.ts';

/** A loader may add an extension or `/index.js`, and TypeScript reads `.ts` for `.js`. */
const ENDING = String.raw`(?:/index)?(?:\.\w+)*$`;

function regExpOf(pattern: string, from: string): RegExp {
  const isAnchored = isRelative(pattern);
  const plain = pattern.replace(/[?#].*/, '').replace(/\.[cm]?jsx?$/, '');

  // What stands before a `..` is not known, so only what follows it counts.
  const path =
    isAnchored && !/\*.*\/\.\.(?:\/|$)/.test(plain)
      ? toPosix(pathFrom(folderOf(from), plain))
      : plain.replace(/^.*\/\.\.?(?=\/|$)/, '');

  return new RegExp(
    path
      .split(/\*+/)
      .map(escapeRegExp)
      .join('.*')
      .replace(/^(?:\.\*)+/, '') + ENDING,
  );
}

/** A pattern that is a package's name fits no file. */
export function filesFitting(files: readonly string[], patterns: readonly string[], from: string): string[] {
  const fitting = patterns
    .filter((pattern) => /^[.*/~@#$]|\//.test(pattern))
    .map((pattern) => regExpOf(pattern.replace(/^[~@#$]\w*\//, '*/'), from));

  return files.filter((path) => fitting.some((regExp) => regExp.test(toPosix(path))));
}
