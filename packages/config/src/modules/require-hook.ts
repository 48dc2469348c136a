import Module, {createRequire, isBuiltin} from 'node:module';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {installedFile} from '../installation.ts';
import {compileTypeScript, ownEntry, pluginFiles, typeScriptSource} from './hooks.ts';

interface Parent {
  filename?: string | null;
}

type Extension = (module: {_compile(code: string, path: string): void}, path: string) => void;

/** The parts of the CommonJS loader that every `require` hook relies on. */
interface Loader {
  _load(request: string, parent?: Parent, ...rest: unknown[]): unknown;
  _resolveFilename(request: string, parent?: Parent): string;
  _cache: Record<string, {loaded: boolean} | undefined>;
  _extensions: Record<string, Extension | undefined>;
}

const loader = Module as unknown as Loader;

const compileExtension: Extension = (module, path) => module._compile(compileTypeScript(path, 'commonjs').code, path);

/** Only for the time of `work`, since the table of extensions serves the whole program. */
function withTypeScript<Result>(work: () => Result): Result {
  const {_extensions: extensions} = loader;
  const before = ['.ts', '.cts'].map((name) => [name, extensions[name]] as const);

  for (const [name] of before) extensions[name] = compileExtension;

  try {
    return work();
  } finally {
    for (const [name, handler] of before) {
      if (extensions[name] !== compileExtension) continue;

      if (handler) extensions[name] = handler;
      else delete extensions[name];
    }
  }
}

/** A module that the program had loaded before stays its own. */
function addToPlugin(request: string, parent: Parent | undefined): void {
  let path: string;

  try {
    path = loader._resolveFilename(request, parent);
  } catch {
    // The load itself says why, or another tool's hook knows the name.
    return;
  }

  if (!loader._cache[path]?.loaded) pluginFiles.add(path);
}

/** From the bundle's loader and not from the ES module over it, which Node cannot require before 22.12. */
function requireOwn(entry: string): unknown {
  const path = fileURLToPath(installedFile('dist/loader.cjs'));
  const bundle = createRequire(path)(path) as {
    load(entry: string): {default?: unknown};
  };
  const exports = bundle.load(entry);

  // The main export is the `putout` function, with the other exports as its properties.
  return entry === 'index' ? exports.default : exports;
}

export function hookRequire({compilesTypeScript}: {compilesTypeScript: boolean}): void {
  const original = loader._load;

  // On Node 20 no hook sees the imports of an ES module that is required. What it loads is known only by this.
  let isLoadingPlugin = false;

  loader._load = function (request, parent, ...rest) {
    if (isBuiltin(request) || !(isLoadingPlugin || (parent?.filename && pluginFiles.has(parent.filename))))
      return original.call(this, request, parent, ...rest);

    const own = ownEntry(request);
    const source = parent?.filename ? typeScriptSource(request, pathToFileURL(parent.filename).href) : undefined;
    const target = source ? fileURLToPath(source) : request;
    const wasLoadingPlugin = isLoadingPlugin;

    const load = (): unknown => {
      addToPlugin(target, parent);

      return original.call(this, target, parent, ...rest);
    };

    isLoadingPlugin = !own;

    try {
      if (own) return requireOwn(own);

      return compilesTypeScript ? withTypeScript(load) : load();
    } finally {
      isLoadingPlugin = wasLoadingPlugin;
    }
  };
}
