import type {Rule} from '@coppice/engine';
import {applyEndsWith} from './apply-ends-with.ts';
import {applyLiteralNotation} from './apply-literal-notation.ts';
import {applyStartsWith} from './apply-starts-with.ts';
import {convertReplaceToReplaceAll} from './convert-replace-to-replace-all.ts';
import {optimize} from './optimize.ts';
import {removeUselessGroup} from './remove-useless-group.ts';

export const rules: Record<string, Rule> = {
  'regexp/apply-ends-with': applyEndsWith,
  'regexp/apply-literal-notation': applyLiteralNotation,
  'regexp/apply-starts-with': applyStartsWith,
  'regexp/convert-replace-to-replace-all': convertReplaceToReplaceAll,
  'regexp/optimize': optimize,
  'regexp/remove-useless-group': removeUselessGroup,
};
