import type {Link} from '@coppice/project';
import type {Node} from '@coppice/syntax';
import {isSourceFile, isUnknown} from '@coppice/syntax/text';
import type {RecipeGraph, RecipeImport} from '../define.ts';
import {Sites} from '../exports/sites.ts';
import type {Folder} from './folder.ts';

function onlyPassesOn(node: Node): boolean {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.specifiers.length > 0;
    case 'ExportNamedDeclaration':
      return !node.declaration;
    case 'ExportDefaultDeclaration':
      return node.declaration.type === 'Identifier';
    default:
      return node.type === 'ExportAllDeclaration';
  }
}

export class FolderGraph implements RecipeGraph {
  readonly #folder: Folder;

  constructor(folder: Folder) {
    this.#folder = folder;
  }

  importsOf(file: string): RecipeImport[] | undefined {
    const links = this.#folder.model.graph.linksFrom(this.#folder.pathOf(file));

    return isUnknown(links) ? undefined : links.map((link) => this.#describe(link));
  }

  importersOf(file: string): RecipeImport[] {
    const {sources, pathOf} = this.#folder;

    return sources.linksTo(pathOf(file)).map((link) => this.#describe(link));
  }

  isBarrel(file: string): boolean {
    const {sources, pathOf} = this.#folder;
    const path = pathOf(file);
    const outline = isSourceFile(path) ? sources.project.files.outlineOf(path) : undefined;

    if (!outline || isUnknown(outline) || outline.exports.some(({from}) => !from)) return false;

    if (outline.exports.length + outline.exportsAll.length === 0 || isUnknown(sources.project.files.namesOf(path)))
      return false;

    const {body, directives} = sources.documentOf(path).scripts[0]!.file.program;

    return directives.every(({value}) => value.value === 'use strict') && body.every(onlyPassesOn);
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

  #describe(link: Link): RecipeImport {
    const {sources, nameOf} = this.#folder;
    const {graph} = sources.project;
    const {from, reference} = link;
    const line = sources.lineAt(from, reference.start);

    return {
      file: nameOf(from),
      specifier: reference.specifier,
      line,
      kind: reference.kind,
      files: link.targets.map(nameOf),
      package: link.package,
      doubt: link.doubt?.unknown,
      // These take a parse.
      get isTypeOnly() {
        return graph.isTypeOnly(link);
      },
      get names() {
        return graph.importOf(link)?.names.map(({name}) => name) ?? [];
      },
      get isWhole() {
        const sites = graph.importOf(link) && Sites.of(sources, link);

        return !sites?.found.some(({kind}) => kind === 'specifier');
      },
    };
  }
}
