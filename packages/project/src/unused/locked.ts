// What a lock file says about packages that are not installed: their commands and their peers.
import {isJsonObject, parseJsonObject, type JsonObject} from '@coppice/json';
import {childPath} from '@coppice/paths';
import {parseYamlDocuments} from '../files/yaml.ts';
import type {Host} from '../host.ts';

const entriesIn = (table: unknown): [string, JsonObject][] =>
  Object.entries(isJsonObject(table) ? table : {}).filter((entry): entry is [string, JsonObject] =>
    isJsonObject(entry[1]),
  );

function readYaml(text: string | undefined): JsonObject[] {
  if (!text) return [];

  return parseYamlDocuments(text)
    .filter(({errors}) => errors.length === 0)
    .map((document): unknown => document.toJS({maxAliasCount: -1}))
    .filter(isJsonObject);
}

/** By name. Each is a part of the package's own package.json. pnpm says only that there are commands, as `hasBin`. */
export function lockedPackages(host: Host, folder: string): Map<string, JsonObject> {
  const read = (name: string): string | undefined => host.readText(childPath(folder, name));
  const yarn = read('yarn.lock');

  const all = [
    ...entriesIn(parseJsonObject(read('package-lock.json'))?.packages).map(
      ([key, value]) => [key.replace(/^.*node_modules\//, ''), value] as const,
    ),
    ...[
      ...readYaml(read('pnpm-lock.yaml')).flatMap(({packages}) => entriesIn(packages)),
      // The first Yarn's file has neither commands nor peers.
      ...readYaml(yarn?.includes('__metadata:') ? yarn : undefined).flatMap(entriesIn),
    ].map(([key, value]) => [/^\/?((?:@[^/]+\/)?[^@/]*)/.exec(key)![1]!, value] as const),
  ];

  const locked = new Map<string, JsonObject>();

  // Of several versions, any may be the one that is meant.
  for (const [name, value] of all) {
    const known = locked.get(name);
    const peers = [known?.peerDependencies, value.peerDependencies].flatMap((table) =>
      Object.entries(isJsonObject(table) ? table : {}),
    );

    locked.set(name, {...value, ...known, peerDependencies: Object.fromEntries(peers)});
  }

  return locked;
}
