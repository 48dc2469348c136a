import type {Rule} from '@coppice/engine';
import {convertConstToLet} from './convert-const-to-let.ts';
import {convertLetToConst} from './convert-let-to-const.ts';
import {convertVarToLet} from './convert-var-to-let.ts';
import {removeUnreferenced} from './remove-unreferenced.ts';
import {removeUnused} from './remove-unused.ts';
import {removeUselessDeclarations} from './remove-useless-declarations.ts';
import {splitDeclarations} from './split-declarations.ts';

export const rules: Record<string, Rule> = {
  'variables/convert-const-to-let': convertConstToLet,
  'variables/convert-let-to-const': convertLetToConst,
  'variables/convert-var-to-let': convertVarToLet,
  'variables/remove-unreferenced': removeUnreferenced,
  'variables/remove-unused': removeUnused,
  'variables/remove-useless-declarations': removeUselessDeclarations,
  'variables/split-declarations': splitDeclarations,
};
