import {LineIndex, type Position} from '@coppice/syntax/text';
import {isScalar, type Data} from './value.ts';

/** A value, and where it and its parts stand in the host file. */
export interface Located {
  value: Data;
  start: number;
  /** One for each item or entry; an alias has none. */
  children?: readonly {start: number; node: Located}[];
}

export interface Wrapped {
  source: string;
  /** The host offset of a position in `source`. */
  offsetOf(position: Position): number;
}

function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
}

/** Writes data as the argument of the call that rules match. */
export function wrap(root: Located, wrapper: string): Wrapped {
  let source = `${wrapper}(`;
  const marks = [{offset: 0, host: root.start}];

  function write({value, start, children}: Located, indent: string): void {
    marks.push({offset: source.length, host: start});

    if (isScalar(value)) {
      source += typeof value === 'string' ? quote(value) : Object.is(value, -0) ? '-0' : String(value);

      return;
    }

    const isList = Array.isArray(value);
    let index = 0;

    source += isList ? '[' : '{';

    for (const [key, item] of value.entries()) {
      const child = children?.[index] ?? {start, node: {value: item, start}};

      source += `${index++ ? ',' : ''}\n${indent}  `;
      marks.push({offset: source.length, host: child.start});

      if (!isList) source += key === '__proto__' ? '["__proto__"]: ' : `${quote(String(key))}: `;

      write(child.node, `${indent}  `);
    }

    source += `${index ? `\n${indent}` : ''}${isList ? ']' : '}'}`;
  }

  write(root, '');
  source += ');\n';

  let lines: LineIndex | undefined;

  return {
    source,
    offsetOf(position) {
      const offset = (lines ??= new LineIndex(source)).offsetAt(position);

      let low = 0;

      for (let high = marks.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;

        if (marks[middle]!.offset <= offset) low = middle;
        else high = middle - 1;
      }

      return marks[low]!.host;
    },
  };
}
