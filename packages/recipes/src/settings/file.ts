// Edits to a tool's settings, in JSON, YAML or code. Every other byte stays.
import {isJsonObject} from '@coppice/json';
import {nameOf} from '@coppice/paths';
import {applyEdits, indentAt, isSourceFile, lineEndOf, lineStartAt, type Edit} from '@coppice/syntax/text';
import {stringify} from 'yaml';
import {removalOf} from './removal.ts';
import {readCode, readJson, readYaml, type Setting} from './tree.ts';

export type Keys = readonly (string | number)[];

type Format = 'json' | 'yaml' | 'code';

function formatOf(path: string, text: string): Format {
  if (isSourceFile(path)) return 'code';

  return /\.ya?ml$/.test(path) || (!/\.jsonc?$/.test(path) && !readJson(text)) ? 'yaml' : 'json';
}

const childOf = ({kind, children}: Setting, key: string | number): Setting | undefined =>
  (kind === 'list' ? children[Number(key)] : children.findLast((child) => child.key === key))?.setting;

/** A spread may bring any key. */
const isOpen = ({kind, children}: Setting): boolean =>
  kind === 'code' || (kind === 'object' && children.some(({key}) => key === undefined));

export class SettingsFile {
  readonly path: string;
  readonly #format: Format;
  readonly #prefix: Keys;
  #text: string;
  #root: Setting | undefined;

  /** In a package.json, the settings are under `manifestKey`. */
  constructor(path: string, text: string, manifestKey?: string) {
    this.path = path;
    this.#format = formatOf(path, text);
    this.#prefix = manifestKey && nameOf(path) === 'package.json' ? [manifestKey] : [];
    this.#text = text;
    this.#root = this.#read();
  }

  get text(): string {
    return this.#text;
  }

  get isReadable(): boolean {
    return this.#root !== undefined;
  }

  at(keys: Keys): Setting | undefined {
    return this.#at([...this.#prefix, ...keys]);
  }

  valueAt(keys: Keys): unknown {
    return this.at(keys)?.value;
  }

  /** The string there, or the strings of the list. */
  stringsAt(keys: Keys): string[] {
    const setting = this.at(keys);
    const items = setting?.kind === 'list' ? setting.children.map((child) => child.setting) : [setting];

    return items.flatMap((item) => (typeof item?.value === 'string' ? item.value : []));
  }

  /** The keys of an object, or the indexes of a list. */
  keysAt(keys: Keys): (string | number)[] {
    const setting = this.at(keys);

    return setting?.children.flatMap(({key}, index) => (setting.kind === 'list' ? index : (key ?? []))) ?? [];
  }

