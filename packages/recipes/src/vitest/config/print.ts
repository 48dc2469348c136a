// Writes new files in the style of the project's own.
import {Code, codeIn, isTable, type Table} from './values.ts';

const LONGEST_LINE = 80;

export class Style {
  readonly #quote: string;
  readonly #indent: string;
  readonly #hasSemicolons: boolean;
  readonly #lineEnd: string;

  /** `sample` is code of the project. */
  constructor(sample: string) {
    const count = (mark: RegExp): number => sample.match(mark)?.length ?? 0;

    this.#quote = count(/(?:\(|from )"/g) > count(/(?:\(|from )'/g) ? '"' : "'";
    this.#indent = /^(?:\t| {4}| {2})(?=[^\s*])/m.exec(sample)?.[0] ?? '  ';
    this.#hasSemicolons = count(/;\r?$/gm) >= count(/^(?:import .*['"]|[\])}]+)\r?$/gm);
    this.#lineEnd = count(/\r\n/g) > count(/(?<!\r)\n/g) ? '\r\n' : '\n';
  }

  string(text: string): string {
    const inner = JSON.stringify(text).slice(1, -1);

    return this.#quote === '"' ? `"${inner}"` : `'${inner.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
  }

  /** For a fixed text of this recipe, whose strings are in single quotes and hold none. */
  quoted(code: string): string {
    return code.replaceAll("'", this.#quote);
  }

  value(value: unknown, depth = 0): string {
    if (value instanceof Code) return value.source;

    if (typeof value === 'string') return this.string(value);

    if (!Array.isArray(value) && !isTable(value)) return String(value);

    const keyOf = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? key : this.string(key));
    const isList = Array.isArray(value);
    const [open, close] = isList ? '[]' : '{}';
    const items = Object.entries(value).map(
      ([key, item]) => (isList ? '' : `${keyOf(key)}: `) + this.value(item, depth + 1),
    );
    const line = items.join(', ');

    if (!line || (isList && !line.includes('\n') && line.length + 2 * depth + 16 <= LONGEST_LINE))
      return open + line + close;

    return [open, ...items.map((item) => `${'  '.repeat(depth + 1)}${item},`), '  '.repeat(depth) + close].join('\n');
  }

  /** Takes code with semicolons that is indented by two spaces. */
  file(code: string): string {
    const text = code.replaceAll(/^(?: {2})+/gm, ({length}) => this.#indent.repeat(length / 2));

    return (this.#hasSemicolons ? text : text.replaceAll(/;$/gm, '')).replaceAll('\n', this.#lineEnd);
  }
}

/** The project's Vite settings, which the new ones add to. */
export interface Base {
  specifier: string;
  isFunction: boolean;
}

export function printConfig(config: Table, style: Style, base?: Base): string {
  const needed = [...new Set(codeIn(config).flatMap(({imports}) => imports))];
  const imports = [
    ...needed.filter((line) => line.includes("'node:")),
    ...needed.filter((line) => !line.includes("'node:")),
    `import { ${base ? 'defineConfig, mergeConfig' : 'defineConfig'} } from 'vitest/config';`,
  ].map((line) => style.quoted(line));
  const own = style.value(config);

  if (!base) return style.file(`${imports.join('\n')}\n\nexport default defineConfig(${own});\n`);

  const merged = base.isFunction
    ? `async (env) => mergeConfig(await viteConfig(env), ${own})`
    : `mergeConfig(viteConfig, ${own})`;

  return style.file(
    `${imports.join('\n')}\nimport viteConfig from ${style.string(base.specifier)};\n\nexport default defineConfig(${merged});\n`,
  );
}
