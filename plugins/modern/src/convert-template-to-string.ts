import {isUnshadowed} from '@coppice/analysis';
import {defineRewrite, isOneValue, literalOf} from '@coppice/operator-rewrite';

export const convertTemplateToString = defineRewrite({
  meta: {
    description: 'Use `String()` in place of a template literal that contains only one value',
    why: 'The call shows that only a conversion is meant.',
    fix: {safety: 'unsafe', reason: 'A symbol no longer throws, and TypeScript no longer knows the exact text.'},
    needs: ['`${'],
    examples: [
      {before: 'const key = `${id}`;', after: 'const key = String(id);', unsafe: true},
      {valid: 'const key = sql`${id}`;'},
    ],
  },
  report: `Use 'String()' to convert a value`,
  find: {
    TemplateLiteral(path) {
      const {
        quasis,
        expressions: [value],
      } = path.node;

      return (
        quasis.length === 2 &&
        quasis.every((quasi) => !quasi.value.raw) &&
        isOneValue(value) &&
        !literalOf(value) &&
        !/^(?:TaggedTemplate|TS(?:Literal|Enum|As))/.test(path.parent.type) &&
        isUnshadowed(path, 'String') && {to: 'String(__a)', vars: {__a: value}}
      );
    },
  },
});
