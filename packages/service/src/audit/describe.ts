// The audit's findings as notes. Each place is named: none is cut.
import {upFrom} from '@coppice/paths';
import type {Renames} from '@coppice/project';
import type {Loss, StaleReference} from '@coppice/project/audit';
import {memo} from '@coppice/syntax/text';

type Shown = (path: string) => string;

const FILES_SHOWN = 3;

function describeLosses({text, losses, isPartial}: StaleReference, shown: Shown): string {
  const [{path, newPath}] = losses as [Loss];

  if (isPartial) {
    const names = losses.slice(0, FILES_SHOWN).map((loss) => shown(loss.newPath ?? loss.path));
    const more = losses.length > FILES_SHOWN ? ` and ${losses.length - FILES_SHOWN} more` : '';

    return `no longer matches ${names.join(', ')}${more}`;
  }

  if (newPath === undefined) return `led to ${shown(path)}, which is removed`;

  if (newPath === path) return `led to ${shown(path)} from the old folder`;

  return text === shown(path) ? `is now ${shown(newPath)}` : `led to ${shown(path)}, now ${shown(newPath)}`;
}

/** The rename behind a loss: that of the path itself, or of a folder above it. */
function describeCause({path, newPath}: Loss, renamed: ReadonlyMap<string, string>, shown: Shown): string {
  if (newPath === undefined) return `${shown(path)} is removed`;

  const cause = [...upFrom(path)].find((each) => renamed.has(each));

  return cause === undefined ? 'paths from the old folder' : `${shown(cause)} is now ${shown(renamed.get(cause)!)}`;
}

/** The places of the references, by what `keyOf` says of each. */
function placesBy(
  references: readonly StaleReference[],
  shown: Shown,
  keyOf: (reference: StaleReference) => string,
): Map<string, Set<string>> {
  const places = new Map<string, Set<string>>();

  for (const reference of references)
    memo(places, keyOf(reference), () => new Set<string>()).add(`${shown(reference.file)}:${reference.line}`);

  return places;
}

/** What may break a program comes last, where it is seen, and has a line for each string of each file. */
export function describeStale(references: readonly StaleReference[], renames: Renames, shown: Shown): string[] {
  const renamed = new Map(renames.list.map(({from, to}) => [from, to]));

  const inProse = placesBy(
    references.filter(({isProse}) => isProse),
    shown,
    ({losses}) => describeCause(losses[0]!, renamed, shown),
  );

  const inCode = placesBy(
    references.filter(({isProse}) => !isProse),
    shown,
    (reference) => `${reference.file}\0'${reference.text}' ${describeLosses(reference, shown)}`,
  );

  const groups = [
    [
      'Documents and comments still have the old paths:',
      [...inProse].map(([cause, places]) => `${cause}: ${[...places].join(', ')}`),
    ],
    [
      'These strings in code and settings no longer lead to the same files. Check each by hand:',
      [...inCode].map(([key, places]) => `${[...places].join(', ')} ${key.split('\0')[1]}`),
    ],
  ] as const;

  return groups.flatMap(([heading, lines]) => (lines.length > 0 ? [heading, ...lines].join('\n  ') : []));
}
