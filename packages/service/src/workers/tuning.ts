// The loader lends this module to the bundle, so that both see one state.
import type * as V8 from 'node:v8';

const FLAG = '--max-inlined-bytecode-size-cumulative';
const DEFAULT = 920;
const TUNED = 100;

const HEAP_FLAG = '--heap-growing-percent';
const TIGHT_PERCENT = 25;

let isTuned = false;
let isTight = false;

const setFlags = (flags: string): void => (process.getBuiltinModule('node:v8') as typeof V8).setFlagsFromString(flags);

const setFlag = (flag: string, value: number): void => setFlags(`${flag}=${value}`);

/**
 * A run of a few seconds spends much of its time waiting for V8 to optimise its code, which comes sooner with less
 * inlining. And once a large tree has outlived a collection, V8 would put all later nodes into the old heap, although
 * they die with their file. The settings belong to the process, so they are only for a run on one thread.
 */
export function tuneCompiler(wanted: boolean): void {
  if (wanted === isTuned) return;

  isTuned = wanted;
  setFlag(FLAG, wanted ? TUNED : DEFAULT);
  setFlags(wanted ? '--no-allocation-site-pretenuring' : '--allocation-site-pretenuring');
}

/**
 * V8 lets a heap grow to four times what was alive before it collects again, so the trees of several passes over a very
 * large file would pile up. A tight heap is collected sooner.
 */
export function tightenHeap(wanted: boolean): void {
  if (wanted === isTight) return;

  isTight = wanted;
  setFlag(HEAP_FLAG, wanted ? TIGHT_PERCENT : 0);
}

/** Compiled code is accepted only under the flags that it was saved with. */
export function withDefaultFlags<T>(work: () => T): T {
  const wasTuned = isTuned;
  const wasTight = isTight;

  tuneCompiler(false);
  tightenHeap(false);

  try {
    return work();
  } finally {
    tuneCompiler(wasTuned);
    tightenHeap(wasTight);
  }
}
