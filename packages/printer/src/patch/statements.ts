import type {Node} from '@babel/types';

const TYPE_MEMBERS = new Set([
  'TSPropertySignature', 'TSMethodSignature', 'TSIndexSignature', 'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
]);

const FIELDS = new Set(['ClassProperty', 'ClassPrivateProperty', 'ClassAccessorProperty', 'TSDeclareMethod']);

const SIMPLE_STATEMENTS = new Set([
  'ExpressionStatement', 'Directive', 'VariableDeclaration', 'ReturnStatement', 'ThrowStatement', 'BreakStatement',
  'ContinueStatement', 'DebuggerStatement', 'DoWhileStatement', 'ImportDeclaration', 'ExportAllDeclaration',
  'ExportNamedDeclaration', 'ExportDefaultDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction',
  'TSImportEqualsDeclaration', 'TSExportAssignment', 'TSNamespaceExportDeclaration', 'TypeAlias', 'OpaqueType',
  'DeclareVariable', 'DeclareFunction', 'DeclareTypeAlias', 'DeclareOpaqueType', 'DeclareModuleExports',
]);

export const isTypeMember = (node: Node): boolean => TYPE_MEMBERS.has(node.type);

function innerStatementOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'IfStatement':
      return node.alternate ?? node.consequent;
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'WithStatement':
    case 'LabeledStatement':
      return node.body;
    case 'SwitchCase':
      return node.consequent.at(-1);
    case 'ExportNamedDeclaration':
      return node.declaration;
    case 'ExportDefaultDeclaration':
      return /Declaration$|^TSDeclareFunction$/.test(node.declaration.type) ? node.declaration : undefined;
    default:
      return undefined;
  }
}

/** The innermost statement that ends where `node` does. */
export function lastStatementOf(node: Node, view = (inner: Node): Node => inner): Node {
  let last = node;

  for (let inner; (inner = innerStatementOf(last));) last = view(inner);

  return last;
}

/** Would an `else` after this statement attach to an `if` inside it? */
export function capturesElse(node: Node): boolean {
  for (let inner: Node | null | undefined = node; inner; inner = innerStatementOf(inner))
    if (inner.type === 'IfStatement' && !inner.alternate) return true;

  return false;
}

export function isLoopHead(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'ForStatement') return parent.init === node;

  return (parent?.type === 'ForInStatement' || parent?.type === 'ForOfStatement') && parent.left === node;
}

/** What kind of thing, if any, ends here with a semicolon, written or implied. */
export function terminatedKindOf(node: Node, parent: Node | undefined): 'statement' | 'member' | undefined {
  if (FIELDS.has(node.type) || isTypeMember(node)) return 'member';

  const last = lastStatementOf(node);
  const isSimple = SIMPLE_STATEMENTS.has(last.type) || last.type === 'TSModuleDeclaration' && !last.body;

  return isSimple && !isLoopHead(node, parent) ? 'statement' : undefined;
}
