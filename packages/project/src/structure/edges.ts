// The imports of a file, as the questions about a project's structure see them.
import {isFunction} from '@coppice/analysis';
import {isDeclarationFile, isParseError, isTypeScriptFile, isUnknown, parseSource, walk} from '@coppice/syntax';
import type {Link} from '../graph/links.ts';
import type {Project} from '../project.ts';

/** An import that leads to a file of the project. */
export interface Edge {
  link: Link;
  to: string;
}

const IMPORT = /^(?:import|export|dynamic-import|require)$/;

export function importsFrom({graph}: Project, path: string): Link[] {
  const links = graph.linksFrom(path);

  return isUnknown(links) ? [] : links.filter(({reference}) => IMPORT.test(reference.kind));
}

/** The imports that may load a module while this file loads. It takes no parse, so `whileLoading` has the last word. */
export const staticImportsFrom = (project: Project, path: string): Link[] =>
  (isDeclarationFile(path) ? [] : importsFrom(project, path)).filter(
    ({reference: {kind, isType}}) => !isType && kind !== 'dynamic-import',
  );

function isErased(project: Project, link: Link): boolean {
  const {graph} = project;
  const [to] = link.targets;
  const taken = graph.importOf(link);

  if (!taken || graph.isTypeOnly(link)) return Boolean(taken);

  if (!isTypeScriptFile(link.from) || project.factsOf(link.from).keepsUnusedImports) return false;

  // Only the other file tells whether a name that is passed on is a type.
  function isType(name: string): boolean {
    const origin = to === undefined ? undefined : graph.originOf(to, name);

    return origin !== undefined && !isUnknown(origin) && graph.exportOf(origin.path, origin.name)?.isType === true;
  }

  return (
    taken.isErasable === true ||
    (!taken.escapes && taken.names.length > 0 && taken.names.every((each) => each.isType || isType(each.name)))
  );
}

/** The offsets of the strings that stand in a function, unless that is called on the spot. */
function deferredStrings(text: string, filename: string): Set<number> {
  const starts = new Set<number>();
  const called = new Set<unknown>();

  try {
    walk(parseSource(text, {filename, allowDuplicates: true}).program, (node) => {
      if (node.type === 'CallExpression') called.add(node.callee);

      if (!isFunction(node) || called.has(node)) return true;

      walk(node, ({type, start}) => void (/^(?:String|Template)Literal$/.test(type) && starts.add(start! + 1)));

      return false;
    });
  } catch (error) {
    if (!isParseError(error)) throw error;
  }

  return starts;
}

/** Of one file's static imports, those that are left without the imports of types and the `require`s in functions. */
export function whileLoading(project: Project, path: string, links: readonly Link[]): Link[] {
  const hasRequire = links.some(({reference}) => reference.kind === 'require');
  const deferred = hasRequire ? deferredStrings(project.host.readText(path) ?? '', path) : undefined;

  return links.filter((link) => !deferred?.has(link.reference.start) && !isErased(project, link));
}

/** The imports that run while a file loads, in order. */
export const modulesLoadedBy = (project: Project, path: string): Link[] =>
  whileLoading(project, path, staticImportsFrom(project, path));
