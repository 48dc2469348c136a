// The edit of a single finding: its fix is made alone, printed and checked, and then the tree is put back.
import {type Snapshot, takeSnapshot} from '@coppice/patcher';
import {
  editBetween,
  type File,
  finishFix,
  forgetBindings,
  markScopeStale,
  programPathOf,
  savePaths,
  sourceOf,
} from '@coppice/syntax';
import {verify, verifyOwners} from './guard.ts';
import type {TextOptions} from './options.ts';
import type {OpenFix} from './pass.ts';
import {printEdited} from './print-edited.ts';
import {Rewrite} from './rewrite.ts';

function tryFix(file: File, snapshot: Snapshot, {place, fix, hasMeta, isHarmless}: OpenFix): string | undefined {
  const {text, options} = sourceOf(file)!;
  const result = fix();

  finishFix(file);
  const patched = printEdited(file, snapshot, {
    needsRepair: !hasMeta,
    isProven: hasMeta && !place.unsafe,
    hasMeta,
    rewrite: result instanceof Rewrite ? result : undefined,
  });

  const verdict = patched.text !== text && verify(file, snapshot.comments, patched, options);

  if (typeof verdict !== 'object' || verifyOwners(file, verdict, patched, !isHarmless).length > 0) return undefined;

  return patched.text;
}

/** Gives each finding that `edits` chooses its `edit`, unless its fix throws or the guard refuses it. */
export function addEdits(file: File, open: readonly OpenFix[], {edits, onRule}: TextOptions): void {
  const chosen = new Set(open.length > 0 ? edits?.(open.map(({place}) => place)) : []);

  if (chosen.size === 0) return;

  const snapshot = takeSnapshot(file);
  const restorePaths = savePaths(file);

  for (const each of open.filter(({place}) => chosen.has(place))) {
    onRule?.(each.place.rule);

    try {
      const text = tryFix(file, snapshot, each);

      if (text !== undefined) each.place.edit = editBetween(sourceOf(file)!.text, text);
    } catch {
      // A run that fixes reports the fault. One that only looks has nothing to show.
    }

    onRule?.(undefined);
    snapshot.rollBack(file);
    restorePaths();

    if (!each.hasMeta) {
      forgetBindings(file);
      markScopeStale(programPathOf(file), {isNewPass: true});
    }
  }
}
