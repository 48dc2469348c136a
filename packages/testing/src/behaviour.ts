// For the built-in rules' own tests. It needs esbuild, so the published harness does not include it.
import assert from 'node:assert/strict';
import {inspect} from 'node:util';
import {createContext, runInContext} from 'node:vm';
import type {Rule} from '@coppice/engine';
import {transformSync} from 'esbuild';
import {formatOfExtension, isJsxFile, isTypeScriptFile} from '@coppice/syntax/text';
import {applyRule, type ApplyOptions} from '@coppice/service/examples';
import {registerTest} from './runner.ts';

export interface RunOptions extends ApplyOptions {
  /** The sources of the modules that the program may import, by specifier. */
  modules?: Readonly<Record<string, string>>;
}

type Rules = Rule | readonly Rule[];

const MODULE_SYNTAX = /(?:^|;)\s*(?:import|export)\b(?![.(])/m;

// The wording of the engine's own errors quotes the code, which a fix may change.
const NATIVE_ERROR = /^(?:Type|Reference|Range|Syntax)Error$/;

function compile(code: string, {filename = 'example.mjs', keepsUnusedImports}: RunOptions): string {
  const isTS = isTypeScriptFile(filename);
  const isModule = MODULE_SYNTAX.test(code);
  const prologue = isModule || formatOfExtension(filename) === 'module' ? '"use strict";' : '';

  if (!isTS && !isModule && !isJsxFile(filename)) return `${prologue}${code}`;

  const tsconfigRaw = {compilerOptions: {verbatimModuleSyntax: keepsUnusedImports, experimentalDecorators: true}};
  const loader = isTS ? (isJsxFile(filename) ? 'tsx' : 'ts') : 'jsx';

  return prologue + transformSync(code, {loader, format: 'cjs', tsconfigRaw}).code;
}

function describeError(error: unknown): string {
  const {name = '', message} = (error ?? {}) as Partial<Error>;

  return `threw ${NATIVE_ERROR.test(name) ? name : (message ?? inspect(error))}`;
}

// A stack holds positions, which a fix moves.
const show = (value: unknown): string => inspect(value, {depth: 6}).replaceAll(/\n\s+at .*/g, '');

/** Runs a program in a new realm, with its promises. Gives what it prints with `log` or `console.log`, and throws. */
export function runProgram(code: string, options: RunOptions = {}): string[] {
  const output: string[] = [];
  const loaded = new Map<string, {exports: unknown}>();
  const log = (...values: unknown[]): void => void output.push(values.map(show).join(' '));
  const fail = (error: unknown): void => void output.push(describeError(error));
  const context = createContext({log, console: {log}, Buffer, URL}, {microtaskMode: 'afterEvaluate'});
  const wrap = (body: string): string => `function (require, module, exports) {${body}\n}`;

  function require(specifier: string): unknown {
    const source = options.modules?.[specifier];

    if (source === undefined) return process.getBuiltinModule(specifier) ?? assert.fail(`no module '${specifier}'`);

    if (!loaded.has(specifier)) {
      const module = {exports: {}};

      loaded.set(specifier, module);
      runInContext(`(${wrap(compile(source, {}))})`, context)(require, module, module.exports);
    }

    return loaded.get(specifier)!.exports;
  }

  const module = {exports: {}};

  context.__start = (main: (...values: unknown[]) => Promise<void>) => [main(require, module, module.exports), fail];

  runInContext(
    `{const [done, fail] = __start(async ${wrap(compile(code, options))}); done.catch((error) => fail(error));}`,
    context,
    {
      timeout: 20_000,
    },
  );

  return Object.keys(module.exports).length > 0 ? [...output, `exports ${Object.keys(module.exports).sort()}`] : output;
}

/** Fixes a program, runs it before and after, and insists on the same output. Gives the fixed text. */
export function expectSameBehaviour(rules: Rules, code: string, options: RunOptions = {}): string {
  const settings = {filename: 'example.mjs', ...options};
  const fixed = applyRule(rules, code, settings).code;
  const before = runProgram(code, settings);

  assert.ok(before.length > 0, `the program shows nothing to compare:\n${code}`);

  if (fixed !== code) assert.deepEqual({output: runProgram(fixed, settings), fixed}, {output: before, fixed});

  return fixed;
}

export interface Programs extends RunOptions {
  /** The rule must change each of these. */
  fixes?: readonly string[];
  /** Each of these looks like a case for the rule, and must be left as it is. */
  traps?: readonly string[];
}

/** Registers a test for each program. They run as `example.mjs`; name a `.cjs` file for sloppy code. */
export function testBehaviour(rules: Rules, {fixes = [], traps = [], ...options}: Programs): void {
  const titleOf = (code: string): string => code.replaceAll(/\s+/g, ' ').trim().slice(0, 90);

  for (const code of fixes)
    registerTest(`fixes ${titleOf(code)}`, () => assert.notEqual(expectSameBehaviour(rules, code, options), code));

  for (const code of traps)
    registerTest(`leaves ${titleOf(code)}`, () => assert.equal(expectSameBehaviour(rules, code, options), code));
}
