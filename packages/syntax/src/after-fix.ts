// Work that an operator can only judge once the plugin's whole fix has run.
import type {File} from '@babel/types';
import {Attached} from './attached.ts';

const waiting = new Attached<(() => void)[]>();

export const afterFix = (file: File, work: () => void): void => waiting.set(file, [...(waiting.get(file) ?? []), work]);

export function finishFix(file: File): void {
  const all = waiting.get(file);

  if (!all) return;

  waiting.set(file, undefined);

  for (const work of all) work();
}
