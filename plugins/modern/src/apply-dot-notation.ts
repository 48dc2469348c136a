import {commentsBetween} from '@coppice/analysis';
import {defineRewrite, fileMatches, forPatterns} from '@coppice/operator-rewrite';
import {types} from '@coppice/syntax';

// Brackets reach what JSDoc calls private, and the Closure Compiler renames what has none.
const BRACKETS_MATTER = /@(?:ts-check|private|export\b|suppress)/;

const RESERVED_IN_ES3 = new RegExp(
  `^(?:${[
    'abstract boolean break byte case catch char class const continue debugger default delete do double else enum export',
    'extends false final finally float for function goto if implements import in instanceof int interface long native new',
    'null package private protected public return short static super switch synchronized this throw throws transient',
    'true try typeof var void volatile while with',
  ]
    .join(' ')
    .replaceAll(' ', '|')})$`,
);

export const applyDotNotation = defineRewrite({
  meta: {
    description: "Write `a.b` in place of `a['b']`",
    why: 'It is shorter, and tools can follow it.',
    fix: {safety: 'safe', reason: 'The key is a valid identifier.'},
    // In TypeScript, brackets reach private members and index signatures.
    runsOn: 'javascript',
    needs: [`['`, '["'],
    equivalents: {eslint: ['dot-notation'], biome: ['complexity/useLiteralKeys']},
    examples: [
      {before: `const name = user['name'];`, after: `const name = user.name;`},
      {valid: `const format = formats['default'];`},
      {valid: `const type = headers['content-type'];`},
    ],
  },
  report: 'Use dot notation',
  find: forPatterns(['__a["__b"]', '__a?.["__b"]'], (path, {__b}) => {
    const name = (__b as types.StringLiteral).value;

    if (
      !/^[a-z_$][\w$]*$/i.test(name) ||
      commentsBetween(path, (path.node as types.MemberExpression).object.end!, path.node.end!).length > 0
    ) {
      return false;
    }

    // Code for old engines quotes reserved words on purpose.
    if (RESERVED_IN_ES3.test(name)) return false;

    return (
      !fileMatches(path, BRACKETS_MATTER) && {
        fix: () => void Object.assign(path.node, {computed: false, property: types.identifier(name)}),
      }
    );
  }),
});
