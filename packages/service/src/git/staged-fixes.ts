import {UserError} from '@coppice/config';
import {CANNOT_LINT_STAGED} from '@coppice/config/exit-codes';
import {attempt, causeOf, readSource, type SourceFile} from '@coppice/disk';
import {shortPath} from '@coppice/paths';
import {diffLines, splitLines} from '@coppice/reporters/diffs';
import {memo} from '@coppice/syntax/text';
import {type Changes, stepOf} from '../lint/changes.ts';
import {lintInMemory} from '../lint/one-file.ts';
import {FileResult} from '../lint/result.ts';
import type {Selection} from '../lint/select.ts';
import type {Service} from '../service.ts';

/** Both sets of changes to `base`; undefined if they touch the same line. */
function merge(base: string, ...sides: [string, string]): string | undefined {
  const lines = splitLines(base);

  const edits = sides
    .map(splitLines)
    .flatMap((side) =>
      diffLines(lines, side).map((change) => ({...change, text: side.slice(change.newStart, change.newEnd).join('')})),
    )
    .sort((a, b) => a.oldStart - b.oldStart || a.oldEnd - b.oldEnd);

  let merged = '';
  let next = 0;

  for (const {oldStart, oldEnd, text} of edits) {
    if (oldStart < next) return undefined;

    merged += lines.slice(next, oldStart).join('') + text;
    next = oldEnd;
  }

  return merged + lines.slice(next).join('');
}

/** With `--staged --fix`: the staged text is what was fixed, and only that goes back into the index. */
export class StagedFixes {
  readonly #service: Service;
  readonly #selection: Selection;
  readonly #changes: Changes;
  readonly #fixed = new Map<string, Uint8Array>();
  /** Read once, since --verify puts fixes on the disk before they are applied. */
  readonly #unstaged = new Map<string, SourceFile | undefined>();

  constructor(service: Service, selection: Selection, changes: Changes) {
    this.#service = service;
    this.#selection = selection;
    this.#changes = changes;
  }

  async apply(results: readonly FileResult[]): Promise<void> {
    const copies = new Map<FileResult, FileResult | undefined>();

    for (const result of results) if (stepOf(result)) copies.set(result, await this.workingCopyOf(result));

    await this.#changes.apply([...copies.values()].filter((working) => working !== undefined));

    for (const [result, working] of copies) {
      // A file that is wholly staged has lost its fixes if they could not be written.
      const step = stepOf(result);

      if (!step) continue;

      this.#fixed.set(result.path, step.after);

      // A sparse checkout has no working copy.
      if (working?.code === undefined && this.#unstaged.get(result.path))
        this.#service.note(
          `${result.name}: the fixes do not fit its unstaged changes, so only the staged version is fixed.`,
        );
    }
  }

  /** The unstaged part may use what the fix removes. The merge is kept only if it leads where a fix of the whole file does. */
  async workingCopyOf(result: FileResult): Promise<FileResult | undefined> {
    const {path, name, original, code} = result;

    if (!this.#selection.contents?.has(path) || code === undefined) return result;

    const working = new FileResult(path, name);
    const fixedForm = async (text: string): Promise<string> =>
      (await lintInMemory(this.#service, path, text, {choice: {fix: true}})).code ?? text;

    working.original = memo(this.#unstaged, path, () => attempt(() => readSource(path)));
    working.code = working.original && merge(original!.text, working.original.text, code);

    return working.code !== undefined && (await fixedForm(working.code)) === (await fixedForm(working.original!.text))
      ? working
      : undefined;
  }

  finish(): void {
    if (this.#service.isDryRun || this.#fixed.size === 0) return;

    try {
      for (const path of this.#selection.index!.update(this.#fixed)) {
        this.#service.note(`${shortPath(path)} was staged again during the run, so its fixes were not staged.`);
      }
    } catch (error) {
      throw new UserError(`The fixes could not be staged. ${causeOf(error)}`, CANNOT_LINT_STAGED);
    }
  }
}
