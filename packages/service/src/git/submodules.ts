// A submodule is another project's checkout. A change there would be in no commit of this one.
import {join, resolve} from 'node:path';
import type {Step} from '@coppice/filesystem';
import {isInside} from '@coppice/paths';
import {submodulesAround} from '@coppice/project/settings';
import type {Service} from '../service.ts';

/** The submodules that a run leaves alone: all but those that hold the working folder or a path that the user named. */
export class Submodules {
  readonly folders: string[];
  readonly #service: Service;

  constructor(service: Service, named: readonly string[] = []) {
    const {cwd, root} = service;
    const entered = [cwd, ...named.map((path) => resolve(cwd, path))];
    const isEntered = (folder: string): boolean => entered.some((path) => isInside(folder, path));
    const tops = new Set([root, ...entered.filter((path) => !isInside(root, path))]);
    const folders = new Set<string>();

    // The loop also meets the tops that it adds.
    for (const top of tops) {
      for (const folder of submodulesAround(service.repository.host, join(top, '.gitmodules')))
        (isEntered(folder) ? tops : folders).add(folder);
    }

    this.folders = [...folders];
    this.#service = service;
  }

  /** The one that is this path, or holds it. */
  around(path: string): string | undefined {
    return this.folders.find((folder) => isInside(folder, path));
  }

  /** The steps without the edits of their files, each of which gets a note. */
  dropEdits(steps: readonly Step[]): Step[] {
    const service = this.#service;

    return steps.filter((step) => {
      const folder = step.kind === 'write' && this.around(step.path);

      if (folder) {
        service.note(
          `${service.shownName(step.path)} needs a change too, but is in the git submodule '${service.shownName(folder)}', so it was left alone. Update it there.`,
        );
      }

      return !folder;
    });
  }
}
