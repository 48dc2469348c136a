// A file's module syntax follows its extension.
import {defineScanner, type Rule, type RuleMeta} from '@coppice/engine';
import {nameOf} from '@coppice/paths';
import type {Project} from '@coppice/project';
import {hasModuleStatements, mayUseCommonJs} from '@coppice/modules/words';
import {convertFile, toCommonJs} from '@coppice/modules';
import {isParseError, parseSource} from '@coppice/syntax';
import {createContentRule, type SourceFile} from './content-rule.ts';

function asCommonJs({path, text}: SourceFile): string | undefined {
  try {
    const file =
      hasModuleStatements(text) && !path.endsWith('.d.cts') ? parseSource(text, {filename: path}) : undefined;

    return file?.program.body.some(({type}) => /^(?:Import|Export)/.test(type))
      ? toCommonJs(file, path.endsWith('ts'))
      : undefined;
  } catch (error) {
    if (isParseError(error)) return undefined;

    throw error;
  }
}

function asEsModule({path, text}: SourceFile, project: Project, root: string): string | undefined {
  return mayUseCommonJs(text, path) ? convertFile(project, root, path) : undefined;
}

function formatRule(extension: string, meta: Pick<RuleMeta, 'why' | 'likelyBug' | 'examples'>): Rule {
  const [convert, format] = extension.startsWith('c') ? [asCommonJs, 'CommonJS'] : [asEsModule, 'an ES module'];

  return defineScanner({
    ...createContentRule(`*.${extension}`, (project, root) => (file) => {
      const text = convert(file, project, root);

      return text === undefined
        ? []
        : [{start: 0, end: file.text.length, text, message: `Write '${nameOf(file.path)}' as ${format}`}];
    }),
    meta: {
      ...meta,
      description: `Convert a \`.${extension}\` file to ${format}`,
      fix: {safety: 'unsafe', reason: 'The files that import it may expect its exports in a different form.'},
    },
  });
}

export const cjsFile = formatRule('cjs', {
  why: 'Node rejects `import` and `export` there.',
  likelyBug: true,
  examples: [
    {before: {'a.cjs': 'export default 1;\n'}, after: {'a.cjs': `'use strict';\n\nmodule.exports = 1;\n`}},
    {valid: {'a.cjs': 'module.exports = 1;\n'}},
  ],
});

export const mjsFile = formatRule('mjs', {
  why: 'Node gives it no `require` and no `module`.',
  likelyBug: true,
  examples: [
    {before: {'a.mjs': `require('./b');\n`, 'b.js': ''}, after: {'a.mjs': `import './b.js';\n`, 'b.js': ''}},
    {valid: {'a.mjs': 'export default 1;\n'}},
  ],
});

export const ctsFile = formatRule('cts', {
  why: 'With `verbatimModuleSyntax`, the compiler rejects `import` and `export` there.',
  examples: [
    {before: {'a.cts': 'export default class A {}\n'}, after: {'a.cts': 'class A {}\n\nexport = A;\n'}},
    {valid: {'a.cts': 'export = 1;\n'}},
  ],
});

export const mtsFile = formatRule('mts', {
  why: 'The compiler rejects `export =` there.',
  likelyBug: true,
  examples: [
    {
      before: {'a.mts': `import fs = require('fs');\n\nfs.rmSync('a');\n`},
      after: {'a.mts': `import fs from 'fs';\n\nfs.rmSync('a');\n`},
    },
    {valid: {'a.mts': 'export default 1;\n'}},
  ],
});
