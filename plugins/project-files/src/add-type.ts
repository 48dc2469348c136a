import {defineTraverser} from '@coppice/engine';
import {keyOf, valueAt} from '@coppice/processors/data';
import {types, type NodePath} from '@coppice/syntax';
import {forManifest, onManifest} from './manifest.ts';

export const addType = defineTraverser<NodePath<types.ObjectExpression>>({
  meta: {
    description: 'Add the `type` field to package.json',
    why: 'Without it, Node may parse a file twice to learn its format.',
    fix: {safety: 'unsafe', reason: 'Node no longer detects a `.js` file that is an ES module.'},
    optIn: true,
    ...forManifest([
      {before: '{"name": "a", "main": "a.js"}\n', after: '{"name": "a", "type": "commonjs", "main": "a.js"}\n'},
      {valid: '{"name": "a", "type": "module"}\n'},
    ]),
  },
  report: () => `Add 'type' to 'package.json'`,
  fix({node: {properties}}) {
    const after = properties.findLastIndex((property) => ['name', 'version'].includes(keyOf(property) ?? ''));

    properties.splice(after + 1, 0, types.objectProperty(types.stringLiteral('type'), types.stringLiteral('commonjs')));
  },
  traverse: ({push}) =>
    onManifest((manifest) => {
      if (manifest.isObjectExpression() && !valueAt(manifest, 'type')) push(manifest);
    }),
});
