// A migration parses on the main thread. A file that is past a limit is not parsed, and so stays CommonJS.
import {DEFAULT_LIMITS, type Limits} from '@coppice/config';
import {OverLimit, type ParseGuard} from '@coppice/recipes';
import type {File} from '@coppice/syntax';
import {Confinement} from '../confine.ts';
import {Stopped} from '../death.ts';
import {depthOf} from '../depth.ts';
import {failure} from '../errors.ts';
import {estimateTreeMb, freeHeapMb, HOW_TO_RAISE_HEAP, mainHeapMb} from '../heap.ts';
import {howToRaise, MEGABYTE, megabytesOf} from '../limits.ts';
import type {Service} from '../service.ts';

/** An overflow on code that is shallower than this is a fault of Coppice's own. */
const LEAST_DEEP = 100;

/** With less free heap than this, no file is to blame. */
const LEAST_FREE_SHARE = 0.1;

const overLimit = (what: string, limit: keyof Limits): OverLimit =>
  new OverLimit(`${what}, which ${howToRaise(limit)} raises`);

export class ParseLimits {
  readonly #service: Service;
  readonly #trees: File[] = [];
  /** The most levels that the stack is taken to hold, once it has overflowed. */
  #ceiling = Infinity;

  constructor(service: Service) {
    this.#service = service;
  }

  readonly guard: ParseGuard = (path, text, parse) => {
    const {limits} = this.#service.configuration.settingsFor(path);

    if (Buffer.byteLength(text) > limits.fileSize * MEGABYTE)
      throw overLimit(`is over the size limit of ${limits.fileSize} MB`, 'fileSize');

    this.#checkMemory(text, limits);

    const file = this.#parseInTime(text, limits, parse);
    const mayBeDeep = text.length > Math.min(limits.depth, this.#ceiling) / 2;
    const depth = mayBeDeep ? depthOf(file.program) : 0;

    if (depth > limits.depth) throw overLimit(`is nested deeper than the limit of ${limits.depth} levels`, 'depth');

    if (depth > this.#ceiling) throw new OverLimit(`is nested ${depth} levels deep, too deep for a conversion`);

    this.#trees.push(file);

    return file;
  };

  /** After a stack overflow: leaves out the deepest files from now on. False if no file is deep. */
  lowerCeiling(): boolean {
    const deepest = this.#trees.splice(0).reduce((most, {program}) => Math.max(most, depthOf(program)), 0);

    this.#ceiling = Math.floor(deepest * 0.75);

    return deepest > LEAST_DEEP;
  }

  #checkMemory(text: string, limits: Limits): void {
    const allowed = limits.memory * megabytesOf(text);
    const free = freeHeapMb();
    const needed = estimateTreeMb(text, Math.min(allowed, free));

    if (needed > allowed) throw overLimit(`would go over the memory limit of ${allowed} MB`, 'memory');

    if (needed > mainHeapMb() / 2)
      throw new OverLimit(`would not fit into Node's heap of ${mainHeapMb()} MB, which ${HOW_TO_RAISE_HEAP} raises`);

    if (free - needed < mainHeapMb() * LEAST_FREE_SHARE)
      throw failure(
        `The project does not fit into Node's heap of ${mainHeapMb()} MB. Nothing was changed. ` +
          `Raise the heap with ${HOW_TO_RAISE_HEAP}.`,
      );
  }

  /** As for a lint, time is watched only where it can matter. */
  #parseInTime(text: string, {time}: Limits, parse: () => File): File {
    if (text.length <= MEGABYTE && time >= DEFAULT_LIMITS.time) return parse();

    const seconds = time * megabytesOf(text);

    try {
      return new Confinement().within(seconds * 1000, parse);
    } catch (error) {
      throw error instanceof Stopped ? overLimit(`went over the time limit of ${seconds} s`, 'time') : error;
    }
  }
}
