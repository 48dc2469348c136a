// What renaming an export and moving one have in common.
import type {Entry, Export, Link} from '@coppice/project';
import {closestName, isGenerated, isTestFile} from '@coppice/syntax/text';
import {relativePath} from '@coppice/paths';
import type {Advice} from '../plan.ts';
import {quoted, Refusal, type Sources} from './sources.ts';

export interface Refactoring {
  /** The new text of each file that changes or is created. */
  texts: Map<string, string>;
  advice: Advice[];
}

export const IMPORTING = /^(?:import|export|dynamic-import|require|mock)$/;

/** The file's own entry for a name, which may be a re-export. */
export function exportNamed(sources: Sources, path: string, name: string): Export {
  const {graph} = sources.project;
  const {exports, otherExports} = sources.namesOf(path);
  const found = exports.find((each) => each.name === name);

  if (found) return found;

  const [holder] = graph.barrelOf(path).holdersOf(name);

  if (holder) throw new Refusal(`the file only passes it on with 'export *'. Name ${quoted(holder.path)} instead`);

  if (otherExports) throw new Refusal(`the file does not spell out such an export. ${otherExports.unknown}`);

  const closest = closestName(
    name,
    exports.map((each) => each.name),
  );

  throw new Refusal(`the file has no such export${closest ? `. The nearest is '${closest}'` : ''}`);
}

/** A framework or a tool reads the exports of such a file by their names, as Next.js does a page's `metadata`. */
export function toolEntryAt(sources: Sources, path: string): Entry | undefined {
  return isTestFile(relativePath(sources.root, path))
    ? undefined
    : sources.entriesAt(path).find(({reason}) => /by its place$|^it holds the settings/.test(reason));
}

/** Code that is not in the project may import the file. */
export const publicEntryAt = (sources: Sources, path: string): Entry | undefined =>
  sources.entriesAt(path).find(({uses, reason}) => uses === 'all' && /package\.json$|name it$/.test(reason));

/** For a link that may load a module, and whose names cannot be seen: a glob, or a computed specifier. */
export const isBlind = ({reference: {kind}, doubt}: Link): boolean =>
  /^(?:glob|context|prefix|computed)$/.test(kind) || (doubt !== undefined && IMPORTING.test(kind));

export const adviceOnGenerated = (texts: ReadonlyMap<string, string>): Advice[] =>
  [...texts]
    .filter(([path, text]) => isGenerated(path, text))
    .map(([path]) => ({path, message: 'This file is generated. Make the same change in what generates it.'}));
