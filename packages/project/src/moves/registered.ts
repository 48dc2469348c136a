// Files that code uses without an import, because a tool registers them by their name or their folder.
import {folderOf, isInside, nameOf, relativePath, withExtension} from '@coppice/paths';
import {isSourceFile, isUnknown} from '@coppice/syntax/text';
import {dependenciesOf} from '../packages.ts';
import type {Resolver} from '../resolver.ts';
import type {ToolUse} from '../tools/use.ts';
import type {Change} from './respell.ts';

interface Registry {
  packages: readonly string[];
  folders: RegExp;
  /** Without this, the folders between the top one and the file are no part of the name. */
  hasPrefix: boolean;
}

const REGISTRIES: readonly Registry[] = [
  {packages: ['nuxt'], folders: /^(?:app\/|src\/)?(?:components|layouts|middleware)\//, hasPrefix: true},
  {packages: ['unplugin-vue-components'], folders: /^src\/components\//, hasPrefix: false},
  {packages: ['vite-plugin-vue-layouts', 'vite-plugin-vue-layouts-next'], folders: /^src\/layouts\//, hasPrefix: true},
];

const REGISTERED = /\.(?:vue|[jt]sx)$|(?:^|\/)middleware\/[^/]+\.[jt]s$/;

/** `the-footer.vue`, `TheFooter.vue` and `the-footer/index.vue` give the same one. */
function registeredNameOf({packages}: Resolver, path: string): string | undefined {
  const owner = packages.scopeOf(path);
  const name = owner ? relativePath(owner.folder, path) : '';

  if (!owner || !REGISTERED.test(name)) return undefined;

  const dependencies = new Set(dependenciesOf(owner));
  const registry = REGISTRIES.find(
    (each) => each.folders.test(name) && each.packages.some((sign) => dependencies.has(sign)),
  );

  if (!registry) return undefined;

  const inner = withExtension(name.replace(registry.folders, ''), '').replace(/\/index$/, '');

  return (registry.hasPrefix ? inner : nameOf(inner)).replaceAll(/[-_/]/g, '').toLowerCase();
}

/** The moved files that are still registered, but under another name. */
export const registeredAnew = (moved: readonly string[], {before, after, renames}: Change): string[] =>
  moved.filter((path) => {
    const [old, now] = [registeredNameOf(before, path), registeredNameOf(after, renames.after(path))];

    return old !== undefined && now !== undefined && old !== now;
  });

/** unplugin-auto-import takes the files right in its `dirs`. A glob among those is left to the audit. */
export function noLongerAutoImported(use: ToolUse, moved: readonly string[], {renames}: Change): string[] {
  const folders = use
    .strings(['plugins.[unplugin-auto-import].dirs'])
    .flatMap((name) => (isUnknown(name) ? [] : use.locate(name)));

  const isTaken = (path: string): boolean =>
    folders.some((folder) =>
      folder.includes('*')
        ? isInside(renames.after(folderOf(folder.slice(0, folder.indexOf('*') + 1))), path)
        : renames.after(folder) === folderOf(path),
    );

  return moved.filter(
    (path) => isSourceFile(path) && folders.includes(folderOf(path)) && !isTaken(renames.after(path)),
  );
}
