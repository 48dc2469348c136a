import {messageOf, UserError} from '@coppice/config/errors';
import {CANNOT_LOAD_FORMATTER, NO_FORMATTER} from '@coppice/config/exit-codes';
import {VERSION} from '@coppice/config/installation';
import {resolveModule, specifiersOf} from '@coppice/config/modules/resolve';
import {didYouMean} from '@coppice/config/suggest';
import {
  type Formatter, formatNames, fromFormatter, harmlessLines, loadReporter, type Report, type Reporter,
  type ReporterContext, startReport,
} from '@coppice/reporters';
import type {Run} from '../run.ts';

const DEFAULT_FORMAT = 'dump';

interface Format {
  name: string;
  options?: Record<string, unknown>;
  /** Where a user's formatter is looked up first. */
  folder: string;
}

function chooseFormat({flags, cwd, configuration}: Run): Format {
  const file = configuration.filesIn(cwd).findLast(({config}) => config.formatter);
  const {formatter = DEFAULT_FORMAT} = file?.config ?? {};
  const [name, options] = typeof formatter === 'string' ? [formatter] : formatter;

  if (flags.format && flags.format !== name) return {name: flags.format, folder: cwd};

  const isAllowed = flags.format || formatNames.includes(name) || !flags.untrusted;

  return isAllowed ? {name, options, folder: file?.folder ?? cwd} : {name: DEFAULT_FORMAT, folder: cwd};
}

async function loadFormatter({name, folder}: Format, {configuration}: Run, context: ReporterContext): Promise<Reporter> {
  const file = resolveModule('formatter', name, [folder, ...configuration.searchFolders]);

  if (!file) {
    const advice = didYouMean(name, formatNames)
      || ` Built in: ${formatNames.join(', ')}. Also looked for ${specifiersOf('formatter', name).join(' and ')}.`;

    throw new UserError(`There is no format '${name}'.${advice}`, CANNOT_LOAD_FORMATTER);
  }

  const refuse = (what: string) => (error: unknown): never => {
    throw new UserError(`The formatter '${name}' ${what}: ${messageOf(error)}`, CANNOT_LOAD_FORMATTER, error);
  };

  const {importModule} = await import('@coppice/config/modules/import');
  const formatter = await importModule(file).catch(refuse('cannot be loaded'));

  if (typeof formatter !== 'function')
    throw new UserError(`The formatter '${name}' must have a function as its default export.`, NO_FORMATTER);

  return fromFormatter((input) => Promise.resolve(input).then(formatter as Formatter).catch(refuse(`failed on ${input.name}`)), context);
}

/** The report goes to standard output, unless the diff of `--dry-run` has it. */
export async function openReport(run: Run, count: number): Promise<Report> {
  const {out, err} = run.terminal;
  const output = run.flags['dry-run'] ? err : out;
  const format = chooseFormat(run);
  const context: ReporterContext = {tool: 'putout', version: VERSION, options: format.options, color: output.color, columns: output.columns};
  const reporter = await loadReporter(format.name, context) ?? await loadFormatter(format, run, context);
  const report = startReport(reporter, count, (text) => output.write(text));

  return {
    ...report,
    add(file) {
      for (const place of file.places) {
        if (!place.stack) continue;

        if (run.debug) err.write(`${harmlessLines(place.stack)}\n`);

        delete place.stack;
      }

      return report.add(file);
    },
  };
}
