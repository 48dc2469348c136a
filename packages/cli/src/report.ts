import {dirname} from 'node:path';
import {didYouMean, messageOf, resolveModule, specifiersOf, UserError} from '@coppice/config';
import {CANNOT_LOAD_FORMATTER, NO_FORMATTER} from '@coppice/config/exit-codes';
import {shortPath} from '@coppice/paths';
import {
  formatNames,
  type Formatter,
  fromFormatter,
  harmlessLines,
  loadReporter,
  plural,
  type Progress,
  type Report,
  type Reporter,
  type ReporterContext,
  startReport,
} from '@coppice/reporters';
import {diffOfFile} from '@coppice/service';
import type {Invocation} from './invocation.ts';
import {quoted} from './quoted.ts';
import {impliedFormat, openProgress, openTarget} from './report-target.ts';

const SCOPE_FLAGS = [
  'unsafe',
  'unused',
  'rule',
  'transform',
  'pattern',
  'rewrite',
  'plugins',
  'rulesdir',
  'no-config',
  'untrusted',
  'staged',
  'since',
] as const;
const MOST_PATHS_SHOWN = 5;

interface Format {
  name: string;
  options?: Record<string, unknown>;
  /** Where a user's formatter is looked up first. */
  folder: string;
}

function chooseFormat({flags, cwd, service: {configuration}, outputFile}: Invocation, fallback: string): Format {
  const asked = flags.format ?? impliedFormat(outputFile);
  const file = configuration.filesIn(cwd).findLast(({config}) => config.formatter);
  const {formatter = fallback} = file?.config ?? {};
  const [name, options] = typeof formatter === 'string' ? [formatter] : formatter;

  if (asked && asked !== name) return {name: asked, folder: cwd};

  const isAllowed = asked || formatNames.includes(name) || !flags.untrusted;

  return isAllowed ? {name, options, folder: file ? dirname(file.path) : cwd} : {name: fallback, folder: cwd};
}

async function loadFormatter(
  {name, folder}: Format,
  {service: {configuration}}: Invocation,
  context: ReporterContext,
): Promise<Reporter> {
  const file = resolveModule('formatter', name, [folder, ...configuration.searchFolders]);

  if (!file) {
    const advice =
      didYouMean(name, formatNames) ||
      ` Built in: ${formatNames.join(', ')}. Also looked for ${specifiersOf('formatter', name).join(' and ')}.`;

    throw new UserError(`There is no format '${name}'.${advice}`, CANNOT_LOAD_FORMATTER);
  }

  const refuse =
    (what: string) =>
    (error: unknown): never => {
      throw new UserError(`The formatter '${name}' ${what}: ${messageOf(error)}`, CANNOT_LOAD_FORMATTER, error);
    };

  const {importModule} = await import('@coppice/config/loader');
  const formatter = await importModule(file).catch(refuse('cannot be loaded'));

  if (typeof formatter !== 'function')
    throw new UserError(`The formatter '${name}' must have a function as its default export.`, NO_FORMATTER);

  return fromFormatter(
    (input) =>
      Promise.resolve(input)
        .then(formatter as Formatter)
        .catch(refuse(`failed on ${input.name}`)),
    context,
  );
}

/** The arguments that make a suggested command cover the same files and rules as this one. */
function scopeOf(flags: Invocation['flags'] & {unused?: true}, paths: readonly string[]): string {
  const words = SCOPE_FLAGS.flatMap((name) =>
    [flags[name] ?? []].flat().flatMap((value) => (value === true ? `--${name}` : [`--${name}`, value])),
  );
  const given = flags['merge-reports'] ? ['.'] : paths.map((path) => (path.startsWith('-') ? `./${path}` : path));

  return [...words.map(quoted), ...(given.length > MOST_PATHS_SHOWN ? ['<the same paths>'] : given.map(quoted))].join(
    ' ',
  );
}

export interface OpenReport extends Report {
  progress: Progress;
  wants: Reporter['wants'];
}

/** The report goes to `--output-file` or standard output, unless a diff or the fixed input has that. */
export async function openReport(
  invocation: Invocation,
  count: number,
  {
    tool = 'putout',
    shard,
    paths = invocation.paths,
  }: Pick<ReporterContext, 'tool' | 'shard'> & {paths?: readonly string[]} = {},
): Promise<OpenReport> {
  const {flags, terminal, outputFile} = invocation;
  const {out, err} = terminal;
  // RedLint prints its findings on standard error. A format that is asked for is meant for a pipe.
  const toError =
    tool === 'redlint' ? !flags.format : flags['dry-run'] || (flags['stdin-filename'] && invocation.fixes);
  const output = toError ? err : out;
  const format = chooseFormat(invocation, output.isTerminal && !outputFile ? 'pretty' : 'dump');
  const target = await openTarget(invocation.service, output, outputFile);

  const context: ReporterContext = {
    ...target.context,
    tool,
    options: format.options,
    scope: scopeOf(flags, paths),
    dryRun: flags['dry-run'],
    shard,
  };

  const reporter = (await loadReporter(format.name, context)) ?? (await loadFormatter(format, invocation, context));
  const report = startReport(reporter, count, target.write);
  const progress = openProgress(terminal, {percentages: reporter.percentages});
  let added = 0;

  return {
    summary: report.summary,
    progress,
    wants: reporter.wants,

    async add(file) {
      for (const place of file.places) {
        if (!place.stack) continue;

        if (invocation.debug) err.write(`${harmlessLines(place.stack)}\n`);

        delete place.stack;
      }

      // A plan brings its own diffs.
      if (reporter.wants === 'diff' && tool === 'putout' && !flags.migrate)
        file.diff = await diffOfFile(invocation.service, file);

      await report.add(file);

      if (reporter.wants === 'diff') progress.update(++added, count);
    },

    async end() {
      progress.clear();

      const summary = await report.end();

      target.close();

      if (outputFile) {
        const fixes = summary.fixedCount > 0 ? `, ${plural(summary.fixedCount, 'fix', 'fixes')}` : '';

        invocation.note(
          `Wrote the report to ${shortPath(outputFile)}: ${plural(summary.errorsCount, 'finding')}${fixes}.`,
        );
      }

      return summary;
    },
  };
}
