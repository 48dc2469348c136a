import type {NodePath, types} from '@coppice/syntax';
import type {Builtin} from '../builtins.ts';
import type {Imports} from '../imports.ts';
import type {Platform} from '../platform.ts';
import {callOf, type Use} from '../uses.ts';

export interface Replacement {
  builtin: Builtin;
  /** It has taken the use's `promisify` into account. */
  allowsPromisify?: boolean;
  apply(imports: Imports): void;
}

/** A replacement, or why there is none, as the end of the sentence "'uuid' stays, since …". */
export type Verdict = Replacement | string;

export type Judge = (use: Use, platform: Platform) => Verdict;

export type Call = NodePath<types.CallExpression>;

export const argumentsOf = (call: NodePath): NodePath[] => call.get('arguments') as NodePath[];

/** For what is equal only as a call whose arguments can be seen. */
export const whenCalled =
  (judge: (call: Call, use: Use, platform: Platform) => Verdict): Judge =>
  (use, platform) => {
    const call = callOf(use.path);

    if (!call) return 'it is handed on, and may be called in any way';

    return call.node.arguments.some(({type}) => type === 'SpreadElement')
      ? 'its arguments are spread'
      : judge(call, use, platform);
  };
