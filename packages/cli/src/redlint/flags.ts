import type {Plan} from '@coppice/filesystem';
import {type Flag, FLAGS, type ValuesOf} from '../flags.ts';
import {Invocation} from '../invocation.ts';

export const REDLINT_FLAGS = {
  'dry-run': {type: 'boolean', group: 'Fixing', describe: 'Print the changes as a diff, and write nothing'},
  'unsafe': FLAGS.unsafe,
  'verify': FLAGS.verify,
  'verify-timeout': FLAGS['verify-timeout'],
  'verify-runs': FLAGS['verify-runs'],
  'force': {
    type: 'boolean',
    group: 'Fixing',
    describe: 'extract: overwrite files; undo: skip edited files, restore the rest',
  },
  'list': {...FLAGS.list, describe: 'undo: show the runs that can be undone'},
  'unused': {type: 'boolean', group: 'Rules', describe: 'Also find unused files, exports and dependencies'},
  'rule': FLAGS.rule,
  'plugins': FLAGS.plugins,
  'rulesdir': FLAGS.rulesdir,
  'no-config': FLAGS['no-config'],
  'untrusted': {...FLAGS.untrusted, describe: 'Run no code that the configuration names'},
  'no-gitignore': {type: 'boolean', group: 'Files', describe: 'Also look into folders that git ignores'},
  'since': {...FLAGS.since, describe: 'Only the findings in files changed since REF, and those that are new'},
  'format': FLAGS.format,
  'output-file': FLAGS['output-file'],
  'write-baseline': FLAGS['write-baseline'],
  'prune-baseline': FLAGS['prune-baseline'],
  'no-baseline': FLAGS['no-baseline'],
  'max-warnings': FLAGS['max-warnings'],
  'watch': FLAGS.watch,
  'no-cache': FLAGS['no-cache'],
  'no-worker': {...FLAGS['no-worker'], describe: 'Run plugins on the main thread'},
  'debug': FLAGS.debug,
  'help': FLAGS.help,
  'version': FLAGS.version,
} as const satisfies Record<string, Flag>;

/** RedLint gives `-f` another meaning here. */
export const EDIT_FLAGS = {
  ...REDLINT_FLAGS,
  format: {...FLAGS.format, short: undefined},
  nested: {type: 'boolean', short: 'n', group: 'Files', describe: 'edit: list the files at any depth'},
  full: {type: 'boolean', short: 'f', group: 'Files', describe: 'edit: list full paths'},
  remove: {type: 'boolean', short: 'r', group: 'Files', describe: 'edit: remove the files whose lines are deleted'},
} as const satisfies Record<string, Flag>;

export class RedlintInvocation extends Invocation {
  declare readonly flags: ValuesOf<typeof EDIT_FLAGS>;
  override readonly command = 'redlint';

  override async showPlan(plan: Plan): Promise<void> {
    // A pipe gets a whole patch. A reader needs only the names of what is removed, and those steps come last.
    const count = this.terminal.out.isTerminal
      ? plan.steps.findLastIndex(({kind}) => kind !== 'remove') + 1
      : undefined;

    if (!this.flags.format) await super.showPlan({...plan, steps: plan.steps.slice(0, count)});
  }
}

/** Gives the exit code. `words` are the arguments after the command's name. */
export type Command = (invocation: RedlintInvocation, words: readonly string[]) => number | Promise<number>;
