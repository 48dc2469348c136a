// A migration rewrites so much that it also makes out Prettier's settings where they are code.
import {folderOf, isInside, pathFrom, upFrom} from '@coppice/paths';
import type {Project} from '@coppice/project';
import {plainValuesIn} from '@coppice/recipes';
import {PrettierLayout} from '../prettier-layout.ts';

const IN_CODE = ['.prettierrc', 'prettier.config'].flatMap((stem) =>
  ['js', 'cjs', 'mjs', 'ts'].map((end) => `${stem}.${end}`),
);

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Formats the new text of each file that was formatted before. */
export async function keepFormatted({host}: Project, root: string, texts: Map<string, string>): Promise<void> {
  const layout = new PrettierLayout(root, (path) => {
    const file = [...upFrom(folderOf(path))]
      .filter((folder) => isInside(root, folder))
      .flatMap((folder) => IN_CODE.map((name) => pathFrom(folder, name)))
      .find((name) => host.kindOf(name));

    return file === undefined ? {} : plainValuesIn(file, host.readText(file) ?? '');
  });

  /** A new file has no old text to show that the settings were read right. The scripts that change with it have. */
  async function areSettingsInUse(): Promise<boolean> {
    const scripts = [...texts.keys()].filter((path) => SCRIPT.test(path) && host.readText(path));

    for (const path of scripts) if (await layout.accepts(path, host.readText(path)!)) return true;

    return scripts.length === 0;
  }

  let formatsNew: boolean | undefined;

  for (const [path, text] of texts) {
    const before = host.readText(path) ?? '';

    if (before || (formatsNew ??= await areSettingsInUse())) texts.set(path, await layout.keep(path, before, text));
  }
}
