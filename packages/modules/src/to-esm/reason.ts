/** `mocks` is said of the test, and `mocked` of the files that it holds back. */
export type Cause =
  'mocked' | 'mocks' | 'loader' | 'sloppy' | 'cycle' | 'tool' | 'bundled' | 'umd' | 'syntax' | 'limits' | 'other';

export interface Reason {
  /** Completes a sentence about the file: "uses `require.cache`". */
  reason: string;
  line: number;
  cause?: Cause;
  /** The test that holds the file back. `convertMocked` frees such a file. */
  heldBy?: {path: string; line: number};
}

/** A test that mocks or reloads files which are converted all the same. */
export interface BrokenMock {
  path: string;
  line: number;
  targets: string[];
}
