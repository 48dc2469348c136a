// In TypeScript, oxc leaves some names that are declared twice to the type checker. Babel refuses them, and the guard
// counts on that to catch a fix that imports a name which is taken.
import type {Node, Program} from '@babel/types';
import {namesIn} from '../bindings/names-in.ts';

function namesOf(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return namesOf(node.declaration);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({id}) => namesIn(id).map(({name}) => name));
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'TSEnumDeclaration':
      return node.id ? [node.id.name] : [];
    default:
      return [];
  }
}

/** `anywhere` has every `var`, class and function declaration. Their scopes are not told apart, which errs towards Babel. */
export function mayClash({body}: Program, anywhere: readonly Node[]): boolean {
  const imports = new Set<string>();
  const functions = new Set(anywhere.filter(({type}) => type === 'FunctionDeclaration').flatMap(namesOf));

  for (const node of body)
    if (node.type === 'ImportDeclaration') for (const {local} of node.specifiers) imports.add(local.name);

  const isTaken = (node: Node): boolean =>
    node.type !== 'FunctionDeclaration' && namesOf(node).some((name) => imports.has(name) || functions.has(name));

  const topLevel = body.flatMap(namesOf);

  return (
    anywhere.some(isTaken) || topLevel.some((name) => imports.has(name)) || new Set(topLevel).size < topLevel.length
  );
}
