// Node's module hooks. Node 20 runs this file on a thread of its own, so it imports little.
import {existsSync, readFileSync} from 'node:fs';
import {createRequire, type LoadFnOutput, type ResolveHookContext} from 'node:module';
import {fileURLToPath} from 'node:url';
import {installedFile} from '../installation.ts';
import type * as Stripper from './strip-types.ts';

const OWN_MODULE = /^(?:putout|coppice)(?:\/(exit-codes|printer|doc))?$/;
const TYPESCRIPT = /\.[cm]?ts$/;

/** Inside a plugin, `putout` is the Coppice that runs it, whatever else is installed. */
export function ownModule(specifier: string): URL | undefined {
  const found = OWN_MODULE.exec(specifier);

  return found ? installedFile(`dist/${found[1] ?? 'index'}.js`) : undefined;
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

export function resolve<Result>(
  specifier: string,
  context: ResolveHookContext,
  next: Next<ResolveHookContext, Result>,
): Result {
  // `require` is served by the patches in import.ts, on every version of Node.
  if (![...context.conditions].includes('import')) return next(specifier, context);

  return next((ownModule(specifier) ?? typeScriptSource(specifier, context.parentURL))?.href ?? specifier, context);
}

export function load<Context, Result>(
  url: string,
  context: Context,
  next: Next<Context, Result>,
): Result | LoadFnOutput {
  if (!url.startsWith('file:') || !TYPESCRIPT.test(url)) return next(url, context);

  const {code, format} = compileTypeScript(fileURLToPath(url));

  return {format, source: code, shortCircuit: true};
}
