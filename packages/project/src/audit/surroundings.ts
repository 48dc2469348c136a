// What the text around a token says of it: whether it is prose, whether it may be a path, and where it counts from.
import {folderOf, nameOf, pathFrom} from '@coppice/paths';
import {isSourceFile, isUnknown, memo} from '@coppice/syntax/text';
import {collectReferences, holdsReferences} from '../files/collect.ts';
import {isSettingsFile, matchesByName, mayBeTsConfig, stringsOf, type WrittenString} from '../files/strings.ts';
import {isWorkflow, stepsOfWorkflow} from '../files/workflows.ts';
import type {Reference} from '../references.ts';
import {pathWordsOf, readScript, type Command} from '../scripts.ts';
import type {Token} from './tokens.ts';

export interface Usage {
  isProse: boolean;
  /** It stands where a path is expected, so a single word such as `src` counts too. */
  expectsPath: boolean;
  /** The folder that a script runs it in, after the change. */
  folder?: string;
}

interface Script {
  start: number;
  end: number;
  script: string;
  folder?: string;
}

const DOCUMENT = /\.(?:mdx?|markdown|rst|adoc|txt)$|^(?:README|LICEN[CS]E|NOTICE|AUTHORS|CONTRIBUTING)$/i;
const PATTERN_LIST = /^\.[\w-]*ignore$|^(?:CODEOWNERS|\.gitattributes)$/;
const SHELL_LINES = /\.(?:mk|bat|cmd|ps1|opts)$|^(?:Makefile|Procfile|justfile)$|Dockerfile|Containerfile/i;
const COMPONENT = /\.(?:vue|svelte|astro)$/;

const PATH_KEY =
  /(?:dir|director(?:y|ies)|(?<!public|base|url)path|root|folder|file|include|exclude|ignore|pattern|entry|cwd|workspace|location|volume)s?$|^(?:src|sources?|context|watch|publish|input|spec|content|packages|functions|public|from|base|build)$/i;

const PATH_CALL =
  /\b(?:(?<!Promise\.)resolve|path\.join|(?<!\.)join|static|(?:readdir|opendir|exists|stat|glob|copy|cp|rm|mkdir)(?:Sync)?|chdir|watch|src|dest)\((?:[^()]|\(\))*['"`]$/;

const FOLDER_VARIABLE = /(?:dir|dirname|root|path|cwd|pwd|workspace|folder)\w*[\s)}>%"']*(?:\+\s*['"`])?$/i;
const MAPPING_KEY = /^(?:exports|imports|typesVersions|alias|moduleNameMapper|workspaces|packages)$/;
const KEY_BEFORE = /([\w-]+)['"]?\s*[:=]\s*(?:\[[^\]]*)?['"`]?$/;
const COMMENT_BEFORE = /(?:^|\s)(?:\/\/|\/\*|<!--)|^\s*\*/;

export const isPatternList = (path: string): boolean => PATTERN_LIST.test(nameOf(path));

/** One file, as it is after the change. It is parsed only when a token in it is in doubt. */
export class Surroundings {
  readonly #text: string;
  readonly #path: string;
  readonly #root: string;
  readonly #commands = new Map<string, Command[]>();
  #strings: WrittenString[] | undefined;
  #stringsByEnd: Map<number, WrittenString> | undefined;
  #scripts: Script[] | undefined;
  #references: Map<number, Reference> | undefined;

  constructor(text: string, path: string, root: string) {
    this.#text = text;
    this.#path = path;
    this.#root = root;
  }

  /** The import, URL or the like that the token is. */
  referenceAt({start}: Token): Reference | undefined {
    const [text, path] = [this.#text, this.#path];

    this.#references ??= new Map(
      (holdsReferences(path) ? collectReferences(text, path, {all: true}) : []).map((found) => [found.start, found]),
    );

    return this.#references.get(start);
  }

