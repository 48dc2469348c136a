import {readFileSync, realpathSync} from 'node:fs';
import Module, {createRequire} from 'node:module';
import {pathToFileURL} from 'node:url';
import {MessageChannel} from 'node:worker_threads';
import {isJsonObject} from '@coppice/json';
import {messageOf} from '../errors.ts';
import {installedFile} from '../installation.ts';
import {compileTypeScript, load, pluginFiles, resolve, TYPESCRIPT} from './hooks.ts';
import {importNatively} from './native-import.ts';
import {hookRequire} from './require-hook.ts';

interface SyncHooks {
  resolve?: typeof resolve;
  load?: typeof load;
}

/** It came with Node 22.15. */
const {registerHooks} = Module as unknown as {registerHooks?(hooks: SyncHooks): void};

/**
 * Before these releases, any synchronous hook for `load` gives all imported CommonJS, the calling program's too, a
 * `require` that no patch reaches. There TypeScript is compiled as on Node 20.
 */
function hasSoundLoadHook(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);

  if (major === 22) return minor > 22 || (minor === 22 && patch >= 3);

  return major === 24 ? minor >= 12 : major > 25 || (major === 25 && minor >= 2);
}

/** Calls `install` for the first of the plugins' files that needs it. */
function installFor(isNeeded: (path: string) => boolean, install: () => void): void {
  pluginFiles.onAdd = (path) => {
    if (!isNeeded(path)) return;

    pluginFiles.onAdd = undefined;
    install();
  };
}

function startHookThread(): void {
  const {port1, port2} = new MessageChannel();

  pluginFiles.shareOver(port1);
  Module.register(installedFile('dist/hooks.js'), {data: port2, transferList: [port2]});
}

const isTypeScript = (path: string): boolean => TYPESCRIPT.test(path);

/** No module can import another without one of these keywords. */
const mayImport = (path: string): boolean => /\b(?:import|from)\b/.test(readFileSync(path, 'utf8'));

function installHooks(): void {
  hookRequire({compilesTypeScript: !hasSoundLoadHook()});

  // The thread takes long to start, and many small rules import nothing.
  if (!registerHooks) return installFor((path) => isTypeScript(path) || mayImport(path), startHookThread);

  registerHooks({resolve});

  installFor(isTypeScript, hasSoundLoadHook() ? () => registerHooks({load}) : startHookThread);
}

let isHooked = false;

function addPlugin(file: string): void {
  if (!isHooked) installHooks();

  isHooked = true;
  pluginFiles.add(file);
  pluginFiles.add(realpathSync(file));
}

const isCommonTypeScript = (file: string): boolean =>
  /\.c?ts$/.test(file) && compileTypeScript(file).format === 'commonjs';

function preferDefault(module: unknown): unknown {
  let exported = module;

  // CommonJS that was compiled from an ES module has a default export inside its default export.
  for (let depth = 0; depth < 2 && isJsonObject(exported) && exported.default; depth++) exported = exported.default;

  return exported;
}

/**
 * Imports a user's module: ES module, CommonJS or TypeScript. Gives its default export if it has one, and otherwise its
 * named exports.
 */
export async function importModule(file: string): Promise<unknown> {
  addPlugin(file);

  // Node 20 would give CommonJS that a hook compiled a `require` that no patch reaches.
  return preferDefault(
    isCommonTypeScript(file) ? createRequire(file)(file) : await importNatively(pathToFileURL(file).href),
  );
}

/** The same without waiting. On Node 20, an ES module that is loaded this way must find `putout` by itself. */
export function requireModule(file: string): unknown {
  addPlugin(file);

  return preferDefault(createRequire(file)(file));
}

/** Node does not say where in an ES module the syntax is wrong, so the parser is asked. */
export async function describeImportError(error: unknown, file: string): Promise<string> {
  const message = messageOf(error).split('\nRequire stack:')[0]!;

  if (!(error instanceof SyntaxError)) return message;

  const {parseSource} = await import('@coppice/syntax/parser');

  try {
    parseSource(readFileSync(file, 'utf8'), {filename: file});

    return message;
  } catch (parseError) {
    return messageOf(parseError);
  }
}
