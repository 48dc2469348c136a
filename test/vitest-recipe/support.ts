import {SHIPPED_RECIPES} from '@coppice/recipes/shipped';
import {type AppliedRecipe, applyRecipe} from '@coppice/testing';
import {expect} from 'vitest';

export type Texts = Record<string, string | object>;

export const MANIFEST = {scripts: {test: 'jest'}, devDependencies: {jest: '^29.7.0'}};

/** Runs the recipe, and checks that a second run changes nothing. */
export async function migrate(given: Texts): Promise<AppliedRecipe> {
  const recipe = await SHIPPED_RECIPES.vitest!();
  const texts = Object.entries({'package.json': MANIFEST, ...given}).map(([name, text]) => [
    name,
    typeof text === 'string' ? text : `${JSON.stringify(text, null, 2)}\n`,
  ]);
  const result = await applyRecipe(recipe, Object.fromEntries(texts));

  expect((await applyRecipe(recipe, result.files)).files).toEqual(result.files);

  return result;
}

/** Takes the first line break and the indentation away. */
export function code({raw: [text]}: TemplateStringsArray): string {
  const [, indent] = /^\n( *)/.exec(text!)!;

  return `${text!.replaceAll(`\n${indent}`, '\n').replaceAll('\\`', '`').trim()}\n`;
}
