import {OK} from '@coppice/config/exit-codes';
import {VERSION} from '@coppice/config/installation';
import type {Mode} from '../modes.ts';

export const version: Mode = ({terminal}) => {
  terminal.out.write(`v${VERSION}\n`);

  return OK;
};
