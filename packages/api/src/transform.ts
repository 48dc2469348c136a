import {compileRules, lintText, lintTree, type TreeOptions, type TreeResult} from '@coppice/engine';
import type {File} from '@coppice/syntax';
import type {Options, Place, Result} from './options.ts';
import {namedPlugins, strayRules, usesOf, type NamedPlugin} from './plugins.ts';
import {sourceOptionsOf} from './syntax.ts';

const FIX_COUNT = 4;

const engineOptionsOf = ({fix = true, fixCount = FIX_COUNT, progress}: Options): TreeOptions =>
  ({fix, fixCount, progress, rethrow: true});

function placesOf({places, lastPass}: TreeResult, plugins: readonly NamedPlugin[], options: Options): Place[] {
  const found = (lastPass ?? places).map(({rule, message, position}) => ({rule, message, position}));

  return [...strayRules(plugins, options), ...found];
}

function runOnText(source: string, plugins: readonly NamedPlugin[], options: Options): Result {
  const result = lintText(source, compileRules(usesOf(plugins, options)), {
    ...engineOptionsOf(options),
    source: sourceOptionsOf(source, options),
    // A caller expects a syntax error to be thrown, whatever the rules look for.
    prefilter: false,
  });

  return {code: result.code, places: placesOf(result, plugins, options)};
}

function runOnTree(ast: File, plugins: readonly NamedPlugin[], options: Options): Place[] {
  if (ast?.type !== 'File') throw new TypeError(`The first argument must be a tree from 'parse'`);

  return placesOf(lintTree(ast, compileRules(usesOf(plugins, options)), engineOptionsOf(options)), plugins, options);
}

const load = ({plugins = []}: Options): NamedPlugin[] => plugins.flatMap(namedPlugins);
const loadAsync = async (options: Options): Promise<NamedPlugin[]> => load(options);

/** Lints a text and, unless `fix` is false, mends it. */
export const putout = (source: string, options: Options = {}): Result => runOnText(source, load(options), options);

export const putoutAsync = async (source: string, options: Options = {}): Promise<Result> =>
  runOnText(source, await loadAsync(options), options);

/** Lints a tree and, unless `fix` is false, edits it in place. */
export const transform = (ast: File, options: Options = {}): Place[] => runOnTree(ast, load(options), options);

export const transformAsync = async (ast: File, options: Options = {}): Promise<Place[]> =>
  runOnTree(ast, await loadAsync(options), options);

export const findPlaces = (ast: File, options: Options = {}): Place[] => transform(ast, {...options, fix: false});

export const findPlacesAsync = (ast: File, options: Options = {}): Promise<Place[]> =>
  transformAsync(ast, {...options, fix: false});
