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
  read(name: string): FileText;
  /** What is there, be it ignored or outside the project. Links are followed. */
  typeOf(name: string): FileType | undefined;
  /** Every name in a folder, ignored or not. */
  list(name: string): string[];
  /** Does git track this file, or anything in this folder? */
  isTracked(name: string): boolean;
}

export function* flatten(listing: Listing): Generator<Listing> {
  const stack = [listing];

  for (let next = stack.pop(); next; next = stack.pop()) {
    yield next;

    for (const child of next.files?.toReversed() ?? []) stack.push(child);
  }
}
