import type {Listing} from '@coppice/filesystem/listings';

/** The names in a folder, as `redlint generate` saves them. */
export async function buildTree(folder: string): Promise<Listing> {
  return (await import('@coppice/service/tree')).treeOfFolder(folder);
}
