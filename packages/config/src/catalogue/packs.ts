import type {Rule} from '@coppice/engine';

interface Pack {
  rules: Readonly<Record<string, Rule>>;
}

/** The folders of built-in rules. A run loads only those that hold a rule which it uses. */
export const PACKS = {
  'cleanup': () => import('@coppice/plugin-cleanup'),
  'variables': () => import('@coppice/plugin-variables'),
  'conditions': () => import('@coppice/plugin-conditions'),
  'modern': () => import('@coppice/plugin-modern'),
  'promises': () => import('@coppice/plugin-promises'),
  'regexp': () => import('@coppice/plugin-regexp'),
  'esm': () => import('@coppice/plugin-esm'),
  'nodejs': () => import('@coppice/plugin-nodejs'),
  'typescript': () => import('@coppice/plugin-typescript'),
  'project-files': () => import('@coppice/plugin-project-files'),
  'unused': () => import('@coppice/plugin-unused'),
  'filesystem': () => import('@coppice/plugin-filesystem'),
  'imports': () => import('@coppice/plugin-imports'),
  'convert-files': () => import('@coppice/plugin-convert-files'),
  'migrate': () => import('@coppice/plugin-migrate'),
} satisfies Record<string, () => Promise<Pack>>;

export type PackName = keyof typeof PACKS;

/** Its rules read the whole import graph. They run only when asked for, and are on or off file by file. */
export const isGraphPack = (pack: PackName): boolean => pack === 'unused' || pack === 'imports';

export async function loadPack(name: PackName): Promise<Readonly<Record<string, Rule>>> {
  return (await PACKS[name]()).rules;
}
