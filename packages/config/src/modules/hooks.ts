// Node's module hooks. Node 20 runs this file on a thread of its own, so it imports little.
import {existsSync, readFileSync} from 'node:fs';
import {createRequire, type LoadFnOutput, type ResolveFnOutput, type ResolveHookContext} from 'node:module';
import {fileURLToPath} from 'node:url';
import type {MessagePort} from 'node:worker_threads';
import {installedFile} from '../installation.ts';
import {PluginFiles} from './plugin-files.ts';
import type * as Stripper from './strip-types.ts';

const OWN_MODULE = /^(?:putout|coppice)(?:\/(exit-codes|printer|doc|parse-options|ignores))?$/;

/** The kinds of TypeScript that a plugin may be written in. */
export const TYPESCRIPT = /\.[cm]?ts$/;

// Hooks cannot be removed, so this belongs to the thread and not to a run.
export const pluginFiles = new PluginFiles();

const isPluginFile = (url = ''): boolean => url.startsWith('file:') && pluginFiles.has(fileURLToPath(url));

export const initialize = (port: MessagePort): void => pluginFiles.shareOver(port);

/** Inside a plugin, `putout` is the Coppice that runs it, whatever else is installed. Gives the bundle's entry. */
export function ownEntry(specifier: string): string | undefined {
  const found = OWN_MODULE.exec(specifier);

  return found ? (found[1] ?? 'index') : undefined;
}

/** TypeScript lets `./a.js` and `./a` stand for `./a.ts`. */
export function typeScriptSource(specifier: string, parentURL = ''): URL | undefined {
  if (!specifier.startsWith('.') || !TYPESCRIPT.test(parentURL)) return undefined;

  const written = new URL(specifier, parentURL);

  if (/\.\w+$/.test(specifier) && existsSync(written)) return undefined;

  return [specifier.replace(/\.([cm]?)js$/, '.$1ts'), `${specifier}.ts`, `${specifier}/index.ts`, `${specifier}.js`]
    .map((candidate) => new URL(candidate, parentURL))
    .find((url) => url.href !== written.href && existsSync(url));
}

export function compileTypeScript(path: string, format?: Stripper.Format): Stripper.Compiled {
  const {stripTypes} = createRequire(import.meta.url)(
    fileURLToPath(installedFile('dist/strip-types.cjs')),
  ) as typeof Stripper;

  return stripTypes(readFileSync(path, 'utf8'), path, format);
}

type Next<Context, Result> = (name: string, context?: Context) => Result;

type Resolved = ResolveFnOutput | Promise<ResolveFnOutput>;

function addToPlugin(resolved: ResolveFnOutput): ResolveFnOutput {
  if (resolved.url.startsWith('file:')) pluginFiles.add(fileURLToPath(resolved.url));

  return resolved;
}

/** On the hooks' own thread `next` gives a promise. */
export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, Resolved>,
): Resolved {
  // `require` is served by the patch in require-hook.ts, on every version of Node.
  if (![...context.conditions].includes('import') || !isPluginFile(context.parentURL)) return next(specifier, context);

  const own = ownEntry(specifier);

  if (own) return next(installedFile(`dist/${own}.js`).href, context);

  const resolved = next(typeScriptSource(specifier, context.parentURL)?.href ?? specifier, context);

  return resolved instanceof Promise ? resolved.then(addToPlugin) : addToPlugin(resolved);
}

export function load<Context, Result>(
  url: string,
  context: Context,
  next: Next<Context, Result>,
): Result | LoadFnOutput {
  if (!TYPESCRIPT.test(url) || !isPluginFile(url)) return next(url, context);

  const {code, format} = compileTypeScript(fileURLToPath(url));

  return {format, source: code, shortCircuit: true};
}
