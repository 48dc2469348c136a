export {listRecipes} from './find-recipe.ts';
export {planRecipe} from './recipe.ts';
export {reportsOfRecipe} from './reports.ts';
