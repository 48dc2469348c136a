import {messageOf, UserError} from '@coppice/config';
import {
  createEditorConfigReader,
  type EditorSettings,
  type PrettierConfig,
  PrettierConfigs,
} from '@coppice/config/styles';
import type {Place} from '@coppice/engine';
import {
  describeUnknownOption,
  FormatOptionError,
  inferParser,
  isFormatOption,
  type PrintOptions,
  resolveOptions,
  restyle,
  RestyleError,
  type StyleChoice,
  styleChoiceOf,
} from '@coppice/printer/styles';
import {isParseError} from '@coppice/syntax/parser';
import {fromJS, LineIndex, toJS} from '@coppice/syntax/text';
import {failurePlace, type LintOptions, type Outcome, type Task} from './task.ts';

/** The style's text, or else why the file has to stay as it is. Neither for a file that the style leaves alone. */
export interface Restyled {
  code?: string;
  style?: StyleChoice['name'];
  failure?: Place;
  notes?: string[];
}

const LINE_ENDS = {lf: '\n', crlf: '\r\n', cr: '\r'};

/** Without a setting, a file keeps its line ends, and JSON its indentation. */
function putoutOptions(
  given: PrintOptions,
  {useTabs, tabWidth, endOfLine}: EditorSettings,
  text: string,
  isJSON: boolean,
): PrintOptions {
  const newline = endOfLine ? LINE_ENDS[endOfLine] : (/\r\n|\n/.exec(text)?.[0] ?? '\n');
  const own = isJSON ? /^[ \t]+(?=["{[])/m.exec(text)?.[0] : undefined;
  const indent = useTabs ? '\t' : tabWidth ? ' '.repeat(tabWidth) : own;

  return {...given, format: {newline, endOfFile: newline, ...(indent && {indent}), ...given.format}};
}

/** Prettier's command warns of an unknown or a deprecated option, and formats without it. */
function knownOptions({path, options}: PrettierConfig, notes: string[]): PrettierConfig['options'] {
  const known = {...options};

  for (const name of Object.keys(options)) {
    if (name === 'jsxBracketSameLine')
      notes.push(`${path}: '${name}' is deprecated and ignored. Use 'bracketSameLine'.`);
    else if (isFormatOption(name)) continue;
    else notes.push(`${path}: Ignored. ${describeUnknownOption(name)}`);

    delete known[name];
  }

  return known;
}

function firstDifference(before: string, after: string): Place['position'] {
  let offset = 0;

  while (offset < before.length && before[offset] === after[offset]) offset++;

  return new LineIndex(before).positionAt(offset);
}

/** Writes whole files in a style: the fixed ones for the `printer` setting, and all for `--reformat`. */
export class Restyler {
  readonly #editorSettingsOf = createEditorConfigReader();
  readonly #prettier: PrettierConfigs;

  constructor({cwd, untrusted}: LintOptions) {
    this.#prettier = new PrettierConfigs(cwd, !untrusted);
  }

  /** `wanted` is the flag's value, which is empty when it leaves the choice to the project. */
  async #choose({path, settings}: Task, wanted: string | undefined): Promise<StyleChoice | undefined> {
    const configured = styleChoiceOf(settings.printer);

    if (wanted === undefined || (configured && (wanted === '' || wanted === configured.name))) return configured;

    return styleChoiceOf(wanted || ((await this.#prettier.configFor(path)) ? 'prettier' : 'putout'));
  }

  async #print(text: string, {path}: Task, choice: StyleChoice, notes: string[]): Promise<string | undefined> {
    const parser = inferParser(path);
    const editor = this.#editorSettingsOf(path);

    // A file like `.prettierrc` may as well be YAML.
    if (!parser || (/[/\\]\.\w+rc$/.test(path) && !/^\s*[{/]/.test(text))) return undefined;

    if (choice.name === 'putout') {
      const isJSON = parser.startsWith('json');
      const options = putoutOptions(choice.options, editor, text, isJSON);

      if (!isJSON) return restyle(text, {name: 'putout', options}, {filename: path});

      if (parser === 'json5' || text.trim() === '') return undefined;

      // The line end keeps a last comment from swallowing the wrapper's parenthesis.
      const printed = restyle(toJS(`${text}\n`), {name: 'putout', options}, {isJSON: true});

      return /\);\s*$/.test(printed) && /^\w+\([[{]/.test(printed)
        ? fromJS(printed).trimEnd() + options.format!.endOfFile
        : undefined;
    }

    if (this.#prettier.isIgnored(path)) return undefined;

    const config = await this.#prettier.configFor(path);
    const configured = config && knownOptions(config, notes);

    try {
      resolveOptions({parser, ...configured});
    } catch (error) {
      throw new UserError(`${config?.path}: ${messageOf(error)}`, undefined, error);
    }

    return restyle(text, {name: 'prettier', options: {...editor, ...configured, ...choice.options}}, {filename: path});
  }

  async restyle(text: string, task: Task, wanted?: string): Promise<Restyled> {
    try {
      const choice = await this.#choose(task, wanted);
      const notes: string[] = [];

      return choice ? {code: await this.#print(text, task, choice, notes), style: choice.name, notes} : {};
    } catch (error) {
      if (error instanceof FormatOptionError)
        throw new UserError(`The 'printer' setting for ${task.path}: ${error.message}`, undefined, error);

      if (error instanceof RestyleError)
        return {failure: failurePlace('reformat', `Not reformatted: ${error.message}`, 'guard')};

      if (error instanceof RangeError) return {failure: failurePlace('reformat', `Not reformatted: ${error.message}`)};

      if (!isParseError(error)) throw error;

      const {line, column} = 'start' in error.loc ? (error.loc.start as Place['position']) : error.loc;

      return {failure: {...failurePlace('parser', error.message.split('\n')[0]!, 'parse'), position: {line, column}}};
    }
  }

  /** Stands in for linting: a file that differs from its style has one finding, whose fix is the whole text. */
  async reformat(task: Task, wanted: string, fix: boolean): Promise<Outcome> {
    const {code = task.text, style, failure, notes} = await this.restyle(task.text, task, wanted);

    if (failure) return {places: [failure], fixed: [], overflowed: failure.failure === 'crash'};

    if (code === task.text) return {places: [], fixed: [], notes};

    const place: Place = {
      rule: 'reformat',
      message: `Reformat in ${style === 'putout' ? 'Putout' : 'Prettier'}'s style`,
      position: firstDifference(task.text, code),
      fixable: true,
    };

    return fix ? {places: [], fixed: [place], code, notes} : {places: [place], fixed: [], notes};
  }
}
