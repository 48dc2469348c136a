// The packages that stay although the project does not name them: what those in use need, and what is used without a word.
import {memo} from '@coppice/syntax/text';
import type {Project} from '../project.ts';
import {reasonWithoutMention} from './implied.ts';
import {installedAt, keysAt, peersOf, shortNamesOf} from './installed.ts';
import type {Inventory, Member} from './inventory.ts';
import {typesPackageOf, type Declared, type Ledger} from './ledger.ts';
import type {Reach} from './reach.ts';

/** A package in use needs its peers and its types. A preset's plugins are looked up from the project. */
function followNeeds(ledger: Ledger): void {
  for (const {member, name, installed} of ledger.takeNewlyUsed()) {
    const path = member.manifestPath;
    const {manifest} = installed ?? {};
    const peers = installed ? peersOf(installed) : [];
    const own = keysAt(manifest, 'dependencies');
    const plugins = /config|preset/.test(name) ? own.filter((other) => shortNamesOf(other).length > 0) : [];

    for (const other of [...peers, ...plugins])
      ledger.creditName(other, member, {path, reason: `'${name}' needs it`}, 'up');

    if (!ledger.hasOwnTypes(name))
      ledger.creditName(typesPackageOf(name), member, {path, reason: `it has the types of '${name}'`}, 'up');
  }
}

/** The peers of the dependencies of those in use, unless something on the way brings them itself. */
function indirectPeers(project: Project, all: readonly Declared[]): Map<string, [user: string, needer: string]> {
  const peers = new Map<string, [string, string]>();

  for (const {name, installed, uses} of all) {
    if (uses.length === 0 || !installed?.folder) continue;

    const own = keysAt(installed.manifest, 'dependencies');
    const folder = project.host.realPath(installed.folder);

    for (const needer of own) {
      const inner = installedAt(project, folder, needer);

      for (const peer of inner ? peersOf(inner) : []) if (!own.includes(peer)) peers.set(peer, [name, needer]);
    }
  }

  return peers;
}

function creditUnmentioned(ledger: Ledger, project: Project, inventory: Inventory): void {
  for (const member of inventory.members) {
    const all = ledger.declaredBy(member);
    let peers: Map<string, [string, string]> | undefined;

    for (const declared of all.filter(({uses}) => uses.length === 0)) {
      const reason = reasonWithoutMention(project, declared, all, (name) =>
        (peers ??= indirectPeers(project, all)).get(name),
      );

      if (reason) ledger.add(declared, {path: member.manifestPath, reason});
    }
  }
}

/** All that is installed with them, where the member can import it. */
function broughtBy(ledger: Ledger, member: Member, packages: readonly Declared[]): Set<string> {
  const names = new Set(packages.map(({name}) => name));

  for (const name of names)
    for (const other of keysAt(ledger.installed(member, name)?.manifest, 'dependencies')) names.add(other);

  return names;
}

/** A package that is imported without being declared is only there because a declared one depends on it. */
function creditBringers(ledger: Ledger, inventory: Inventory, reach: Reach): void {
  const unlisted = new Map<Member, Map<string, string>>();

  for (const {from, package: name} of reach.usage.links) {
    if (!name) continue;

    const owners: Member[] = [];
    let at: Member | undefined = inventory.memberOf(from);

    for (; at && !ledger.find(at, name); at = at.parent) owners.push(at);

    for (const owner of at ? [] : owners) memo(unlisted, owner, () => new Map<string, string>()).set(name, from);
  }

  for (const [member, imports] of unlisted) {
    const all = ledger.declaredBy(member);

    const bringers = all
      .filter(({uses}) => uses.length === 0)
      .map((declared) => ({declared, brought: broughtBy(ledger, member, [declared])}))
      .filter(({brought}) => [...imports.keys()].some((name) => brought.has(name)));

    const inUse = bringers.length > 0 ? all.filter(({uses}) => uses.length > 0) : [];
    const staying = broughtBy(ledger, member, inUse);

    for (const {declared, brought} of bringers)
      for (const [name, path] of imports)
        if (brought.has(name) && !staying.has(name))
          ledger.add(declared, {path, reason: `it brings '${name}', which is imported but not declared`});
  }
}

/** Call it once every mention is credited. */
export function creditNeeds(ledger: Ledger, project: Project, inventory: Inventory, reach: Reach): void {
  followNeeds(ledger);
  creditUnmentioned(ledger, project, inventory);
  followNeeds(ledger);
  creditBringers(ledger, inventory, reach);
  followNeeds(ledger);
}
