import {compileRules, lintText, lintTree, type TextResult, type TreeOptions, type TreeResult} from '@coppice/engine';
import {restyle, styleChoiceOf} from '@coppice/printer/styles';
import {type File, isWrappedData} from '@coppice/syntax';
import {askProject} from './blocking/ask.ts';
import {importPlugins, loadPlugins, type LoadedPlugin} from './load.ts';
import type {Options, Place, Result} from './options.ts';
import {print, replaceText, sourceOptionsOf} from './syntax.ts';
import {strayRules, usesOf} from './uses.ts';

const FIX_COUNT = 4;

const engineOptionsOf = ({fix = true, fixCount = FIX_COUNT, progress}: Options): TreeOptions => ({
  fix,
  fixCount,
  progress,
  rethrow: true,
});

function placesOf({places, lastPass}: TreeResult, plugins: readonly LoadedPlugin[], options: Options): Place[] {
  const found = (lastPass ?? places).map(({rule, message, position}) => ({rule, message, position}));

  return [...strayRules(plugins, options), ...found];
}

/** The engine's own result, in which a dropped fix is marked as a failure. */
export function lintSource(source: string, plugins: readonly LoadedPlugin[], options: Options): TextResult {
  return lintText(source, compileRules(usesOf(plugins, options)), {
    ...engineOptionsOf(options),
    source: sourceOptionsOf(source, options),
    // A caller expects a syntax error to be thrown, whatever the rules look for.
    prefilter: false,
  });
}

function runOnText(source: string, plugins: readonly LoadedPlugin[], options: Options): Result {
  const choice = styleChoiceOf(options.printer);
  const result = lintSource(source, plugins, options);
  const code =
    choice && options.fix !== false ? restyle(result.code, choice, sourceOptionsOf(source, options)) : result.code;

  return {code, places: placesOf(result, plugins, options)};
}

function runOnTree(ast: File, plugins: readonly LoadedPlugin[], options: Options): Place[] {
  if (ast?.type !== 'File') throw new TypeError(`The first argument must be a tree from 'parse'`);

  return placesOf(lintTree(ast, compileRules(usesOf(plugins, options)), engineOptionsOf(options)), plugins, options);
}

/** What the command makes of the text, if the options are as `parseOptions` gave them. */
function runInProject(read: () => string, {project, plugins, rules, fix = true}: Options): Result | undefined {
  const text = project && project.plugins === plugins && project.rules === rules ? read() : undefined;

  if (text === undefined || isWrappedData(text)) return undefined;

  const {folder, path, options} = project!;
  const {code = text, places} = askProject({folder, path, options, text, method: fix ? 'fix' : 'lint', edits: false});

  return {code, places: places.map(({rule, message, position}) => ({rule, message, position}))};
}

function runOnTreeInProject(ast: File, options: Options): Place[] | undefined {
  const result = runInProject(() => print(ast), options);

  if (result && options.fix !== false) replaceText(ast, result.code);

  return result?.places;
}

/** Lints a text and, unless `fix` is false, fixes it. */
export const putout = (source: string, options: Options = {}): Result =>
  runInProject(() => source, options) ?? runOnText(source, loadPlugins(options), options);

export const putoutAsync = async (source: string, options: Options = {}): Promise<Result> =>
  runInProject(() => source, options) ?? runOnText(source, await importPlugins(options), options);

/** Lints a tree and, unless `fix` is false, edits it in place. Older callers give the source before the options. */
export function transform(ast: File, second: Options | string = {}, third: Options = {}): Place[] {
  const options = typeof second === 'string' ? third : second;

  return runOnTreeInProject(ast, options) ?? runOnTree(ast, loadPlugins(options), options);
}

export const transformAsync = async (ast: File, options: Options = {}): Promise<Place[]> =>
  runOnTreeInProject(ast, options) ?? runOnTree(ast, await importPlugins(options), options);

export const findPlaces = (ast: File, options: Options = {}): Place[] => transform(ast, {...options, fix: false});

export const findPlacesAsync = (ast: File, options: Options = {}): Promise<Place[]> =>
  transformAsync(ast, {...options, fix: false});
