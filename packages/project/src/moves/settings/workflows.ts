// CI workflows and git hooks. Their paths count from the top of the repository.
import {folderOf, isRelative, nameOf, pathFrom} from '@coppice/paths';
import {isUnknown, type Edit} from '@coppice/syntax/text';
import type {WrittenString} from '../../files/strings.ts';
import {stepsOfWorkflow, topOfWorkflow} from '../../files/workflows.ts';
import type {SettingsChange} from './change.ts';
import {followCommands} from './commands.ts';
import {followGlobs, replaceEach, type SettingsFile} from './lists.ts';
import {isGlob, PathMover} from './path-mover.ts';

const FOLDER_KEY = /^working[-_]?directory$/i;
const FILTER_KEY = /^(?:paths|paths-ignore|changes|exists)$/;

/** Inputs of actions that take paths. */
const INPUT_KEY = /(?:^|[-_])(?:paths?|files?|dir|directory|folder|context|dockerfile|config|project)$/i;
const WORKSPACE = /^\$\{\{\s*github\.workspace\s*\}\}\//;

export const isGitHook = (path: string): boolean => nameOf(folderOf(path)) === '.husky' && !nameOf(path).includes('.');

export function followGitHook({path, text}: SettingsFile, change: SettingsChange): Edit[] {
  return followCommands(text, new PathMover(change, folderOf(folderOf(path))), change);
}

function followSteps({text}: SettingsFile, top: string, change: SettingsChange): Edit[] {
  const steps = stepsOfWorkflow(text);

  return (isUnknown(steps) ? [] : steps).flatMap(({script, start, folder}) => {
    if (start === undefined || isUnknown(folder)) return [];

    const quote = /['"]/.exec(text[start - 1]!)?.[0];

    // A word that needs the quotes of the string around it is left to the audit.
    return followCommands(script, new PathMover(change, pathFrom(top, folder)), change)
      .filter((edit) => !quote || !edit.text.includes(quote))
      .map((edit) => ({...edit, start: start + edit.start, end: start + edit.end}));
  });
}

/** The arguments of `hashFiles`, where they stand in single quotes. A key of a cache stops changing once they match nothing. */
function followHashed({text}: SettingsFile, mover: PathMover): Edit[] {
  return [...text.matchAll(/(?<=\bhashFiles\((?:\s*'[^'\n]+',)*\s*')[^'\n]+(?=')/g)].flatMap(({0: glob, index}) => {
    const moved = mover.follow(glob).join("', '");

    return moved === glob ? [] : {start: index, end: index + glob.length, text: moved};
  });
}

export function followWorkflow(file: SettingsFile, change: SettingsChange): Edit[] {
  const top = topOfWorkflow(file.path);
  const mover = new PathMover(change, top);
  const values = file.strings.filter(({role}) => role !== 'key');
  const under = (key: RegExp): WrittenString[] => values.filter(({keys}) => key.test(keys.at(-1) ?? ''));
  const filters = under(FILTER_KEY).filter(({role}) => role === 'item');
  const isFilterGlob = (string: WrittenString): boolean => filters.includes(string) && isGlob(string.text);

  function move(written: string): string {
    const prefix = WORKSPACE.exec(written)?.[0] ?? '';
    const path = written.slice(prefix.length);
    const [first] = mover.headOf(path).replace(/^\.\//, '').split('/');

    // Its first folder shows that it is a path of the project, also where a build writes the rest.
    return first && !path.startsWith('/') && change.before.host.kindOf(pathFrom(top, first))
      ? prefix + mover.move(path)
      : written;
  }

  const places = new Set([
    ...under(FOLDER_KEY),
    ...filters.filter((string) => !isFilterGlob(string)),
    ...under(INPUT_KEY).filter((string) => !isFilterGlob(string) && !string.keys.includes('matrix')),
    ...under(/^uses$/).filter(({text}) => isRelative(text)),
  ]);

  return [
    ...followSteps(file, top, change),
    ...followHashed(file, mover),
    ...replaceEach(file, [...places], move),
    ...followGlobs(file, filters.filter(isFilterGlob), mover),
  ];
}
