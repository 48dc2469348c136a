// The compiler mirrors its sources in `outDir`, so a built file moves with its source.
import {extensionOf, folderOf, isInside, pathFrom, pathWithin, upFrom, withExtension} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {compiledNames, OUTPUT_FOLDER, projectsOf, sourceRoots} from '../../builds.ts';
import type {Project} from '../../project.ts';
import type {TsConfig} from '../../tsconfig.ts';
import type {Renames} from '../renames.ts';

interface Mirror {
  output: string;
  config: TsConfig;
}

/** `c` for `a.cts`. */
const formatOf = (path: string): string => /\.([cm])[jt]s$/.exec(path)?.[1] ?? '';

export class Outputs {
  readonly #project: Project;
  readonly #renames: Renames;
  readonly #mirrors = new Map<string, Mirror[]>();

  constructor(project: Project, renames: Renames) {
    this.#project = project;
    this.#renames = renames;
  }

  /** Where a path leads after the renames and the next build. It may leave out its extension, and need not exist. */
  after(path: string): string {
    const {host} = this.#project;
    const renames = this.#renames;

    const declared = this.#mirrorsAround(path).map(({output, config}) => ({output, roots: () => sourceRoots(config)}));

    for (const {output, roots} of [...declared, ...this.#mirrorShownBy(path)]) {
      const name = pathWithin(output, path);

      for (const root of name ? roots() : []) {
        const twin = pathFrom(root, name!);
        const names = [...compiledNames(twin), ...(extensionOf(twin) ? [] : compiledNames(`${twin}.js`))];
        const source = names.find((each) => host.kindOf(each) && !isInside(output, each));

        if (source === undefined) continue;

        const newName = pathWithin(renames.after(root), renames.after(source));

        if (newName === undefined) return renames.after(path);

        if (source === twin) return pathFrom(renames.after(output), newName);

        const ending = twin
          .slice(withExtension(source, '').length)
          .replace(/[cm]?(?=[jt]s(?:\.map)?$)/, formatOf(newName));

        return pathFrom(renames.after(output), withExtension(newName, '') + ending);
      }
    }

    return renames.after(path);
  }

  /** Is it a built file that the next build writes elsewhere in the output? */
  shifts(path: string): boolean {
    return this.after(path) !== this.#renames.after(path);
  }

  /** The scripts that the compiler makes of a source. */
  builtFrom(source: string): string[] {
    if (!/(?<!\.d)\.[cm]?[jt]sx?$/.test(source)) return [];

    return this.#mirrorsAround(source).flatMap(({output, config}) => {
      const name = sourceRoots(config)
        .map((root) => pathWithin(root, source))
        .find(Boolean);

      return name ? pathFrom(output, withExtension(name, `.${formatOf(name)}js`)) : [];
    });
  }

  /** Does the compiler write the files of this project, and no bundler? */
  isMirrored(config: TsConfig): boolean {
    return this.#mirrorsAround(config.path).some((mirror) => mirror.config.path === config.path);
  }

  /** `packages/a/dist/packages/a/…` repeats the place of its package, so it mirrors the workspace, whatever builds it. */
  #mirrorShownBy(path: string): {output: string; roots(): string[]}[] {
    const folder = this.#project.packages.scopeOf(path)?.folder;
    const [first = '', ...rest] = (folder && pathWithin(folder, path)?.split('/')) || [];

    if (!folder || !OUTPUT_FOLDER.test(first) || rest.length < 2) return [];

    const roots = (): string[] =>
      [...upFrom(folderOf(folder))].filter((top) => isInside(folder, pathFrom(top, ...rest)));

    return [{output: pathFrom(folder, first), roots}];
  }

  #mirrorsAround(path: string): Mirror[] {
    const {packages, repository, tools} = this.#project;
    const scope = packages.scopeOf(path);

    if (!scope) return [];

    // A build may put a package.json that only sets `type` among its output.
    const {folder} = scope.manifest.name ? scope : (packages.scopeOf(scope.folder) ?? scope);

    return memo(this.#mirrors, scope.folder, () => {
      const configs = [...new Set([scope.folder, folder])].flatMap((each) => projectsOf(repository, each));
      const emitting = configs.filter(
        ({options, outDir, declarationDir}) => !options.noEmit && (outDir ?? declarationDir),
      );

      if (emitting.length === 0) return [];

      const runsCompiler = [...tools.scriptsOf(scope.folder).values()]
        .flatMap(({commands}) => commands)
        .some(
          ({name, args}) => /^(?:vue-)?tsc$/.test(name) && !args.some(({text}) => /^--(?:noEmit|emitDecl)/.test(text)),
        );

      if (!runsCompiler && tools.at(scope.folder).some(({tool, commands}) => tool.bundles && commands.length > 0))
        return [];

      return emitting.flatMap((config) =>
        [config.outDir, config.declarationDir].flatMap((output) => (output ? {output, config} : [])),
      );
    });
  }
}
