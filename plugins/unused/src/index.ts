import type {Rule} from '@coppice/engine';
import {dependencies} from './dependencies.ts';
import {unusedExports} from './exports.ts';
import {files} from './files.ts';

export const rules: Record<string, Rule> = {
  'unused/files': files,
  'unused/exports': unusedExports,
  'unused/dependencies': dependencies,
};
