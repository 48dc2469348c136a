import {folderOf, pathFrom, upFrom} from '@coppice/paths';
import type {Host} from '../host.ts';

const PATH_LINE = /^[ \t]*path[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^#;\r\n]*[^#;\s]))/gim;

/** The submodules that the repositories around a path list, whether or not they are checked out. */
export function submodulesAround(host: Host, path: string): string[] {
  return [...upFrom(folderOf(path))].flatMap((top) =>
    [...(host.readText(pathFrom(top, '.gitmodules')) ?? '').matchAll(PATH_LINE)].map(([, quoted, plain]) =>
      pathFrom(top, (quoted ?? plain!).replaceAll(/\\(.)/g, '$1')),
    ),
  );
}
