// The disk as a listing, and as the host behind its tree.
import {dirname, resolve} from 'node:path';
import {
  createHost,
  decodeSource,
  encodeSource,
  type FolderEntry,
  listFolder,
  readBytes,
  SourceError,
} from '@coppice/disk';
import {createTrackedTest} from '@coppice/disk/git';
import type {FileText, Listing, TreeHost} from '@coppice/filesystem/listings';
import {isInside, toPosix} from '@coppice/paths';
import {howToRaise, MEGABYTE} from '../limits.ts';
import type {Service} from '../service.ts';
import {createIgnoredTest} from './git-ignored.ts';

/** `wanted` is listed even if it is ignored, with everything in it. The `hidden` folders never are. */
export function listProject(
  service: Service,
  folder = service.cwd,
  wanted: readonly string[] = [],
  hidden: readonly string[] = [],
): Listing {
  const {configuration, options} = service;
  const withHidden = new Set<string>();

  function isLeftOut(path: string, isFolder: boolean): boolean {
    const isIgnored = configuration.isIgnored(path, isFolder) && !wanted.some((name) => isInside(path, name));

    if (!isIgnored && !hidden.includes(path)) return false;

    withHidden.add(dirname(path));

    return true;
  }

  function convert({path, kind, entries, gitIgnored}: Omit<FolderEntry, 'name'>): Listing {
    const listing: Listing = {type: kind === 'directory' ? 'directory' : 'file', filename: toPosix(path)};

    if (gitIgnored) listing.isGitIgnored = true;

    if (kind === 'directory') {
      listing.hasHidden = !entries || withHidden.has(path) || undefined;
      listing.files = entries?.map(convert) ?? [];
    } else if (kind !== 'file') {
      listing.isLink = true;
    }

    return listing;
  }

  const {entries, unreadable} = listFolder(folder, {
    ignore: isLeftOut,
    gitignore: options.gitignore === false ? 'off' : 'mark',
  });

  for (const {path, reason} of unreadable) service.note(`${service.shownName(path)} ${reason}.`);

  return {...convert({path: folder, kind: 'directory', entries}), hasHidden: true};
}

export function textOf(bytes: Buffer): FileText {
  try {
    const decoded = decodeSource(bytes);

    return {
      bytes,
      text: decoded.text,
      encode: (text) => encodeSource(text, decoded),
      isBinary: decoded.encoding === 'latin1',
    };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;

    // An edit keeps the other bytes. Text that has no byte for each character can only be a whole new content.
    const encode = (text: string): Buffer => Buffer.from(text, /[^\0-\xFF]/.test(text) ? 'utf8' : 'latin1');

    return {bytes, text: bytes.toString('latin1'), encode, isBinary: true};
  }
}

export function createTreeHost(service: Service): TreeHost {
  const {configuration, root, cwd} = service;
  const maxSize = configuration.settingsIn(cwd).limits.fileSize * MEGABYTE;
  const isTracked = createTrackedTest(root);
  const isIgnoredByGit = createIgnoredTest(root);
  const unread = new Set<string>();

  return {
    read(name) {
      const buffer = service.options.buffers?.get(resolve(name));

      try {
        return textOf(
          buffer !== undefined ? Buffer.from(buffer) : readBytes(name, {maxSize, setting: howToRaise('fileSize')}),
        );
      } catch (error) {
        const message = `${service.shownName(name)}: ${(error as Error).message}`;

        if (!unread.has(name)) service.note(message);

        unread.add(name);

        throw new Error(message, {cause: error});
      }
    },
    beyond: createHost(),
    isIgnored(name) {
      const path = resolve(name);

      return isInside(root, path) && (configuration.isIgnored(path, false) || isIgnoredByGit(path));
    },
    isTracked: (name) => isTracked(resolve(name)),
    isUnsafe: service.options.unsafe,
    note: (message) => service.note(message),
  };
}
