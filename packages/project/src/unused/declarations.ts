// The packages whose types may be named in a declaration file that a build writes.
import {memo} from '@coppice/syntax/text';
import type {Link} from '../graph/links.ts';
import type {Project} from '../project.ts';
import type {Command} from '../shell/commands.ts';
import {isTsConfigFile} from '../tsconfig.ts';
import {keysAt} from './installed.ts';
import type {Inventory, Member} from './inventory.ts';

const asksForDeclarations = ({name, args}: Command): boolean =>
  args.some(({text}) => /^--(?:declaration|dts)\b/.test(text) || (text === '-d' && /^(?:vue-)?ts(?:c|go)$/.test(name)));

/** By the compiler, or by a bundler for a package that offers types. */
function mayEmitDeclarations({tsconfigs, tools}: Project, member: Member): boolean {
  const {manifest, manifestPath, files, folder} = member;
  const configs = [
    ...tsconfigs.ownersOf(manifestPath).configs,
    ...files.filter(isTsConfigFile).flatMap((path) => tsconfigs.read(path) ?? []),
  ];

  return (
    Boolean(manifest.types ?? manifest.typings ?? manifest.exports) ||
    configs.some(({options, gap}) => options.declaration ?? options.composite ?? (gap && !manifest.private)) ||
    [...tools.scriptsOf(folder).values()].some(({commands}) => commands.some(asksForDeclarations)) ||
    keysAt(manifest, 'devDependencies').some((name) => /\bdts\b/.test(name))
  );
}

/** Those that may emit declarations, and all whose sources they import. */
export function membersInDeclarations(project: Project, inventory: Inventory, links: readonly Link[]): Set<Member> {
  const members = new Set(inventory.members.filter((member) => mayEmitDeclarations(project, member)));

  if (members.size === 0 || members.size === inventory.members.length) return members;

  const imported = new Map<Member, Set<Member>>();

  for (const {from, targets, doubt} of links)
    if (targets[0] && !doubt && inventory.files.has(targets[0]))
      memo(imported, inventory.memberOf(from), () => new Set()).add(inventory.memberOf(targets[0]));

  for (const member of members) for (const other of imported.get(member) ?? []) members.add(other);

  return members;
}
