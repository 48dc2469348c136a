// Regular expressions that a tool matches paths against, such as Jest's `testPathIgnorePatterns`.
import {isInside, relativePath, toPosix} from '@coppice/paths';
import type {Rename} from '../renames.ts';
import type {SettingsChange} from './change.ts';
import type {PathMover} from './path-mover.ts';

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source.replace(/<\w+>/, '^'));
  } catch {
    return undefined;
  }
}

/** With the new name of a folder or a file in place of the old. A dot may or may not be escaped there. */
function respellings(source: string, {from, to}: Rename): string[] {
  const [old, now] = [from.split('/'), to.split('/')];

  return [0, old.length - 1].map((skipped) => {
    const name = escaped(old.slice(skipped).join('/')).replaceAll('\\.', '\\\\?\\.');
    const newName = now.slice(skipped && -1).join('/');

    return source.replaceAll(new RegExp(`(?<![\\w.-])${name}(?![\\w-])`, 'g'), (written) =>
      written.includes('\\') || /[()[\]]/.test(newName) ? escaped(newName) : newName,
    );
  });
}

/** The expression after the renames, and a file on which it has changed its verdict all the same. */
export function followPattern(
  source: string,
  mover: PathMover,
  change: SettingsChange,
): {source: string; missed?: Rename} {
  const named = ({from, to}: Rename): Rename => ({
    from: relativePath(mover.folder, from),
    to: relativePath(mover.newFolder, to),
  });
  const isHere = ({from, to}: Rename): boolean => isInside(mover.folder, from) && isInside(mover.newFolder, to);
  const original = compile(source);

  if (!original) return {source};

  function misses(candidate: string, files: readonly Rename[]): Rename[] {
    const pattern = compile(candidate);

    return files.filter(isHere).filter((file) => {
      const {from, to} = named(file);

      return original!.test(`/${toPosix(from)}`) !== pattern?.test(`/${toPosix(to)}`);
    });
  }

  let best = {source, missed: misses(source, change.moved)};

  for (const rename of change.renames.list)
    for (const candidate of best.missed.length > 0 ? respellings(best.source, named(rename)) : []) {
      const missed = candidate === best.source ? best.missed : misses(candidate, change.files);

      if (missed.length < best.missed.length) best = {source: candidate, missed};
    }

  return {source: best.source, missed: best.missed[0]};
}
