// A service that outlives changes to its project: in an editor, in watch mode and behind `openProject`.
import {realpathSync} from 'node:fs';
import {moduleIdentity} from '@coppice/config';
import {attempt} from '@coppice/disk';
import {memo} from '@coppice/syntax/text';
import {checkRuleNames} from './check-rule-names.ts';
import {stepOf} from './lint/changes.ts';
import {type LintRequest, lintSelection} from './lint/lint-project.ts';
import {FileResult} from './lint/result.ts';
import {selectOne} from './lint/select.ts';
import type {Service} from './service.ts';

/** As for the command, a link stands for its target. */
export const realPathOf = (path: string): string => attempt(() => realpathSync.native(path)) ?? path;

export class Session {
  readonly service: Service;
  /** What each plugin and processor held when it was loaded. */
  readonly #userCode = new Map<string, string | undefined>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(service: Service) {
    this.service = service;
  }

  /** The modules of the plugins and processors that were used so far. */
  get userFiles(): string[] {
    return [...this.#userCode.keys()];
  }

  /** Calls take effect in the order in which they were made. */
  inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);

    this.#queue = result.catch(() => {});

    return result;
  }

  /** Comes before a file is linted, so that a later change to its plugins shows. */
  async prepareFor(path: string): Promise<void> {
    const {service} = this;
    const userCode = [...service.configuration.settingsFor(path).plugins, ...(await service.processors())(path)];

    for (const {file} of userCode) if (file) memo(this.#userCode, file, () => moduleIdentity(file));
  }

  /** Forgets what came from these files or folders. Says whether settings or plugins may have changed. */
  invalidate(paths: readonly string[]): boolean {
    const hasNewSettings = this.service.invalidate(paths);

    if ([...this.#userCode].every(([file, then]) => then && then === moduleIdentity(file))) return hasNewSettings;

    this.#userCode.clear();
    this.service.reload();

    return true;
  }

  /** The file, or `text` in its place. Nothing is written. */
  async lintFile(
    given: string,
    text: string | undefined,
    work: Pick<LintRequest, 'fix' | 'edits' | 'baseline'>,
  ): Promise<FileResult> {
    const {service} = this;
    const path = realPathOf(given);
    const selection = await selectOne(service, path, text === undefined ? undefined : Buffer.from(text));
    let found = new FileResult(path, service.shownName(path));

    await this.prepareFor(path);

    if (service.options.only) await checkRuleNames(service, 'code', selection.files);

    for (const note of service.configuration.notes()) service.note(note);

    await lintSelection(service, selection, {
      ...work,
      changes: {apply: async (results) => results.forEach(stepOf), close() {}},
      onFile: (result) => void (found = result),
    });

    return found;
  }
}
