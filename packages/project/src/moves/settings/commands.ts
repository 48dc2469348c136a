// The paths and globs in shell commands.
import {pathFrom} from '@coppice/paths';
import type {Edit} from '@coppice/syntax/text';
import {editsOfScript, type Command} from '../../scripts.ts';
import type {SettingsChange} from './change.ts';
import {isGlob, type PathMover} from './path-mover.ts';

/** A file that has left the glob of one of these is out of its reach on purpose. */
const REMOVES = /^(?:rm|rimraf|del|del-cli|trash|premove)$/;

const SEARCHES = /^(?:eslint|oxlint|biome|prettier|standard|xo|putout|jest|vitest|ava|tap)$/;

/** Is the folder an operand that the program goes through, with all the folders in it? */
function searches({name, args}: Command, folder: string): boolean {
  const at = args.findIndex(({text}) => text === folder);
  const flag = args[at - 1]?.text ?? '';
  const isOperand = at >= 0 && (!flag.startsWith('-') || /^--(?:fix|write|check|recursive|cache)$/.test(flag));

  return (
    isOperand && (SEARCHES.test(name) || (name.endsWith('mocha') && args.some(({text}) => text === '--recursive')))
  );
}

export function followCommands(script: string, mover: PathMover, {before, entries}: SettingsChange): Edit[] {
  return editsOfScript(script, (word, command) => {
    const {name: program} = command;
    const path = pathFrom(mover.folder, word);

    if (word.startsWith('/') || /^[\w+-]+:/.test(word)) return [word];

    if (before.host.kindOf(path) === 'directory' && searches(command, word)) return mover.followFolder(word);

    if (before.host.kindOf(path)) return [mover.move(word)];

    // A program fails on a glob that matches nothing.
    if (isGlob(word))
      return REMOVES.test(program) ? [mover.move(word)] : mover.follow(word, {among: entries, keepsEmptied: false});

    // `node server` runs server.js.
    return [word.includes('/') || (program === 'node' && mover.leadsSomewhere(word)) ? mover.moveEntry(word) : word];
  });
}
