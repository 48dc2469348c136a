import {resolve} from 'node:path';
import {createHost} from '@coppice/disk';
import {Project, viewOf} from '@coppice/project';
import type {ProjectView} from '@coppice/syntax';

/** In milliseconds. An editor's linter outlives changes to other files, and is not told of them. */
const MOST_IDLE = 2000;

/** The project on the disk, for the rules of one thread. */
export class ProjectViews {
  #project: Project | undefined;
  #askedAt = 0;

  /** `onAsk` is told whenever an answer depends on other files. */
  of(path: string, nameFromRoot: string, onAsk: () => void): ProjectView {
    const ask = (): Project => {
      if (!this.#project || performance.now() - this.#askedAt > MOST_IDLE) this.#project = new Project(createHost());

      this.#askedAt = performance.now();
      onAsk();

      return this.#project;
    };

    return viewOf(ask, path, resolve(path, ...nameFromRoot.split('/').map(() => '..')));
  }
}
