// From a migration in memory to one plan for the disk.
import {Buffer} from 'node:buffer';
import {DEFAULT_LIMITS, UserError} from '@coppice/config';
import {INVALID_CONFIG, PLACE} from '@coppice/config/exit-codes';
import {attempt, createHost, discover, encodeSource, readSource, SourceError, type SourceFile} from '@coppice/disk';
import type {Plan, Step} from '@coppice/filesystem';
import {childPath, shortPath} from '@coppice/paths';
import {type Host, Project} from '@coppice/project';
import {ManifestError, type Migration, type MigrationRequest, planMigration} from '@coppice/recipes';
import {isSourceFile, isStackOverflow} from '@coppice/syntax/text';
import {Submodules} from '../git/submodules.ts';
import {MEGABYTE} from '../limits.ts';
import type {Service} from '../service.ts';
import {keepFormatted} from './formatting.ts';
import {ParseLimits} from './parse-limits.ts';

const NOT_THE_PROJECT = /[\\/](?:node_modules|\.git|\.coppice|\.yarn|coverage|\.nyc_output)$/;

/** A part of a migration cannot be left out, as an edit after a move can. */
function refuseChangesIn(submodules: Submodules, {steps}: Plan): void {
  for (const path of steps.map((step) => ('path' in step ? step.path : step.from))) {
    const folder = submodules.around(path);

    if (folder) {
      throw new UserError(
        `The move to ES modules would change ${shortPath(path)}, in the git submodule '${shortPath(folder)}'. ` +
          'Give the submodule a package.json that states its "type", or convert it first. Nothing was changed.',
        PLACE,
      );
    }
  }
}

/** Code that is too large to parse is still searched for what it requires, which has to go on loading. */
function mostToRead({configuration, cwd}: Service, path: string): number {
  const {fileSize, treeSize} = configuration.settingsIn(cwd).limits;

  return Math.max(fileSize, isSourceFile(path) ? treeSize : DEFAULT_LIMITS.fileSize) * MEGABYTE;
}

/** Any of the planner's many walks may overflow the stack. It then plans again without the deepest files. */
function planWithinLimits(service: Service, host: Host, request: MigrationRequest): [Project, Migration] {
  for (const limits = new ParseLimits(service); ;) {
    const project = new Project(host);

    try {
      return [project, planMigration(project, {...request, guard: limits.guard})];
    } catch (error) {
      if (!isStackOverflow(error) || !limits.lowerCeiling()) throw error;
    }
  }
}

/** A migration, and the files as they were when it was planned. */
export class Staging {
  readonly root: string;
  readonly migration: Migration;
  readonly #sources: ReadonlyMap<string, SourceFile | undefined>;

  private constructor(root: string, migration: Migration, sources: ReadonlyMap<string, SourceFile | undefined>) {
    this.root = root;
    this.migration = migration;
    this.#sources = sources;
  }

  static async plan(
    service: Service,
    root: string,
    options: Pick<MigrationRequest, 'folder' | 'isSelected' | 'isExempt'>,
    named: readonly string[] = options.folder ? [options.folder] : [],
  ): Promise<Staging> {
    const submodules = new Submodules(service, named);

    // With a manifest of its own, a submodule keeps its module type, as a dependency does.
    const apart = new Set(
      submodules.folders.filter((folder) => service.host.kindOf(childPath(folder, 'package.json'))),
    );
    const {files} = await discover(['.'], {cwd: root, ignore: (path) => NOT_THE_PROJECT.test(path) || apart.has(path)});
    const sources = new Map<string, SourceFile | undefined>();

    // The plan must expect the very bytes that it was made from.
    const readText = (path: string): string | undefined => {
      if (!sources.has(path))
        sources.set(
          path,
          attempt(() => readSource(path, {maxSize: mostToRead(service, path)})),
        );

      return sources.get(path)?.text;
    };

    const host = {...createHost(), readText};
    const isIgnored = (path: string, isFolder: boolean): boolean => service.configuration.isIgnored(path, isFolder);

    const request = {root, files, isIgnored, convertMocked: service.options.convertMocked, ...options};

    try {
      const [project, migration] = planWithinLimits(service, host, request);

      await keepFormatted(project, root, migration.texts);

      const staging = new Staging(root, migration, sources);

      if (submodules.folders.length > 0) refuseChangesIn(submodules, staging.toPlan());

      return staging;
    } catch (error) {
      if (!(error instanceof ManifestError)) throw error;

      throw new UserError(
        `${shortPath(error.path)} is not a well-formed JSON object. Mend it and run again; nothing was changed.`,
        INVALID_CONFIG,
      );
    }
  }

  get isEmpty(): boolean {
    const {texts, renames, created} = this.migration;

    return texts.size + renames.length + created.size === 0;
  }

  /** The bytes that the migration gives a file, by its old path. Undefined if it never read the file. */
  contentOf(path: string): Buffer | undefined {
    const text = this.migration.texts.get(path);
    const source = this.#sources.get(path);

    return source && (text === undefined ? source.bytes : Buffer.from(encode(path, {...source, text})));
  }

  /** `further` has later texts for some files, by their old paths. */
  toPlan(further: ReadonlyMap<string, SourceFile> = new Map()): Plan {
    const {texts, renames, created} = this.migration;

    const write = (path: string): Step => {
      const later = further.get(path);
      const source = this.#sources.get(path) ?? later!;

      return {
        kind: 'write',
        path,
        before: source.bytes,
        after: encode(path, {...source, text: later?.text ?? texts.get(path)!}),
      };
    };

    const steps = [
      ...[...new Set([...texts.keys(), ...further.keys()])].map(write),
      ...renames.map(({from, to}): Step => ({kind: 'move', from, to})),
      ...[...created].map(([path, text]): Step => ({kind: 'write', path, before: null, after: Buffer.from(text)})),
    ];

    return {root: this.root, steps};
  }
}

function encode(path: string, source: SourceFile): Uint8Array {
  try {
    return encodeSource(source.text, source);
  } catch (error) {
    throw error instanceof SourceError
      ? new UserError(`${shortPath(path)}: ${error.message} Nothing was changed.`, PLACE)
      : error;
  }
}
