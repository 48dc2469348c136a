// Turns the planner's decisions into the text of each ES module.
import {SharedHabits} from '@coppice/patcher/text';
import {nameOf, relativePath} from '@coppice/paths';
import {memo} from '@coppice/syntax/text';
import {isPatched, type Usage} from '../commonjs/usage.ts';
import type {Codebase} from './codebase.ts';
import {convert, type FilePlan} from './convert.ts';
import {collectDemands, type DemandContext} from './demands.ts';
import type {Hoisting} from './hoisting.ts';
import {updateTypeImports} from './jsdoc.ts';
import type {Load, Module} from './module.ts';
import {nameAfter} from './names.ts';
import type {Reason} from './reason.ts';
import {resolvableAs, type Route, type RouteContext} from './routes.ts';
import {shapeOf, type Demand, type Shape} from './shapes.ts';
import type {Import} from './write-imports.ts';

interface Decisions {
  routing: RouteContext;
  converted: ReadonlyMap<string, Module>;
  hoistings: ReadonlyMap<Module, Hoisting>;
  routes: ReadonlyMap<Load, Route>;
  usages: ReadonlyMap<string, Usage>;
  inCycles: ReadonlySet<Module>;
  known: Pick<DemandContext, 'computedLoads' | 'loadEffects' | 'mentions' | 'required'>;
  changesLater(load: Load, name: string): boolean;
  /** Called for a file that turns out to need CommonJS. */
  keep(path: string, reason: Reason): void;
}

/** `if (glob)` or `typeof glob`: the name may be missing from an older Node, where importing it would be an error. */
const isProbed = (text: string, name: string): boolean =>
  new RegExp(String.raw`(?:typeof |if \(!?)${name.replaceAll(/\W/g, '\\$&')}\b(?![.(])`).test(text);

function findForwards({converted, hoistings}: Decisions): Map<string, string> {
  return new Map(
    [...converted.values()].flatMap((module): [string, string][] => {
      const [load] = hoistings.get(module)!.hoisted;
      const [main] = module.exports.replacements;
      const target = load?.resolution.path;
      const isForward =
        module.unit.body.length === 1 && main?.value === load?.node && !main?.declarator && converted.has(target!);

      return isForward ? [[module.path, target!]] : [];
    }),
  );
}

function importFor(decisions: Decisions, module: Module, load: Load, shapeAt: (path: string) => Shape): Import {
  const {specifier, surface: fixed} = decisions.routes.get(load) as Exclude<Route, string>;
  const {whole, isJson, names} = fixed ?? shapeAt(load.resolution.path!);
  const usage = decisions.usages.get(load.key!)!;
  const isBuiltin = load.resolution.kind === 'builtin';

  const canName = (name: string): boolean =>
    names.has(name) &&
    (!fixed || (!isPatched(usage, name) && !decisions.changesLater(load, name))) &&
    !(isBuiltin && isProbed(module.unit.text, name));

  return {load, specifier, whole, isJson, canName, ownName: () => nameOfExports(decisions.routing.codebase, load.key!)};
}

function nameOfExports(codebase: Codebase, path: string): string {
  const {root} = codebase;
  const scope = codebase.project.packages.scopeOf(path);
  const isMain = nameOf(path) === 'index.js' && typeof scope?.manifest.name === 'string' && codebase.entries.has(path);

  return nameAfter(isMain ? (scope.manifest.name as string) : relativePath(root, path));
}

/** What may follow the argument of `node` to give this file's path. */
function endingsOf(codebase: Codebase, path: string): string[] {
  const scope = codebase.project.packages.scopeOf(path);
  const isMain = scope && codebase.entries.has(path);

  return [
    ...new Set([
      ...(/\.[jt]s$/.test(path) ? ['.js'] : []),
      ...(/^index\.[jt]s$/.test(nameOf(path)) ? ['/index.js'] : []),
      ...(isMain ? [`/${relativePath(scope.folder, path)}`] : []),
    ]),
  ];
}

/** The new text of each converted file. */
export function writeModules(decisions: Decisions): Map<string, string> {
  const {routing, converted, hoistings, inCycles, known, keep} = decisions;
  const {codebase, isAlone} = routing;
  const forwards = findForwards(decisions);
  const hoisted = new Set([...hoistings.values()].flatMap((hoisting) => hoisting.hoisted));
  const demands = collectDemands({codebase, converted, hoisted, forwards, isAlone, ...known});
  const shapes = new Map<string, Shape>();
  const texts = new Map<string, string>();
  const habits = new SharedHabits([...converted.values()].map(({unit}) => unit.file));
  const finalOf = (path: string): string => (forwards.has(path) ? finalOf(forwards.get(path)!) : path);
  const demandOn = (path: string): Demand => demands.get(finalOf(path))!;

  const shapeAt = (path: string): Shape =>
    memo(shapes, finalOf(path), () =>
      shapeOf(converted.get(finalOf(path))!, demandOn(path), () => routing.surfaces.detectedNames(finalOf(path))),
    );

  const isDefaultNow = (path: string): boolean =>
    converted.has(path) && converted.get(finalOf(path))!.exports.form !== 'none' && shapeAt(path).whole === 'default';

  for (const [path, module] of converted) {
    const shape = shapeAt(path);
    const demand = demandOn(path);
    const lacks = routing.lacks(path);
    const hasDefault = shape.hasDefault || shape.names.has('default');
    const withoutMarker = lacks.get('string-export-names');
    const isRequired = demand.isRequired && withoutMarker === undefined;

    if (withoutMarker !== undefined && demand.isRequiredHere && shape.hasDefault) {
      const reason = `is still loaded with \`require\`, which would get a namespace, because ${withoutMarker}`;

      keep(path, {reason, line: 1, cause: 'tool'});
      continue;
    }

    const plan: FilePlan = {
      imports: hoistings.get(module)!.hoisted.map((load) => importFor(decisions, module, load, shapeAt)),
      exports: {shape, isRequired, name: nameOfExports(codebase, path)},
      forwards: forwards.has(path)
        ? {hasNames: shape.names.size + shape.extras.size > 0, hasDefault, isRequired: isRequired && shape.hasDefault}
        : undefined,
      habits,
      isInCycle: inCycles.has(module),
      lacks,
      resolvable: (site) => resolvableAs(codebase, site, path),
      endings: endingsOf(codebase, path),
    };

    try {
      const text = convert(module, plan);

      if (typeof text === 'string') texts.set(path, updateTypeImports(codebase, path, text, isDefaultNow));
      else keep(path, text);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;

      const reason = `is written in a way that the conversion cannot follow (${error.message})`;

      keep(path, {reason, line: 1, cause: 'other'});
    }
  }

  return texts;
}
