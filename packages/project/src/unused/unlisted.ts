// Imports of packages that no package.json above them declares.
import {isRelative} from '@coppice/paths';
import type {Link} from '../graph/links.ts';
import {splitPackageName} from '../packages.ts';
import type {Project} from '../project.ts';
import {isDeclared} from '../resolution/explain.ts';
import {typesPackageOf} from './ledger.ts';
import type {Member} from './inventory.ts';

const LOADS = /^(?:import|export|dynamic-import|require|style)$/;

/** Modules that a runtime or a framework provides, with the dependency that shows it. */
const PROVIDED: readonly [name: RegExp, provider?: string][] = [
  [/^(?:bun|vscode|k6|pnpapi|atom|meteor)$/],
  [/^(?:vue|vue-router|h3|ofetch|nitropack|@nuxt\/(?:kit|schema))$/, 'nuxt'],
  [/^(?:vue|vite)$/, 'vitepress'],
  [/^@(?:docusaurus|theme|theme-original|site|generated)\//, '@docusaurus/core'],
  [/^@(?:ember|glimmer)\//, 'ember-source'],
];

/** An alias may stand for a member of the workspace, which needs declaring like any other package. */
function memberBehindAlias({packages}: Project, {from, reference, targets: [target]}: Link): string | undefined {
  if (target === undefined || isRelative(reference.specifier)) return undefined;

  const {name} = splitPackageName(reference.specifier);
  const owner = packages.scopeOf(target);

  return owner?.manifest.name === name && packages.findWorkspace(name, from) ? name : undefined;
}

export function unlistedPackageOf(project: Project, link: Link, member: Member): string | undefined {
  const name = link.package ?? memberBehindAlias(project, link);

  return name && isUnlisted(project, link, name, member) ? name : undefined;
}

function isUnlisted({packages, resolver, graph}: Project, link: Link, name: string, member: Member): boolean {
  const {from, reference, doubt} = link;

  if (doubt || !LOADS.test(reference.kind) || isDeclared(packages, name, from)) return false;

  for (let at: Member | undefined = member; at; at = at.parent) if (at.manifest.name === name) return false;

  if (PROVIDED.some(([pattern, provider]) => pattern.test(name) && (!provider || isDeclared(packages, provider, from))))
    return false;

  // Only these take a parse to tell.
  if (reference.isType && graph.importOf(link)?.isAugmentation) return false;

  if (isDeclared(packages, typesPackageOf(name), from) && (reference.isType || graph.isTypeOnly(link))) return false;

  const found = resolver.resolveReference(reference, from);

  if (found.kind !== 'missing') return true;

  // A style sheet's compiler has load paths of its own, and settings that cannot be read may hold an alias.
  return (
    reference.kind !== 'style' &&
    !found.isForSettings &&
    !found.sought?.length &&
    !resolver.tools?.resolutionOf(from).isVirtual(reference.specifier)
  );
}
