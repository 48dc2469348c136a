import {invalidOption} from '@coppice/service';
import {planMove} from '@coppice/service/tree';
import {commit} from './commit.ts';
import type {Command} from './flags.ts';

export const move: Command = async (invocation, words) => {
  const [source, destination] = words;

  if (!source || !destination || words.length > 2)
    throw invalidOption(`'redlint move' takes two paths: redlint move <from> <to>`);

  return commit(invocation, 'move', await planMove(invocation.service, source, destination));
};
