import {SCRIPT, type Tool} from '../tool.ts';

export const prettier: Tool = {
  name: 'Prettier',
  packages: ['prettier'],
  programs: ['prettier'],
  settings: [`prettier.config.${SCRIPT}`, '.prettierrc', `.prettierrc.${SCRIPT}`, '.prettierrc.{json,json5,yml,yaml}'],
  manifestKey: 'prettier',
  settingsFlags: ['--config'],
  sections: ['overrides.options'],
  fixedNames: ['.prettierignore'],
  paths: [
    {
      role: 'input',
      keys: ['overrides.files', 'tailwindConfig|tailwindStylesheet'],
      from: '<settings>',
    },
    {role: 'ignored', keys: ['overrides.excludeFiles'], from: '<settings>'},
  ],
  packageNames: [{keys: ['plugins']}],
};
