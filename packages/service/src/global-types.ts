import {createHost} from '@coppice/disk';
import {bringsGlobalTypes} from '@coppice/project/global-types';
import {Repository} from '@coppice/project/settings';
import type {Task} from './task.ts';

/** The one fact that is too costly to work out for every file beforehand. Rules ask it on their own thread. */
export class GlobalTypes {
  #known: {generation: number; repository: Repository} | undefined;

  areBroughtBy(specifier: string, {path, generation}: Task, onAsk: () => void): boolean {
    onAsk();

    if (this.#known?.generation !== generation) this.#known = {generation, repository: new Repository(createHost())};

    return bringsGlobalTypes(this.#known.repository, specifier, path);
  }
}
