// What the project and its users ask of each converted module.
import {stringOf} from '@coppice/analysis';
import {OUTPUT, type LoadEffects} from '@coppice/analysis/loading';
import {isInside, pathFrom} from '@coppice/paths';
import {splitPackageName} from '@coppice/project';
import {mainTests} from '../commonjs/obstacles.ts';
import {addUsage, usageOfName} from '../commonjs/usage.ts';
import {isLoading, isNodeScript, type Codebase, type ComputedLoad} from './codebase.ts';
import {typeImportsIn} from './jsdoc.ts';
import {isImportedByTool} from './keeping.ts';
import type {Mentions} from './mentions.ts';
import type {Load, Module} from './module.ts';
import {formOf} from './picks.ts';
import {noDemand, type Demand} from './shapes.ts';

export interface DemandContext {
  codebase: Codebase;
  converted: ReadonlyMap<string, Module>;
  hoisted: ReadonlySet<Load>;
  /** Files that only pass on another's exports, each with that other. */
  forwards: ReadonlyMap<string, string>;
  computedLoads: readonly ComputedLoad[];
  loadEffects: LoadEffects;
  mentions: Mentions;
  /** The one file has no project, and so no old callers that could be known. */
  isAlone: boolean;
  /** The files that a tool loads with `require`. */
  required?: ReadonlySet<string>;
}

function addImports(
  codebase: Codebase,
  module: Module,
  demandOn: (path: string | undefined) => Demand | undefined,
): void {
  for (const statement of module.unit.body) {
    if (!('source' in statement) || !statement.source || ('importKind' in statement && statement.importKind === 'type'))
      continue;

    const demand = demandOn(
      codebase.resolver.resolveReference({kind: 'import', specifier: statement.source.value}, module.path).path,
    );

    if (!demand) continue;

    if (statement.type === 'ExportAllDeclaration') demand.isPublic = true;

    for (const specifier of 'specifiers' in statement ? (statement.specifiers ?? []) : []) {
      const id =
        specifier.type === 'ImportSpecifier'
          ? specifier.imported
          : specifier.type === 'ExportSpecifier'
            ? specifier.local
            : undefined;
      const name = specifier.type.includes('Default') ? 'default' : id?.type === 'Identifier' ? id.name : stringOf(id);

      if (name === undefined) demand.isPublic = true;
      else if (name === 'default') demand.isWhole = true;
      else if (!('importKind' in specifier && specifier.importKind === 'type')) demand.promised.add(name);

      if (name === 'default' && specifier.type.startsWith('Import'))
        addUsage(demand, usageOfName(module.unit, (specifier as {local: typeof id & object}).local));
    }
  }
}

/** A file that exports something, although nothing in the project imports it, is loaded by someone else. */
function isLoadedFromOutside({codebase, loadEffects}: DemandContext, module: Module): boolean {
  const {path, unit} = module;

  if (codebase.entries.has(path) || codebase.declarationsOf(path)) return true;

  if (codebase.linksTo(path).some(isLoading)) return false;

  return (
    mainTests(unit).length === 0 &&
    !isNodeScript(unit.text) &&
    !unit.body.some(
      (statement, index) =>
        statement.type === 'ExpressionStatement' &&
        statement.expression.type === 'CallExpression' &&
        unit.text.startsWith('console.', statement.start!) &&
        loadEffects.ofStatement(module, index).changes.has(OUTPUT),
    )
  );
}

/** The files that a computed `require`, generated code or a dependency may load. */
function* namedIndirectly({codebase, converted, computedLoads, mentions}: DemandContext): Generator<string> {
  const hasUnknown = computedLoads.some(({prefix}) => prefix === undefined);

  for (const path of converted.keys())
    if (computedLoads.some(({prefix}) => prefix !== undefined && path.startsWith(prefix))) yield path;

  for (const from of codebase.sources) {
    const links = codebase.linksFrom(from);
    const plain = new Set(links.filter(({kind}) => kind !== 'require-resolve').map(({start}) => start));
    const text = codebase.textOf(from);

    if (hasUnknown || codebase.packages.some(({manifest}) => text.includes(`${manifest.name}/`)))
      for (const {start, target, base} of mentions.in(text, from))
        if (!plain.has(start) && (hasUnknown || base === undefined)) yield target;

    for (const {kind, to} of links) {
      // A folder that is handed to a loader, but not the file's own or one above it.
      if (kind === 'path' && !isInside(to, from) && (hasUnknown || !codebase.files.has(to)))
        yield* [...converted.keys()].filter((path) => isInside(to, path));
    }
  }
}

/** The inner files that a package's manual tells its users to load, as in `require('semver/functions/gt')`. */
function* documented(codebase: Codebase): Generator<string> {
  const {resolver, packages} = codebase;

  for (const manual of [...codebase.files].filter((path) => /\.(?:md|markdown)$/i.test(path))) {
    for (const [, specifier] of codebase.textOf(manual).matchAll(/\b(?:require\(|from )['"]([\w@][^'"\s]*)['"]/g)) {
      const {name, subpath} = splitPackageName(specifier!);
      const owner = packages.find(({manifest}) => manifest.name === name && !manifest.exports);
      const path = owner && resolver.resolve(subpath, pathFrom(owner.folder, 'package.json'), 'require').path;

      if (path) yield path;
    }
  }
}

export function collectDemands(context: DemandContext): Map<string, Demand> {
  const {codebase, converted, hoisted, forwards} = context;
  const demands = new Map([...converted.keys()].map((path) => [path, noDemand()]));

  const demandOn = (path: string | undefined): Demand | undefined =>
    path === undefined ? undefined : forwards.has(path) ? demandOn(forwards.get(path)) : demands.get(path);

  const publish = (path: string, isRequired: boolean): void => {
    const demand = demandOn(path);

    if (demand) Object.assign(demand, {isPublic: true, isRequired: demand.isRequired || isRequired});
  };

  for (const from of codebase.sources) {
    const links = codebase.linksFrom(from).filter(({to}) => converted.has(to));
    const module = links.length > 0 && !forwards.has(from) ? codebase.modules.get(from) : undefined;
    const argumentStarts = new Set(module?.loads.map(({argument}) => argument?.start));

    for (const {kind, to, start} of forwards.has(from) ? [] : links) {
      const isUnexplained = kind === 'require' && !argumentStarts.has(start - 1);

      if (!module || isUnexplained || kind === 'mock' || kind === 'dynamic-import')
        publish(to, kind === 'require' || kind === 'mock');
    }

    if (module?.hasModuleSyntax) addImports(codebase, module, demandOn);

    for (const load of module?.loads ?? []) {
      const demand = demandOn(load.resolution.path);

      if (!demand) continue;

      addUsage(demand, module!.usageOf(load));

      if (hoisted.has(load)) for (const name of formOf(module!.unit, load).names) demand.picked.add(name);
      else demand.isRequired = demand.isRequiredHere = true;
    }
  }

  for (const {path, unit} of converted.values())
    for (const {target, member} of typeImportsIn(codebase, path, unit.text))
      if (member !== undefined) demandOn(target)?.picked.add(member);

  for (const path of [...(context.required ?? []), ...documented(codebase)]) publish(path, true);

  for (const module of context.isAlone ? [] : converted.values()) {
    if (isImportedByTool(module.path)) demandOn(module.path)!.isWhole = true;
    else if (isLoadedFromOutside(context, module)) publish(module.path, true);
  }

  for (const path of namedIndirectly(context)) publish(path, true);

  for (const [path, demand] of demands)
    demand.isWhole ||= demand.isPublic && converted.get(path)!.exports.form !== 'none';

  return demands;
}
