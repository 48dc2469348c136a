import {isUnknown, LineIndex} from '@coppice/syntax/text';
import type {RecipeGraph, RecipeImport} from '../define.ts';
import type {Folder} from './folder.ts';

export class FolderGraph implements RecipeGraph {
  readonly #folder: Folder;

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  importsOf(file: string): RecipeImport[] | undefined {
    const {model, pathOf, nameOf} = this.#folder;
    const links = model.graph.linksFrom(pathOf(file));

    if (isUnknown(links)) return undefined;

    const lines = new LineIndex(this.#folder.read(file) ?? '');

    return links.map((link) => ({
      specifier: link.reference.specifier,
      line: lines.positionAt(link.reference.start).line,
      kind: link.reference.kind,
      files: link.targets.map(nameOf),
      package: link.package,
      // It takes a parse.
      get isTypeOnly() {
        return model.graph.isTypeOnly(link);
      },
      doubt: link.doubt?.unknown,
    }));
  }

  resolve(specifier: string, from: string): string | undefined {
    const {model, pathOf, nameOf} = this.#folder;
    const {path} = model.resolver.resolve(specifier, pathOf(from), 'loose');

    return path && nameOf(path);
  }

  declarationOf(file: string, name: string): {file: string; name: string} | undefined {
    const {model, pathOf, nameOf} = this.#folder;
    const origin = model.graph.originOf(pathOf(file), name);

    return origin && !isUnknown(origin) ? {file: nameOf(origin.path), name: origin.name} : undefined;
  }

  entryReasonsOf(file: string): string[] {
    const path = this.#folder.pathOf(file);

    return this.#folder.unused.entries.filter((entry) => entry.path === path).map(({reason}) => reason);
  }
}
