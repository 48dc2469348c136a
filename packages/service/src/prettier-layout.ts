// A file that passed Prettier's check before a change passes it afterwards.
import {UserError} from '@coppice/config';
import {createEditorConfigReader, PrettierConfigs} from '@coppice/config/styles';

type Options = Record<string, unknown>;

const LEAST_OPENING = 400;

/** Its first statements, up to an empty line. If that line is inside something, they do not parse, and prove nothing. */
function openingOf(text: string): string | undefined {
  const gap = text.slice(LEAST_OPENING).search(/(?<=[;}]\r?\n)\r?\n\S/);

  return gap < 0 ? undefined : text.slice(0, LEAST_OPENING + gap);
}

export class PrettierLayout {
  readonly #configs: PrettierConfigs;
  readonly #editorSettingsOf = createEditorConfigReader();
  readonly #readCode: ((path: string) => Options | undefined) | undefined;

  /** Settings in code are never run. `readCode` may make out those for a file; without it, the file is left as it is. */
  constructor(folder: string, readCode?: (path: string) => Options | undefined) {
    this.#configs = new PrettierConfigs(folder, false);
    this.#readCode = readCode;
  }

  /** `after`, formatted if `before` was. So only what the change wrote is laid out anew, and a misread setting does no harm. */
  async keep(path: string, before: string, after: string): Promise<string> {
    const options = await this.#optionsFor(path);

    if (!options) return after;

    const {formatIfPossible} = await import('./format.ts');
    const opening = openingOf(before);

    // A file in another style shows that in its first lines, which spares two layouts of all of it.
    if (opening && (formatIfPossible(opening, path, options) ?? opening) !== opening) return after;

    const formatted = formatIfPossible(after, path, options) ?? after;

    return formatted !== after && formatIfPossible(before, path, options) === before ? formatted : after;
  }

  /** Does the text pass Prettier's check, with the settings as they were read? */
  async accepts(path: string, text: string): Promise<boolean> {
    const options = await this.#optionsFor(path);

    return options !== undefined && (await import('./format.ts')).formatIfPossible(text, path, options) === text;
  }

  async #optionsFor(path: string): Promise<Options | undefined> {
    try {
      const own =
        (await this.#configs.configFor(path))?.options ?? (this.#configs.isDeclaredFor(path) ? {} : undefined);

      return this.#complete(path, own);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;

      return this.#complete(path, this.#readCode?.(path));
    }
  }

  #complete(path: string, own: Options | undefined): Options | undefined {
    return own && !this.#configs.isIgnored(path) ? {...this.#editorSettingsOf(path), ...own} : undefined;
  }
}
