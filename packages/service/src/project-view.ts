import {resolve} from 'node:path';
import {createHost} from '@coppice/disk';
import {Project, viewOf} from '@coppice/project';
import type {ProjectView} from '@coppice/syntax';
import {memo} from '@coppice/syntax/text';
import type {Task} from './task.ts';

/** The project on the disk, for the rules of one thread. */
export class ProjectViews {
  readonly #roots = new Map<string, string>();
  #known: {generation: number; project: Project} | undefined;

  /** `onAsk` is told whenever an answer depends on other files. */
  of({path, name, generation}: Pick<Task, 'path' | 'name' | 'generation'>, onAsk: () => void): ProjectView {
    const ask = (): Project => {
      if (this.#known?.generation !== generation) this.#known = {generation, project: new Project(createHost())};

      onAsk();

      return this.#known.project;
    };

    let view: ProjectView | undefined;

    // Few rules ask, and the model's code takes milliseconds to load.
    const open = (): ProjectView => (view ??= viewOf(ask, path, this.#rootOf(path, name)));

    return {
      path,
      resolve: (specifier) => open().resolve(specifier),
      sourcesOf: (source, base) => open().sourcesOf(source, base),
      respell: (specifier, folder) => open().respell(specifier, folder),
    };
  }

  #rootOf(path: string, name: string): string {
    return memo(this.#roots, path.slice(0, -name.length), () => resolve(path, ...name.split('/').map(() => '..')));
  }
}
