export {bindingsOf, pathTo} from '@coppice/syntax';
export {builtinNameOf} from './builtins.ts';
export {commentBefore, commentsBetween, commentsInside, holdsComments} from './comments.ts';
export {isDecorated, isPure, mayHaveEffect} from './effects.ts';
export {alwaysExits, isTestPosition, jumpsTo} from './flow.ts';
export {
  isAnonymousFunction,
  isGlobalName,
  isReachedByEvalOrWith,
  isStrictCode,
  isUnshadowed,
  localBindingOf,
  withoutCasts,
} from './names.ts';
export {usesArguments, usesNewTarget, usesThis} from './receiver.ts';
export {isCapturedInLoop, isInLoop, mayBeInDeadZone, mayRunBefore} from './timing.ts';
export {
  certainTypeOf,
  constantValueOf,
  isCertainlyArray,
  isCertainlyBoolean,
  isCertainlyNumber,
  isCertainlyString,
  isPrimitiveType,
  type ValueType,
} from './values.ts';
export {isWaived} from './waivers.ts';
