// `putout/parse-options`, through which eslint-plugin-putout and babel-plugin-putout read a project's settings.
import {dirname, resolve} from 'node:path';
import {chooseBuiltIn, Configuration, createLayerMatcher, statesOf} from '@coppice/config';
import type {Options} from './options.ts';

export interface ParsedOptions extends Options {
  /** The folder of the nearest configuration, which `ignore` counts from. */
  dir: string;
  ignore: string[];
}

interface Request {
  /** The file that the options are for. */
  name?: string;
  /** Babel's word for `name`. */
  filename?: string;
  /** They go over those of the configuration. */
  options?: Options & {ignore?: string[]};
}

/** With these options, `putout`, `transform` and `findPlaces` do to a text what the command does to that file. */
function parse({name, filename = 'text.js', options = {}}: Request = {}): ParsedOptions {
  const folder = process.cwd();
  const path = resolve(name || filename);
  const configuration = new Configuration({cwd: folder, rules: options.rules});
  const settings = configuration.settingsFor(path);
  const nearest = configuration.filesIn(dirname(path)).at(-1);
  const states = statesOf(settings, createLayerMatcher(settings.layers)(path));
  const given = options.plugins ?? [];
  const named = given.filter((plugin) => typeof plugin === 'string');

  // To list an unsafe rule would apply all of its fixes.
  const builtIn = chooseBuiltIn(settings, states).filter(
    ({entry, unsafe}) => entry.subject !== 'tree' && (entry.safety !== 'unsafe' || unsafe === 'fix'),
  );

  const plugins = [...builtIn.map((use) => use.name), ...settings.plugins.map(({file}) => file), ...given];
  const rules = Object.fromEntries(
    builtIn.flatMap((use) => (use.options ? [[use.name, ['on', use.options] as const]] : [])),
  );

  return {
    ...options,
    dir: nearest?.folder ?? folder,
    ignore: ['node_modules', ...(nearest?.config.ignore ?? []), ...(options.ignore ?? [])],
    plugins,
    rules,
    // Plugins that are given as objects cannot be sent to the thread that has the project open.
    project:
      named.length < given.length
        ? undefined
        : {folder, path, options: {rules: options.rules, plugins: named}, plugins, rules},
  };
}

export const parseOptions: typeof parse & {parseOptions: typeof parse} = Object.assign(parse, {parseOptions: parse});

// The second name is what `require` gives.
export {parseOptions as default, parseOptions as 'module.exports'};
