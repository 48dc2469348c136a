import type {Link} from '@coppice/project';
import {isUnknown} from '@coppice/syntax/text';
import type {ImportedNames, KeptImport} from '../define.ts';
import {redirectImports, type NamedLink} from '../exports/redirect/redirect-imports.ts';
import {Sites} from '../exports/sites.ts';
import {Refusal} from '../exports/sources.ts';
import {RecipeError} from './errors.ts';
import type {Folder} from './folder.ts';
import {whyLeftAlone} from './rules.ts';

export function redirectIn(folder: Folder, imports: readonly ImportedNames[]): KeptImport[] {
  const {sources, pathOf, nameOf} = folder;
  const leftAlone = new Map<Link, string>();

  /** The members of a namespace, and the names in a comment, have no specifier to change. */
  function namedLinksOf({file, specifier, names}: ImportedNames): NamedLink[] {
    const path = pathOf(file);

    if (!folder.entryOf(file)) throw new RecipeError(`There is no file '${file}', or it is ignored`);

    const links = sources.linksFrom(path).filter((link) => link.reference.specifier === specifier && link.targets[0]);
    const state = isUnknown(sources.project.files.namesOf(path)) ? 'not readable' : whyLeftAlone(folder, file);

    return links.flatMap((link) => {
      if (state) leftAlone.set(link, `the file is ${state}`);

      const sites = state ? [] : (Sites.of(sources, link)?.found ?? []);

      return sites.flatMap(({kind, name}) => (kind === 'specifier' && names.includes(name) ? {link, name} : []));
    });
  }

  try {
    const {texts, kept} = redirectImports(sources, imports.filter(({names}) => names.length > 0).flatMap(namedLinksOf));

    for (const [path, text] of texts) folder.write(nameOf(path), text);

    // The lines are those of the new texts.
    return [...leftAlone, ...kept].map(([{from, reference}, reason]) => {
      const link = folder.sources.linksFrom(from).find((each) => each.reference.specifier === reference.specifier);

      return {file: nameOf(from), line: folder.sources.lineAt(from, link?.reference.start ?? 0), reason};
    });
  } catch (error) {
    throw error instanceof Refusal ? new RecipeError(error.message) : error;
  }
}
