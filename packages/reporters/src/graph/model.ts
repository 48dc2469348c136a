// The import graph as `redlint graph -f json` writes it. Names are relative to the working folder.

export interface GraphFile {
  name: string;
  /** What makes it an entry point, as words for the user. Empty for other files. */
  entry: string[];
  /** No entry point reaches it. */
  unused: boolean;
  /** The packages that it imports. */
  packages: string[];
}

/** All the imports of one file by another. */
export interface GraphImport {
  from: string;
  to: string;
  /** Of the first of them. */
  line: number;
  /** `type` compiles to nothing. `possible` is a computed path, or another reference that may lead there. */
  kind: 'value' | 'type' | 'possible';
  /** It is a step of one of the `cycles`. */
  inCycle: boolean;
  /** It breaks a boundary. */
  forbidden: boolean;
}

export interface ImportGraph {
  version: 1;
  files: GraphFile[];
  imports: GraphImport[];
  /** Each file imports the next, and the last imports the first. */
  cycles: string[][];
}

/** The same for the page, where a file is known by its index. */
export interface PageData {
  files: [name: string, entry: string[], unused: boolean][];
  imports: [from: number, to: number, kind: GraphImport['kind'], inCycle: boolean, forbidden: boolean][];
  cycles: number[][];
}
