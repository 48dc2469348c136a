// The loader lends this module to the bundle, so that both see one state.
import type * as V8 from 'node:v8';

const FLAG = '--max-inlined-bytecode-size-cumulative';
const DEFAULT = 920;
const TUNED = 100;

const HEAP_FLAG = '--heap-growing-percent';
const TIGHT_PERCENT = 25;

const YOUNG_FLAG = '--semi-space-growth-factor';
const DEFAULT_FACTOR = 2;

// V8 doubles the size, so this stops it at 8 MB, which holds the trees of several files.
const ENOUGH_YOUNG_BYTES = 6 * 2 ** 20;

let isTuned = false;
let isTight = false;
let isYoungHeld = false;

const v8 = (): typeof V8 => process.getBuiltinModule('node:v8');

const setFlag = (flag: string, value: number): void => v8().setFlagsFromString(`${flag}=${value}`);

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
 * large file would pile up. A tight heap is collected sooner.
 */
export function tightenHeap(wanted: boolean): void {
  if (wanted === isTight) return;

  isTight = wanted;
  setFlag(HEAP_FLAG, wanted ? TIGHT_PERCENT : 0);
}

function holdYoungHeap(wanted: boolean): void {
  if (wanted === isYoungHeld) return;

  isYoungHeld = wanted;
  setFlag(YOUNG_FLAG, wanted ? 1 : DEFAULT_FACTOR);
}

const hasEnoughYoungHeap = (): boolean =>
  v8()
    .getHeapSpaceStatistics()
    .some(
      (space) =>
        space.space_name === 'new_space' && space.space_used_size + space.space_available_size > ENOUGH_YOUNG_BYTES,
    );

/**
 * The longer a run is, the larger V8 makes the space for new objects, however few of them survive: up to 128 MB on
 * Node 24. Its limit is fixed at start-up, so call this now and then, and it stops the growth once there is enough.
 */
export function limitYoungHeap(wanted: boolean): void {
  holdYoungHeap(wanted && hasEnoughYoungHeap());
}

/** Compiled code is accepted only under the flags that it was saved with. */
export function withDefaultFlags<T>(work: () => T): T {
  const wasTuned = isTuned;
  const wasTight = isTight;
  const wasYoungHeld = isYoungHeld;

  tuneCompiler(false);
  tightenHeap(false);
  holdYoungHeap(false);

  try {
    return work();
  } finally {
    tuneCompiler(wasTuned);
    tightenHeap(wasTight);
    holdYoungHeap(wasYoungHeld);
  }
}
