import {basename} from 'node:path';
import {BASELINE_NAME, type ProcessorSource, UserError} from '@coppice/config';
import {NO_FILES, NO_PROCESSORS} from '@coppice/config/exit-codes';
import {discover, type Problem} from '@coppice/disk';
import {shortPath} from '@coppice/paths';
import type {Shard} from '@coppice/reporters';
import {invalidOption} from '../errors.ts';
import type {Index} from '../git/index-files.ts';
import {Submodules} from '../git/submodules.ts';
import type {Service} from '../service.ts';

export interface FileRequest {
  /** Files, folders and globs, from the working folder. */
  paths: readonly string[];
  /** Only what is staged in git, as it is staged. */
  staged?: boolean;
  /** Only what changed since the branch left this ref. */
  since?: string;
  /** `I/N`. */
  shard?: string;
  /** Where the run's report goes. It is not linted. */
  reportFile?: string;
}

export interface Selection {
  /** As they were asked for. */
  paths: readonly string[];
  /** Absolute, in the order of the report. */
  files: string[];
  /** The folders that could not be read. */
  unreadable: readonly Problem[];
  /** Bytes to lint in place of what is on the disk: standard input, an editor's text, or a file's staged version. */
  contents?: ReadonlyMap<string, Buffer>;
  /** What is linted or fixed is not, or not yet, what the project holds. */
  isDraft?: boolean;
  /** With `staged`. */
  index?: Index;
  shard?: Shard;
}

export type ProcessorFinder = (path: string) => ProcessorSource[];

// Putout takes these, so a script written for it may well name them.
const ONLY_IN_PUTOUT = /\.css$|^Dockerfile/;

/** One file, which need not exist if its `bytes` are given. Empty if it is ignored, or no processor handles it. */
export async function selectOne(service: Service, path: string, bytes?: Buffer): Promise<Selection> {
  const isLinted = !service.configuration.isIgnored(path, false) && (await service.processors())(path).length > 0;

  return {
    paths: [path],
    files: isLinted ? [path] : [],
    unreadable: [],
    isDraft: true,
    contents: bytes && new Map([[path, bytes]]),
  };
}

/** Expands the paths into files. Every setting that they need is read here, so a mistake stops the run before any work. */
export async function selectFiles(service: Service, request: FileRequest): Promise<Selection> {
  const {cwd, configuration, note} = service;
  const {paths, staged, since, reportFile} = request;

  configuration.settingsIn(cwd);

  const fromGit = staged || since ? (await import('../git/select.ts')).selectFromGit(cwd, request) : undefined;
  const processorsOf = await service.processors();
  const isHandled = (path: string): boolean => processorsOf(path).length > 0;

  const submodules = new Set(new Submodules(service, paths).folders);

  const found = await discover(paths, {
    cwd,
    onRead: service.host.learn,
    ignore: (path, isFolder) => (isFolder && submodules.has(path)) || configuration.isIgnored(path, isFolder),
    accept: (path) => isHandled(path) && path !== reportFile && !path.endsWith(BASELINE_NAME),
  });

  if (found.missing.length > 0)
    throw new UserError(`No files match ${found.missing.map((path) => `'${path}'`).join(', ')}.`, NO_FILES);

  const unhandled = new Set([...found.named].filter((path) => !isHandled(path)));

  for (const path of unhandled) {
    const message = `No processor handles ${shortPath(path)}. Add one under "processors", or leave the file out.`;

    if (!ONLY_IN_PUTOUT.test(basename(path))) throw new UserError(message, NO_PROCESSORS);

    note(message);
  }

  let files = found.files.filter((path) => !unhandled.has(path));
  let shard: Shard | undefined;

  if (reportFile && found.named.has(reportFile))
    throw invalidOption(`--output-file would overwrite ${shortPath(reportFile)}, which is not a report.`);

  if (service.options.only) await (await import('../check-rule-names.ts')).checkRuleNames(service, 'code', files);

  if (fromGit) {
    const given = new Set(files);

    files = fromGit.files.filter((path) =>
      paths.length > 0 ? given.has(path) : isHandled(path) && !configuration.isIgnored(path, false),
    );
  }

  if (request.shard) ({files, shard} = (await import('./shard.ts')).takeShard(request.shard, cwd, files));

  for (const path of files) configuration.settingsFor(path);

  configuration.notes().forEach(note);
  fromGit?.notes.forEach(note);

  if (found.files.length === 0 && found.unreadable.length === 0 && paths.length > 0)
    note('Nothing was linted: every file there is ignored, or of a kind that no processor handles.');

  const index = fromGit?.index;

  return {
    paths,
    files,
    unreadable: found.unreadable,
    shard,
    index,
    isDraft: staged,
    contents: index?.readDiffering(files),
  };
}
