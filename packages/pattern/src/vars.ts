import type {Node, types} from '@coppice/syntax';

/** What each placeholder of a pattern matched. */
export type Vars = Record<string, Node | Node[]>;

type Letter =
  | 'a'
  | 'b'
  | 'c'
  | 'd'
  | 'e'
  | 'f'
  | 'g'
  | 'h'
  | 'i'
  | 'j'
  | 'k'
  | 'l'
  | 'm'
  | 'n'
  | 'o'
  | 'p'
  | 'q'
  | 'r'
  | 's'
  | 't'
  | 'u'
  | 'v'
  | 'w'
  | 'x'
  | 'y'
  | 'z';

type Linked<Name extends string> = Name | `${Name}__${Letter}`;

type ReadWord<Text extends string, Word extends string = ''> = Text extends `${infer Head}${infer Rest}`
  ? Head extends Letter | '_'
    ? ReadWord<Rest, `${Word}${Head}`>
    : [Word, Text]
  : [Word, ''];

type Words<Text extends string> = Text extends `${string}__${infer Tail}`
  ? ReadWord<Tail> extends [infer Word extends string, infer Rest extends string]
    ? `__${Word}` | Words<Rest>
    : never
  : never;

type Matched<Name> = Name extends `__${Letter}`
  ? Node
  : Name extends Linked<'__args'> | '__imports' | '__exports' | '__jsx_attributes' | '__jsx_children' | '__type_params'
    ? Node[]
    : Name extends '__object'
      ? types.ObjectExpression | types.ObjectPattern
      : Name extends '__array'
        ? types.ArrayExpression | types.ArrayPattern
        : Name extends Linked<'__identifier'>
          ? types.Identifier
          : Name extends Linked<'__bool'>
            ? types.BooleanLiteral
            : Name extends '__body'
              ? types.BlockStatement
              : Name extends '__nop'
                ? types.Function
                : never;

/** The placeholders of one pattern, read from its text. */
export type VarsOf<Pattern extends string> = string extends Pattern
  ? Vars
  : {[Name in Words<Pattern> as [Matched<Name>] extends [never] ? never : Name]: Matched<Name>};

type NameCharacter = Uppercase<Letter> | '_' | '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

type ReadName<Text extends string, Name extends string = ''> = Text extends `${infer Head}${infer Rest}`
  ? Head extends NameCharacter
    ? ReadName<Rest, `${Name}${Head}`>
    : [Name, Text]
  : [Name, ''];

/** The placeholders of a pattern of the second form: `$A` and `$$$REST`. */
export type PlaceholdersOf<Text extends string> = string extends Text
  ? `$${string}`
  : Text extends `${string}$${infer Tail}`
    ? (Tail extends `$$${infer After}` ? ['$$$', ...ReadName<After>] : ['$', ...ReadName<Tail>]) extends [
        infer Mark extends string,
        infer Name extends string,
        infer Rest extends string,
      ]
      ? (Name extends '' | '_' ? never : `${Mark}${Name}`) | PlaceholdersOf<Rest>
      : never
    : never;

export type ValuesOf<Text extends string> = string extends Text
  ? Vars
  : {[Name in PlaceholdersOf<Text>]: Name extends `$$$${string}` ? Node[] : Node};
