import type {Place} from '@coppice/engine';

/** What a run found in one file, or for redlint about one path. */
export interface FileReport {
  /** Relative to the working folder, with forward slashes. */
  name: string;
  /** The text that the positions point into. It may be a getter: reporters read it only when they show it. */
  readonly source?: string;
  places: Place[];
  /** The findings that the run fixed. */
  fixed?: Place[];
  diff?: FileDiff;
}

/** A file before and after the fixes that the run made, or could make. */
export interface FileDiff {
  before: string;
  after: string;
  /** With the safe fixes only; absent if no fix is unsafe. */
  safe?: string;
}

/** The running totals of Putout's formatters: files with findings, and findings. */
export interface Totals {
  filesCount: number;
  errorsCount: number;
}

export interface FileEvent extends Totals {
  file: FileReport;
  index: number;
  count: number;
}

export interface Summary extends Totals {
  /** All files, clean ones too. */
  count: number;
  /** Findings of rules that are set to `"warn"`. They are among `errorsCount`, which is Putout's word for all findings. */
  warningsCount: number;
  fixableCount: number;
  /** Findings that only `--unsafe` would fix. */
  unsafeCount: number;
  /** Places that are failures to lint or to fix. */
  failureCount: number;
  fixedCount: number;
  fixedFilesCount: number;
  /** Findings that the baseline kept out of the report. The run sets it. */
  knownCount: number;
  /** Findings so far along their line that the code must be minified, and the first file with one. */
  minified: {count: number; example?: string};
  /** Findings by rule, in order of first appearance. */
  byRule: Map<string, number>;
}

/** Each method returns the next piece of the report. Files come in the order of discovery, clean ones too. */
export interface Reporter {
  /** Asks the run for what costs a fix to fill in: the `edit` of findings, or the `diff` of files. */
  wants?: 'edits' | 'diff';
  /** Asks for progress as percentages, which are shown even outside a terminal. */
  percentages?: boolean;
  file?(event: FileEvent): string | Promise<string>;
  end?(summary: Summary): string | Promise<string>;
}

export interface ReporterContext {
  tool?: 'putout' | 'redlint';
  version?: string;
  /** The formatter's options from the configuration. */
  options?: Record<string, unknown>;
  color?: boolean;
  /** The width of the terminal; absent for a pipe or a file. */
  columns?: number;
  /** The arguments that chose the files and rules, quoted for a shell, to complete the commands that a summary suggests. */
  scope?: string;
  /** The fixes were only shown. */
  dryRun?: boolean;
  /** The absolute path of the repository's top. */
  repository?: string;
  /** The path from the top of the repository to the working folder, for formats that count from there. */
  repositoryPrefix?: string;
  /** Which part of the files this run covers. */
  shard?: Shard;
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
  /** Identifies the whole list of files, so that shards of different runs are not merged. */
  digest: string;
  /** Where each file of the shard stands in the whole list. */
  positions: number[];
}

export type ReporterFactory = (context: ReporterContext) => Reporter;

export interface FormatterInput extends Totals {
  name: string;
  source: string;
  places: Place[];
  index: number;
  count: number;
  options: Record<string, unknown>;
}

/** The default export of a formatter written for Putout. */
export type Formatter = (input: FormatterInput) => unknown;

export const fromFormatter = (formatter: Formatter, {options = {}}: ReporterContext = {}): Reporter => ({
  async file({file, ...progress}) {
    const text = await formatter({
      name: file.name,
      source: file.source ?? '',
      places: file.places,
      ...progress,
      options,
    });

    return text ? String(text) : '';
  },
});

export interface Report {
  readonly summary: Summary;
  add(file: FileReport): Promise<void>;
  end(): Promise<Summary>;
}

const MINIFIED_COLUMN = 500;

/** Keeps the totals for a reporter, and hands its text to `write`. `count` is the number of files to come. */
export function startReport(reporter: Reporter, count: number, write: (text: string) => unknown): Report {
  const summary: Summary = {
    count,
    filesCount: 0,
    errorsCount: 0,
    warningsCount: 0,
    fixableCount: 0,
    unsafeCount: 0,
    failureCount: 0,
    fixedCount: 0,
    fixedFilesCount: 0,
    knownCount: 0,
    minified: {count: 0},
    byRule: new Map(),
  };

  let index = 0;

  return {
    summary,

    async add(file) {
      summary.filesCount += Number(file.places.length > 0);
      summary.errorsCount += file.places.length;
      summary.fixedFilesCount += Number(Boolean(file.fixed?.length));
      summary.fixedCount += file.fixed?.length ?? 0;

      for (const {rule, failure, fixable, unsafe, position, severity} of file.places) {
        if (severity) summary.warningsCount++;

        if (failure) summary.failureCount++;
        else if (fixable) summary.fixableCount++;
        else if (unsafe) summary.unsafeCount++;

        if (position.column > MINIFIED_COLUMN) {
          summary.minified.count++;
          summary.minified.example ??= file.name;
        }

        if (!failure) summary.byRule.set(rule, (summary.byRule.get(rule) ?? 0) + 1);
      }

      const {filesCount, errorsCount} = summary;
      const text = await reporter.file?.({file, index: index++, count: summary.count, filesCount, errorsCount});

      if (text) await write(text);
    },

    async end() {
      const text = await reporter.end?.(summary);

      if (text) await write(text);

      return summary;
    },
  };
}
