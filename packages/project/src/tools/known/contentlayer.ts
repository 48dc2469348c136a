import {SCRIPT, type Tool} from '../tool.ts';

export const contentlayer: Tool = {
  name: 'Contentlayer',
  packages: ['contentlayer', 'contentlayer2'],
  programs: ['contentlayer', 'contentlayer2'],
  settings: [`contentlayer.config.${SCRIPT}`],
  settingsFlags: ['--config', '-c'],
  virtual: ['contentlayer/generated', 'contentlayer2/generated', '.contentlayer/*'],
  outputs: ['.contentlayer'],
};
