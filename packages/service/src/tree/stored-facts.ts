// What has been worked out from each file of a tree is stored, so that the next run reads only the files that changed.
import {resolve} from 'node:path';
import {BUILD_ID} from '@coppice/config/build';
import {hashOf, openCache} from '@coppice/disk';
import type {TreeHost} from '@coppice/filesystem/listings';
import {memo} from '@coppice/syntax/text';
import type {Service} from '../service.ts';

interface Stored {
  /** Of the bytes that the facts come from. */
  hash?: string;
  facts: Record<string, unknown>;
}

/** Gives the host its `factsOf`. The function that comes back writes the cache. */
export function storeFacts(service: Service, host: TreeHost): () => void {
  const {root, options, isDryRun} = service;
  const {read} = host;
  const files = new Map<string, Stored>();
  const wereRead = new Set<string>();

  // A checkout could bring a cache that hides a use.
  const isWanted = options.cache !== false && !options.untrusted;
  const cache = isWanted ? openCache<Stored>(root, {name: 'files', fresh: options.cache === 'fresh'}) : undefined;

  const isOnDisk = (name: string): boolean => !options.buffers?.has(resolve(name));

  host.factsOf = (name) => memo(files, name, () => (isOnDisk(name) && cache?.get(name, BUILD_ID)) || {facts: {}}).facts;

  if (!cache) return () => {};

  host.read = (name) => {
    const stored = files.get(name);
    const file = read(name);

    if (!stored || !isOnDisk(name)) return file;

    const hash = hashOf(file.bytes);

    // It has changed during the run, so its facts are of two texts.
    stored.hash = (stored.hash ?? hash) === hash ? hash : '';
    wereRead.add(name);

    return file;
  };

  return () => {
    if (isDryRun) return;

    for (const name of wereRead) {
      const stored = files.get(name)!;

      if (stored.hash) cache.set(name, BUILD_ID, stored.hash, stored);
    }

    cache.save();
  };
}
