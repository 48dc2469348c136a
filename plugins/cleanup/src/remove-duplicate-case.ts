import {defineTraverser} from '@coppice/engine';
import {alwaysExits, declaresForOthers, removalRisk, removalTouches} from '@coppice/analysis';
import {remove, type Node, type NodePath, type types} from '@coppice/syntax';

type CasePath = NodePath<types.SwitchCase>;

const LITERAL = /^(?:String|Numeric|Boolean|Null|BigInt)Literal$/;

/** Equal for two tests that are written alike: literals, names and chains such as `Kind.Text`. */
function signatureOf(test: Node | null | undefined): string | undefined {
  if (!test) return undefined;

  if (LITERAL.test(test.type)) return `${test.type} ${'value' in test ? String(test.value) : ''}`;

  if (test.type === 'Identifier') return test.name;

  const isChain = test.type === 'MemberExpression' && !test.computed && test.property.type === 'Identifier';
  const owner = isChain && !LITERAL.test(test.object.type) && signatureOf(test.object);

  return owner ? `${owner}.${signatureOf(test.property)}` : undefined;
}

function repeatedCases({cases}: types.SwitchStatement): number[] {
  const seen = new Set<string>();

  return cases.flatMap(({test}, index) => {
    const signature = signatureOf(test);

    if (signature === undefined) return [];

    if (seen.has(signature)) return [index];

    seen.add(signature);

    return [];
  });
}

const previousOf = ({container, node}: CasePath): types.SwitchCase => {
  const cases = container as types.SwitchCase[];

  return cases[cases.indexOf(node) - 1]!;
};

/** Its statements still run when the case above falls through, and its declarations still count. */
const bodyIsNeeded = (path: CasePath): boolean =>
  !previousOf(path).consequent.some(alwaysExits) || path.node.consequent.some(declaresForOthers);

export const removeDuplicateCase = defineTraverser<CasePath>({
  meta: {
    description: 'Remove a `case` that duplicates an earlier one',
    why: 'It never matches. It was probably copied and not changed.',
    fix: {
      safety: 'safe',
      reason: 'The test is a literal, and statements that the previous case falls through to are kept.',
    },
    likelyBug: true,
    needs: ['switch'],
    equivalents: {eslint: ['no-duplicate-case'], biome: ['suspicious/noDuplicateCase']},
    examples: [
      {
        before: 'switch (key) {\n  case 1:\n    open();\n    break;\n  case 1:\n    close();\n}\n',
        after: 'switch (key) {\n  case 1:\n    open();\n    break;\n}\n',
      },
      {valid: `switch (key) {\n  case 1:\n  case '1':\n    open();\n}\n`},
    ],
  },
  report: () => 'An earlier case has the same test',
  traverse: ({push}) => ({
    SwitchStatement: {
      when: (node) => repeatedCases(node).length > 0,
      enter(path) {
        const cases = path.get('cases');

        for (const index of repeatedCases(path.node)) push(cases[index]!);
      },
    },
  }),
  risk(path) {
    if (!LITERAL.test(path.node.test!.type)) return 'The test may have another value the second time.';

    return bodyIsNeeded(path) ? undefined : removalRisk(path);
  },
  touches: (path) => [previousOf(path), ...removalTouches(path)],
  alsoReportedAt: ({node, container}) =>
    (container as types.SwitchCase[]).flatMap(({test}) =>
      test && signatureOf(test) === signatureOf(node.test) ? test : [],
    ),
  fix(path) {
    if (bodyIsNeeded(path)) previousOf(path).consequent.push(...path.node.consequent);

    remove(path);
  },
});
