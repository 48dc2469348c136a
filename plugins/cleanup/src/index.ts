import type {Rule} from '@coppice/engine';
import {removeDebugger} from './remove-debugger.ts';

export const rules: Record<string, Rule> = {
  'remove-debugger': removeDebugger,
};
