import {resolve} from 'node:path';
import {pathOf, type Plan} from '@coppice/filesystem';
import {toPosix} from '@coppice/paths';
import {convertFile, formatOfName} from '@coppice/plugin-convert-files';
import type {DataFormatName} from '@coppice/processors/convert';
import {failure} from '../errors.ts';
import {recoverRuns} from '../journals.ts';
import type {Service} from '../service.ts';
import {loadTree, planChanges} from './plan.ts';

export {DATA_FORMATS} from '@coppice/processors/convert';
export {formatOfName};

/** Converts a file of data to another format, and gives it that format's name. */
export async function planConversion(service: Service, name: string, to: DataFormatName): Promise<Plan> {
  await recoverRuns(service, {writes: true});

  const path = resolve(service.cwd, name);
  const {tree} = loadTree(service, service.root, [path]);
  const entry = tree.byName.get(toPosix(path));

  if (!entry || entry.isDirectory) throw failure(`Cannot convert '${name}': the project has no such file.`);

  try {
    convertFile(pathOf(entry), formatOfName(name)!, to);
  } catch (error) {
    throw failure(`${(error as Error).message.replace(/\.$/, '')}. Nothing was changed.`, error);
  }

  return planChanges(service, tree, undefined, [path]);
}
