import type {Flags} from './flags.ts';
import type {Run} from './run.ts';

/** Does the whole job of a call, and gives its exit code. It throws a `UserError` to refuse. */
export type Mode = (run: Run) => number | Promise<number>;

/** The flags that replace the lint run with something else. The first that is given wins, and only its code is loaded. */
const MODES: {[Name in keyof Flags]?: () => Promise<Mode>} = {
  'help': async () => (await import('./modes/help.ts')).help,
  'version': async () => (await import('./modes/version.ts')).version,
  'new-rule': async () => (await import('./modes/new-rule.ts')).newRule,
  'find': async () => (await import('./modes/find.ts')).find,
  'ast': async () => (await import('./modes/ast.ts')).ast,
};

export function loadMode(flags: Flags): Promise<Mode> | undefined {
  return Object.entries(MODES).find(([name]) => Object.hasOwn(flags, name))?.[1]();
}
