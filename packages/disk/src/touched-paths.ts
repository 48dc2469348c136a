import {upFrom} from '@coppice/paths';

/** As a file system that ignores case sees it. */
export const folded = (path: string): string => path.normalize().toLowerCase();

/** Changes to paths that do not overlap give the same result in any order, so they need no flush between them. */
export class TouchedPaths {
  readonly #paths = new Set<string>();
  /** The paths, and every folder above one. */
  readonly #ways = new Set<string>();

  add(path: string): void {
    this.#paths.add(folded(path));
    this.addWayTo(path);
  }

  /** The path and the folders above it are touched, but not what lies below it. */
  addWayTo(path: string): void {
    for (const each of upFrom(folded(path))) {
      if (this.#ways.has(each)) break;

      this.#ways.add(each);
    }
  }

  overlaps(path: string): boolean {
    const key = folded(path);

    return this.#ways.has(key) || [...upFrom(key)].some((each) => this.#paths.has(each));
  }
}
