// A file that a tool serves as it is has an address, which code may put together and other sites may link to.
import {folderOf, isInside} from '@coppice/paths';
import {isUnknown} from '@coppice/syntax/text';
import type {SettingsChange} from './change.ts';

export function noteServedFiles({project, renames, note}: SettingsChange): void {
  const served = renames.list.filter(({from}) => {
    const use = project.tools.claiming('served', from);

    // The served folder itself keeps its address wherever it lies.
    return (
      use !== undefined && !isUnknown(use) && isInside(use.folder, from) && use.has('served', folderOf(from)) === true
    );
  });

  if (served.length > 0)
    note(
      served[0]!.from,
      (shown) =>
        `These are served as they are, so their addresses change. Check the URLs that are put together in code, or linked from elsewhere: ${served.map(({to}) => shown(to)).join(', ')}.`,
    );
}
