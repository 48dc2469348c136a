// The compilers that read plain modules.
import {bindingsOf, pathTo, types, type NodePath} from '@coppice/syntax';
import {callsMacro, importOf, type Compiler} from './compiler.ts';

const ANGULAR_MEMBER = /^(?:input|output|outputFromObservable|model|(?:view|content)Child(?:ren)?)$/;

const NEXT_SETTING =
  /^(?:config|runtime|dynamic|dynamicParams|revalidate|fetchCache|preferredRegion|maxDuration|(?:experimental|unstable)_\w+)$/;

export const solid: Compiler = {
  reason: `Solid's compiler decides by the form of an expression in JSX when to compute it`,
  compiles: ({options, text}) => options.frameworks?.includes('solid') === true || /solid-js|@solidjs\//.test(text),
  readsForm: ({node}) => node.type === 'JSXExpressionContainer' || node.type === 'JSXSpreadAttribute',
};

/** The compiler runs such a function itself, and only if it is declared as one. */
function isUsedByDecorator(path: NodePath): boolean {
  const {node} = path;
  const binding = node.type === 'FunctionDeclaration' && node.id ? bindingsOf(path).bindingOf(node.id) : undefined;

  return binding?.references.some((use) => pathTo(path, use.node).findParent((outer) => outer.isDecorator())) === true;
}

export const angular: Compiler = {
  reason: 'The compiler of Angular or Stencil computes this code without running it',
  compiles: ({text}) => text.includes('@angular/') || text.includes('@stencil/'),
  readsForm: (path) =>
    path.isDecorator() ||
    isUsedByDecorator(path) ||
    callsMacro(path, (id) => ANGULAR_MEMBER.test(importOf(path, id)?.name ?? '')),
};

export const nextSettings: Compiler = {
  reason: 'Next.js reads this setting by its form, and only from an `export const`',
  compiles: ({options}) => options.frameworks?.includes('next') === true,
  readsForm({node}) {
    if (node.type !== 'ExportNamedDeclaration') return false;

    const names = node.declaration
      ? Object.keys(types.getOuterBindingIdentifiers(node.declaration))
      : node.specifiers.map(({exported}) => (exported.type === 'Identifier' ? exported.name : exported.value));

    return names.some((name) => NEXT_SETTING.test(name));
  },
};

export const nextFonts: Compiler = {
  reason: 'Next.js takes a font only from a constant with literal options',
  compiles: ({text}) => text.includes('next/font/'),
  readsForm: (path) => callsMacro(path, (id) => importOf(path, id)?.from.includes('next/font/') === true),
};

export const bundlers: Compiler = {
  reason: 'The bundler reads the arguments of this call without running it',
  compiles: ({text}) => /import\.meta\.(?:glob|hot|webpack)|require\.context/.test(text),
  readsForm: ({node}) => node.type === 'CallExpression' && isBundlerCall(node.callee),
};

function isBundlerCall(callee: types.Node): boolean {
  if (callee.type !== 'MemberExpression') return false;

  const {object} = callee;

  return (
    object.type === 'MetaProperty' ||
    types.matchesPattern(callee, 'require.context') ||
    (object.type === 'MemberExpression' &&
      object.object.type === 'MetaProperty' &&
      types.isIdentifier(object.property, {name: 'hot'}))
  );
}
