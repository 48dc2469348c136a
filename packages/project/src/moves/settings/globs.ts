// What a glob matches, and the globs that may take in a file which has left it.
import picomatch from 'picomatch';
import {extensionOf, withPlainParentheses} from '@coppice/paths';
import type {Rename} from '../renames.ts';

export const GLOB = /[*?{[]|[@+!]\(/;

export interface Matching {
  /** A folder stands for all that is in it. */
  withFolders?: boolean;
  /** The glob may start at any depth. */
  anywhere?: boolean;
}

/** For paths with slashes, from the folder that the glob counts from. */
export function matcher(glob: string, {withFolders, anywhere}: Matching): (path: string) => boolean {
  const plain = withPlainParentheses(glob.replace(/^\.?\//, '').replace(/\/$/, '')) || '.';
  const whole = withFolders ? [plain, plain === '.' ? '**' : `${plain}/**`] : [plain];
  const fits = picomatch(anywhere ? whole.flatMap((each) => [each, `**/${each}`]) : whole, {dot: Boolean(withFolders)});

  return (path) => path === glob || fits(path);
}

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The glob with the new name or extension in place of the old. `cause` is the rename that moved `file`. */
export function respellings(glob: string, file: Rename, cause: Rename): string[] {
  const [from, to] = [cause.from.split('/'), cause.to.split('/')];
  const shared = Math.min(from.findIndex((name, index) => name !== to[index]) >>> 0, from.length - 1, to.length - 1);

  const renamed = [0, shared, from.length - 1].map((skipped) => {
    const old = new RegExp(`(?<=^|[/{,(|])${escaped(from.slice(skipped).join('/'))}(?=$|[/},)|])`, 'g');

    return glob.replace(old, () => to.slice(Math.min(skipped, to.length - 1)).join('/'));
  });

  const extension = extensionOf(file.to);
  const retyped = extension === extensionOf(file.from) ? [] : [glob.replace(/\.(?:\w+|[{[(?@+][^./]*)$/, extension)];

  return [...new Set([...retyped, ...renamed])].filter((each) => each !== glob);
}

/** The ends of the glob below the new place of a folder, and last the file's own name. */
export function extensions(glob: string, file: Rename, cause: Rename): string[] {
  const dot = glob.startsWith('./') && !cause.to.startsWith('../') ? './' : '';
  const names = glob.split('/');
  const first = names.findIndex((name) => GLOB.test(name));
  const tails = first < 0 ? [''] : names.slice(first).map((_, index) => `/${names.slice(first + index).join('/')}`);

  return [...(cause.to === file.to ? [] : tails.map((tail) => cause.to + tail)), file.to].map((each) => dot + each);
}

/** One glob for several, where there is no room for a list. */
export function joinGlobs(globs: readonly string[]): string {
  const [first] = globs as [string];

  if (globs.length === 1) return first;

  const ends = [...first.matchAll(/[./]/g)].map(({index}) => index + 1).reverse();
  const shared =
    ends.find(
      (end) => globs.every((glob) => glob.startsWith(first.slice(0, end))) && !/\{[^}]*$/.test(first.slice(0, end)),
    ) ?? 0;

  return `${first.slice(0, shared)}{${globs.map((glob) => glob.slice(shared)).join(',')}}`;
}
