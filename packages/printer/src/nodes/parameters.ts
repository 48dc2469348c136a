import type {Node} from '@babel/types';
import {flatten, willBreak, group, indent, join, softline} from '@coppice/doc/internals';
import type {Doc} from '@coppice/doc/internals';
import {fieldOf, isCall, isObjectType, listOf, parametersOf, typeIn, type Maybe} from '../kinds.ts';
import type {Printer} from '../printer.ts';
import {printAnnotation} from './decorators.ts';
import {commaSeparated, printEmpty, printPlainList, trailingComma} from './lists.ts';
import {isTestCall} from './test-calls.ts';

function isEmptyOrName(node: Node): boolean {
  return (
    node.type === 'Identifier' ||
    (node.type === 'ObjectExpression' && node.properties.length === 0) ||
    (node.type === 'ArrayExpression' && node.elements.length === 0)
  );
}

/** Is there one parameter, whose own brackets can open in place of the parentheses? */
export function hugsOnlyParameter(owner: Node, p: Printer, expected?: Node): boolean {
  const parameters = parametersOf(owner);
  const only = parameters[0];

  if (parameters.length !== 1 || !only || (expected && only !== expected) || p.hasComment(only)) return false;

  switch (only.type) {
    case 'ObjectPattern':
    case 'ArrayPattern':
      return true;
    case 'Identifier':
      return isObjectType(typeIn(only.typeAnnotation));
    case 'FunctionTypeParam':
      return isObjectType(only.typeAnnotation) && only !== fieldOf(owner, 'rest');
    case 'AssignmentPattern':
      return (only.left.type === 'ObjectPattern' || only.left.type === 'ArrayPattern') && isEmptyOrName(only.right);
    default:
      return false;
  }
}

/** For a function that a call hugs: its signature must stay on the call's line. */
export function keepOnLine(doc: Doc, p: Printer): Doc {
  if (!willBreak(doc)) return flatten(doc);

  p.hugRefused = true;

  return doc;
}

/** The list with its parentheses, not yet grouped. */
export function printParameters(owner: Node, p: Printer, isHugged = false): Doc {
  const parameters = parametersOf(owner);

  if (parameters.length === 0) return printEmpty(owner, '(', ')', p);

  const docs = parameters.map((parameter) => p.printOnce(parameter));
  const last = parameters.at(-1)!;
  const comma = last.type === 'RestElement' || last === fieldOf(owner, 'rest') ? '' : trailingComma(p, 'all');

  if (!p.fitted) return printPlainList(owner, parameters, docs, '()', comma, p);

  const isInline =
    (hugsOnlyParameter(owner, p) && listOf(last, 'decorators').length === 0) ||
    (isCall(p.parent) && isTestCall(p.parent));

  const list = isInline ? join(', ', docs) : commaSeparated(parameters, docs, p);

  if (isHugged) return ['(', keepOnLine(list, p), ')'];

  return isInline ? ['(', list, ')'] : ['(', indent([softline, list, comma]), softline, ')'];
}

function returnTypeOf(node: Node): Maybe {
  return fieldOf(node, 'returnType') ?? fieldOf(node, 'typeAnnotation');
}

export function printReturnType(node: Node, p: Printer, mark = ': '): Doc {
  const type = returnTypeOf(node);
  const predicate = fieldOf(node, 'predicate');
  const doc = printAnnotation(type, p, mark);

  return predicate ? [doc, type ? ' ' : ': ', p.print(predicate)] : doc;
}

/** With one parameter and a return type that can open, the return type opens first. */
function keepsParameterTogether(node: Node, returnType: Doc): boolean {
  if (parametersOf(node).length !== 1) return false;

  const typeParameters = fieldOf(node, 'typeParameters');
  const [first, second] = typeParameters ? listOf(typeParameters, 'params') : [];

  if (second || (first && (fieldOf(first, 'constraint') || fieldOf(first, 'default')))) return false;

  return isObjectType(typeIn(returnTypeOf(node))) || willBreak(returnType);
}

/** Type parameters, parameters and return type. */
export function printSignature(node: Node, p: Printer, isHugged = false, mark = ': '): Doc {
  const typeParameters = p.print(fieldOf(node, 'typeParameters'));
  let parameters = printParameters(node, p, isHugged);
  const returnType = printReturnType(node, p, mark);
  const list = parametersOf(node);

  if (!p.fitted) return [typeParameters, parameters, returnType];

  const isTogether = keepsParameterTogether(node, returnType);

  if (list.length > 1 && list.some(({type}) => type === 'TSParameterProperty'))
    parameters = group(parameters, {shouldBreak: true});
  else if (isTogether) parameters = group(parameters);

  if (fieldOf(node, 'body') || node.type.startsWith('TSDeclare'))
    return [typeParameters, group([parameters, returnType])];

  return group([isTogether ? group([typeParameters, parameters]) : [typeParameters, parameters], returnType]);
}
