import {defineTraverser} from '@coppice/engine';
import {bindingsOf, pathTo, checkedRisk} from '@coppice/analysis';
import {types, type Binding, type NodePath, type Reference} from '@coppice/syntax';

interface Found {
  path: NodePath<types.Function>;
  binding: Binding;
}

const NAMES = ['args', 'rest', 'values'];

/** A name that no code in the function has, so that it hides nothing and nothing hides it. */
function freeName({path, binding: {scope}}: Found): string | undefined {
  const {references, bindings} = bindingsOf(path);

  return NAMES.find(
    (name) =>
      !references.some((use) => use.node.name === name && scope.contains(use.scope)) &&
      !bindings.some((other) => other.name === name && scope.contains(other.scope)),
  );
}

function canTakeRest(node: types.Function): boolean {
  // A function with a rest parameter may not say 'use strict'.
  return (
    node.params.length === 0 &&
    (node.body as types.BlockStatement).directives.length === 0 &&
    !('kind' in node && node.kind === 'get')
  );
}

const isRenamable = ({use, parent, isDynamic}: Reference): boolean =>
  use === 'read' &&
  !isDynamic &&
  !(parent.type === 'ObjectProperty' && parent.shorthand) &&
  !(parent.type === 'MemberExpression' && types.isIdentifier(parent.property, {name: 'callee'}));

export const applyRest = defineTraverser<Found>({
  meta: {
    description: 'Use a rest parameter in place of `arguments`',
    why: 'A rest parameter is visible in the signature, and is a real array.',
    fix: {safety: 'unsafe', reason: 'Code that receives it gets an array instead of an `arguments` object.'},
    modern: true,
    writes: ['es2015-syntax'],
    needs: ['arguments'],
    runsOn: 'javascript',
    equivalents: {eslint: ['prefer-rest-params'], biome: ['complexity/noArguments']},
    examples: [
      {
        before: 'function log() {\n  write(...arguments);\n}\n',
        after: 'function log(...args) {\n  write(...args);\n}\n',
      },
      {
        before: 'function log() {\n  write(arguments);\n}\n',
        after: 'function log(...args) {\n  write(args);\n}\n',
        unsafe: true,
      },
      {valid: 'function log(level) {\n  write(arguments);\n}\n'},
    ],
  },
  report: () => `Use a rest parameter in place of 'arguments'`,
  traverse: ({push}) => ({
    Program(program) {
      for (const binding of bindingsOf(program).bindings) {
        if (binding.kind !== 'arguments' || binding.isOpaque || !binding.references.every(isRenamable)) continue;

        const found = {path: pathTo(program, binding.scope.node as types.Function), binding};

        if (canTakeRest(found.path.node) && freeName(found)) push(found);
      }
    },
  }),
  risk({path, binding}) {
    const isAlike = binding.references.every(({parent}) => parent.type === 'SpreadElement');

    return isAlike ? checkedRisk(path) : 'Code that receives it gets an array, and no longer an `arguments` object.';
  },
  alsoReportedAt: ({binding}) => binding.references.map(({node}) => node),
  fix(found) {
    const name = freeName(found)!;

    found.path.node.params.push(types.restElement(types.identifier(name)));

    for (const {node} of found.binding.references) node.name = name;
  },
});
