import {SCRIPT, type Tool} from '../tool.ts';

export const plop: Tool = {
  name: 'Plop',
  packages: ['plop'],
  programs: ['plop'],
  settings: [`plopfile.${SCRIPT}`],
  settingsFlags: ['--plopfile'],
};
