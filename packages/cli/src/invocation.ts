import {resolve} from 'node:path';
import {causeOf, DiskError} from '@coppice/disk';
import type {Plan} from '@coppice/filesystem';
import {type FileRequest, patchOf, Service, type ServiceOptions} from '@coppice/service';
import type {Flags} from './flags.ts';
import {quoted} from './quoted.ts';
import type {Terminal} from './terminal.ts';
import {onlyRules, transformsOf} from './transform-flag.ts';
import {verifyOptionsOf} from './verify-flags.ts';

export const splitList = (lists: readonly (string | undefined)[]): string[] =>
  lists
    .flatMap((list) => list?.split(',') ?? [])
    .map((item) => item.trim())
    .filter(Boolean);

function serviceOptionsOf(flags: Flags & {'no-gitignore'?: true; 'unused'?: true}, cwd: string): ServiceOptions {
  return {
    noConfig: flags['no-config'],
    untrusted: flags.untrusted,
    unsafe: flags.unsafe,
    unused: flags.unused,
    convertMocked: flags['convert-mocked'],
    plugins: splitList(flags.plugins ?? []),
    rulesdirs: flags.rulesdir,
    transforms: transformsOf(flags, cwd),
    only: onlyRules(flags, flags.rule && splitList(flags.rule)),
    fixCount: flags['fix-count'],
    cache: !flags['no-cache'] && (flags.fresh ? 'fresh' : true),
    workers: flags['no-worker'] ? 0 : flags.workers,
    prefilter: !flags['no-prefilter'],
    native: !flags['no-native'],
    gitignore: !flags['no-gitignore'],
    ownsProcess: true,
  };
}

function workingFolder(): string {
  try {
    return process.cwd();
  } catch (error) {
    throw new DiskError(`Cannot use the working folder: ${causeOf(error)}. Change to one that exists.`, {cause: error});
  }
}

/** One call of a command: its flags, its terminal, and the open project that does the work. */
export class Invocation {
  readonly command: string = 'putout';
  readonly cwd = workingFolder();
  readonly flags: Flags;
  /** The arguments, and those of `PUTOUT_FILES`. */
  readonly paths: string[];
  readonly terminal: Terminal;
  readonly #noted = new Set<string>();
  #service: Service | undefined;

  constructor(flags: Flags, paths: readonly string[], terminal: Terminal) {
    this.flags = flags;
    this.paths = [...paths, ...splitList([process.env.PUTOUT_FILES])];
    this.terminal = terminal;
  }

  /** Made on first use, so that `--help` works beside a flag that is refused. */
  get service(): Service {
    return (this.#service ??= new Service(this.cwd, {
      ...serviceOptionsOf(this.flags, this.cwd),
      commandLine: [this.command, ...process.argv.slice(2).map(quoted)].join(' '),
      preview: this.flags['dry-run'] && ((plan) => this.showPlan(plan)),
      verify: verifyOptionsOf(this.flags, this.terminal),
      onNote: this.note,
    }));
  }

  /** Something says which files to lint. */
  get hasInput(): boolean {
    return this.paths.length > 0 || Boolean(this.flags.staged ?? this.flags.since);
  }

  get fileRequest(): FileRequest {
    const {staged, since, shard} = this.flags;

    return {paths: this.paths, staged, since, shard, reportFile: this.outputFile};
  }

  get outputFile(): string | undefined {
    return this.flags['output-file'] && resolve(this.cwd, this.flags['output-file']);
  }

  /** Fixes are worked out, whether or not they are then written. */
  get fixes(): boolean {
    return Boolean(this.flags.fix ?? this.flags['dry-run']);
  }

  get debug(): boolean {
    return Boolean(this.flags.debug ?? this.flags.raw);
  }

  /** Once for each text, since `--verify` may plan a run many times. */
  readonly note = (text: string): void => {
    if (!this.#noted.has(text)) this.terminal.tell('note', text);

    this.#noted.add(text);
  };

  /** What a dry run prints in place of a plan. */
  async showPlan(plan: Plan): Promise<void> {
    const {out} = this.terminal;
    const {showDiff} = await import('@coppice/reporters/diffs');
    const diff = await patchOf(this.service, plan);

    out.write(out.isTerminal ? showDiff(diff, out.color) : diff);
  }
}
