import {createHash} from 'node:crypto';
import {readFileSync, realpathSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import {dirname} from 'node:path';
import {attempt, createHost} from '@coppice/disk';
import {Repository, Resolver} from '@coppice/project/settings';
import {ownEntry} from './hooks.ts';
import {type Inputs, inputsOf} from './inputs.ts';
import {findPackage} from './resolve.ts';

/** The modules of Node and of Coppice that compute from their arguments alone. Any other may read anything. */
const PURE_BUILTIN = /^(?:node:)?(?:assert|buffer|events|punycode|querystring|stream|string_decoder|util)(?:\/|$)/;
const PURE_ENTRIES = new Set(['index', 'printer', 'doc', 'exit-codes']);

/** These also read the working folder. */
const PATH_BUILTIN = /^(?:node:)?(?:path|url)(?:\/|$)/;

const SCRIPT = /\.[cm]?[jt]s$/;
const LOCALE_VARIABLES = ['LC_ALL', 'LC_MESSAGES', 'LANG', 'TZ'];

/** Reading more than this at each run would cost what the cache saves. */
const MOST_CHARACTERS = 8 * 2 ** 20;

const NO_INPUTS: Inputs = {loads: [], hasUnseen: false, usesPlace: false, usesLocale: false};

function identify(entry: string): string | undefined {
  const {env} = process;
  const hash = createHash('sha1').update(JSON.stringify([process.version, process.execArgv, env.NODE_OPTIONS]));
  const resolver = new Resolver(new Repository(createHost()));
  const files = new Set([entry]);
  let size = 0;

  for (const file of files) {
    const isData = file.endsWith('.json');

    if (!isData && !SCRIPT.test(file)) return undefined;

    const text = readFileSync(file, 'utf8');
    const {loads, hasUnseen, usesPlace, usesLocale} = isData ? NO_INPUTS : inputsOf(text, file);

    if (hasUnseen || (size += text.length) > MOST_CHARACTERS) return undefined;

    hash.update(`${text.length}:${text}`);

    if (usesLocale) hash.update(JSON.stringify(LOCALE_VARIABLES.map((name) => env[name])));

    if (usesPlace || loads.some(({specifier}) => PATH_BUILTIN.test(specifier)))
      hash.update(`${process.cwd()}\0${file}`);

    for (const {specifier, mode} of loads) {
      const own = ownEntry(specifier);

      if (own ? PURE_ENTRIES.has(own) : PURE_BUILTIN.test(specifier) || PATH_BUILTIN.test(specifier)) continue;

      if (own || isBuiltin(specifier)) return undefined;

      const found = resolver.resolve(specifier, file, mode).path ?? findPackage(specifier, dirname(file));

      if (!found) return undefined;

      files.add(realpathSync(found));
    }
  }

  return hash.digest('base64url');
}

/**
 * A hash of a module and all that it loads, installed packages included. It is found without running the module, so a
 * cached run loads no plugin. Undefined when the module's results may depend on anything else, or when in doubt.
 */
export const moduleIdentity = (entry: string): string | undefined => attempt(() => identify(entry));
