import {defineTraverser} from '@coppice/engine';
import {dynamicImportSites, requireSites, type Site} from '@coppice/modules';
import {Unit} from '@coppice/analysis/loading';
import {fileOf, pathTo, type NodePath} from '@coppice/syntax';

const PLACES = {lazy: 'inside a function', conditional: 'under a condition'};

const flagged = (code: string): {before: string; after: string} => ({before: code, after: code});

export const topLevelStringImports = defineTraverser<NodePath, {site: Site}>({
  meta: {
    description: 'Report a `require` or `import()` that is lazy, conditional or computed',
    why: 'A bundler, a reader or a migration to ES modules can only rely on top-level imports of constant strings.',
    fix: {safety: 'taste', reason: 'There is no fix: moving a load changes when it happens.'},
    optIn: true,
    needs: ['require', 'import'],
    examples: [
      flagged(`const load = () => require('./heavy.js');\n`),
      flagged(`if (isDebug) await import('./debug.js');\n`),
      flagged(`const rule = require('./rules/' + name);\n`),
      {valid: `const {sep} = require('node:path');\nconst {read} = await import('./read.js');\n`},
    ],
  },
  report(path, {site: {specifier, timing}}) {
    const call = path.isImportExpression() ? 'import()' : 'require';

    return specifier === undefined || timing === 'top'
      ? `Give '${call}' a constant string`
      : `Load '${specifier}' at the top level, not ${PLACES[timing]}`;
  },
  canFix: () => false,
  fix() {},
  traverse: ({push}) => ({
    Program(program) {
      const unit = new Unit(fileOf(program));

      for (const site of [...requireSites(unit), ...dynamicImportSites(unit)])
        if (site.specifier === undefined || site.timing !== 'top') push(pathTo(program, site.node), {site});
    },
  }),
});
