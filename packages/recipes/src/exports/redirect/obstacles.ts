// Why an import has to go on passing through the files that re-export its name.
import {hasOwnEffect} from '@coppice/plugin-unused/loading';
import type {Link} from '@coppice/project';
import {isDeclarationFile, isSourceFile, isUnknown, memo} from '@coppice/syntax/text';
import type {Route} from '../route.ts';
import {Sites} from '../sites.ts';
import {quoted, type Sources} from '../sources.ts';

export class Obstacles {
  readonly #sources: Sources;
  readonly #byFile = new Map<string, string | undefined>();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  on(link: Link, route: Route): string | undefined {
    const links = [link, ...route.links];
    const names = this.#sources.project.files.namesOf(route.path);

    if (isUnknown(names) || names.format !== 'module') return `${quoted(route.path)} is not an ES module`;

    for (const each of links) {
      const reason =
        this.#ofLink(each, each.targets[0] === route.path) ?? (each === link ? undefined : this.#ofFile(each.from));

      if (reason) return reason;
    }

    return undefined;
  }

  #ofLink({from, reference: {specifier}, targets, doubt}: Link, isLast: boolean): string | undefined {
    const {imports = {}} = this.#sources.project.packages.scopeOf(from)?.manifest ?? {};
    const hasConditions =
      specifier.startsWith('#') && Object.values(imports ?? {}).some((each) => typeof each !== 'string');
    const others = targets.slice(1).filter((path) => !(isLast && isDeclarationFile(path)));

    if (doubt || hasConditions || others.length > 0) return `'${specifier}' may stand for more than one file`;

    return specifier.includes('?') ? `'${specifier}' is handed to a bundler` : undefined;
  }

  #ofFile(path: string): string | undefined {
    return memo(this.#byFile, path, () => {
      const sources = this.#sources;

      if (!isSourceFile(path) || sources.namesOf(path).format !== 'module')
        return `${quoted(path)} is not an ES module`;

      const {program} = sources.documentOf(path).scripts[0]!.file;
      const directive = program.directives.find(({value}) => value.value !== 'use strict');

      if (directive) return `${quoted(path)} starts with '${directive.value.value}'`;

      if (sources.linksTo(path).some((link) => this.#replacesExports(link))) return `a test mocks ${quoted(path)}`;

      const global = sources
        .linksFrom(path)
        .flatMap(({targets}) => targets)
        .find((each) => this.#bringsGlobals(each));

      if (global) return `the compiler finds the global types of ${quoted(global)} through a barrel`;

      // It may complete what it passes on, as in `Tabs.Item = Item`.
      return hasOwnEffect(sources.project, path) ? `${quoted(path)} may do something when it loads` : undefined;
    });
  }

  #bringsGlobals(path: string): boolean {
    const {files, tsconfigs} = this.#sources.project;
    const names = files.holds(path, /\bdeclare\s+(?:global|module)\b/) ? files.namesOf(path) : undefined;
    const config = tsconfigs.ownerOf(path);

    return (
      names !== undefined && !isUnknown(names) && names.declaresGlobals && !(config && tsconfigs.includes(config, path))
    );
  }

  #replacesExports(link: Link): boolean {
    const sources = this.#sources;

    if (link.reference.kind === 'mock') return true;

    const maySpy = !link.doubt && /\b(?:spyOn|stub|spy|replace\w*|method)\(/.test(sources.textOf(link.from));
    const sites = maySpy && sources.project.graph.importOf(link) ? Sites.of(sources, link) : undefined;

    return sites?.found.some(({kind}) => kind === 'key') ?? false;
  }
}
