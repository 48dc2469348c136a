export type FileType = 'file' | 'directory';

/** A tree as plain data: what `.filesystem.json` holds, and what a tree is built from. */
export interface Listing {
  type: FileType;
  filename: string;
  files?: Listing[];
  /** As `toBase64` gives it. */
  content?: string;
  /** A link, a socket or a device: it is listed as a file, and is never read or written. */
  isLink?: boolean;
  /** A folder that holds ignored entries too. */
  hasHidden?: boolean;
  /** A .gitignore hides it, so it is likely to be generated or private. */
  isGitIgnored?: boolean;
}

export interface FileText {
  bytes: Uint8Array;
  text: string;
  /** Other text in this file's encoding, with its byte order mark. */
  encode(text: string): Uint8Array;
  /** The bytes are not UTF-8 or UTF-16, so `text` has one character for each. */
  isBinary?: boolean;
}

/** The disk behind a tree. It is asked about names as they were before any operation. */
export interface TreeHost {
  /** Throws for a file that cannot be read. */
  read(name: string): FileText;
  /** For what the tree does not hold: ignored files, the targets of links, and all outside the project. */
  beyond: {
    readText(path: string): string | undefined;
    kindOf(path: string): FileType | undefined;
    realPath(path: string): string;
    list(folder: string): readonly string[];
  };
  /** Would this name, or a folder above it, be ignored if it existed? */
  isIgnored(name: string): boolean;
  /** Does git track this file, or anything in this folder? */
  isTracked(name: string): boolean;
  /** The user has asked for changes that may break something, too. */
  isUnsafe?: boolean;
  /** Where answers about the file on disk are kept between runs. */
  factsOf?(name: string): Record<string, unknown>;
  /** Tells the user what a scanner could not look at. */
  note?(message: string): void;
}

export function* flatten(listing: Listing): Generator<Listing> {
  const stack = [listing];

  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next;

    for (const child of next.files?.toReversed() ?? []) stack.push(child);
  }
}
