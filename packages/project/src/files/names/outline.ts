// The names of a plain ES module, read without a parse. Whatever is not plain is left to the parser.
import type {Part, ScriptPart} from '@coppice/processors/parts';
import {isDeclarationFile, mayHoldJsx} from '@coppice/syntax/text';
import {Scanner} from '../../scanner.ts';
import type {Outline} from './model.ts';
import {jsxRuntimesOf, stringsOf} from './strings.ts';

export interface Survey {
  /** Left out if it takes a parse. */
  outline?: Outline;
  strings: string[];
}

interface Listed {
  name: string;
  alias: string;
  isType: boolean;
}

/** A space stands for any white space. */
const sticky = (source: string): RegExp => new RegExp(source.replaceAll(' ', String.raw`\s*`), 'y');

const ID = String.raw`[\w$]+(?![\w$\\\u0080-\uFFFF])`;
const BRACES = String.raw`\{([\w$\s,]*)\}`;
const IMPORT = sticky(
  String.raw`import\b (?:(type\b(?! (?:,|from ['"])))? (?:(${ID}) ,? )?(?:${BRACES}|\* as\s+(${ID}))? from )?['"]`,
);
const NO_STATEMENT = sticky(String.raw`\w+ [(.:?,;)}]`);
const DEFAULT = sticky(String.raw`export\s+default\b (${ID})?`);
const DECLARATION = sticky(
  String.raw`export\s+(?:(?:async|abstract)\s+)?(function\b \*?|(?:class|(?:const\s+)?enum|interface|type|const)\b) (${ID})`,
);
const LIST = sticky(String.raw`export (type )?${BRACES}( from ['"])?`);
const STAR = sticky(String.raw`export (type )?\* (?:as\s+(${ID}) )?from ['"]`);
const LATE_FROM = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*from\b/y;
const BLOCK = sticky(String.raw`\w+\s+(?:[\w$.]+ \{|['"]|\{)`);
const ITEM = /^(type\s+)?([\w$]+)(?:\s+as\s+([\w$]+))?$/;
const NEXT_STATEMENT = /\n(?:const|let|var|function|class|type|interface|import|async)\b|\bexport\s|$/g;
const NEXT_DECLARATOR = /,\s*(?:[\w$]+\s*(?::[^=,;()\n]+)?|\{[\w$\s,:]*\}\s*|\[[\w$\s,]*\]\s*)=(?![=>])/g;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;

  return pattern.exec(text);
}

function listedIn(braces: string, isType: boolean): Listed[] | undefined {
  const listed: Listed[] = [];

  for (const written of braces.split(',')) {
    const text = written.trim();
    const item = ITEM.exec(text);

    if (item) listed.push({name: item[2]!, alias: item[3] ?? item[2]!, isType: isType || Boolean(item[1])});
    else if (text) return undefined;
  }

  return listed;
}

/** As in `const a = 1, b = 2`. A wrong yes costs a parse, and a wrong no leaves `b` unreported. */
function mayDeclareMore(code: string): boolean {
  let depth = 0;
  let offset = 0;

  for (const {index} of code.matchAll(NEXT_DECLARATOR)) {
    for (; offset < index; offset++)
      depth += Number('([{'.includes(code[offset]!)) - Number(')]}'.includes(code[offset]!));

    if (depth <= 0) return true;
  }

  return false;
}

class Reader {
  readonly outline: Outline = {format: 'module', imports: [], exports: [], exportsAll: []};
  /** The text around the comments. */
  readonly pieces: string[] = [];
  isPlain = true;
  readonly #imported = new Set<string>();
  readonly #exported: string[] = [];
  #hasOtherImports = false;
  #text = '';
  #offset = 0;

  /** `offset` is that of the script in its file. */
  read(text: string, offset: number, filename: string): void {
    let end = 0;

    this.#text = text;
    this.#offset = offset;

    const scanner: Scanner = new Scanner(
      text,
      {
        words: 'import|exports?|namespace|module|global',
        word: (start, word) => {
          const before = scanner.previousEnd(start);
          const isMember = text[before - 1] === '.' && text[before - 2] !== '.';

          if (word === 'exports') this.isPlain &&= isMember && !text.endsWith('module.', before);
          else if (isMember || matchAt(NO_STATEMENT, text, start)) return;
          else if (word === 'import') this.#import(start);
          else if (word !== 'export') this.isPlain &&= !matchAt(BLOCK, text, start);
          else this.#export(start);
        },
        comment: (start, commentEnd) => {
          if (start >= end) this.pieces.push(text.slice(end, start));

          end = Math.max(end, commentEnd);
        },
      },
      mayHoldJsx(filename),
    );

    scanner.scan(text.length);
    this.pieces.push(text.slice(end));

    // What is imported only to be exported again is used only if that export is.
    const passesOn = this.#exported.some((name) => this.#hasOtherImports || this.#imported.has(name));

    if (passesOn) this.isPlain = false;
  }

