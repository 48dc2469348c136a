import {defineTraverser} from '@coppice/engine';
import {isFragment} from '@coppice/analysis';
import {instantiate} from '@coppice/pattern';
import {declaredFormat, sourceOf, types, type Expression, type NodePath} from '@coppice/syntax';

type Load =
  types.ImportDeclaration | types.ExportNamedDeclaration | types.ExportAllDeclaration | types.ImportExpression;

/** A JSON module has only a default export. Whoever takes other names from it counts on a bundler. */
function takesOnlyDefault(node: Exclude<Load, types.ImportExpression>): boolean {
  if (node.type === 'ExportAllDeclaration') return false;

  if ((node.type === 'ImportDeclaration' ? node.importKind : node.exportKind) === 'type') return false;

  return node.specifiers.every(
    (specifier) =>
      specifier.type === 'ImportDefaultSpecifier' ||
      (specifier.type === 'ImportSpecifier' && types.isIdentifier(specifier.imported, {name: 'default'})) ||
      (specifier.type === 'ExportSpecifier' && types.isIdentifier(specifier.local, {name: 'default'})),
  );
}

function lacksType(node: Load): boolean {
  if (node.source?.type !== 'StringLiteral' || !/^[^?!]*\.json$/.test(node.source.value)) return false;

  if (node.type === 'ImportExpression') return !node.options && !node.phase;

  // Empty braces after the name are attributes too.
  return !node.attributes?.length && !node.extra?.deprecatedAssertSyntax && takesOnlyDefault(node);
}

export const applyImportAttributes = defineTraverser<NodePath<Load>>({
  meta: {
    description: `Import JSON with \`{type: 'json'}\``,
    why: 'Node and browsers load a JSON module only with this attribute.',
    fix: {
      safety: 'unsafe',
      reason:
        'Older bundlers cannot parse import attributes. With the attribute, newer ones provide only the default export.',
    },
    writes: ['import-attributes'],
    needs: ['.json'],
    equivalents: {biome: ['correctness/useJsonImportAttributes']},
    examples: [
      {
        before: `import data from './data.json';\n`,
        after: `import data from './data.json' with {type: 'json'};\n`,
        unsafe: true,
      },
      {valid: `import {version} from './package.json';\n`},
    ],
  },
  report: () => `Import JSON with {type: 'json'}`,
  traverse: ({push}) => ({
    'ImportDeclaration|ExportNamedDeclaration|ImportExpression': {
      when: (node) => lacksType(node as Load),
      enter(path) {
        // TypeScript refuses attributes on an import that it turns into `require`.
        const source = sourceOf(path);
        const isRequired = source?.isTS && declaredFormat(source.options) === 'commonjs';

        if (!isRequired && !isFragment(path)) push(path as NodePath<Load>);
      },
    },
  }),
  fix({node}) {
    if (node.type === 'ImportExpression') node.options = instantiate(`({with: {type: 'json'}})`, {}) as Expression;
    else node.attributes = [types.importAttribute(types.identifier('type'), types.stringLiteral('json'))];
  },
});
