// The paths and globs in shell commands.
import {pathFrom} from '@coppice/paths';
import type {Edit} from '@coppice/syntax/text';
import {editsOfScript} from '../../scripts.ts';
import type {SettingsChange} from './change.ts';
import {isGlob, type PathMover} from './path-mover.ts';

/** A file that has left the glob of one of these is out of its reach on purpose. */
const REMOVES = /^(?:rm|rimraf|del|del-cli|trash|premove)$/;

export function followCommands(script: string, mover: PathMover, {before, entries}: SettingsChange): Edit[] {
  return editsOfScript(script, (word, program) => {
    const path = pathFrom(mover.folder, word);

    if (word.startsWith('/') || /^[\w+-]+:/.test(word)) return [word];

    if (before.host.kindOf(path)) return [mover.move(word)];

    // A program fails on a glob that matches nothing.
    if (isGlob(word))
      return REMOVES.test(program) ? [mover.move(word)] : mover.follow(word, {among: entries, keepsEmptied: false});

    // `node server` runs server.js.
    return [word.includes('/') || (program === 'node' && mover.leadsSomewhere(word)) ? mover.moveEntry(word) : word];
  });
}
