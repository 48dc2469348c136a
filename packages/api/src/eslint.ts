// `coppice/eslint`: the findings and fixes of the command, as a plugin for ESLint's flat configuration.
import {isAbsolute, resolve} from 'node:path';
import {VERSION} from '@coppice/config/build';
import type {Place} from '@coppice/engine';
import {type Edit, editBetween, memo} from '@coppice/syntax/text';
import {askProject} from './blocking/ask.ts';
import {type EslintComment, hiddenBy, isBlanket} from './eslint-comments.ts';

interface Fix {
  range: [number, number];
  text: string;
}

/** As much of ESLint's as is used here, so that the types need no ESLint. */
export interface RuleContext {
  cwd: string;
  filename: string;
  options: unknown[];
  sourceCode: {text: string; getAllComments?(): object[]};
  report(problem: never): void;
}

export interface EslintRule {
  meta: object;
  create(context: RuleContext): Record<string, never>;
}

interface EslintPlugin {
  meta: {name: string; version: string};
  rules: Record<'errors' | 'warnings', EslintRule>;
  configs: {recommended: {name: string; plugins: Record<string, object>; rules: Record<string, 'error' | 'warn'>}};
}

const toFix = ({start, end, text}: Edit): Fix => ({range: [start, end], text});

/** Both rules share one lint of a text. */
const linted = new WeakMap<object, Map<string, Place[]>>();

function problemsIn(
  {cwd, filename, options: [given = {}], sourceCode}: RuleContext,
  severity: Place['severity'],
): object[] {
  const {text} = sourceCode;
  const path = isAbsolute(filename) || !filename.startsWith('<') ? resolve(cwd, filename) : resolve(cwd, 'text.js');
  const question = {folder: cwd, options: given as object, path, text};
  const known = linted.get(sourceCode) ?? linted.set(sourceCode, new Map()).get(sourceCode)!;
  const lint = (source: string): Place[] =>
    memo(
      known,
      JSON.stringify([given, source === text]),
      () => askProject({...question, text: source, method: 'lint', edits: source === text}).places,
    );

  const comments = (sourceCode.getAllComments?.() ?? []) as EslintComment[];
  const blankets = comments.filter(isBlanket);
  const places = [...lint(text), ...hiddenBy(blankets, text, lint)].filter((place) => place.severity === severity);

  // ESLint would apply the edits of several findings at once, which nothing has checked together. So they all overlap:
  // each is the whole of `--fix`, or, where a comment may switch some off, its own edit from the start of the text.
  const fixesOneByOne =
    blankets.length > 0 ||
    /eslint-disable.*coppice/.test(text) ||
    comments.some(({value}) => /^\s*eslint[^]*coppice\//.test(value));
  const {code = text} =
    !fixesOneByOne && places.some(({fixable}) => fixable) ? askProject({...question, method: 'fix', edits: false}) : {};
  const whole = code === text ? undefined : editBetween(text, code);

  return places.map(({rule, message, position, end, fixable, unsafe, edit}) => {
    const fix = fixesOneByOne ? edit && {start: 0, end: edit.end, text: text.slice(0, edit.start) + edit.text} : whole;

    return {
      messageId: 'finding',
      data: {text: `${message} (${rule})`},
      loc: end ? {start: position, end} : position,
      fix: fixable && fix ? () => toFix(fix) : undefined,
      suggest: edit && [
        {
          messageId: 'finding',
          data: {text: unsafe ? `Fix this one (unsafe: ${unsafe})` : 'Fix only this one'},
          fix: () => toFix(edit),
        },
      ],
    };
  });
}

const createRule = (description: string, severity: Place['severity']): EslintRule => ({
  meta: {
    type: 'problem',
    docs: {description},
    fixable: 'code',
    hasSuggestions: true,
    messages: {finding: '{{text}}'},
    schema: [
      {
        type: 'object',
        properties: {unsafe: {type: 'boolean'}, untrusted: {type: 'boolean'}, rules: {type: 'object'}},
        additionalProperties: false,
      },
    ],
  },
  create(context) {
    for (const problem of problemsIn(context, severity)) context.report(problem as never);

    return {};
  },
});

const plugin: EslintPlugin = {
  meta: {name: 'coppice', version: VERSION},
  rules: {
    errors: createRule('The findings that fail a run of putout', undefined),
    warnings: createRule('The findings of the rules that are set to "warn"', 'warning'),
  },
  configs: {
    recommended: {
      name: 'coppice/recommended',
      plugins: {},
      rules: {'coppice/errors': 'error', 'coppice/warnings': 'warn'},
    },
  },
};

plugin.configs.recommended.plugins.coppice = plugin;

export {plugin as default, plugin as 'module.exports'};
