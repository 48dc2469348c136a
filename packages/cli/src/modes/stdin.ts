import {resolve} from 'node:path';
import {buffer} from 'node:stream/consumers';
import {writeFully} from '@coppice/disk';
import {invalidOption, selectOne, stepOf} from '@coppice/service';
import {lintAndReport} from '../lint-command.ts';
import type {Mode} from '../modes.ts';

/** Lints standard input as if it were the named file, which is neither read nor written. */
export const stdin: Mode = async (invocation) => {
  const {flags, service} = invocation;
  const path = resolve(invocation.cwd, flags['stdin-filename']!);
  const rival = (['staged', 'since', 'shard', 'interactive', 'write-baseline', 'verify'] as const).find(
    (flag) => flags[flag],
  );

  if (invocation.paths.some((given) => given !== '-'))
    throw invalidOption('--stdin-filename reads standard input, and takes no paths.');
  if (rival) throw invalidOption(`--stdin-filename cannot go with --${rival}.`);

  const input = await buffer(process.stdin);
  const selection = await selectOne(service, path, input);
  let output: Uint8Array = input;

  if (selection.files.length === 0)
    invocation.note(
      `Nothing was linted: ${flags['stdin-filename']} is ignored, or of a kind that no processor handles.`,
    );

  const code = await lintAndReport(invocation, selection, {
    changes: {apply: async ([result]) => void (output = stepOf(result!)?.after ?? input), close() {}},
  });

  if (flags['dry-run']) {
    await invocation.showPlan({root: invocation.cwd, steps: [{kind: 'write', path, before: input, after: output}]});
  } else if (invocation.fixes) {
    // An editor puts this in place of its buffer, so the text comes back even when nothing could be done with it.
    writeFully(1, output);
  }

  return code;
};
