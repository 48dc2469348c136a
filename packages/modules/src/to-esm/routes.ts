// The import that can stand in for a `require`.
import {extensionOf, isRelative} from '@coppice/paths';
import {encodePath, outputName, resolvingTool, spellOut, splitPackageName} from '@coppice/project';
import {isDeclarationFile, isTypeScriptFile} from '@coppice/syntax/text';
import type {Site} from '../commonjs/sites.ts';
import type {Codebase} from './codebase.ts';
import {routeToImportBuild} from './dual-builds.ts';
import type {Load, Module} from './module.ts';
import type {Feature} from './options.ts';
import {ONLY_DEFAULT, type Surface, type Surfaces} from './surfaces.ts';

/**
 * `surface` is absent for a module that is being converted: its shape decides. A string says why there is no import.
 */
export type Route = {specifier: string; surface?: Surface} | string;

export interface RouteContext {
  codebase: Codebase;
  surfaces: Surfaces;
  isConverted(path: string): boolean;
  /** It stays CommonJS, whatever its package's `type` says now. */
  isKept(path: string): boolean;
  /** Who else will still load this file with `require`, if anyone. */
  requirerOf(path: string): string | undefined;
  lacks(path: string): ReadonlyMap<Feature, string>;
  /** There are no other files to look at, so every specifier is taken at its word. */
  isAlone: boolean;
}

const EVERY_NAME: ReadonlySet<string> = Object.assign(new Set<string>(), {has: (name: string) => name !== 'default'});

/** The specifier with which `import` finds the file that `require` finds. */
function importSpecifier({resolver}: Codebase, specifier: string, from: string, target: string): string | undefined {
  if (resolver.resolve(encodePath(specifier), from, 'import').path === target) return encodePath(specifier);

  if (isRelative(specifier) || resolver.resolve(specifier, from, 'require').path === target) {
    const full = spellOut(resolver, specifier, from, target);

    return full && (isTypeScriptFile(target) ? outputName(full) : full);
  }

  // An alias, or a workspace that is not linked yet.
  const isWhole = specifier === splitPackageName(specifier).name || specifier.endsWith(extensionOf(target));

  return isWhole || isTypeScriptFile(from) ? specifier : undefined;
}

export function resolvableAs(codebase: Codebase, {specifier}: Site, from: string): string | undefined {
  const {path} = specifier === undefined ? {path: undefined} : codebase.resolver.resolve(specifier, from, 'require');

  return path && importSpecifier(codebase, specifier!, from, path);
}

function ofEsModule(path: string, {surfaces}: RouteContext): Surface {
  const names = surfaces.exportedNames(path);

  return names.has('module.exports') && names.has('default') ? ONLY_DEFAULT : {whole: 'namespace', names};
}

function routeToMissing(specifier: string, {isAlone}: RouteContext): Route {
  if (isAlone)
    return {
      specifier,
      surface: specifier.endsWith('.json') ? {...ONLY_DEFAULT, isJson: true} : {whole: 'default', names: EVERY_NAME},
    };

  const isPackage = /^[\w@]/.test(specifier) && splitPackageName(specifier).subpath === '.';

  return isPackage ? {specifier, surface: ONLY_DEFAULT} : 'it finds no file';
}

export function routeOf(module: Module, load: Load, context: RouteContext): Route {
  const {codebase, surfaces} = context;
  const {kind, path} = load.resolution;
  const written = load.specifier!;

  if (kind === 'builtin') return {specifier: written, surface: surfaces.ofBuiltin(load.key!)};

  if (path === undefined) return routeToMissing(written, context);

  if (isTypeScriptFile(module.path) && path.endsWith('.json') && load.node.type === 'CallExpression')
    return 'an import would make the JSON file part of the compilation';

  const lack = path.endsWith('.json') ? context.lacks(module.path).get('import-attributes') : undefined;

  if (lack !== undefined && load.node.type === 'CallExpression') return lack;

  const importBuild = isRelative(written) ? undefined : codebase.resolver.resolve(written, module.path, 'import').path;

  if (importBuild !== undefined && importBuild !== path) return routeToImportBuild(module, load, importBuild, context);

  const specifier = importSpecifier(codebase, written, module.path, path);

  if (specifier === undefined) return 'only `require` can find the file';

  if (context.isConverted(path)) {
    const {hasModuleSyntax, exports, exportAssignment} = codebase.modules.get(path)!;

    return hasModuleSyntax && exports.form === 'none' && !exportAssignment
      ? {specifier, surface: ofEsModule(path, context)}
      : {specifier};
  }

  if (isDeclarationFile(path)) return {specifier, surface: ONLY_DEFAULT};

  // Node reads any file as CommonJS for `require`, and refuses an extension that it does not know for `import`.
  const isCompiled = isTypeScriptFile(module.path) || resolvingTool(codebase.resolver, module.path) !== undefined;

  if (!/\.(?:[cm]?[jt]s|json)$/.test(path) && !(/\.[jt]sx$/.test(path) ? isCompiled : context.isKept(path)))
    return 'only `require` can load such a file';

  if (!context.isKept(path) && surfaces.isEsModule(path)) return {specifier, surface: ofEsModule(path, context)};

  if (/\bmodule\.parent\b/.test(codebase.textOf(path))) return 'the module asks who required it';

  return {specifier, surface: surfaces.ofCommonJs(path)};
}
