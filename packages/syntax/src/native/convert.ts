// oxc's ESTree nodes in Babel's shapes. Each type has a small function, found in a table. V8 optimises each of those once,
// where it would compile one large `switch` again whenever the run met a new type.
import type * as Oxc from 'oxc-parser';
import {begin, copyFields} from './build.ts';
import {COMMON, convertIdentifier} from './common.ts';
import {type Built, type ByType, type Context, uncovered} from './context.ts';
import {FUNCTIONS} from './functions.ts';
import {JSX} from './jsx.ts';
import {SHAPES} from './shapes.ts';
import {SPECIAL_CASES} from './special-cases.ts';
import {UNCOVERED_IF} from './uncovered.ts';

type Handler<Result> = (node: Oxc.Node, context: Context) => Result;

const entriesOf = <Result>(table: ByType<Result>): [string, Handler<Result>][] =>
  Object.entries(table as Record<string, Handler<Result>>);

function createConverters(): Map<string, Handler<Built>> {
  const converters = new Map(entriesOf({...COMMON, ...FUNCTIONS, ...JSX, ...SPECIAL_CASES}));

  for (const [type, fields] of SHAPES)
    if (!converters.has(type))
      converters.set(type, (node, context) =>
        copyFields(begin(type as Built['type'], node, context), node, fields, context),
      );

  for (const [type, isUncovered] of entriesOf(UNCOVERED_IF)) {
    const convertCovered = converters.get(type)!;

    converters.set(type, (node, context) => (isUncovered(node, context) ? uncovered() : convertCovered(node, context)));
  }

  return converters;
}

const CONVERTERS = createConverters();

export function convert(node: Oxc.Node, context: Context): Built {
  const {type} = node;

  return type === 'Identifier' ? convertIdentifier(node, context) : (CONVERTERS.get(type) ?? uncovered)(node, context);
}
