// The loader lends this module to the bundle, so that both see one state.
import type * as V8 from 'node:v8';

const FLAG = '--max-inlined-bytecode-size-cumulative';
const DEFAULT = 920;
const TUNED = 100;

const HEAP_FLAG = '--heap-growing-percent';
const TIGHT_PERCENT = 25;

let isTuned = false;
let isTight = false;

const setFlag = (flag: string, value: number): void =>
  (process.getBuiltinModule('node:v8') as typeof V8).setFlagsFromString(`${flag}=${value}`);

/**
 * A run of a few seconds spends much of its time waiting for V8 to optimise its code. With less inlining the
 * optimised code comes sooner. The setting belongs to the process, so it is only for a run on one thread.
 */
export function tuneCompiler(wanted: boolean): void {
  if (wanted === isTuned) return;

  isTuned = wanted;
  setFlag(FLAG, wanted ? TUNED : DEFAULT);
}

/**
 * V8 lets a heap grow to four times what was alive before it collects again, so the trees of several passes over a very
 * large file would pile up, as would the texts of a very long run. A tight heap is collected sooner.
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
