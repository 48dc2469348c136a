import {revealsMarker} from '@coppice/analysis';
import {defineTraverser} from '@coppice/engine';
import {types, type Node, type NodePath} from '@coppice/syntax';

const MEANINGFUL = /[\\nrvtbfux\d\r\n\u2028\u2029]/;

/** The backslash breaks up something that a page, a comment or a template around the text would act on. */
function shields(before: string, escaped: string, after: string, quote: string): boolean {
  if ((before === '<' && (escaped === '/' || escaped === '!')) || (before === '*' && escaped === '/')) return true;

  return quote === '`' && ((escaped === '$' && /^\\?\{/.test(after)) || (escaped === '{' && before === '$'));
}

function withoutUselessEscapes(raw: string, quote: string): string {
  const plain = raw.replaceAll(/\\([^])/g, (escape: string, escaped: string, index: number) => {
    const isNeeded =
      escaped === quote ||
      MEANINGFUL.test(escaped) ||
      shields(raw[index - 1] ?? '', escaped, raw.slice(index + 2, index + 4), quote);

    return isNeeded ? escape : escaped;
  });

  return revealsMarker(raw, plain) ? raw : plain;
}

const rawOf = ({extra}: Node): string => (typeof extra?.raw === 'string' ? extra.raw : '');

const hasUselessEscape = (raw: string, quote: string): boolean =>
  raw.includes('\\') && withoutUselessEscapes(raw, quote) !== raw;

function isPatternText(path: NodePath): boolean {
  const user = path.findParent((outer) => !outer.isBinaryExpression())!.node;

  return 'callee' in user && types.isIdentifier(user.callee, {name: 'RegExp'});
}

export const removeUselessEscape = defineTraverser<NodePath<types.StringLiteral | types.TemplateLiteral>>({
  meta: {
    description: 'Remove backslashes that change nothing in a string',
    why: 'They look as if they were part of the text, and they are not.',
    fix: {
      safety: 'safe',
      reason: 'Tagged templates, directives and JSX attributes are skipped, since the backslash matters there.',
    },
    likelyBug: true,
    needs: ['\\'],
    equivalents: {eslint: ['no-useless-escape'], biome: ['suspicious/noUselessEscapeInString']},
    examples: [{before: `say('a \\"quote\\"');\n`, after: `say('a "quote"');\n`}, {valid: `write('<\\/script>');\n`}],
  },
  report: () => 'A backslash in this string changes nothing',
  traverse: ({push}) => ({
    StringLiteral: {
      when: (node) => hasUselessEscape(rawOf(node), rawOf(node)[0]!),
      enter(path) {
        if (path.parent.type !== 'JSXAttribute') push(path);
      },
    },
    TemplateLiteral: {
      when: ({quasis}) => quasis.some(({value}) => hasUselessEscape(value.raw, '`')),
      enter(path) {
        if (path.parent.type !== 'TaggedTemplateExpression') push(path);
      },
    },
  }),
  risk: (path) =>
    isPatternText(path) ? 'The backslash was probably meant for the pattern, and should be doubled.' : undefined,
  fix(path) {
    const {node} = path;

    if (node.type === 'StringLiteral') {
      const raw = withoutUselessEscapes(rawOf(node), rawOf(node)[0]!);

      path.replaceWith({...types.stringLiteral(node.value), extra: {raw, rawValue: node.value}});
    } else {
      for (const quasi of node.quasis) quasi.value = {...quasi.value, raw: withoutUselessEscapes(quasi.value.raw, '`')};
    }
  },
});
