import {defineTraverser} from '@coppice/engine';
import {valueAt} from '@coppice/processors/data';
import {remove, type NodePath, type types} from '@coppice/syntax';
import {forManifest, onManifest} from './manifest.ts';

export const removeDuplicateKeywords = defineTraverser<NodePath<types.StringLiteral>>({
  meta: {
    description: 'Remove a repeated keyword of a package',
    why: 'A duplicate does not help anyone find the package.',
    fix: {safety: 'safe'},
    needs: ['"keywords"'],
    ...forManifest([
      {before: '{"keywords": ["lint", "fix", "lint"]}\n', after: '{"keywords": ["lint", "fix"]}\n'},
      {valid: '{"keywords": ["lint", "Lint"]}\n'},
    ]),
  },
  report: ({node}) => `Remove the repeated keyword '${node.value}'`,
  fix: (path) => remove(path),
  traverse: ({push}) =>
    onManifest((manifest) => {
      const keywords = valueAt(manifest, 'keywords');
      const seen = new Set<string>();

      for (const keyword of keywords?.isArrayExpression() ? keywords.get('elements') : []) {
        if (!keyword.isStringLiteral()) continue;

        if (seen.has(keyword.node.value)) push(keyword);

        seen.add(keyword.node.value);
      }
    }),
});
