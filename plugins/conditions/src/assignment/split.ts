import {defineRewrite, isAccessPath} from '@coppice/operator-rewrite';
import {instantiate} from '@coppice/pattern';
import {isSameTree, replaceWithMultiple, someNode, types, type Node} from '@coppice/syntax';

export const split = defineRewrite({
  meta: {
    description: 'Split a chain of assignments into statements',
    why: 'In a chain it is easy to miss that several things change, and that they share one object.',
    fix: {
      safety: 'unsafe',
      reason: 'The targets are assigned in a different order, and the first is read back, which may run a getter.',
    },
    equivalents: {eslint: ['no-multi-assign'], biome: ['style/noMultiAssign']},
    examples: [
      {before: `width = height = measure();`, after: `width = measure();\nheight = width;`, unsafe: true},
      {valid: `tail = tail.next = node;`},
    ],
  },
  report: 'Split this chain of assignments',
  find: {
    '__a = __b = __c'(path) {
      const targets: Node[] = [];
      let value: Node = path.node;

      for (; value.type === 'AssignmentExpression' && value.operator === '='; value = value.right)
        targets.push(value.left);

      // Where one target lies on the way to another, the order is the whole point.
      const isEntangled = targets.some((target) =>
        targets.some((other) => other !== target && someNode(other, (node) => isSameTree(node, target))),
      );

      return (
        path.parent.type === 'ExpressionStatement' &&
        targets.every(isAccessPath) &&
        !isEntangled && {
          fix() {
            const assign = (target: Node, index: number): Node =>
              instantiate('__a = __b', {
                __a: target,
                __b: index === 0 ? value : types.cloneNode(targets[0]!, true, true),
              });

            replaceWithMultiple(path, targets.map(assign));
          },
        }
      );
    },
  },
});
