import {invalidOption} from '@coppice/service';
import {planExportMove, planExportRename} from '@coppice/service/refactor';
import {commit} from './commit.ts';
import type {Command} from './flags.ts';

const refactoring =
  (name: string, usage: string, planOf: typeof planExportRename): Command =>
  async (invocation, words) => {
    const [file, first, second] = words;

    if (!file || !first || !second || words.length > 3)
      throw invalidOption(`'redlint ${name}' takes three arguments: redlint ${name} ${usage}`);

    const {plan, notes} = await planOf(invocation.service, file, first, second);
    const code = await commit(invocation, name, plan);

    for (const note of notes) invocation.service.note(note);

    return code;
  };

export const renameExport = refactoring('rename-export', '<file> <old> <new>', planExportRename);

export const moveExport = refactoring('move-export', '<file> <name> <to-file>', planExportMove);
