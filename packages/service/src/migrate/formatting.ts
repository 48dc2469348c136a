// A project that checks its layout with Prettier must pass that check after a migration too.
import {UserError} from '@coppice/config';
import {createEditorConfigReader, PrettierConfigs} from '@coppice/config/styles';
import {folderOf, isInside, pathFrom, upFrom} from '@coppice/paths';
import {FormatOptionError, inferParser, isFormatOption, restyle, RestyleError} from '@coppice/printer/styles';
import {dependenciesOf, type Project} from '@coppice/project';
import {plainValuesIn} from '@coppice/recipes';
import {isParseError} from '@coppice/syntax/parser';

const IN_CODE = ['.prettierrc', 'prettier.config'].flatMap((stem) =>
  ['js', 'cjs', 'mjs', 'ts'].map((end) => `${stem}.${end}`),
);

type Options = Record<string, unknown>;

function formatted(text: string, filename: string, options: Options): string | undefined {
  try {
    return restyle(text, {name: 'prettier', options}, {filename});
  } catch (error) {
    if (
      error instanceof RestyleError ||
      error instanceof FormatOptionError ||
      error instanceof RangeError ||
      isParseError(error)
    )
      return undefined;

    throw error;
  }
}

/** Formats the new text of each file that was formatted before, so that only what the migration wrote is laid out anew. */
export async function keepFormatted(
  {host, packages}: Project,
  root: string,
  texts: Map<string, string>,
): Promise<void> {
  const configs = new PrettierConfigs(root, false);
  const editorSettingsOf = createEditorConfigReader();

  async function optionsFor(path: string, folders: readonly string[]): Promise<Options> {
    try {
      return (await configs.configFor(path))?.options ?? {};
    } catch (error) {
      if (!(error instanceof UserError)) throw error;

      // Settings in code are not run. If they are misread, the old text does not come out as it is, and is left alone.
      const file = folders
        .flatMap((folder) => IN_CODE.map((name) => pathFrom(folder, name)))
        .find((name) => host.kindOf(name));

      return file === undefined ? {} : plainValuesIn(file, host.readText(file) ?? '');
    }
  }

  for (const [path, text] of texts) {
    const folders = [...upFrom(folderOf(path))].filter((folder) => isInside(root, folder));
    const hasPrettier = folders
      .flatMap((folder) => packages.at(folder) ?? [])
      .some((owner) => dependenciesOf(owner).includes('prettier'));

    if (!hasPrettier || !inferParser(path) || configs.isIgnored(path)) continue;

    const own = Object.entries(await optionsFor(path, folders)).filter(([name]) => isFormatOption(name));
    const options = {...editorSettingsOf(path), ...Object.fromEntries(own)};
    const before = host.readText(path) ?? '';
    const after = formatted(text, path, options) ?? text;

    if (after !== text && formatted(before, path, options) === before) texts.set(path, after);
  }
}
