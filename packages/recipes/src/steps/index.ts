export {checkRecipe} from './check.ts';
export {RecipeError} from './errors.ts';
export {Folder} from './folder.ts';
export {runRecipe} from './run.ts';
export {DEPENDENCY_FIELDS} from './packages.ts';
export {summaryOfRecipe, type RecipeOutcome} from './summary.ts';
