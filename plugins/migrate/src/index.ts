import type {Rule} from '@coppice/engine';
import {convertCommon, convertCommonjsToEsm, convertExports, convertRequire} from './convert-commonjs-to-esm.ts';

export const rules: Record<string, Rule> = {
  'nodejs/convert-commonjs-to-esm': convertCommonjsToEsm,
  'nodejs/convert-commonjs-to-esm/require': convertRequire,
  'nodejs/convert-commonjs-to-esm/exports': convertExports,
  'nodejs/convert-commonjs-to-esm/common': convertCommon,
};
