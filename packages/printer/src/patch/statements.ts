import type {Node} from '@babel/types';
import {isTypeMember} from '../nodes/members.ts';
import {endsInSemicolon, lastClause} from '../nodes/semicolons.ts';
import {isLoopHead} from '../nodes/statements.ts';

const FIELDS = /^(?:Class(?:Private|Accessor)?Property|TSDeclareMethod)$/;
const DECLARED = /^(?:TSNamespaceExportDeclaration|Declare(?:Variable|Function|TypeAlias|OpaqueType|ModuleExports))$/;

/** The innermost statement that ends where `node` does. */
export function lastStatementOf(node: Node, view = (inner: Node): Node => inner): Node {
  const inner = node.type === 'SwitchCase' ? node.consequent.at(-1) : lastClause(node);

  return inner ? lastStatementOf(view(inner), view) : node;
}

/** What kind of thing, if any, ends here with a semicolon, written or implied. */
export function terminatedKindOf(node: Node, parent: Node | undefined): 'statement' | 'member' | undefined {
  if (FIELDS.test(node.type) || isTypeMember(node)) return 'member';

  const last = lastStatementOf(node);
  const isSimple = endsInSemicolon(last) || DECLARED.test(last.type) || last.type === 'TSModuleDeclaration' && !last.body;

  return isSimple && !isLoopHead(node, parent) ? 'statement' : undefined;
}
