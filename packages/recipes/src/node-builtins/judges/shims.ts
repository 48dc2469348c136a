// Packages that are another name for a built-in.
import {replaceWith} from '@coppice/operator-ast';
import type {NodePath} from '@coppice/syntax';
import {ABORT_CONTROLLER, BUFFER, type Builtin} from '../builtins.ts';
import {dotted} from '../imports.ts';
import {memberReadFrom} from '../uses.ts';
import {type Judge, type Replacement, whenCalled} from './judge.ts';

export const renamed = (path: NodePath, builtin: Builtin, title = builtin.title): Replacement => ({
  builtin,
  apply: (imports) => void replaceWith(path, builtin.module ? imports.get(path, title) : dotted(title.split('.'))),
});

/** On a Node that has the built-in, the package exports that very function. */
export const sameValue =
  (builtin: Builtin): Judge =>
  ({path}) =>
    renamed(path, builtin);

/** The package exports a function of its own, which acts alike for this many arguments. */
export const sameCall = (builtin: Builtin, count?: number, title?: string): Judge =>
  whenCalled((call, {path}) =>
    count === undefined || call.node.arguments.length === count
      ? renamed(path, builtin, title)
      : `'${title ?? builtin.title}' is known to be equal only with ${count} ${count === 1 ? 'argument' : 'arguments'}`,
  );

export const untyped =
  (judge: Judge): Judge =>
  (use, platform) => (platform.isTypeChecked ? `its types differ from those of the built-in` : judge(use, platform));

/** `safer-buffer` has a copy of `Buffer` without its unsafe parts. */
export const saferBuffer: Judge = ({path}) =>
  /^(?:from|alloc|concat|isBuffer|isEncoding|byteLength|compare)$/.test(memberReadFrom(path) ?? '')
    ? renamed(path, BUFFER)
    : `its 'Buffer' is another object than Node's`;

export const abortController: Judge = ({path}) =>
  path.key === 'callee' && path.parent.type === 'NewExpression'
    ? renamed(path, ABORT_CONTROLLER)
    : `its class is used for more than 'new'`;
