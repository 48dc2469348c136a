import type {Flags} from './flags.ts';
import type {Invocation} from './invocation.ts';

/** Does the whole job of a call, and gives its exit code. It throws a `UserError` to refuse. */
export type Mode = (invocation: Invocation) => number | Promise<number>;

const ruler = async (): Promise<Mode> => (await import('./modes/ruler.ts')).ruler;

/** The flags that replace the lint run with something else. The first that is given wins, and only its code is loaded. */
const MODES: {[Name in keyof Flags]?: () => Promise<Mode>} = {
  'help': async () => (await import('./modes/help.ts')).help,
  'version': async () => (await import('./modes/version.ts')).version,
  'lsp': async () => (await import('./modes/lsp.ts')).lsp,
  'new-rule': async () => (await import('./modes/new-rule.ts')).newRule,
  'test-rules': async () => (await import('./modes/test-rules.ts')).testRules,
  'find': async () => (await import('./modes/find.ts')).find,
  'ast': async () => (await import('./modes/ast.ts')).ast,
  'migrate': async () => (await import('./modes/migrate.ts')).migrate,
  'undo': async () => (await import('./modes/undo.ts')).undo,
  'init': async () => (await import('./modes/init.ts')).init,
  'list-rules': async () => (await import('./modes/list-rules.ts')).listRules,
  'explain': async () => (await import('./modes/explain.ts')).explain,
  'print-config': async () => (await import('./modes/print-config.ts')).printConfig,
  'merge-reports': async () => (await import('./modes/merge-reports.ts')).mergeReports,
  'enable': ruler,
  'disable': ruler,
  'enable-all': ruler,
  'disable-all': ruler,
  'match': async () => (await import('./modes/match.ts')).match,
  'stdin-filename': async () => (await import('./modes/stdin.ts')).stdin,
  'watch': async () => (await import('./modes/watch.ts')).watch,
};

export function loadMode(flags: Flags): Promise<Mode> | undefined {
  const load = Object.entries(MODES).find(([name]) => Object.hasOwn(flags, name))?.[1];

  if (load || !flags.interactive || flags.fix || flags['dry-run']) return load?.();

  return import('./modes/pick-format.ts').then(({pickFormat}) => pickFormat);
}
