// What a migration tells the user: grouped by cause, the worst first, each with what to do.
import type {Cause} from '@coppice/modules';
import {shortPath} from '@coppice/paths';
import {groupBy, groupedAdvice, listed, placeOf, section} from '../summary.ts';
import type {Kept, Migration} from './plan.ts';

/** In the order of the summary. */
const CAUSES: Record<Cause, string> = {
  syntax: 'These do not parse. Repair them.',
  limits: 'These are too large or too deeply nested. Raise the limit, or convert them by hand.',
  loader: 'These use the CommonJS loader itself. Rewrite those lines, or leave the files as they are.',
  cycle: 'These need each other while they load. Move what they share into a file of its own.',
  sloppy: 'These need sloppy mode. Make those lines valid in strict mode.',
  mocked: 'Tests mock or reload these.',
  mocks: 'These tests mock or reload modules, which takes `require`. They run as before.',
  other: 'These could not be converted faithfully. They run as before.',
  bundled: 'These go into a bundle, which has no `createRequire`. Rewrite them to need only imports, or leave them.',
  umd: 'These test for their module system. Remove the wrapper if no page loads them.',
  tool: 'Tools load these. They can stay as they are.',
};

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const describeFile = ({path, newPath, line, reason}: Kept): string =>
  `${placeOf(newPath ?? path, line)} ${reason}${newPath ? '' : ', and was left as it is'}`;

const describeFolders = ({keptFolders}: Migration): string[] =>
  [...keptFolders].map(
    ([folder, reason]) => `${shortPath(folder)}/ has a package.json of its own now, because ${reason}`,
  );

export const describeKept = (migration: Migration): string[] => [
  ...migration.kept.map(describeFile),
  ...describeFolders(migration),
];

function newPaths({renames}: Migration): (path: string) => string {
  const renamed = new Map(renames.map(({from, to}) => [from, to]));

  return (path) => renamed.get(path) ?? path;
}

function brokenMocks(migration: Migration): string[] {
  const newPathOf = newPaths(migration);
  const lines = migration.brokenMocks.map(
    ({path, line, targets}) =>
      `  ${placeOf(newPathOf(path), line)} ${listed(targets.map((target) => shortPath(newPathOf(target))))}`,
  );

  return lines.length > 0
    ? ['These tests mock or reload files that are now ES modules, where that has no effect. Rewrite them.', ...lines]
    : [];
}

function heldBack(migration: Migration, isDryRun: boolean): string[] {
  const newPathOf = newPaths(migration);
  const held = migration.kept.filter(({heldBy}) => heldBy);
  const byTest = groupBy(held, ({heldBy}) => placeOf(newPathOf(heldBy!.path), heldBy!.line));
  const command = `'putout --migrate esm --convert-mocked'`;

  if (held.length === 0) return [];

  return [
    ...byTest.map(
      ([test, files]) =>
        `${test} holds back ${counted(files.length, 'file')}: ${listed(files.map(({path}) => shortPath(newPathOf(path))))}`,
    ),
    `To convert them all the same, run ${isDryRun ? command : `'putout --undo' and then ${command}`}.`,
    'Those tests will then fail until they are rewritten.',
  ];
}

function keptByCause(migration: Migration): string[] {
  const free = migration.kept.filter(({heldBy}) => !heldBy);

  return [
    ...Object.entries(CAUSES).flatMap(([name, advice]) => {
      const lines = free.filter(({cause = 'other'}) => cause === name).map((file) => `  ${describeFile(file)}`);

      return lines.length > 0 ? [advice, ...lines] : [];
    }),
    ...describeFolders(migration),
  ];
}

const requiresByReason = ({requires}: Migration): string[] =>
  groupBy(requires, ({reason}) => reason).flatMap(([reason, sites]) => {
    const places = groupBy(sites, ({path}) => path).map(
      ([path, own]) => `${shortPath(path)}:${[...new Set(own.map(({line}) => line))].join(',')}`,
    );

    return [`Because ${reason}:`, `  ${listed(places)}`];
  });

export function summaryOf(migration: Migration, isDryRun: boolean): string {
  const {converted, kept, advice, toolChanges} = migration;
  const files = converted.length === 1 ? '1 file to an ES module' : `${converted.length} files to ES modules`;
  const rest = kept.length > 0 ? `; ${kept.length} ${kept.length === 1 ? 'stays' : 'stay'} CommonJS` : '';

  return [
    `${isDryRun ? 'Would convert' : 'Converted'} ${files}${rest}.`,
    ...section('Check by hand', [...brokenMocks(migration), ...groupedAdvice(advice.filter(({mayBreak}) => mayBreak))]),
    ...section('Held back by tests that mock or reload modules', heldBack(migration, isDryRun)),
    ...section('Kept as CommonJS', keptByCause(migration)),
    ...section('Still a `require`, which works as before', requiresByReason(migration)),
    ...section('Tools', groupedAdvice(toolChanges)),
    ...section('Notes', groupedAdvice(advice.filter(({mayBreak}) => !mayBreak))),
    ...(isDryRun ? [] : ['', `Run the tests now. 'putout --undo' takes all of it back.`]),
  ].join('\n');
}
