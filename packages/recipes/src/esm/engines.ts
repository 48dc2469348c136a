// The versions of Node that the result runs on.
import {isJsonObject, setValue} from '@coppice/json';
import {pathFrom} from '@coppice/paths';
import type {Package} from '@coppice/project';
import {LineIndex} from '@coppice/syntax/text';
import {compare, intersects, minVersion, Range, subset, validRange} from 'semver';
import {readYaml, type Setting} from '../settings/tree.ts';
import {manifestOf, type Draft} from './draft.ts';

/** These can `require` an ES module, as old callers and the files that stay CommonJS do. */
const NEEDED_NODE = '^20.19.0 || >=22.12.0';

export function nodeRangeOf({manifest: {engines}}: Package): string | undefined {
  const range = isJsonObject(engines) ? engines.node : undefined;

  return typeof range === 'string' && validRange(range) ? range : undefined;
}

function intersection(a: string, b: string): string | undefined {
  const both = `${a} ${b}`;
  const first = minVersion(both);
  const [limit] = new Range(both).set[0]!
    .filter(({operator}) => operator !== '>' && operator !== '>=')
    .sort((x, y) => compare(x.semver, y.semver));

  if (!first) return undefined;

  if (!limit) return `>=${first.version}`;

  if (!limit.operator) return first.version;

  const end = limit.value.replace(/-0$/, '');

  return end === `<${first.major + 1}.0.0` ? `^${first.version}` : `>=${first.version} ${end}`;
}

/** The part of a range that can run the result. */
export function raisedRange(range: string): string {
  if (subset(range, NEEDED_NODE)) return range;

  const parts = new Range(range).set.flatMap((comparators) =>
    NEEDED_NODE.split(' || ').flatMap((needed) => intersection(comparators.join(' '), needed) ?? []),
  );

  return [...new Set(parts)].join(' || ') || NEEDED_NODE;
}

export function raiseEngines(draft: Draft, owner: Package): void {
  const path = manifestOf(owner);
  const range = nodeRangeOf(owner);
  const raised = range === undefined ? undefined : raisedRange(range);

  if (raised !== range)
    draft.save(
      {path, text: setValue(draft.textOf(path), ['engines', 'node'], raised)},
      `"engines" allows Node ${raised}, and no longer ${range}.`,
    );
}

const isTooOld = (version: string): boolean =>
  /^v?\d+(?:\.[\dx]+){0,2}$/.test(version) && !intersects(version, NEEDED_NODE);

function versionsIn(setting: Setting, isVersion = false): Setting[] {
  if (setting.kind === 'value') return isVersion ? [setting] : [];

  return setting.children.flatMap(({key, setting: child}) =>
    versionsIn(child, key === undefined ? isVersion : /^node(?:[-_]?(?:versions?|js))?$/.test(key)),
  );
}

/** Which versions to test on is the team's choice, so these are only named. */
export function noteOldNodes(draft: Draft, workflows: readonly string[]): void {
  const {root, files} = draft.codebase;
  const advice = (versions: readonly string[]): string =>
    `Node ${[...new Set(versions)].join(', ')} cannot run the result. Use 20.19, or 22.12 or later.`;

  for (const path of ['.nvmrc', '.node-version'].map((name) => pathFrom(root, name))) {
    const version = files.has(path) ? draft.textOf(path).trim() : '';

    if (isTooOld(version)) draft.warn(path, advice([version]));
  }

  for (const path of workflows) {
    const text = draft.textOf(path);
    const tree = readYaml(text);
    const written = ({start, end}: Setting): string => text.slice(start, end).replaceAll(/['"]/g, '');
    const old = tree ? versionsIn(tree).filter((setting) => isTooOld(written(setting))) : [];

    if (old[0]) draft.warn(path, advice(old.map(written)), new LineIndex(text).positionAt(old[0].start).line);
  }
}
