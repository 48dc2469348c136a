import {readSource, type SourceFile} from '@coppice/disk';
import type {Place} from '@coppice/engine';
import type {FileReport} from '@coppice/reporters';

/** What the run knows of one file. The stages of the pipeline pass it on, and may change it. */
export class FileResult implements FileReport {
  readonly path: string;
  readonly name: string;
  places: Place[] = [];
  fixed: Place[] = [];
  /** The file as it was read. Absent if the findings came from the cache, or the file could not be read. */
  original: SourceFile | undefined;
  /** The fixed text, which `places` then point into. Absent when nothing changed. */
  code: string | undefined;
  /** Its findings may change although the file and its settings do not. */
  isTransient = false;
  /** Milliseconds by rule, with `--timing`. */
  timing: Map<string, number> | undefined;

  constructor(path: string, name: string) {
    this.path = path;
    this.name = name;
  }

  get source(): string {
    try {
      return this.code ?? (this.original ??= readSource(this.path, {maxSize: this.#sizeToShow})).text;
    } catch {
      return '';
    }
  }

  /** A file that was refused for its size is not read for the report either. */
  get #sizeToShow(): number {
    return this.places.some(({rule}) => rule === 'limits') ? 0 : Infinity;
  }

  /** The fixes could not be kept: what they mended is a finding again. */
  dropFixes(reason: Place): void {
    this.places = [...this.fixed, ...this.places, reason];
    this.fixed = [];
    this.code = undefined;
  }
}
