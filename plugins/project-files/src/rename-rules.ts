import type {Rule, RuleMeta} from '@coppice/engine';
import {ALIASES, currentNames} from '@coppice/engine/states';
import {createRenamer} from '@coppice/operator-rename-properties';
import {dataOf, keyOf, propertiesOf, valueAt, type PropertyPath} from '@coppice/processors/data';
import type {NodePath} from '@coppice/syntax';

/** Putout has a rule for the names that moved into each of these plugins, and `rename-rules` for the rest. */
const PLUGINS = [
  'arguments',
  'conditions',
  'coverage',
  'destructuring',
  'esm',
  'for-of',
  'labels',
  'math',
  'nodejs',
  'optional-chaining',
  'return',
  'spread',
  'types',
  'variables',
];

const pluginOf = (name: string): string => name.split('/', 1)[0]!;

/** The entries of `rules` and of each `match`, without those of a plugin that the file itself brings. */
function ruleEntriesOf(call: NodePath): PropertyPath[] {
  const config = dataOf(call);
  const plugins = valueAt(config, 'plugins')?.node;
  const own =
    plugins?.type === 'ArrayExpression'
      ? plugins.elements.flatMap((item) => (item?.type === 'StringLiteral' ? item.value : []))
      : [];
  const transforms = propertiesOf(valueAt(config, 'transforms')).map(({node}) => keyOf(node) ?? '');
  const matches = propertiesOf(valueAt(config, 'match')).map((property) => property.get('value') as NodePath);

  return [valueAt(config, 'rules'), ...matches].flatMap(propertiesOf).filter(({node}) => {
    const key = keyOf(node) ?? '';

    return ![...own, ...transforms].some(
      (name) => name.includes(key) || (ALIASES.has(pluginOf(key)) && name.includes(pluginOf(key))),
    );
  });
}

function renameRules(subject: string, isOurs: (plugin: string) => boolean): Rule {
  const newNameOf = (key: string): string | undefined => {
    const [name = key, ...others] = currentNames(key);

    return others.length === 0 && name !== key && isOurs(pluginOf(name)) ? name : undefined;
  };

  const oldNames = [...ALIASES.keys()].filter(newNameOf);
  const configWith = (...names: string[]): string =>
    `{"rules": {${names.map((name, index) => `"${name}": "${index ? 'on' : 'off'}"`).join(', ')}}}\n`;
  const [old, current] = [oldNames[0]!, newNameOf(oldNames[0]!)!];

  const meta: RuleMeta = {
    description: `Update the names of ${subject} in \`.putout.json\``,
    why: 'Reports and documentation use the current names.',
    fix: {
      safety: 'safe',
      reason: 'Both names mean the same rule. An entry stays if the new name already has a different setting.',
    },
    runsOn: 'data',
    files: ['.putout.json'],
    needs: oldNames.map((name) => `"${name}`),
    examples: [
      {filename: '.putout.json', before: configWith(old), after: configWith(current)},
      {filename: '.putout.json', valid: configWith(old, current)},
    ],
  };

  return {...createRenamer(ruleEntriesOf, newNameOf), meta};
}

export const renamingRules: Record<string, Rule> = {
  'putout-config/rename-rules': renameRules('renamed rules', (plugin) => !PLUGINS.includes(plugin)),
  ...Object.fromEntries(
    PLUGINS.map((name) => [
      `putout-config/apply-${name}`,
      renameRules(`the rules that moved into \`${name}\``, (plugin) => plugin === name),
    ]),
  ),
};
