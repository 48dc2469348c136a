import {resolve} from 'node:path';
import {
  didYouMean,
  findModule,
  findPackage,
  isPathSpecifier,
  messageOf,
  searchFolders,
  UserError,
} from '@coppice/config';
import {INVALID_CONFIG, INVALID_OPTION} from '@coppice/config/exit-codes';
import {describeImportError, importModule} from '@coppice/config/loader';
import {readSource} from '@coppice/disk';
import {parseJson} from '@coppice/json';
import type {Recipe} from '@coppice/recipes/define';
import {SHIPPED_RECIPES} from '@coppice/recipes/shipped';
import {checkRecipe} from '@coppice/recipes/steps';
import type {Service} from '../service.ts';

export async function listRecipes(): Promise<[name: string, description: string][]> {
  const shipped = Object.entries(SHIPPED_RECIPES).map(async ([name, load]): Promise<[string, string]> => [
    name,
    (await load()).description,
  ]);

  return [['esm', 'Move a package from CommonJS to ES modules'], ...(await Promise.all(shipped))];
}

function fileOfRecipe({cwd, host}: Service, name: string): string | undefined {
  const path = resolve(cwd, name);

  if (host.kindOf(path) === 'file') return path;

  if (isPathSpecifier(name)) return findModule(path);

  // The last folder is Coppice's own.
  for (const folder of searchFolders(cwd, process.env).slice(0, -1)) {
    const found = findPackage(`putout-recipe-${name}`, folder) ?? findPackage(name, folder);

    if (found) return found;
  }

  return name.includes('/') ? findModule(path) : undefined;
}

/** One that comes with Coppice, a file, or a package. Loading one in code runs that code. */
export async function loadRecipe(service: Service, name: string): Promise<{recipe: Recipe; file?: string}> {
  if (Object.hasOwn(SHIPPED_RECIPES, name)) return {recipe: await SHIPPED_RECIPES[name]!()};

  const file = fileOfRecipe(service, name);

  if (file === undefined) {
    const advice =
      didYouMean(name, ['esm', ...Object.keys(SHIPPED_RECIPES)]) || ` 'putout --migrate' lists the recipes.`;

    throw new UserError(
      `Cannot migrate to '${name}': it is no recipe, file or installed package.${advice}`,
      INVALID_OPTION,
    );
  }

  const isData = /\.jsonc?$/.test(file);

  try {
    const recipe = isData ? parseJson(readSource(file).text, service.shownName(file)) : await importModule(file);

    checkRecipe(recipe);

    return {recipe, file};
  } catch (error) {
    const cause = isData ? messageOf(error) : await describeImportError(error, file);

    throw new UserError(
      `Cannot load the recipe '${service.shownName(file)}': ${cause.replace(/(?<![.?])$/, '.')}`,
      INVALID_CONFIG,
      error,
    );
  }
}
