// Specifiers for imports that did not exist, written like those that do.
import {extensionOf, folderOf, isRelative, relativeSpecifier} from '@coppice/paths';
import {outputName, Renames, respell, resolvingTool, type Link, type Project} from '@coppice/project';
import {formatOfExtension, isSourceFile, isTypeScriptFile} from '@coppice/syntax/text';
import type {Sources} from './sources.ts';

export class Speller {
  readonly #sources: Sources;
  readonly #after: Project;

  /** `after` has the files that will be created. */
  constructor(sources: Sources, after: Project = sources.project) {
    this.#sources = sources;
    this.#after = after;
  }

  /** How `from` names `target`, in the manner of `model`. Undefined if nothing fit leads there. */
  like(model: Link, from: string, target: string): string | undefined {
    const {resolver, packages} = this.#after;
    const pairs = [
      {from: model.from, to: from},
      {from: model.targets[0]!, to: target},
    ];
    const renames = new Renames(pairs.filter((pair) => pair.from !== pair.to));
    const found = respell(model.reference, model.from, {
      renames,
      before: this.#sources.project.resolver,
      after: resolver,
    });

    const leadsThere = (specifier: string): boolean =>
      resolver.resolveReference({kind: model.reference.kind, specifier}, from).path === target;

    // No bundler need add `.vue`, and no tool adds `.mjs`.
    const needsExtension =
      (!isSourceFile(target) || formatOfExtension(target)) && !/\.(?:[cm][jt]s|vue|svelte|astro|json|mdx)$/.test(found);
    const specifier = needsExtension ? found + extensionOf(outputName(target)) : found;

    const leavesPackage = packages.scopeOf(from) !== packages.scopeOf(target) && isRelative(specifier);

    return leadsThere(specifier) && !(leavesPackage && !isRelative(model.reference.specifier)) ? specifier : undefined;
  }

  /** The same in the manner of the first of some files that imports another, or else of the project. */
  between(from: string, target: string, neighbours: readonly string[]): string {
    const sources = this.#sources;
    const {packages, resolver} = sources.project;
    const isModel = ({reference, targets: [first], doubt, package: name, from: holder}: Link): boolean =>
      /^(?:import|export)$/.test(reference.kind) &&
      !doubt &&
      !name &&
      !reference.specifier.includes('?') &&
      first !== undefined &&
      first !== holder &&
      isSourceFile(first) &&
      !formatOfExtension(first) &&
      packages.scopeOf(holder) === packages.scopeOf(from);

    const models = [
      ...neighbours.flatMap((path) => sources.linksFrom(path)),
      ...neighbours.flatMap((path) => sources.linksTo(path)),
    ].filter(isModel);

    for (const path of sources.files) {
      if (models.length > 0) break;

      models.push(...sources.linksFrom(path).filter(isModel));
    }

    const isNear = (path: string, other: string): boolean => folderOf(path) === folderOf(other);
    const alike = models.filter((link) => isNear(link.from, link.targets[0]!) === isNear(from, target));

    for (const model of [...alike, ...models]) {
      const found = this.like(model, from, target);

      if (found !== undefined) return found;
    }

    const full = relativeSpecifier(folderOf(from), target);

    if (resolvingTool(resolver, from) && !formatOfExtension(target)) return outputName(full).replace(/\.jsx?$/, '');

    const options = sources.project.tsconfigs.ownerOf(from)?.options;
    const isCompiled = options && !options.allowImportingTsExtensions && !options.rewriteRelativeImportExtensions;

    return isTypeScriptFile(target) && isCompiled ? outputName(full) : full;
  }
}
