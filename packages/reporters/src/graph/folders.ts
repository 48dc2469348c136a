export interface Folder<File> {
  /** Several segments, where a folder holds nothing but one other. */
  label: string;
  folders: Folder<File>[];
  files: {label: string; file: File}[];
}

function shorten<File>(folder: Folder<File>): Folder<File> {
  const [only, ...others] = folder.folders;

  return only && others.length + folder.files.length === 0
    ? shorten({...only, label: `${folder.label}/${only.label}`})
    : {...folder, folders: folder.folders.map(shorten)};
}

/** Sorts files into their folders, in the order given. */
export function intoFolders<File>(files: readonly File[], nameOf: (file: File) => string): Folder<File> {
  const top: Folder<File> = {label: '', folders: [], files: []};
  const byPath = new Map<string, Folder<File>>();

  for (const file of files) {
    const segments = nameOf(file).split('/');
    let parent = top;
    let path = '';

    for (const label of segments.slice(0, -1)) {
      path += `${label}/`;

      if (!byPath.has(path)) {
        byPath.set(path, {label, folders: [], files: []});
        parent.folders.push(byPath.get(path)!);
      }

      parent = byPath.get(path)!;
    }

    parent.files.push({label: segments.at(-1)!, file});
  }

  return {...top, folders: top.folders.map(shorten)};
}
