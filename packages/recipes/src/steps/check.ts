import {isJsonObject} from '@coppice/json';
import {closestName} from '@coppice/syntax/text';
import type {Recipe} from '../define.ts';
import {RecipeError} from './errors.ts';

interface Shape {
  fits(value: unknown): boolean;
  wanted: string;
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isListOf =
  (fits: Shape['fits']) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(fits);
const isTableOf =
  (fits: Shape['fits']) =>
  (value: unknown): boolean =>
    isJsonObject(value) && Object.values(value).every(fits);
const isNames = (value: unknown): boolean => isString(value) || isListOf(isString)(value);

const ACTIONS: Readonly<Record<string, Shape & {extras?: readonly string[]}>> = {
  transforms: {fits: isListOf(isJsonObject), wanted: 'a list of {pattern, rewrite}', extras: ['files']},
  plugins: {fits: isTableOf(isJsonObject), wanted: 'an object of plugins by name', extras: ['files', 'options']},
  move: {fits: isTableOf(isString), wanted: 'an object of new names by old name'},
  remove: {fits: isNames, wanted: 'a name or a glob, or a list of them'},
  write: {fits: isTableOf(isString), wanted: 'an object of texts by name'},
  manifest: {fits: isJsonObject, wanted: 'an object of fields of package.json'},
  dropUnused: {fits: isListOf(isString), wanted: 'a list of package names'},
};

const EXTRAS: Readonly<Record<string, Shape>> = {
  files: {
    fits: (value) => isNames(value) || typeof value === 'function',
    wanted: 'a glob, a list of them or a function',
  },
  options: {fits: isJsonObject, wanted: 'an object'},
};

function mistakeIn(step: unknown): string | undefined {
  const names = Object.keys(ACTIONS);

  if (typeof step === 'function') return undefined;

  const keys = isJsonObject(step) ? Object.keys(step) : [];
  const action = keys.find((key) => names.includes(key));

  if (!isJsonObject(step) || !action) {
    const meant = keys.map((key) => closestName(key, names)).find(Boolean);

    return `must be a function, or have one of ${names.join(', ')}${meant ? `; did you mean '${meant}'?` : ''}`;
  }

  const other = keys.find((key) => key !== action && !ACTIONS[action]!.extras?.includes(key));

  if (other) return `has '${other}' beside '${action}'${names.includes(other) ? '. Give each a step of its own' : ''}`;

  const shapes = {...ACTIONS, ...EXTRAS};
  const wrong = keys.find((key) => step[key] !== undefined && !shapes[key]!.fits(step[key]));

  return wrong && `needs ${shapes[wrong]!.wanted} in '${wrong}'`;
}

export function checkRecipe(value: unknown): asserts value is Recipe {
  if (!isJsonObject(value) || !Array.isArray(value.steps))
    throw new RecipeError(`It is no recipe: a recipe is an object with a list of 'steps'`);

  for (const [index, step] of value.steps.entries()) {
    const mistake = mistakeIn(step);

    if (mistake) throw new RecipeError(`Step ${index + 1} ${mistake}`);
  }
}
