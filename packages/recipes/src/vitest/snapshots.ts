// Vitest joins the titles in a snapshot's key with ` > `, and Jest with a space. With old keys, it would store all anew.
import {posix} from 'node:path';
import type {Title} from './code/facts.ts';
import type {Migration} from './migration.ts';

const HEADER = '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html';

const escaped = (text: string): string =>
  text.replaceAll(/[`\\]|\$(?=\{)/g, '\\$&').replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function patternOf(titles: readonly Title[]): RegExp {
  const groups = titles.map((parts) => `(${parts.map(escaped).join('.*?')})`);

  // The last group is the hint of `toMatchSnapshot('hint')`.
  return new RegExp(`^${groups.join(' ')}(?:: (.*))?$`, 's');
}

const knownLength = (titles: readonly Title[]): number => titles.flat().join('').length;

export function renameSnapshots({project, survey, testCode}: Migration): void {
  for (const file of testCode) {
    const name = posix.join(posix.dirname(file), '__snapshots__', `${posix.basename(file)}.snap`);
    const text = project.read(name);

    if (!text?.replace(/^\uFEFF/, '').startsWith('// Jest Snapshot')) continue;

    const patterns = survey.facts
      .get(file)!
      .titles.toSorted((a, b) => knownLength(b) - knownLength(a))
      .map(patternOf);

    const edited = text
      .replace(/\/\/ Jest Snapshot.*/, HEADER)
      .replaceAll(/^exports\[`((?:\\.|[^\\`])*) (\d+)`\]/gms, (whole, key: string, count: string) => {
        const [, ...titles] = patterns.map((pattern) => pattern.exec(key)).find(Boolean) ?? [];

        if (titles.length > 0) return `exports[\`${titles.filter(Boolean).join(' > ')} ${count}\`]`;

        project.leave(
          name,
          `No test was found for some of its snapshots. Run 'vitest -u', and check that only their names change.`,
        );

        return whole;
      });

    project.write(name, edited);
  }
}
