// A migration rewrites so much that it also makes out Prettier's settings where they are code.
import {folderOf, isInside, pathFrom, upFrom} from '@coppice/paths';
import type {Project} from '@coppice/project';
import {plainValuesIn} from '@coppice/recipes';
import {PrettierLayout} from '../prettier-layout.ts';

const IN_CODE = ['.prettierrc', 'prettier.config'].flatMap((stem) =>
  ['js', 'cjs', 'mjs', 'ts'].map((end) => `${stem}.${end}`),
);

/** Formats the new text of each file that was formatted before. */
export async function keepFormatted({host}: Project, root: string, texts: Map<string, string>): Promise<void> {
  const layout = new PrettierLayout(root, (path) => {
    const file = [...upFrom(folderOf(path))]
      .filter((folder) => isInside(root, folder))
      .flatMap((folder) => IN_CODE.map((name) => pathFrom(folder, name)))
      .find((name) => host.kindOf(name));

    return file === undefined ? {} : plainValuesIn(file, host.readText(file) ?? '');
  });

  for (const [path, text] of texts) texts.set(path, await layout.keep(path, host.readText(path) ?? '', text));
}
