// `putout/ignores`.
import {resolve} from 'node:path';
import {createIgnoreList} from '@coppice/config';
import {upFrom} from '@coppice/paths';

/** Is the file left out by `ignore`, a list of patterns in git's syntax that count from `folder`? */
export function ignores(folder: string, name: string, {ignore = []}: {ignore?: readonly string[]} = {}): boolean {
  const path = resolve(folder, name);
  const verdictOn = createIgnoreList(resolve(folder), ignore);

  return [...upFrom(path)].some((each) => verdictOn(each, each !== path));
}
