// What is known of an expression that names a file.
import {certainTypeOf, isGlobalName, localBindingOf, pathTo, withoutCasts} from '@coppice/analysis';
import type {Node, NodePath} from '@coppice/syntax';
import {keyOf, nodeNameOf} from '../uses.ts';

export interface PathFacts {
  isString: boolean;
  isFilled: boolean;
  /** The code puts no glob into it. The folders that it starts from, such as the project's own, count as plain. */
  isPlain: boolean;
}

const UNKNOWN: PathFacts = {isString: false, isFilled: false, isPlain: false};
const FOLDER: PathFacts = {isString: true, isFilled: true, isPlain: true};
const DEEPEST = 8;

const ofText = (text: string): PathFacts => ({isString: true, isFilled: text !== '', isPlain: !/[*?[{(\\]/.test(text)});

const joined = (parts: readonly PathFacts[]): PathFacts => ({
  isString: true,
  isFilled: parts.some(({isFilled}) => isFilled),
  isPlain: parts.every(({isPlain}) => isPlain),
});

const oneOf = (values: readonly PathFacts[]): PathFacts => ({
  isString: values.every(({isString}) => isString),
  isFilled: values.every(({isFilled}) => isFilled),
  isPlain: values.every(({isPlain}) => isPlain),
});

const isProcessMember = (path: NodePath, node: Node, name: string): boolean =>
  node.type === 'MemberExpression' &&
  keyOf(node) === name &&
  isGlobalName(path, node.object) &&
  (node.object as {name: string}).name === 'process';

function ofCall(path: NodePath, callee: Node, parts: () => PathFacts[]): PathFacts | undefined {
  const name = nodeNameOf(path, callee) ?? '';

  if (/^(?:os\.(?:tmpdir|homedir)|url\.fileURLToPath|crypto\.randomUUID)$/.test(name)) return FOLDER;

  if (isProcessMember(path, callee, 'cwd')) return FOLDER;

  return /^(?:path\.(?:posix\.)?(?:join|resolve|normalize|dirname)|fs\.(?:mkdtempSync|promises\.mkdtemp))$/.test(name)
    ? {...joined(parts()), isFilled: true}
    : undefined;
}

/** A variable counts with every value that it is given. */
function ofName(path: NodePath, node: Node, factsOf: (node: Node) => PathFacts): PathFacts {
  const binding = localBindingOf(path, node);
  const declaration = binding?.declarations[0];

  if (!binding || !declaration || binding.isOpaque || binding.declarations.length > 1) return UNKNOWN;

  const {id, node: declarator} = declaration;
  const annotation = id.type === 'Identifier' && !id.optional ? id.typeAnnotation : undefined;
  const isString = annotation?.type === 'TSTypeAnnotation' && annotation.typeAnnotation.type === 'TSStringKeyword';
  const isVariable =
    declarator.type === 'VariableDeclarator' &&
    declarator.id === id &&
    !pathTo(path, declaration.statement).parentPath.isForXStatement();

  const values = binding.writes.map(({parent, node: target}) =>
    parent.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === target
      ? factsOf(parent.right)
      : UNKNOWN,
  );

  if (isVariable && declarator.init) values.push(factsOf(declarator.init));

  const facts = isVariable && values.length > 0 ? oneOf(values) : UNKNOWN;

  return {...facts, isString: facts.isString || isString};
}

export function pathFactsOf(path: NodePath, written: Node = path.node, depth = 0): PathFacts {
  const node = withoutCasts(written);
  const factsOf = (inner: Node): PathFacts => pathFactsOf(path, inner, depth + 1);
  const type = certainTypeOf(path, node);

  if (depth > DEEPEST) return UNKNOWN;

  if (node.type === 'StringLiteral') return ofText(node.value);

  if (node.type === 'TemplateLiteral')
    return joined([...node.quasis.map(({value}) => ofText(value.cooked ?? '*')), ...node.expressions.map(factsOf)]);

  if (type === 'number' || isProcessMember(path, node, 'pid')) return {...FOLDER, isString: false};

  if (node.type === 'BinaryExpression' && node.operator === '+') {
    const parts = [node.left, node.right].map(factsOf);

    return parts.some(({isString}) => isString) ? joined(parts) : UNKNOWN;
  }

  if (node.type === 'AwaitExpression') return factsOf(node.argument);

  if (node.type === 'ConditionalExpression') return oneOf([node.consequent, node.alternate].map(factsOf));

  if (node.type === 'MemberExpression' && node.object.type === 'MetaProperty' && keyOf(node) === 'dirname')
    return FOLDER;

  if (node.type === 'Identifier')
    return node.name === '__dirname' && isGlobalName(path, node) ? FOLDER : ofName(path, node, factsOf);

  const call = node.type === 'CallExpression' && ofCall(path, node.callee, () => node.arguments.map(factsOf));

  return call || {...UNKNOWN, isString: type === 'string'};
}
