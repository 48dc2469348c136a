import * as operators from './operator.ts';

export {
  defineDeclarator,
  defineFinder,
  defineIncluder,
  defineReplacer,
  defineScanner,
  defineTransform,
  defineTraverser,
} from '@coppice/engine';
export {defineRewrite} from '@coppice/operator-rewrite';
export {template} from '@coppice/pattern';
export {defineRecipe} from '@coppice/recipes/define';
export {generate, traverseWithBabel as traverse, types} from '@coppice/syntax';
export {buildTree} from './build-tree.ts';
export {codeframe} from './codeframe.ts';
export {openProject} from './open-project.ts';
export {parse, print} from './syntax.ts';
export {findPlaces, findPlacesAsync, putout, putoutAsync, transform, transformAsync} from './transform.ts';

// A plain object, so that a test can stub a member.
export const operator: typeof operators = {...operators};
