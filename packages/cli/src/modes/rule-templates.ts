const replacer = `import {defineReplacer} from 'coppice';

export const {meta, report, replace} = defineReplacer({
  meta: {
    description: 'Use the logger in place of the console',
    why: 'The logger adds the time and the level.',
    fix: {safety: 'unsafe', reason: 'The output changes.'},
    examples: [
      {before: \`console.log('ready', port);\`, after: \`logger.info('ready', port);\`},
      {valid: \`logger.info('ready');\`},
    ],
  },
  report: () => \`Use 'logger.info' in place of 'console.log'\`,
  replace: () => ({
    'console.log(__args)': 'logger.info(__args)',
  }),
});
`;

const traverser = `import {defineTraverser, types} from 'coppice';

export const {meta, report, traverse, fix} = defineTraverser({
  meta: {
    description: 'Throw errors, not strings',
    why: 'A string has no stack.',
    fix: {safety: 'unsafe', reason: 'A handler may expect the string.'},
    examples: [
      {before: \`throw 'failed';\`, after: \`throw new Error('failed');\`},
      {valid: 'throw error;'},
    ],
  },
  report: () => 'Throw an Error in place of a string',
  traverse: ({push}) => ({
    ThrowStatement(path) {
      if (types.isStringLiteral(path.node.argument)) push(path.get('argument'));
    },
  }),
  fix(path) {
    path.replaceWith(types.newExpression(types.identifier('Error'), [path.node]));
  },
});
`;

const scanner = `import {defineScanner, operator} from 'coppice';

const {getFilename, removeFile} = operator;

export const {meta, report, scan, fix} = defineScanner({
  meta: {
    description: 'Remove the leftovers of a failed patch',
    why: 'They end up in commits and packages.',
    fix: {safety: 'unsafe', reason: 'The file may hold a change that was never applied.'},
    examples: [
      {before: ['app.js', 'app.js.rej'], after: ['app.js']},
      {valid: ['app.js']},
    ],
  },
  report: (file) => \`Remove '\${getFilename(file)}'\`,
  scan(root, {push, trackFile}) {
    for (const file of trackFile(root, '*.rej')) push(file);
  },
  fix: (file) => removeFile(file),
});
`;

export const RULE_TEMPLATES: ReadonlyMap<string, string> = new Map(Object.entries({replacer, traverser, scanner}));

export const testTemplate = (ruleFile: string): string => `import {testExamples} from 'coppice/test';
import * as rule from './${ruleFile}';

testExamples(rule);
`;
