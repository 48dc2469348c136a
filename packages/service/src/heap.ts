// How much memory there really is, whatever the settings allow.
import {totalmem} from 'node:os';
import type * as V8 from 'node:v8';
import {MEGABYTE} from './limits.ts';

const OLD_SPACE_FLAG = /--max[-_]old[-_]space[-_]size=(\d+)/g;
const ANY_HEAP_FLAG = /--max[-_](?:old[-_]space|heap)[-_]size/;

/** Dense code such as `[[1,2],[1,2],…]` takes this much heap for each character, while it is parsed and fixed. */
const MOST_BYTES_PER_CHARACTER = 1000;

/** Any heap that can start Coppice has room for this much text, so a small run need not ask. */
const ALWAYS_FITS = 32 * 1024;

/** What the tree, its tables and the check of the converted text take for each word or sign. */
const BYTES_PER_TOKEN = 400;
const TOKEN = /\w+|[^\w\s]/g;

const SMALL_HEAP_MB = 512;
const SMALL_MACHINE_MB = 1500;

const nodeFlags = (): string => [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');

const heapStatistics = (): V8.HeapInfo => (process.getBuiltinModule('node:v8') as typeof V8).getHeapStatistics();

// These belong to the process, and never change.
let mainHeap: number | undefined;
let isSmall: boolean | undefined;

/** V8's flags then hold for every thread, and a worker's `resourceLimits` count for nothing. */
export const isHeapSetByFlag = (): boolean => ANY_HEAP_FLAG.test(nodeFlags());

/** V8's own figure includes the young generation, which cannot hold a syntax tree. So the flag is asked first. */
export function mainHeapMb(): number {
  return (mainHeap ??=
    Number([...nodeFlags().matchAll(OLD_SPACE_FLAG)].at(-1)?.[1]) ||
    Math.round(heapStatistics().heap_size_limit / MEGABYTE));
}

export const freeHeapMb = (): number => mainHeapMb() - heapStatistics().used_heap_size / MEGABYTE;

/** In a container, its limit. Past it the system kills the process without a word. */
export const machineMb = (): number =>
  Math.round(Math.min(totalmem(), process.constrainedMemory() || Infinity) / MEGABYTE);

/** The heap that a worker gets when it asks for `wantedMb`. The rest of the machine is for all else in the process. */
export const workerHeapMb = (wantedMb: number): number =>
  isHeapSetByFlag() ? mainHeapMb() : Math.min(wantedMb, Math.floor(machineMb() * 0.75));

/** The main thread cannot survive a full heap, so it takes only a text that surely fits into half of it. */
export const mayFillHeap = ({length}: string): boolean =>
  length > ALWAYS_FITS && length * MOST_BYTES_PER_CHARACTER > (mainHeapMb() * MEGABYTE) / 2;

/** The heap that a parsed text takes. Below `mostMb` it is only an upper bound. */
export function estimateTreeMb(text: string, mostMb: number): number {
  let tokens = text.length;

  // Only a text that might be too much is worth counting.
  if (tokens * BYTES_PER_TOKEN > mostMb * MEGABYTE) for (tokens = 0; TOKEN.test(text);) tokens++;

  return (tokens * BYTES_PER_TOKEN) / MEGABYTE;
}

/** Even built-in rules may then run out of it on a whole project. */
export const isHeapSmall = (): boolean =>
  (isSmall ??= isHeapSetByFlag() ? mainHeapMb() < SMALL_HEAP_MB : machineMb() < SMALL_MACHINE_MB);

export const HOW_TO_RAISE_HEAP = 'NODE_OPTIONS=--max-old-space-size=<megabytes>';
