// `mkdirp`, `make-dir` and `rimraf`, which `fs` replaces with its option `recursive`.
import {holdsComments} from '@coppice/analysis';
import {type Node, types} from '@coppice/syntax';
import {MKDIR, MKDIR_PROMISE, RM} from '../builtins.ts';
import {keyOf} from '../uses.ts';
import {argumentsOf, type Call, type Judge, whenCalled} from './judge.ts';
import {pathFactsOf} from './paths.ts';
import {isResultIgnored, takesAtMost} from './results.ts';

/** How a function tells that it is done. */
export type Style = 'sync' | 'promise' | 'callback';

interface Arguments {
  target: types.Expression;
  options: Node | undefined;
  callback: types.Expression | undefined;
}

const titleOf = (name: string, style: Style): string =>
  ({sync: `fs.${name}Sync`, promise: `fs.promises.${name}`, callback: `fs.${name}`})[style];

const flag = (name: string): types.ObjectProperty =>
  types.objectProperty(types.identifier(name), types.booleanLiteral(true));

function readArguments(call: Call, style: Style): Arguments | string {
  const [target, ...rest] = call.node.arguments as types.Expression[];
  const callback = style === 'callback' ? rest.pop() : undefined;

  if (style === 'callback' && (!callback || /Literal$|^Object/.test(callback.type)))
    return 'this version takes a callback, and the call has none';

  if (!target || rest.length > 1) return 'this version takes other arguments';

  if (rest[0] && holdsComments(call, rest[0])) return 'its options hold a comment';

  return {target, options: rest[0], callback};
}

/** The `mode` among the options. Undefined if they hold anything else. */
function modeIn(options: Node | undefined): types.ObjectProperty[] | undefined {
  if (!options) return [];

  if (options.type === 'NumericLiteral') return [types.objectProperty(types.identifier('mode'), options)];

  const isMode = (each: Node): each is types.ObjectProperty =>
    each.type === 'ObjectProperty' && keyOf(each) === 'mode' && each.value.type === 'NumericLiteral';

  return options.type === 'ObjectExpression' && options.properties.every(isMode) ? options.properties : undefined;
}

const turnsGlobsOff = (each: Node): boolean =>
  each.type === 'ObjectProperty' &&
  each.value.type === 'BooleanLiteral' &&
  keyOf(each) === (each.value.value ? 'disableGlob' : 'glob');

export const makesFolder = (own: Style): Judge =>
  whenCalled((call, {promisify}) => {
    const style = promisify ? 'promise' : own;
    const read = readArguments(call, style);

    if (typeof read === 'string') return read;

    const {target, options, callback} = read;
    const mode = modeIn(options);
    const isIgnored = callback ? takesAtMost(call, callback, 1) : isResultIgnored(call, style === 'promise');
    const {isFilled} = pathFactsOf(call, target);

    if (!mode) return `its options may hold more than a fixed 'mode'`;

    if (!isIgnored) return `its result may be used, and 'fs.mkdir' gives another`;

    return {
      builtin: style === 'promise' ? MKDIR_PROMISE : MKDIR,
      allowsPromisify: own === 'callback',
      apply(imports) {
        call.node.callee = imports.get(call, titleOf('mkdir', style));

        // These packages take '' for the working folder, where `fs` throws.
        call.node.arguments = [
          isFilled ? target : types.callExpression(imports.get(call, 'path.resolve'), [target]),
          types.objectExpression([flag('recursive'), ...mode]),
          ...(callback ? [callback] : []),
        ];
      },
    };
  });

/** `old` is rimraf 2 and 3, which expand globs. The later ones take lists, and give a boolean. */
export const removes = (own: Style, age: 'old' | 'new'): Judge =>
  whenCalled((call, {promisify}, platform) => {
    const style = promisify ? 'promise' : own;

    // The version first: advice on globs is of no use on a Node without `fs.rm`.
    const read = platform.obstacleTo(RM) ?? readArguments(call, style);

    if (typeof read === 'string') return read;

    const {target, options, callback} = read;
    const {isPlain, isString} = pathFactsOf(argumentsOf(call)[0]!);
    const given = options?.type === 'ObjectExpression' ? options.properties : options ? [options] : [];

    if (!given.every(turnsGlobsOff)) return `'fs.rm' does not have its options`;

    if (age === 'old' && given.length === 0 && !isPlain)
      return `the path may be a glob, which 'fs.rm' does not expand. If it is none, pass {glob: false} and run again`;

    if (age === 'new' && !isString) return `the path may be a list, which 'fs.rm' does not take`;

    if (age === 'new' && !isResultIgnored(call, style === 'promise'))
      return `its result may be used, and 'fs.rm' gives none`;

    return {
      builtin: RM,
      allowsPromisify: own === 'callback',
      apply(imports) {
        call.node.callee = imports.get(call, titleOf('rm', style));
        call.node.arguments = [
          target,
          types.objectExpression([flag('recursive'), flag('force')]),
          ...(callback ? [callback] : []),
        ];
      },
    };
  });
