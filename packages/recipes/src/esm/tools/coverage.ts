// nyc measures through a hook on `require`, so it sees no ES module. c8 takes the same flags and reads `.nycrc`.
import {pathFrom} from '@coppice/paths';
import type {Command, Package} from '@coppice/project';
import {manifestOf, type Draft} from '../draft.ts';
import {isBefore, isDeclared, versionOf} from './installed.ts';
import {commandsOf, editCommands, replacementOf} from './scripts.ts';

const ONLY_NYC = /^(?:instrument|merge|-i|--require|-s|--silent|--nycrc-path|--instrument|--hook-\w+)(?:=|$)/;
const UNREAD_SETTINGS = ['nyc.config.js', 'nyc.config.cjs', 'nyc.config.mjs', '.nycrc.yml', '.nycrc.yaml'];

const isNyc = ({name}: Command): boolean => name === 'nyc';

const needsNyc = ({args}: Command): boolean => args.some(({text}) => ONLY_NYC.test(text));

function switchToC8(draft: Draft, owner: Package): void {
  const path = manifestOf(owner);
  const message = 'c8 measures coverage in place of nyc, which cannot see ES modules.';

  editCommands(draft, owner, message, (command) => (isNyc(command) ? [replacementOf(command.program!, 'c8')] : []));

  const manifest = draft.open(path);

  if (manifest.at(['nyc']) && !manifest.at(['c8']) && manifest.renameKey(['nyc'], 'c8')) draft.save(manifest, message);

  for (const unread of UNREAD_SETTINGS.map((name) => pathFrom(owner.folder, name)))
    if (draft.codebase.files.has(unread))
      draft.warn(unread, 'c8 does not read this file. Move its settings to .c8rc.json.');

  if (draft.modulesOf(owner).some((file) => draft.textOf(file).includes('istanbul ignore')))
    draft.note(path, 'c8 does not read `istanbul ignore` comments. Its own are `c8 ignore next`, `start` and `stop`.');
}

export function migrateCoverage(draft: Draft, owner: Package): void {
  const {codebase} = draft;
  const path = manifestOf(owner);
  const commands = commandsOf(draft, owner);
  const runs = commands.filter(isNyc);

  if (commands.some(({name}) => name === 'tap') && isBefore(versionOf(codebase, owner, 'tap'), '18.0.0'))
    draft.warn(
      path,
      'tap before 18 measures coverage with nyc, which cannot see ES modules. Upgrade tap, or run `c8 tap --no-coverage`.',
    );

  if (runs.length === 0) return;

  // A script that names a program which is not installed would fail, where nyc only reports nothing.
  if (runs.some(needsNyc))
    draft.warn(
      path,
      'nyc cannot see ES modules, so coverage will be empty. Use c8; these scripts pass options that it lacks.',
    );
  else if (isDeclared(codebase, owner, 'c8')) switchToC8(draft, owner);
  else
    draft.warn(
      path,
      `nyc cannot see ES modules, so coverage will be empty. Add c8 to devDependencies and run 'putout --migrate esm' again, which then switches the scripts.`,
    );
}
