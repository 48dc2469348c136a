// Imports of packages that no package.json above them declares.
import {isUnknown} from '@coppice/syntax/text';
import type {Link} from '../graph/links.ts';
import type {Project} from '../project.ts';
import {isDeclared} from '../resolution/explain.ts';
import {typesPackageOf} from './dependencies.ts';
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

export function isUnlisted({packages, resolver, graph, files}: Project, link: Link, member: Member): boolean {
  const {from, package: name, reference, doubt} = link;

  if (!name || doubt || !LOADS.test(reference.kind) || isDeclared(packages, name, from)) return false;

  for (let at: Member | undefined = member; at; at = at.parent) if (at.manifest.name === name) return false;

  if (PROVIDED.some(([pattern, provider]) => pattern.test(name) && (!provider || isDeclared(packages, provider, from))))
    return false;

  if (graph.importOf(link)?.isAugmentation || isUnknown(files.namesOf(from))) return false;

  if ((reference.isType || graph.isTypeOnly(link)) && isDeclared(packages, typesPackageOf(name), from)) return false;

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
