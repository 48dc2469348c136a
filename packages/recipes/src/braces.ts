import type {Host} from '@coppice/project';

const SAMPLE_FILES = 100;

/** Do most of the scripts write `{ a: 1 }`? A rough count in a sample is enough to tell a habit. */
export function spacesBracesIn(host: Host, paths: readonly string[]): boolean {
  const sample = paths
    .filter((path) => /\.[cm]?[jt]s$/.test(path))
    .slice(0, SAMPLE_FILES)
    .map((path) => host.readText(path))
    .join('\n');

  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;

  return count(/[( ]\{ \w+(?:[:,]| \})/g) > count(/[( ]\{\w+(?:[:,]|\} (?:=|from))/g);
}
