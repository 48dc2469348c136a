import {defineReplacer} from '@coppice/engine';
import {isGlobalName, castRisk, checkedRisk, exportsTypes} from '@coppice/analysis';
import {types, type NodePath} from '@coppice/syntax';

type Call = types.CallExpression | types.NewExpression;

const toLiteral = (_vars: unknown, {node}: NodePath): types.ArrayExpression =>
  types.arrayExpression((node as Call).arguments as types.Expression[]);

export const removeUselessArrayConstructor = defineReplacer({
  meta: {
    description: 'Use an array literal in place of `Array()`',
    why: '`Array(3)` and `Array(3, 4)` mean different things, while a literal always lists the items.',
    fix: {safety: 'safe', reason: 'There is not exactly one argument, and none is spread.'},
    equivalents: {eslint: ['no-array-constructor'], biome: ['style/useArrayLiterals']},
    examples: [{before: 'use(new Array(1, 2));\n', after: 'use([1, 2]);\n'}, {valid: 'use(new Array(size));\n'}],
  },
  report: () => 'Use an array literal',
  risk(path) {
    const {node, parent} = path as NodePath<Call>;
    const isNamed = parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier';

    // A literal may be taken for a tuple, and the objects in it are checked for excess properties.
    return (
      (isNamed && node.arguments.every((item) => types.isLiteral(item)) ? undefined : checkedRisk(path)) ??
      castRisk(path)
    );
  },
  filter(path) {
    const {callee, arguments: items, typeArguments} = path.node as Call;

    // To TypeScript, `new Array()` holds `any` and `[]` may hold `never`.
    const isListed = items.length > 1 || (items.length === 0 && !exportsTypes(path));

    return isListed && !typeArguments && items.every((item) => types.isExpression(item)) && isGlobalName(path, callee);
  },
  replace: () => ({'Array(__args)': toLiteral, 'new Array(__args)': toLiteral}),
});
