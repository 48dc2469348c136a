// The tree as it was at an earlier commit, without a checkout: the disk's listing, with git's copies of what differs.
import {dirname, join} from 'node:path';
import {createTree, type FileTree} from '@coppice/filesystem';
import type {Listing} from '@coppice/filesystem/listings';
import {toPath} from '@coppice/operator-references';
import {isInside, toPosix} from '@coppice/paths';
import type {File} from '@coppice/syntax';
import type {Difference} from '../git/since.ts';
import type {Service} from '../service.ts';
import {createTreeHost, listProject, textOf} from './listing.ts';

function listingBefore(service: Service, {before, added}: Difference): Listing {
  const {cwd, configuration} = service;
  const byPath = new Map<string, Listing>();

  function withoutAdded(listing: Listing): Listing {
    const files = listing.files?.filter(({filename}) => !added.has(toPath(filename))).map(withoutAdded);
    const copy = {...listing, files};

    byPath.set(toPath(listing.filename), copy);

    return copy;
  }

  /** Undefined for what is ignored. */
  function restore(path: string, type: Listing['type']): Listing | undefined {
    if (byPath.has(path)) return byPath.get(path);

    const parent = configuration.isIgnored(path, type === 'directory')
      ? undefined
      : restore(dirname(path), 'directory');

    if (!parent?.files) return undefined;

    const listing: Listing = {type, filename: toPosix(path), ...(type === 'directory' && {files: []})};

    parent.files.push(listing);
    byPath.set(path, listing);

    return listing;
  }

  const top = withoutAdded(listProject(service));

  for (const path of before.keys()) if (isInside(cwd, path)) restore(path, 'file');

  return top;
}

export function loadEarlierTree(service: Service, difference: Difference): {file: File; tree: FileTree} {
  const {before, added} = difference;
  const host = createTreeHost(service);
  const {beyond} = host;
  const earlier = (path: string): ReturnType<typeof textOf> | undefined => {
    const bytes = before.get(path);

    return bytes && textOf(bytes);
  };

  return createTree(listingBefore(service, difference), {
    ...host,
    read: (name) => earlier(toPath(name)) ?? host.read(name),
    isTracked: (name) => before.has(toPath(name)) || host.isTracked(name),
    beyond: {
      readText: (path) => (added.has(path) ? undefined : (earlier(path)?.text ?? beyond.readText(path))),
      kindOf: (path) => (added.has(path) ? undefined : before.has(path) ? 'file' : beyond.kindOf(path)),
      realPath: (path) => beyond.realPath(path),
      list: (folder) => beyond.list(folder).filter((name) => !added.has(join(folder, name))),
    },
  });
}