  /**
   * Does a file that leaves this glob need no word? A move keeps the compiler's lists and those of ignored files
   * whole, the star of an alias or a subpath selects nothing, and some globs go by a file's name alone.
   */
  mayLoseFiles(token: Token): boolean {
    if (mayBeTsConfig(this.#path) || /ignore$/.test(this.#path)) return true;

    const string = this.#stringAround(token);

    return string !== undefined && (matchesByName(string) || string.keys.some((key) => MAPPING_KEY.test(key)));
  }

  /** Is `other` a further glob of the token's list, which takes files in and not away? */
  isAlternativeTo(token: Token, other: Token): boolean {
    if (other === token || !other.path.includes('*')) return false;

    const [first, second] = [token, other].map((each) => this.#stringAround(each));

    return (
      first?.list !== undefined && first.list === second?.list && ![first, second].some(({text}) => text[0] === '!')
    );
  }

  /** Are they entries of one list, or words of one line? */
  areTogether(a: Token, b: Token): boolean {
    const [first, second] = [a, b].map((token) => this.#stringAround(token)?.list);

    if (first !== undefined || second !== undefined) return first === second;

    return !this.#text.slice(Math.min(a.end, b.end), Math.max(a.start, b.start)).includes('\n');
  }

  /** Undefined for what cannot be a path, as `app.json` is in code outside a string. */
  usageOf(token: Token): Usage | undefined {
    const path = this.#path;
    const before = this.#text.slice(Math.max(0, token.start - 200), token.start).replace(/^[^]*\n/, '');
    const isCode = isSourceFile(path) || COMPONENT.test(path);
    const isComment = isCode || /\.(?:jsonc?|s?css|less|html?)$/.test(path) ? COMMENT_BEFORE : /(?:^|\s)#/;

    if (DOCUMENT.test(nameOf(path)) || isComment.test(before)) return {isProse: true, expectsPath: false};

    if (nameOf(path) === 'package.json' && this.#isPublicName(token)) return undefined;

    if (isPatternList(path)) return {isProse: false, expectsPath: true};

    if (token.path.startsWith('/') && FOLDER_VARIABLE.test(before)) return {isProse: false, expectsPath: true};

    if (isCode && !token.path.includes('/') && !/['"`]/.test(before)) return undefined;

    // In a program, `*.js` may be meant for any folder, and `s*/` is the end of a regular expression.
    if (isCode && /^[^/]*\*/.test(token.path) && !/^\*\*\/\w/.test(token.path) && !isSettingsFile(path))
      return undefined;

    return (
      (isCode ? undefined : this.#inScript(token, before)) ?? {
        isProse: false,
        expectsPath: this.#expectsPath(token, before, isCode),
      }
    );
  }

  #expectsPath({start, end}: Token, before: string, isCode: boolean): boolean {
    const isWhole = /['"`]!?$/.test(before) && /['"`]/.test(this.#text[end] ?? '');

    if (isCode && isWhole && PATH_CALL.test(before)) return true;

    if (isCode && !isSettingsFile(this.#path))
      return isWhole && /(?:dir|directory|folder|cwd|root)$/i.test(KEY_BEFORE.exec(before)?.[1] ?? '');

    const strings = (this.#stringsByEnd ??= new Map(this.#allStrings().map((each) => [each.end, each])));
    const string = strings.get(end);

    if (strings.size === 0) return PATH_KEY.test(KEY_BEFORE.exec(before)?.[1] ?? '');

    return (
      string !== undefined &&
      string.start >= start - 1 &&
      string.role !== 'key' &&
      PATH_KEY.test(string.keys.at(-1) ?? '')
    );
  }

  /** A key of `exports`. */
  #isPublicName({start}: Token): boolean {
    return this.#allStrings().some(
      (each) => each.start === start && each.role === 'key' && each.keys.includes('exports'),
    );
  }

  #stringAround({start, end}: Token): WrittenString | undefined {
    return this.#allStrings().find((each) => each.start <= start && end <= each.end);
  }

  #allStrings(): WrittenString[] {
    return (this.#strings ??= stringsOf(this.#text, this.#path));
  }

  #allScripts(): Script[] {
    const path = this.#path;

    if (nameOf(path) === 'package.json')
      return this.#allStrings()
        .filter(({keys, role}) => keys[0] === 'scripts' && role === 'value')
        .map(({start, end, text}) => ({start, end, script: text, folder: folderOf(path)}));

    if (/\.(?:ba|z)?sh$/.test(path) || nameOf(folderOf(path)) === '.husky' || /^#!.*sh\b/.test(this.#text))
      return [{start: 0, end: this.#text.length, script: this.#text}];

    const steps = isWorkflow(path) ? stepsOfWorkflow(this.#text) : [];

    return (isUnknown(steps) ? [] : steps).flatMap(({script, start, folder}) =>
      start === undefined
        ? []
        : {
            start,
            end: start + script.length,
            script,
            folder: isUnknown(folder) ? undefined : pathFrom(this.#root, folder),
          },
    );
  }

  /** The line of a token in a file that has commands among other things. Where it runs is not known. */
  #lineAt({start}: Token, before: string): Script | undefined {
    if (!SHELL_LINES.test(nameOf(this.#path))) return undefined;

    const line = before + /.*/.exec(this.#text.slice(start, start + 400))![0];

    // Only these instructions of a Dockerfile take paths.
    const script = /^(?:FROM|ENV|ARG|LABEL|USER|\.PHONY)\b|^[\w-]+:/.test(line)
      ? ''
      : line.replace(/^RUN\b|^\s+@/, ({length}) => ' '.repeat(length));

    return {start: start - before.length, end: start - before.length + line.length, script};
  }

  #inScript(token: Token, before: string): Usage | undefined {
    this.#scripts ??= this.#allScripts();

    const found = this.#scripts.find(({start, end}) => start <= token.start && token.end <= end);
    const {script, start = 0, end = 0, folder} = found ?? this.#lineAt(token, before) ?? {};

    if (script === undefined) return undefined;

    const commands = memo(this.#commands, script, () => readScript(script).commands);

    // Escapes of JSON shift the offsets a little, so the nearest word of that text is the one.
    const shift = end - start - script.length;

    const [nearest] = commands
      .flatMap((command) => {
        const paths = new Set(pathWordsOf(command).map((word) => word.end));

        return [command.program ?? [], command.args, command.redirects, command.environment.map(({value}) => value)]
          .flat()
          .filter((word) => start + word.start <= token.start && token.end <= start + word.end + shift)
          .filter((word) => word.text.includes(token.path))
          .map((word) => ({
            command,
            isPath: paths.has(word.end) && word.text.replace(/^!/, '') === token.path,
            distance: Math.abs(start + word.end - token.end),
          }));
      })
      .sort((a, b) => a.distance - b.distance);

    const inner = nearest?.command.folder;

    return {
      isProse: false,
      expectsPath: nearest?.isPath ?? false,
      folder: folder && typeof inner === 'string' ? pathFrom(folder, inner) : undefined,
    };
  }
}
