// dist/loader.cjs, through which the commands and the package's exports run the bundle. Node's own loader would take
// longer over the chunks than a small run takes over its work, and would keep only their outermost compiled code.
import {isAscii} from 'node:buffer';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {Script} from 'node:vm';
import {CodeCache} from './code-cache.ts';
import * as nativeImport from '@coppice/config/native-import';
import * as tuning from '@coppice/service/tuning';

/** The build replaces it. */
declare const IS_DEVELOPMENT_BUILD: boolean;

if (IS_DEVELOPMENT_BUILD) process.setSourceMapsEnabled(true);

type Chunk = (module: {exports: object}, require: typeof requireFromChunk, url: string) => void;

const folder = join(__dirname, 'chunks');
const url = `${pathToFileURL(folder).href}/`;
const modules = new Map<string, object>([
  ['native-import', nativeImport],
  ['tuning', tuning],
]);
let cache: CodeCache | undefined;

/** With `onLoad`, the chunk or Node's module is loaded only when one of its exports is first read. */
function requireFromChunk(specifier: string, onLoad?: (exports: object) => object): unknown {
  const name = specifier.startsWith('./') ? specifier.slice(2, -'.cjs'.length) : undefined;
  const loadNow = (): object => (name === undefined ? (require(specifier) as object) : load(name));

  if (!onLoad || modules.has(name ?? specifier)) return loadNow();

  return new Proxy({}, {get: (_, key) => Reflect.get(onLoad(loadNow()), key)});
}

function compile(name: string): Chunk {
  const filename = join(folder, `${name}.cjs`);

  // Node applies a source map only to a file that it loads itself.
  if (IS_DEVELOPMENT_BUILD) return require(filename) as Chunk;

  const bytes = readFileSync(filename);
  const source = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const script = tuning.withDefaultFlags(() => new Script(source, {filename, cachedData: cache?.get(name)}));

  cache?.add(name, script);

  return script.runInThisContext() as Chunk;
}

/** The exports of a chunk or an entry. Chunks never import each other in a cycle. */
export function load(name: string): object {
  let exports = modules.get(name);

  if (!exports) {
    const module = {exports: {}};

    compile(name)(module, requireFromChunk, `${url}${name}.cjs`);
    modules.set(name, (exports = module.exports));
  }

  return exports;
}

/** Gives the chunks a module that cannot be one of them. */
export function lend(name: string, exports: object): void {
  modules.set(name, exports);
}

/** Runs a command. Other flags run other code, so the first run with each set of them adds to the cache. */
export function start(command: string, argv: string[]): void {
  const opened = (cache = new CodeCache(
    command,
    argv
      .filter((word) => /^--?[a-z-]+$|^(?:scan|fix)$/.test(word))
      .sort()
      .join(' '),
  ));

  process.on('exit', () => tuning.withDefaultFlags(() => opened.save()));
  (load(command) as {main(argv: string[]): unknown}).main(argv);
}

/** A worker is ended from outside, with no time to save, so it saves when it has warmed up. */
export function startWorker(entry: string, work: string): void {
  const opened = (cache = new CodeCache(entry, work));

  (load(entry) as {serve(onWarm: () => void): void}).serve(() => opened.save());
}
