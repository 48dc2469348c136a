// The audit's findings as notes. Each place is named: none is cut.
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

/** One line for each string, with all its places. */
function list(references: readonly StaleReference[], shown: Shown): string {
  const places = new Map<string, Set<string>>();

  for (const reference of references)
    memo(places, `'${reference.text}' ${describeLosses(reference, shown)}`, () => new Set<string>()).add(
      `${shown(reference.file)}:${reference.line}`,
    );

  return [...places].map(([what, where]) => `\n  ${[...where].join(', ')}: ${what}`).join('');
}

/** What may break a program comes last, where it is seen. */
export function describeStale(references: readonly StaleReference[], shown: Shown): string[] {
  const groups = [
    ['Documents and comments still have the old paths:', references.filter(({isProse}) => isProse)],
    [
      'These strings in code and settings no longer lead to the same files. Check each by hand:',
      references.filter(({isProse}) => !isProse),
    ],
  ] as const;

  return groups.flatMap(([heading, group]) => (group.length > 0 ? heading + list(group, shown) : []));
}
