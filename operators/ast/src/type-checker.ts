type Test = (value: never) => unknown;

/** `'+: selector -> Type'`, or the same up to the selector with a function or a comparison after it. */
export type TypeCheck = string | Test | readonly [string, Test] | readonly [string, string, unknown];

interface Line {
  accepts: boolean;
  fits(subject: unknown, context: unknown): boolean;
}

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  '=': (a, b) => a === b,
  '==': (a, b) => a === b,
  '===': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '!==': (a, b) => a !== b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
};

function testOf(target: string, rest: readonly unknown[]): (value: unknown, context: unknown) => unknown {
  const [first, operand] = rest;

  if (typeof first === 'function') return first as (value: unknown) => unknown;

  if (typeof first === 'string') {
    if (!Object.hasOwn(COMPARISONS, first)) throw new TypeError(`'${first}' is not a comparison`);

    return (value) => COMPARISONS[first]!(value as number, operand as number);
  }

  if (target === '+') return Boolean;

  return target === '-' ? (value) => !value : (value) => (value as {type?: unknown} | null)?.type === target;
}

function readLine(check: TypeCheck): Line {
  const [text, ...rest] = typeof check === 'function' ? ['+', check] : typeof check === 'string' ? [check] : check;
  const [, sign, body] = /^(?:([+-])(?::|$))?(.*)$/s.exec(text)!;
  const [left = '', right] = body!.split('->').map((part) => part.trim());
  const [selector, target] = right !== undefined || rest.length > 0 ? [left, right ?? ''] : ['', left];
  const keys = selector ? selector.split('.') : [];
  const isNegated = target.startsWith('!');
  const test = testOf(target.replace(/^!/, ''), rest);

  return {
    accepts: sign !== '-',
    fits(subject, context) {
      const value = keys.reduce((from, key) => (from as Record<string, unknown> | null)?.[key], subject);

      return Boolean(test(value, context)) !== isNegated;
    },
  };
}

/** A test of a path, from lines of which the first that fits decides: `+` accepts and `-` rejects. */
export function createTypeChecker(checks: readonly TypeCheck[]): (path: unknown, context?: unknown) => boolean {
  const lines = checks.map(readLine);

  if (!lines.some(({accepts}) => accepts)) throw new TypeError(`A type checker needs a line that starts with '+'`);

  return (path, context) => lines.find((line) => line.fits(path, context))?.accepts ?? false;
}
