// The values that Jest's settings are read into, and that Vitest's are written from.

/** What cannot be read without running it, or has to be written as code. */
export class Code {
  readonly source: string;
  /** The import statements that it needs. */
  readonly imports: readonly string[];

  constructor(source: string, ...imports: string[]) {
    this.source = source;
    this.imports = imports;
  }
}

export type Table = Record<string, unknown>;

export const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const tableOf = (value: unknown): Table => (isTable(value) ? value : {});

export const stringsOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');

export function codeIn(value: unknown): Code[] {
  if (value instanceof Code) return [value];

  return Array.isArray(value) || isTable(value) ? Object.values(value).flatMap(codeIn) : [];
}

/** Merges tables at any depth, and joins lists. */
export function mergeInto(target: Table, source: Table): void {
  for (const [key, value] of Object.entries(source)) {
    const old = target[key];

    if (isTable(old) && isTable(value)) mergeInto(old, value);
    else if (Array.isArray(old) && Array.isArray(value)) target[key] = [...new Set([...old, ...value])];
    else target[key] = value;
  }
}
