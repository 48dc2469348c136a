import type {FileResult} from '../lint/result.ts';
import type {Selection} from '../lint/select.ts';
import type {Service} from '../service.ts';
import {Session} from '../session.ts';

interface Known {
  facts: string;
  findings: number;
  dependsOnOthers: boolean;
}

/** Remembers what each file was linted with, so that a change lints only what it affects. */
export class Rounds {
  readonly #session: Session;
  readonly #known = new Map<string, Known>();
  readonly #facts = new Map<string, string>();

  constructor(service: Service) {
    this.#session = new Session(service);
  }

  get userFiles(): string[] {
    return this.#session.userFiles;
  }

  get totals(): {findings: number; files: number} {
    const counts = [...this.#known.values()].map(({findings}) => findings).filter(Boolean);

    return {findings: counts.reduce((sum, count) => sum + count, 0), files: counts.length};
  }

  forget(changed: readonly string[]): void {
    if (this.#session.invalidate(changed)) this.#known.clear();

    for (const path of changed) this.#known.delete(path);

    for (const [path, {dependsOnOthers}] of this.#known) if (dependsOnOthers) this.#known.delete(path);
  }

  /** The part of a selection that has to be linted now. */
  async narrow(selection: Selection): Promise<Selection> {
    const model = await this.#session.service.modelFor(selection.files);
    const all = new Set(selection.files);

    this.#facts.clear();

    for (const path of this.#known.keys()) if (!all.has(path)) this.#known.delete(path);

    for (const path of all) this.#facts.set(path, JSON.stringify(model.factsOf(path)));

    const files = selection.files.filter((path) => this.#known.get(path)?.facts !== this.#facts.get(path));

    for (const path of files) await this.#session.prepareFor(path);

    return {...selection, files};
  }

  record({path, places, isTransient}: FileResult): void {
    this.#known.set(path, {facts: this.#facts.get(path) ?? '', findings: places.length, dependsOnOthers: isTransient});
  }
}
