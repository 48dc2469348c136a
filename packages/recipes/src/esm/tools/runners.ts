// Every test that is renamed must still be run.
import {extensionOf, folderOf, nameOf, pathFrom, relativePath} from '@coppice/paths';
import type {Command, Package} from '@coppice/project';
import {isUnknown, type Edit} from '@coppice/syntax/text';
import picomatch from 'picomatch';
import {manifestOf, type Draft} from '../draft.ts';
import {isBefore, usesOf, versionOf} from './installed.ts';
import {followWithJest} from './jest.ts';
import {widenOwnFilters} from './own-runner.ts';
import {commandsOf, editCommands, insertionAfter} from './scripts.ts';

/** Without a pattern of the project's, these find a `.cjs` test wherever they found a `.js` one. */
const FINDS_ANY_EXTENSION = /^(?:_?mocha|jest|vitest|ava|tap|borp|uvu|playwright)$/;
const EXTENSION_FLAG = /^--ext(?:ensions?)?$/;

const isRunner = ({name, args}: Command): boolean =>
  FINDS_ANY_EXTENSION.test(name) || (name === 'node' && args.some(({text}) => text === '--test'));

/** `--ext .js,.ts` of ESLint, and `--extension js` of Mocha. */
function widenExtensionFlag({name, args}: Command, extensions: ReadonlyMap<string, string>): Edit[] {
  const values = args.flatMap((word, index) => {
    const [flag = '', joined] = word.text.split('=');

    return EXTENSION_FLAG.test(flag)
      ? {flag, word: joined ? word : args[index + 1], list: joined ?? args[index + 1]?.text}
      : [];
  });
  const listed = values.flatMap(({list}) => list?.split(',') ?? []);
  const dot = listed[0]?.startsWith('.') ? '.' : '';
  const last = values.at(-1);

  if (!last?.word || !/^(?:eslint|_?mocha)$/.test(name)) return [];

  return [...extensions]
    .filter(([old, added]) => listed.includes(dot + old) && !listed.includes(dot + added))
    .map(([, added]) => insertionAfter(last.word!, `${last.flag} ${dot}${added}`));
}

function widenExtensionLists(draft: Draft, owner: Package, extensions: ReadonlyMap<string, string>): void {
  const message = 'The list of extensions takes in the files that stay CommonJS.';
  const mocha = usesOf(draft.codebase, owner, 'Mocha').flatMap(({settingsFile}) => settingsFile ?? []);
  const ava = [manifestOf(owner), ...['js', 'cjs', 'mjs'].map((end) => pathFrom(owner.folder, `ava.config.${end}`))];
  const version = versionOf(draft.codebase, owner, 'mocha');

  editCommands(draft, owner, message, (command) => {
    const edits = widenExtensionFlag(command, extensions);
    const knowsOnlyJs = command.name.endsWith('mocha') && isBefore(version, '8.0.0') && !isBefore(version, '6.0.0');
    const hasFlag = command.args.some(({text}) => text.startsWith('--extension'));

    return knowsOnlyJs && !hasFlag ? [insertionAfter(command.program!, '--extension js,cjs')] : edits;
  });

  for (const [paths, manifestKey, key] of [
    [mocha, 'mocha', 'extension'],
    [ava, 'ava', 'extensions'],
  ] as const) {
    for (const path of paths.filter((file) => draft.codebase.files.has(file))) {
      const settings = draft.open(path, manifestKey);
      const listed = settings
        .stringsAt([key])
        .flatMap((list) => list.split(','))
        .map((name) => name.replace(/^\./, ''));

      for (const [old, added] of extensions)
        if (listed.includes(old) && !listed.includes(added)) settings.append([key], added);

      draft.save(settings, message);
    }
  }
}

/** Karma looks for `karma.conf.js` alone. */
function nameKarmaSettings(draft: Draft, owner: Package): void {
  editCommands(draft, owner, 'Karma is told the new name of its settings.', ({name, args}, {folder}) => {
    const renamed = draft.renamed.get(pathFrom(folder, 'karma.conf.js'));
    const isNamed = args.some(({text}) => /\.[cm]?[jt]s$/.test(text));

    return name === 'karma' && renamed && args[0] && !isNamed ? [insertionAfter(args[0], nameOf(renamed))] : [];
  });
}

function isRunByScript(commands: readonly Command[], owner: Package, path: string, isOldMocha: boolean): boolean {
  return commands.some((command) => {
    const {folder, args, files, name} = command;
    const base = isUnknown(folder) ? owner.folder : pathFrom(owner.folder, folder);
    const names = ({text}: {text: string}): boolean =>
      text !== '' && picomatch.isMatch(relativePath(base, path), text.replace(/^\.\//, ''));

    return [...args, ...files].some(names) || (isRunner(command) && !(isOldMocha && name.endsWith('mocha')));
  });
}

export function keepTestsRunning(draft: Draft, owner: Package): void {
  const {codebase} = draft;
  const renamed = draft.renamedIn(owner).filter((path) => /(?<!\.d)\.[jt]s$/.test(path));
  const tests = renamed.filter((path) => codebase.isTestFile(path));
  const extensionsOf = (path: string): [string, string] => [
    extensionOf(path).slice(1),
    extensionOf(draft.newPathOf(path)).slice(1),
  ];
  const isSettings = (path: string): boolean =>
    folderOf(path) === owner.folder && /^\.|\.conf(?:ig)?\./.test(nameOf(path));
  const code = renamed.filter((path) => !isSettings(path));

  nameKarmaSettings(draft, owner);

  if (code.length === 0) return;

  followWithJest(draft, owner);
  widenExtensionLists(draft, owner, new Map(code.map(extensionsOf)));

  const picked = widenOwnFilters(draft, owner);
  const commands = commandsOf(draft, owner);
  const isOldMocha = isBefore(versionOf(codebase, owner, 'mocha'), '6.0.0');
  const hasJest = usesOf(codebase, owner, 'Jest').length > 0;
  const isData = (path: string): boolean => /(?:^|\/)_*fixtures?_*\//.test(relativePath(owner.folder, path));

  for (const path of hasJest || commands.length === 0 ? [] : tests) {
    const isLoaded = codebase.linksTo(path).length > 0 || isData(path) || !draft.isIn(owner, path);

    if (!isLoaded && !picked.has(path) && !isRunByScript(commands, owner, draft.newPathOf(path), isOldMocha))
      draft.warn(
        path,
        'No script is known to run this test under its new name. See that the number of tests is the same.',
      );
  }
}
