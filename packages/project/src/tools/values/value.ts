// What a settings file says, as far as its syntax tells.
import {nameOf} from '@coppice/paths';
import {LineIndex, type Unknown} from '@coppice/syntax/text';

/** A string as it stands in a file. The offsets leave out its quotes. */
export interface Literal {
  file: string;
  start: number;
  end: number;
  /** With its escapes decoded. */
  text: string;
  /** The folder that the code around it joins it to, as in `join(__dirname, 'src')`. */
  base?: string;
}

export interface Text {
  kind: 'text';
  text: string;
  /** The strings that it was put together from. */
  literals: readonly Literal[];
}

export interface Unreadable extends Unknown {
  kind: 'unknown';
  file: string;
  line: number;
}

export interface Table {
  kind: 'table';
  fields: Map<string, {key: Text; value: Value}>;
  /** Why it may have more keys. */
  rest?: Unreadable;
  /** It stands for the settings that a tool hands to a hook, which have every key. */
  isGiven?: boolean;
}

export interface List {
  kind: 'list';
  /** An unreadable item stands for any number of them. */
  items: Value[];
  /** Some items may be absent, or in another order, so an item's position says nothing. */
  isLoose?: boolean;
}

/** Something from a package, or what calling it gave. */
export interface Imported {
  kind: 'imported';
  module: string;
  members: readonly string[];
  /** The package is one of the workspace, so its `defineConfig` is not the tool's. */
  isOwn?: boolean;
  call?: {name: string; args: readonly Value[]};
  reason: Unreadable;
}

export interface Callable {
  kind: 'function';
  call(args: readonly Value[]): Value;
  reason: Unreadable;
}

export type Single =
  | Text
  | Table
  | List
  | Imported
  | Callable
  | Unreadable
  | {kind: 'regexp'; pattern: RegExp; literals: readonly Literal[]}
  | {kind: 'primitive'; value: number | boolean | null | undefined};

export type Value = Single | {kind: 'either'; options: readonly Single[]};

export const NOTHING: Single = {kind: 'primitive', value: undefined};

export const plainText = (text: string): Text => ({kind: 'text', text, literals: []});

const writtenText = (literal: Literal): Text => ({kind: 'text', text: literal.text, literals: [literal]});

export const emptyTable = (): Table => ({kind: 'table', fields: new Map()});

export const givenTable = (): Table => ({...emptyTable(), isGiven: true});

export const optionsOf = (value: Value): readonly Single[] => (value.kind === 'either' ? value.options : [value]);

export function either(values: readonly Value[]): Value {
  const options = [...new Set(values.flatMap(optionsOf))];

  return options.length > 1 ? {kind: 'either', options} : (options[0] ?? NOTHING);
}

export function regExpOf({text, literals}: Text, flags: string | undefined, reason: Unreadable): Single {
  try {
    return {kind: 'regexp', pattern: new RegExp(text, flags), literals};
  } catch {
    return reason;
  }
}

export const isFalsy = (value: Single): boolean => value.kind === 'primitive' && !value.value;

/** The text of a settings file, which words the reasons why a part of it is unknown. */
export class SettingsText {
  readonly file: string;
  readonly text: string;
  #lines: LineIndex | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  unreadable(offset: number, cause: string): Unreadable {
    const {line} = (this.#lines ??= new LineIndex(this.text)).positionAt(offset);

    return {kind: 'unknown', unknown: `${nameOf(this.file)}:${line}: ${cause}`, file: this.file, line};
  }

  string(start: number, end: number, text: string): Text {
    return writtenText({file: this.file, start, end, text});
  }
}
