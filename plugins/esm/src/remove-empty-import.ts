import {defineTraverser} from '@coppice/engine';
import {remove} from '@coppice/syntax';

const STYLE_SHEET = /\.(?:css|less|s[ac]ss|styl)(?:\?|$)/;

export const removeEmptyImport = defineTraverser({
  meta: {
    description: 'Remove imports without names, except those of style sheets',
    why: 'If modules have no side effects, such an import only slows start-up.',
    fix: {safety: 'unsafe', reason: 'The module is no longer loaded, and may have had side effects.'},
    optIn: true,
    options: {ignore: 'Modules whose imports are kept.'},
    needs: ['import'],
    examples: [
      {before: `import './cart.js';\nexport default 1;\n`, after: 'export default 1;\n', unsafe: true},
      {valid: `import './cart.css';\n`},
      {valid: `import './setup.js';\n`, options: {ignore: ['./setup.js']}},
    ],
  },
  report: () => 'This import brings in no name',
  traverse: ({push, options}) => ({
    ImportDeclaration: {
      when: ({specifiers, source}) =>
        specifiers.length === 0 && !STYLE_SHEET.test(source.value) && ![options.ignore].flat().includes(source.value),
      enter: (path) => push(path),
    },
  }),
  fix: (path) => remove(path),
});