  /** Creates the objects on the way. False if that could hide what code puts there. */
  set(keys: Keys, value: unknown): boolean {
    const path = [...this.#prefix, ...keys];
    let setting = this.#root;

    if (!setting) return false;

    for (const [depth, key] of path.entries()) {
      const child: Setting | undefined = childOf(setting, key);

      if (!child) {
        const nested = path.slice(depth + 1).reduceRight((inner, name) => ({[name]: inner}), value);

        if (setting.kind !== 'object' || (isOpen(setting) && typeof nested === 'object')) return false;

        return this.#apply(this.#addition(setting, nested, String(key)));
      }

      setting = child;
    }

    if (setting.kind === 'code' || setting.isBlock) return false;

    return setting.value === value || this.#apply([{...setting, text: this.#inline(value, setting)}]);
  }

  /** Adds to a list. It is made if there is none, and a lone value becomes its first item. */
  append(keys: Keys, item: unknown): boolean {
    const setting = this.at(keys);

    if (!setting) return this.set(keys, [item]);

    if (setting.kind === 'list') return this.#apply(this.#addition(setting, item));

    return setting.kind === 'value' && this.set(keys, [setting.value, item]);
  }

  renameKey(keys: Keys, name: string): boolean {
    const child = this.at(keys.slice(0, -1))?.children.findLast(({key}) => key === keys.at(-1));
    const end = child && this.#text.lastIndexOf(':', child.setting.start);

    return Boolean(child && this.#apply([{start: child.start, end: end!, text: this.#key(name)}]));
  }

  /** Removes a property or an item, with its comma. The comments around it stay. True also if there is none. */
  remove(keys: Keys): boolean {
    const path = [...this.#prefix, ...keys];
    const parent = this.#at(path.slice(0, -1));
    const setting = parent && childOf(parent, path.at(-1)!);

    if (!setting) return !parent || !isOpen(parent);

    return this.#apply(
      removalOf(
        this.#text,
        parent,
        parent.children.findIndex((child) => child.setting === setting),
      ),
    );
  }

  /** For a change that no key describes. False, and no change, if the text would not parse. */
  replaceText(text: string): boolean {
    return this.#apply([{start: 0, end: this.#text.length, text}]);
  }

  /** The value as this file would write it, on one line. */
  print(value: unknown): string {
    return this.#inline(value);
  }

  #at(path: Keys): Setting | undefined {
    return path.reduce<Setting | undefined>((setting, key) => setting && childOf(setting, key), this.#root);
  }

  #read(text = this.#text): Setting | undefined {
    return this.#format === 'code'
      ? readCode(text, this.path)
      : this.#format === 'json'
        ? readJson(text)
        : readYaml(text);
  }

  #apply(edits: readonly Edit[]): boolean {
    const text = applyEdits(this.#text, edits);
    const root = this.#read(text);

    if (root) [this.#text, this.#root] = [text, root];

    return root !== undefined;
  }

  #string(value: string): string {
    const count = (mark: string): number => this.#text.split(mark).length;
    const double = JSON.stringify(value);

    if (this.#format === 'yaml') return /^[a-z][\w/-]*$/i.test(value) ? value : `'${value.replaceAll("'", "''")}'`;

    return this.#format === 'json' || count('"') > count("'") || /['"]/.test(value)
      ? double
      : `'${double.slice(1, -1)}'`;
  }

  #key(name: string): string {
    return this.#format === 'code' && /^[a-z]\w*$/i.test(name) ? name : this.#string(name);
  }

  #inline(value: unknown, replaced?: Setting): string {
    if (typeof value === 'string') {
      const quote = replaced && this.#text[replaced.start];

      return quote === '"' ? JSON.stringify(value) : this.#string(value);
    }

    if (Array.isArray(value)) return `[${value.map((item) => this.#inline(item)).join(', ')}]`;

    if (!isJsonObject(value)) return String(value);

    if (Object.keys(value).length === 0) return '{}';

    const padding = /\{[\w"']/.test(this.#text.replaceAll(/(["'`]).*?\1/g, '$1')) ? '' : ' ';
    const entries = Object.entries(value).map(([key, inner]) => `${this.#key(key)}: ${this.#inline(inner)}`);

    return `{${padding}${entries.join(', ')}${padding}}`;
  }

  /** Objects, and lists of them, get a line for each child. */
  #lines(value: unknown, indent: string, comma: string): string {
    const isList = Array.isArray(value);

    if (!isJsonObject(value) && !(isList && value.length > 0 && (this.#format === 'json' || value.some(isJsonObject))))
      return this.#inline(value);

    if (Object.keys(value).length === 0) return '{}';

    const eol = lineEndOf(this.#text);
    const inner = indent + (/^[ \t]+(?=[^\s*])/m.exec(this.#text)?.[0] ?? '  ');
    const children = Object.entries(value).map(
      ([key, child]) => eol + inner + (isList ? '' : `${this.#key(key)}: `) + this.#lines(child, inner, comma),
    );

    return (isList ? '[' : '{') + children.join(',') + comma + eol + indent + (isList ? ']' : '}');
  }

  #blockAddition(parent: Setting, value: unknown, key?: string): Edit[] {
    const text = this.#text;
    const indent = ' '.repeat(parent.start - lineStartAt(text, parent.start));
    const lines = stringify(key === undefined ? [value] : {[key]: value}, {singleQuote: true})
      .trimEnd()
      .split('\n');
    const last = text.slice(0, parent.end).trimEnd().length;
    const end = last + /^.*/.exec(text.slice(last))![0].length;

    return [{start: end, end, text: lines.map((line) => lineEndOf(text) + indent + line).join('')}];
  }

  #addition(parent: Setting, value: unknown, key?: string): Edit[] {
    if (parent.isBlock) return this.#blockAddition(parent, value, key);

    const text = this.#text;
    const last = parent.children.at(-1);
    const label = key === undefined ? '' : `${this.#key(key)}: `;
    const insertion = (offset: number, inserted: string): Edit => ({start: offset, end: offset, text: inserted});

    if (!last) {
      const isBare = !text.slice(parent.start + 1, parent.end - 1).trim();
      const whole = this.#inline(key === undefined ? [value] : {[key]: value});

      return [isBare ? {...parent, text: whole} : insertion(parent.start + 1, label + this.#inline(value))];
    }

    const {end} = last.setting;
    const indent = indentAt(text, last.start);
    const rest = /^[ \t]*(,)?[ \t]*(?:\/\*.*?\*\/[ \t]*)*(,)?[ \t]*(?:(?:\/\/|#).*)?(?=\r?\n)/.exec(text.slice(end));

    if (!rest || lineStartAt(text, last.start) + indent.length !== last.start)
      return [insertion(end, `, ${label}${this.#inline(value)}`)];

    const comma = rest[1] ?? rest[2] ?? '';
    const line = lineEndOf(text) + indent + label + this.#lines(value, indent, comma) + comma;

    return [insertion(end, comma ? '' : ','), insertion(end + rest[0].length, line)];
  }
}

/** The top-level settings whose values are written out. */
export function plainValuesIn(path: string, text: string): Record<string, unknown> {
  const settings = new SettingsFile(path, text);
  const entries = settings.keysAt([]).map((key) => [key, settings.valueAt([key])] as const);

  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
