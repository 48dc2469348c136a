import {resolve} from 'node:path';
import type {Plan} from '@coppice/filesystem';
import {type Listing, toSimple} from '@coppice/filesystem/listings';
import {failure} from '../errors.ts';
import {recoverRuns} from '../journals.ts';
import {Service} from '../service.ts';
import {listProject} from './listing.ts';
import {planSaving} from './saved.ts';

const plain = ({type, filename, files}: Listing): Listing => ({
  type,
  filename,
  ...(files && {files: files.map(plain)}),
});

export function treeOfFolder(folder: string): Listing {
  const service = new Service(resolve(folder));

  if (service.host.kindOf(service.cwd) !== 'directory')
    throw failure(`Cannot build the tree: '${folder}' is not a folder.`);

  return plain(listProject(service));
}

/** Saves the names in the working folder as `.filesystem.json`: as objects, or as a flat list. */
export async function planSavedTree(service: Service, form: 'nested' | 'simple'): Promise<Plan> {
  await recoverRuns(service, {writes: true});

  return planSaving(service, '.filesystem.json', (form === 'simple' ? toSimple : plain)(listProject(service)));
}
