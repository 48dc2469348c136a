import {defineTraverser, type Traverser} from '@coppice/engine';
import {allPropertiesOf, keyOf, propertiesOf, valueAt} from '@coppice/processors/data';
import type {NodePath} from '@coppice/syntax';
import {forManifest, onManifest} from './manifest.ts';

function onlyDefaultOf(path: NodePath): NodePath | undefined {
  const [only, ...others] = propertiesOf(path);

  return only && others.length === 0 && keyOf(only.node) === 'default' ? (only.get('value') as NodePath) : undefined;
}

const removeNesting = (field: string, key: string): Traverser =>
  defineTraverser({
    meta: {
      description: `Unwrap a target in \`${field}\` whose only condition is \`default\``,
      why: 'That condition always matches.',
      fix: {safety: 'safe', reason: 'Only where `default` is the one condition, and its target is a path.'},
      needs: ['"default"'],
      ...forManifest([
        {before: `{"${field}": {"${key}": {"default": "./a.js"}}}\n`, after: `{"${field}": {"${key}": "./a.js"}}\n`},
        {valid: `{"${field}": {"${key}": {"types": "./a.d.ts", "default": "./a.js"}}}\n`},
      ]),
    },
    report: () => `Remove the needless 'default' condition in '${field}'`,
    fix: (path) => void path.replaceWith(onlyDefaultOf(path)!.node),
    traverse: ({push}) =>
      onManifest((manifest) => {
        const map = valueAt(manifest, field);

        for (const property of map ? allPropertiesOf(map) : []) {
          const target = property.get('value') as NodePath;

          if (onlyDefaultOf(target)?.isStringLiteral()) push(target);
        }
      }),
  });

export const removeImportsNesting = removeNesting('imports', '#a');
export const removeExportsNesting = removeNesting('exports', './a');