  #endOf(match: RegExpExecArray): number {
    return this.#offset + match.index + match[0].length;
  }

  /** One that is left out here is parsed if it leads to a file of the project. */
  #import(start: number): void {
    const match = matchAt(IMPORT, this.#text, start);
    const {1: type, 2: local, 3: braces = '', 4: namespace} = match ?? [];
    const listed = match && listedIn(braces, Boolean(type));

    if (!listed) {
      this.#hasOtherImports = true;

      return;
    }

    if (local) listed.unshift({name: 'default', alias: local, isType: Boolean(type)});

    for (const {alias} of listed) this.#imported.add(alias);

    if (namespace) this.#imported.add(namespace);
    else
      this.outline.imports.push({
        start: this.#endOf(match),
        names: listed.map(({name, isType}) => ({name, ...(isType && {isType})})),
      });
  }

  #export(start: number): void {
    const text = this.#text;
    const {exports, exportsAll, imports} = this.outline;
    let match: RegExpExecArray | null;

    if ((match = matchAt(DECLARATION, text, start))) {
      const [name, end] = [match[2]!, this.#endOf(match)];

      exports.push({name, end, ...((match[1] === 'type' || match[1] === 'interface') && {isType: true})});

      if (match[1] === 'const' && mayDeclareMore(text.slice(start, matchAt(NEXT_STATEMENT, text, start + 1)!.index)))
        this.isPlain = false;
    } else if ((match = matchAt(DEFAULT, text, start))) {
      exports.push({name: 'default'});

      if (match[1] && !/^(?:function|class|async|abstract|new)$/.test(match[1])) this.#exported.push(match[1]);

      this.isPlain &&= match[1] !== 'from';
    } else if ((match = matchAt(STAR, text, start))) {
      const [isType, at] = [Boolean(match[1]), this.#endOf(match)];

      imports.push({start: at, names: []});

      if (match[2]) exports.push({name: match[2], isType, from: {start: at, name: '*'}});
      else exportsAll.push({start: at, isType});
    } else {
      this.#exportList(matchAt(LIST, text, start));
    }
  }

  #exportList(match: RegExpExecArray | null): void {
    const listed = match && listedIn(match[2]!, Boolean(match[1]));

    if (!listed || (!match[3] && matchAt(LATE_FROM, this.#text, match.index + match[0].length))) {
      this.isPlain = false;

      return;
    }

    const start = this.#endOf(match);

    if (match[3]) this.outline.imports.push({start, names: listed.map(({name}) => ({name, isPassedOn: true}))});

    for (const {name, alias, isType} of listed) {
      this.outline.exports.push({name: alias, ...(isType && {isType}), ...(match[3] && {from: {start, name}})});

      if (!match[3]) this.#exported.push(name);
    }
  }
}

const COMPONENT = /\.(?:vue|svelte|astro)$/i;

/** Overloads, and a value and a type of one name, are one export. */
function merged(outline: Outline): Outline {
  const byName = new Map<string, Outline['exports'][number]>();

  for (const found of outline.exports) {
    const known = byName.get(found.name);

    if (!known) byName.set(found.name, found);
    else if (known.isType) byName.set(found.name, {...found, end: known.end});
  }

  return {...outline, exports: [...byName.values()]};
}

export function surveyScript(text: string, path: string): Survey {
  const reader = new Reader();

  reader.read(text, 0, path);

  return {
    ...(reader.isPlain && !isDeclarationFile(path) && {outline: merged(reader.outline)}),
    strings: [...stringsOf(reader.pieces.join(' ')), ...jsxRuntimesOf(text)],
  };
}

export function surveyParts(text: string, path: string, parts: readonly Part[]): Survey {
  const reader = new Reader();
  const scripts = parts.filter((part): part is ScriptPart => part.kind === 'script');

  for (const {start, end, extension} of scripts) reader.read(text.slice(start, end), start, `part.${extension}`);

  const {exports, exportsAll} = reader.outline;

  // Its other exports may be props, and a script for the browser is a module of its own.
  const isPlain =
    reader.isPlain &&
    COMPONENT.test(path) &&
    exportsAll.length === 0 &&
    exports.every(({name, from}) => name === 'default' && !from);

  return {
    ...(isPlain && {outline: {...reader.outline, exports: [{name: 'default'}]}}),
    strings: stringsOf(reader.pieces.join(' ')),
  };
}
