// What a person should look at after a migration.
import {generatedCommonJs, mainTests, type Planner, type PlannerOptions} from '@coppice/modules';
import type {Package} from '@coppice/project';
import {groupBy} from '../summary.ts';
import {adviseOnBuilds} from './built-entries.ts';
import {manifestOf, type Draft} from './draft.ts';

/** A `require` in a converted file. */
export interface StayingRequire {
  path: string;
  /** In the file as it was. */
  line: number;
  /** Completes "because …". */
  reason: string;
}

export const stayingRequires = ({hoistings}: Planner): StayingRequire[] =>
  [...hoistings].flatMap(([{path, unit}, {staying}]) =>
    [...staying].map(([{node}, reason]) => ({path, line: unit.lineOf(node), reason})),
  );

export function adviseOnCode(draft: Draft, {hoistings}: Planner): void {
  const uninstalled = new Set<string>();

  for (const [{path, unit}, {hoisted}] of hoistings) {
    const write = generatedCommonJs(unit)?.node;

    if (write)
      draft.warn(
        path,
        'This writes CommonJS to a `.js` file. Inside this package, that needs the name `.cjs`.',
        unit.lineOf(write),
      );

    for (const {node, specifier, resolution} of hoisted) {
      if (resolution.kind !== 'missing' || uninstalled.has(specifier!)) continue;

      uninstalled.add(specifier!);
      draft.warn(path, `'${specifier}' is not installed, so it was taken to have a default export.`, unit.lineOf(node));
    }
  }
}

/** The helper is longer than what it replaces, and it is easier to avoid than to take out of each file later. */
export function adviseOnMainTests(
  draft: Draft,
  owner: Package,
  {hoistings}: Planner,
  lacks: NonNullable<PlannerOptions['lacks']>,
): void {
  const reasons = [...hoistings.keys()]
    .filter(({path, unit}) => draft.isIn(owner, path) && mainTests(unit).length > 0)
    .flatMap(({path}) => lacks(path).get('import-meta-main') ?? []);

  for (const [reason, {length}] of groupBy(reasons, (item) => item))
    if (length > 1)
      draft.note(
        manifestOf(owner),
        `${length} files get a constant \`isMain\`, because ${reason}. To do without it, change that before you migrate.`,
      );
}

export function adviseOnPackage(draft: Draft, owner: Package): void {
  const {codebase} = draft;
  const {manifest} = owner;
  const path = manifestOf(owner);
  const {path: main} = codebase.resolver.resolve('./', path, 'require');

  if (!adviseOnBuilds(draft, owner) && main && !manifest.private && !manifest.exports)
    draft.note(path, 'Other packages that `require` an inner file by its path may now get a module namespace.');

  if (manifest.templateOSS)
    draft.warn(
      path,
      `template-oss writes files from "type" and "engines", and checks them. Run 'git add -A' and 'npx template-oss-apply --force'.`,
    );

  for (const types of codebase.sources.filter(
    (file) => file.endsWith('.d.ts') && draft.isIn(owner, file) && draft.isModule(file),
  ))
    if (/^export\s*=/m.test(draft.textOf(types)))
      draft.warn(types, 'These types still describe CommonJS. Replace `export =` with `export default`.');
}
