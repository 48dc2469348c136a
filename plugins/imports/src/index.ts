import type {Rule} from '@coppice/engine';
import {boundaries} from './boundaries.ts';
import {cycles} from './cycles.ts';
import {unlisted} from './unlisted.ts';

export const rules: Record<string, Rule> = {
  'imports/unlisted': unlisted,
  'imports/cycles': cycles,
  'imports/boundaries': boundaries,
};
