import {defineTraverser} from '@coppice/engine';
import {holdsComments, isDecorated, commentRisk, isFragment, exportsTypes, isCertainlyArray} from '@coppice/analysis';
import {remove, types, type Node, type NodePath, fileOf, someNode} from '@coppice/syntax';

function isPassedOn(param: Node, argument: Node | undefined): boolean {
  if (param.type === 'RestElement')
    return argument?.type === 'SpreadElement' && isPassedOn(param.argument, argument.argument);

  return param.type === 'Identifier' && types.isIdentifier(argument, {name: param.name});
}

function onlyCallsSuper({params, body: {body}}: types.ClassMethod): boolean {
  const call = body.length === 1 && body[0]!.type === 'ExpressionStatement' ? body[0]!.expression : undefined;

  return (
    call?.type === 'CallExpression' &&
    call.callee.type === 'Super' &&
    call.arguments.length === params.length &&
    params.every((param, index) => isPassedOn(param, call.arguments[index]))
  );
}

const isEmpty = ({params, body}: types.ClassMethod): boolean => params.length === 0 && body.body.length === 0;

/** Does the file hand `super` something whose iteration could be noticed? */
function spreadsIntoSuper(path: NodePath): boolean {
  const mayRunCode = (item: Node): boolean => item.type === 'SpreadElement' && !isCertainlyArray(path, item.argument);

  return someNode(
    fileOf(path),
    (node) => node.type === 'CallExpression' && node.callee.type === 'Super' && node.arguments.some(mayRunCode),
  );
}

export const removeUselessConstructor = defineTraverser<NodePath<types.ClassMethod>>({
  meta: {
    description: 'Remove a constructor that does what the default one does',
    why: 'It suggests that the class needs special setup.',
    fix: {safety: 'safe', reason: 'It is empty in a base class, or passes all its arguments to `super`.'},
    needs: ['constructor'],
    runsOn: 'javascript',
    equivalents: {eslint: ['no-useless-constructor'], biome: ['complexity/noUselessConstructor']},
    examples: [
      {
        before: 'class Cart extends List {\n  constructor(...items) {\n    super(...items);\n  }\n  pay() {}\n}\n',
        after: 'class Cart extends List {\n  pay() {}\n}\n',
      },
      {valid: 'class Cart extends List {\n  constructor() {\n    super(10);\n  }\n}\n'},
    ],
  },
  report: () => 'This constructor does what the default one does',
  traverse: ({push}) => ({
    ClassMethod: {
      when: (node) => node.kind === 'constructor' && (isEmpty(node) || onlyCallsSuper(node)),
      enter(path) {
        const {superClass} = path.parentPath.parent as types.Class;

        if ((superClass && isEmpty(path.node)) || holdsComments(path) || isDecorated(path.node) || isFragment(path))
          return;

        push(path);
      },
    },
  }),
  risk(path) {
    if (spreadsIntoSuper(path))
      return 'Node.js 20 does not iterate the arguments of `super(...items)` if no constructor takes them.';

    if (isEmpty(path.node)) return commentRisk(path);

    if (path.node.params[0]?.type !== 'RestElement')
      return "Further arguments would reach the base class, and the class's `length` may change.";

    return exportsTypes(path) ? "Calls would be checked against the base class's parameters." : commentRisk(path);
  },
  fix: (path) => remove(path),
});
