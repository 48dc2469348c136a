// What a piece of code may read and change, so that one can tell whether two pieces may trade places.

/** The environment, global variables and files. */
export const WORLD = '<world>';
/** Anything whose order shows: output, timers, listeners. */
export const OUTPUT = '<output>';
/** The files alone, which is all that loading JSON depends on. */
export const FILES = '<files>';
/** The built-in objects, which any call depends on. */
export const BUILTINS = '<builtins>';

/** Each item is one of those above, or a module whose state is meant. */
export class EffectSet {
  readonly reads = new Set<string>();
  readonly changes = new Set<string>();

  add(other: EffectSet): this {
    for (const item of other.reads) this.reads.add(item);

    for (const item of other.changes) this.changes.add(item);

    return this;
  }

  conflictsWith(other: EffectSet): boolean {
    return (
      [...this.changes].some((item) => other.reads.has(item) || other.changes.has(item)) ||
      [...other.changes].some((item) => this.reads.has(item))
    );
  }
}

const CONSTANT_GLOBAL = new RegExp(
  `^(?:${[
    'undefined|NaN|Infinity|require|module|exports|__dirname|__filename|define|window|self|document|navigator',
    String.raw`Object|Function|Array|String|Number|Boolean|Symbol|BigInt|RegExp|Date|Math|JSON|Reflect|Proxy`,
    'Promise|Intl|DataView|Atomics|Iterator',
    String.raw`\w*Error|(?:Weak)?(?:Map|Set|Ref)|FinalizationRegistry|\w+Array|\w*ArrayBuffer`,
    String.raw`Buffer|URL|URLSearchParams|Text\w+coder|Abort\w+|Event\w*|structuredClone|parse\w+|is(?:NaN|Finite)`,
    String.raw`\w+codeURI\w*|(?:un)?escape|atob|btoa|performance|crypto|eval`,
    String.raw`process\.(?:platform|arch|versions?|pid|execPath|release|binding|features|hrtime|uptime|memoryUsage)`,
  ].join('|')})(?:\\.|$)`,
);

const PURE_BUILTIN = new RegExp(
  String.raw`^node:(?:assert|async_hooks|buffer|constants|crypto|events|os|path|perf_hooks|` +
    String.raw`diagnostics_channel\.(?:channel|tracingChannel)|punycode|querystring|stream|string_decoder|tty|url|util|v8|vm|zlib)\b`,
);
// Dates, paths and the home folder follow these, so they count as part of the built-ins.
const SETTING = /^process\.(?:chdir|env\.(?:TZ|HOME|TMPDIR|LANG|LC_\w+))$/;
// Calls that print, listen or schedule, and change nothing that other code reads.
const ONLY_ORDERED = new RegExp(
  String.raw`^(?:console\.|process\.(?:std|on|nextTick|emit)|(?:set|clear)[A-Z]|queueMicrotask|` +
    String.raw`node:(?:test|timers)|(?:describe|it|test|before\w*|after\w*)\b)`,
);
const READING_CALL = new RegExp(
  String.raw`(?:^|\.)(?:read|stat|lstat|exists|access|realpath|cwd|get|is|has|createServer|Agent|slice|` +
    String.raw`includes|indexOf|split|to[A-Z]|trim|match|startsWith|some|find|filter|map|join)\w*$`,
);

/** For a global such as `process.env.HOME`, or a built-in module's member such as `node:fs.readFileSync`. */
export function addExternalEffect(effects: EffectSet, name: string, action: 'read' | 'call' | 'write'): void {
  const plain = name.replace(/^(?:node:(?=process|console)|(?:globalThis|global)\.)/, '');
  const isConstant = CONSTANT_GLOBAL.test(plain) || PURE_BUILTIN.test(plain);

  if (action === 'write') {
    effects.changes.add(WORLD);

    if (isConstant || SETTING.test(plain) || /^(?:node:|console\.|process\.(?!env|argv|exitCode|title))/.test(plain))
      effects.changes.add(BUILTINS);

    return;
  }

  effects.reads.add(BUILTINS);

  if (isConstant || (action === 'read' && /^(?:node:|console\b|(?:set|clear)[A-Z]|process\.nextTick)/.test(plain)))
    return;

  if (!plain.startsWith('console.')) effects.reads.add(WORLD);

  if (action === 'read' || READING_CALL.test(plain)) return;

  effects.changes.add(OUTPUT);

  if (!ONLY_ORDERED.test(plain)) effects.changes.add(WORLD);

  if (/^node:(?:fs|child_process)/.test(plain)) effects.changes.add(FILES);

  if (plain.startsWith('node:module') || SETTING.test(plain)) effects.changes.add(BUILTINS);
}
