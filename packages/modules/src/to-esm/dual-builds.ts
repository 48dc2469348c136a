// Packages that give `import` one file and `require` another.
import {isJsonObject} from '@coppice/json';
import {isRelative, pathFrom} from '@coppice/paths';
import {splitPackageName, type Package} from '@coppice/project';
import type {Node, Statement} from '@coppice/syntax';
import type {Codebase} from './codebase.ts';
import type {Load, Module} from './module.ts';
import type {Route, RouteContext} from './routes.ts';
import type {Surfaces} from './surfaces.ts';

interface Wrapper {
  /** It loads the very file that `require` finds, and not just the parts of that. */
  loadsEntry: boolean;
  /** Its default export is what `require` returns. */
  isDefaultSame: boolean;
}

const LARGEST_WRAPPER = 20_000;

/** An ES module that has no code of its own, and only gives names to what CommonJS files export. */
function wrapperAt(codebase: Codebase, surfaces: Surfaces, path: string, entry: string): Wrapper | undefined {
  const module = codebase.textOf(path).length <= LARGEST_WRAPPER ? codebase.modules.get(path) : undefined;

  if (!module) return undefined;

  const {unit} = module;
  const sourceOf = (statement: Statement): string | undefined =>
    'source' in statement && statement.source
      ? codebase.resolver.resolve(statement.source.value, path, 'import').path
      : undefined;

  const isPick = (node: Node | null | undefined): boolean =>
    node?.type === 'Identifier' ||
    (node?.type === 'MemberExpression' && isPick(node.object)) ||
    (node?.type === 'CallExpression' && /^(?:require|createRequire)\b/.test(unit.text.slice(node.start!, node.end!)));

  const onlyPicks = (statement: Node | null | undefined): boolean => {
    switch (statement?.type) {
      case undefined:
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
        return true;
      case 'ExportNamedDeclaration':
        return onlyPicks(statement.declaration);
      case 'ExportDefaultDeclaration':
        return isPick(statement.declaration);
      case 'VariableDeclaration':
        return statement.declarations.every(({init}) => isPick(init));
      default:
        return false;
    }
  };

  const sources = [...unit.body.map(sourceOf), ...module.loads.map(({resolution}) => resolution.path)].filter(
    (source) => source !== undefined,
  );

  if (
    sources.length === 0 ||
    sources.some((source) => source !== entry && surfaces.isEsModule(source)) ||
    !unit.body.every(onlyPicks)
  )
    return undefined;

  const isEntry = (node: Node): boolean => {
    const value = unit.valueOf(node);
    const declaration = unit.table.bindingOf(node)?.declarations[0];

    return declaration?.node.type === 'ImportDefaultSpecifier'
      ? sourceOf(unit.body[unit.indexOf(declaration.node)]!) === entry
      : module.loadAt(value)?.key === entry;
  };

  const isDefaultSame = unit.body.some((statement) =>
    statement.type === 'ExportDefaultDeclaration'
      ? isEntry(statement.declaration)
      : statement.type === 'ExportNamedDeclaration' &&
        statement.specifiers.some(
          (item) =>
            item.type === 'ExportSpecifier' &&
            nameIn(item.exported) === 'default' &&
            (statement.source
              ? nameIn(item.local) === 'default' && sourceOf(statement) === entry
              : isEntry(item.local)),
        ),
  );

  return {loadsEntry: sources.includes(entry), isDefaultSame};
}

const nameIn = (node: Node): string | undefined => (node.type === 'Identifier' ? node.name : undefined);

export function routeToImportBuild(module: Module, load: Load, importBuild: string, context: RouteContext): Route {
  const {surfaces, codebase} = context;
  const path = load.resolution.path!;
  const {isWhole, names: used, patched} = module.usageOf(load);
  const specifier = load.specifier!;
  const reason = 'the package gives `import` a different build';

  if (!surfaces.isEsModule(importBuild)) return reason;

  const names = surfaces.exportedNames(importBuild);
  const wrapper = wrapperAt(codebase, surfaces, importBuild, path);

  if (codebase.files.has(path) && !wrapper?.loadsEntry) return reason;

  if (wrapper?.isDefaultSame) return {specifier, surface: {whole: 'default', names}};

  // A wrapper's names are copies, which a change to the exports does not reach.
  if (patched.size > 0 || (wrapper && [...used].some((name) => surfaces.changesLater(path, name)))) return reason;

  const requirer = wrapper ? undefined : context.requirerOf(path);

  if (requirer !== undefined) return `${requirer} requires '${specifier}' too, and an import would load a second copy`;

  const hasAll = [...used].every((name) => names.has(name));

  if (!isWhole && hasAll) return {specifier, surface: {whole: 'namespace', names}};

  // Its default export is not known to be the entry's value, with the members that the entry adds.
  if (wrapper && (used.size > 0 || !module.usageOf(load).calledBare.has(''))) return reason;

  const text = codebase.textOf(path);
  const isReplaced = /\bmodule\.exports\s*=\s*(?!\{|__toCommonJS|require\()/.test(text.replaceAll(/\s*=\s*/g, '='));

  if (isReplaced || (!surfaces.detectedNames(path).has('__esModule') && names.has('default')))
    return names.has('default') ? {specifier, surface: {whole: 'default', names: new Set()}} : reason;

  return hasAll ? {specifier, surface: {whole: 'namespace', names}} : reason;
}

const namesUnder = ({manifest}: Package, field: string): string[] =>
  isJsonObject(manifest[field]) ? Object.keys(manifest[field]) : [];

/**
 * The files that the project's CommonJS dependencies load by a package's name, each with one such dependency. Objects
 * pass between the project and what it loads itself, so deeper dependencies are left out.
 */
export function requiredByDependencies(codebase: Codebase, surfaces: Surfaces): Map<string, string> {
  const {resolver, modules} = codebase;
  const required = new Map<string, string>();
  const seen = new Set<string>();

  for (const {from, to, specifier} of codebase.sources.flatMap((path) => codebase.linksFrom(path))) {
    if (isRelative(specifier) || seen.has(to) || !modules.isDependency(to)) continue;

    seen.add(to);

    const owner = resolver.packages.scopeOf(to);
    const imported = resolver.resolve(specifier, from, 'import').path ?? to;

    // One that has a build of ES modules imports its own dependencies from now on.
    if (!owner || (surfaces.isEsModule(imported) && !wrapperAt(codebase, surfaces, imported, to))) continue;

    const top = [owner, resolver.packages.scopeOf(pathFrom(owner.folder, '..', '_'))].find(
      (item) => item?.manifest.name,
    );

    for (const name of top ? [...namesUnder(top, 'dependencies'), ...namesUnder(top, 'peerDependencies')] : []) {
      const {path} = resolver.resolve(name, to, 'require');

      if (path !== undefined) required.set(path, `'${splitPackageName(specifier).name}'`);
    }
  }

  return required;
}
