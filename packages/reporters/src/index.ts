import type {Reporter, ReporterContext, ReporterFactory} from './reporter.ts';

export * from './reporter.ts';
export {harmless, harmlessLines, plural} from './text.ts';

const FORMATS = new Map<string, () => Promise<ReporterFactory>>([
  ['dump', async () => (await import('./dump.ts')).dump],
  ['json', async () => (await import('./json.ts')).json],
  ['json-lines', async () => (await import('./json.ts')).jsonLines],
  ['none', async () => () => ({})],
]);

export const formatNames = [...FORMATS.keys()];

/** A built-in reporter, or undefined for any other name. */
export async function loadReporter(name: string, context: ReporterContext = {}): Promise<Reporter | undefined> {
  return (await FORMATS.get(name)?.())?.(context);
}
